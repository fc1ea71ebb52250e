import { containerOf, focusTargetOf, type ItemContainer } from '../../base/item-container.js';
import type { BoundList } from '../../binding/bound-list.js';
import { FOCUSABLE } from '../../core/dom.js';
import { focusedNear } from '../../core/lookup.js';
import { findAllIn } from '../../template/ranges.js';
import type { Editing } from './editing.js';

/** The command that opened an editor, whose button gets the focus back. */
const openerOf = (item: ItemContainer): string => (item.type === 'insert-item' ? 'new' : 'edit');

interface LostFocus {
  item: ItemContainer;
  command: string | null;
  argument: string | null;
  /** The `bind` of the control that had it. */
  path?: string | null;
}

function focusFirst(item: ItemContainer, selector: string): boolean {
  return findAllIn(item, selector).some((element) => {
    // A grid's tick is in the row, but no part of its editor.
    if (element.closest('.x-lead')) return false;
    element.focus();
    return element.matches(':focus-within');
  });
}

/** Moves the focus into an editor when it opens, and back when the focused nodes are replaced. */
export class FocusKeeper {
  #lost?: LostFocus;
  #hasShownData = false;
  readonly #list: BoundList;
  readonly #editing: Editing;

  constructor(list: BoundList, editing: Editing) {
    this.#list = list;
    this.#editing = editing;
  }

  /** Call it before an update. */
  note(): void {
    const focused = focusedNear(this.#list.element);
    const item = focused && containerOf(focused, this.#list.element);
    if (!item) return;
    const command = item.editing ? openerOf(item) : focused.getAttribute('data-command');
    this.#lost = {
      item,
      command,
      argument: focused.getAttribute('data-argument'),
      path: focused.closest('[bind]')?.getAttribute('bind'),
    };
  }

  /** Call it once an update has made all its changes. */
  mend(): void {
    const host = this.#list.element;
    const lost = this.#lost;
    const focused = focusedNear(host);
    const opened = this.#list.isLoading ? undefined : this.#editing.takeOpened();
    this.#lost = undefined;
    // An editor that the page starts with leaves the focus where it is.
    if (opened && this.#hasShownData) this.#enter(opened);
    else if (lost && (!focused || focused === document.body)) this.#restore(lost);
    this.#hasShownData ||= this.#list.hasData && !this.#list.isLoading;
  }

  #enter(item: ItemContainer): void {
    const controls = 'input:not([readonly]), select, textarea:not([readonly]), [bind]:not(input, textarea)';
    if (!focusFirst(item, '[autofocus]') && !focusFirst(item, controls)) focusFirst(item, FOCUSABLE);
  }

  #restore({ item: former, command, argument, path }: LostFocus): void {
    const host = this.#list.element;
    const items = this.#list.containers;
    const isStillThere = former.first.isConnected;
    if (isStillThere && former.editing) return this.#enter(former);
    // An editor whose row has gone stands above the rows, and the visitor goes on in it.
    const moved = [...this.#editing.place.rows, ...items].find(
      ({ key, draft }) => draft && key === former.key,
    );
    if (moved && path && focusFirst(moved, `[bind="${CSS.escape(path)}"]`)) return;
    const item = isStillThere ? former : (items.find(({ index }) => index >= former.index) ?? items.at(-1));
    const selector = `[data-command="${CSS.escape(command ?? '')}" i]`;
    const twin =
      argument === null ? null : item?.find(`${selector}[data-argument="${CSS.escape(argument)}"]`);
    const button =
      command === 'new' ? host.querySelector<HTMLElement>(selector) : (twin ?? item?.find(selector));
    const target = button ?? focusTargetOf(item) ?? host;
    if (target.tabIndex < 0) target.tabIndex = -1;
    target.focus();
  }
}
