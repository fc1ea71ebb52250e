import { containerOf, focusTargetOf } from '../../base/item-container.js';
import type { BoundList } from '../../binding/bound-list.js';
import { focusedNear } from '../../core/lookup.js';
import { followTrail, trailOf, type Trail } from '../../data/source/entries.js';
import type { Control } from '../../template/controls.js';
import { boundControls } from '../../template/extract.js';
import type { Outcomes } from './outcomes.js';
import type { Session, Sessions } from './sessions.js';

interface Place {
  session: Session;
  control: Control;
  /** Which of its field's controls it is. */
  position: number;
  trail: Trail;
}

/**
 * Has the visitor go on in the same field when an open editor's controls are made again, as when its
 * record gets another key or an entry moves. Else their next keys would go to another field, or nowhere.
 */
export class CaretKeeper {
  readonly #list: BoundList;
  readonly #sessions: Sessions;
  readonly #outcomes: Outcomes;
  #place?: Place;
  /** Set during a render that began with the focus in that place. */
  #caret?: { start: number | null; end: number | null };

  constructor(list: BoundList, sessions: Sessions, outcomes: Outcomes) {
    this.#list = list;
    this.#sessions = sessions;
    this.#outcomes = outcomes;
    list.element.addEventListener('focusin', () => this.note());
  }

  /** Notes the field that has the focus, while the record is still as its controls show it. */
  note(): void {
    const { element } = this.#list;
    const focused = focusedNear(element);
    const item = focused && containerOf(focused, element);
    this.#place = undefined;
    if (!item || !(item.editing || item.draft) || !focused.closest('[bind]')) return;
    for (const [path, controls] of boundControls(item)) {
      const position = controls.findIndex((control) => control.contains(focused));
      if (position < 0) continue;
      const trail = trailOf(item.dataItem, path);
      this.#place = { session: this.#sessions.of(item), control: controls[position]!, position, trail };
    }
  }

  beforeRender(): void {
    const control = this.#place?.control as HTMLInputElement | undefined;
    const hasFocus = control?.contains(focusedNear(this.#list.element) ?? null);
    this.#caret = hasFocus ? { start: control!.selectionStart, end: control!.selectionEnd } : undefined;
  }

  afterRender(): void {
    if (this.#caret && this.#place && !this.#place.control.isConnected) this.#restore(this.#place);
    this.#caret = undefined;
    this.note();
  }

  #restore({ session, position, trail }: Place): void {
    const item = this.#outcomes.itemOf(session);
    if (!item || !(item.editing || item.draft)) return;
    const path = followTrail(trail, item.dataItem);
    const control = path === undefined ? undefined : boundControls(item).get(path)?.[position];
    const target = control ?? focusTargetOf(item) ?? this.#list.element;
    if (!control && target.tabIndex < 0) target.tabIndex = -1;
    const { start, end } = this.#caret!;
    target.focus({ preventScroll: true });
    const input = target as HTMLInputElement;
    if (typeof start === 'number' && typeof input.selectionStart === 'number')
      input.setSelectionRange(start, end);
  }
}
