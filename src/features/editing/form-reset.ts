import type { ItemContainer } from '../../base/item-container.js';
import type { BoundList } from '../../binding/bound-list.js';
import { orUndefined, readPath } from '../../descriptors/read.js';
import type { Control } from '../../template/controls.js';
import { boundControls } from '../../template/extract.js';
import { fillControl } from '../../template/parts/bind.js';
import type { Editing } from './editing.js';
import { forgetMarks } from './number-inputs.js';
import type { Session } from './sessions.js';

/** Has the reset of a form put the record back in its editors, where the browser would empty them. */
export class FormReset {
  readonly #list: BoundList;
  readonly #editing: Editing;
  #root?: Node;
  readonly #due = new Set<() => void>();

  constructor(list: BoundList, editing: Editing) {
    this.#list = list;
    this.#editing = editing;
  }

  /** At the root, because the form may be around the list, inside it, or elsewhere and named by `form`. */
  listen(): void {
    const root = this.#list.element.getRootNode();
    if (root === this.#root) return;
    this.stop();
    this.#root = root;
    root.addEventListener('reset', this, true);
  }

  stop(): void {
    this.#root?.removeEventListener('reset', this, true);
    this.#root = undefined;
  }

  handleEvent(event: Event): void {
    const form = event.target as HTMLFormElement;
    const isInForm = (control: Control): boolean =>
      ((control as HTMLInputElement).form ?? control.closest('form')) === form;
    const items = [...this.#editing.place.rows, ...this.#list.containers].filter((item) =>
      [...boundControls(item).values()].flat().some(isInForm),
    );
    const { sessions } = this.#editing;
    const ofItems = items.flatMap((item) => sessions.find(item) ?? []);
    // They are found now, because another list's records may be on show by the time of the restoring.
    const reset = form.contains(this.#list.element) ? [...sessions.here, ...ofItems] : ofItems;
    const { origin } = this.#list.identity;
    // The browser empties the controls after the event, and a listener may yet cancel it.
    const restore = (): void => {
      if (!this.#due.delete(restore) || event.defaultPrevented) return;
      this.#restore(reset, origin === this.#list.identity.origin ? items : []);
    };
    this.#due.add(restore);
    setTimeout(restore);
  }

  /** Call it before the controls are read, since a script may save straight after it has reset. */
  flush(): void {
    for (const restore of this.#due) restore();
  }

  #restore(sessions: readonly Session[], items: readonly ItemContainer[]): void {
    for (const session of sessions) {
      session.draft?.clear();
      session.bases.clear();
      session.adrift = undefined;
      session.unfinished = undefined;
      session.faults = undefined;
      session.error = undefined;
    }
    for (const item of items) {
      for (const [path, controls] of boundControls(item)) {
        const value = orUndefined(readPath(item.dataItem, path, this.#list.descriptor));
        controls.forEach(forgetMarks);
        // A new record's control has gone back to the default in its markup.
        if (value !== undefined) for (const control of controls) fillControl(control, value, item, path);
      }
    }
    this.#list.requestBind();
  }
}
