import { ItemContainer } from '../../base/item-container.js';
import type { BoundList } from '../../binding/bound-list.js';
import type { Scene } from '../../binding/list-renderer.js';
import { NEW_VIEW } from '../../binding/staleness.js';
import { DataboundError } from '../../core/errors.js';
import { isObject, sameEntries } from '../../core/values.js';
import { scopeOf } from '../../template/ownership.js';
import { SAVE_BUTTONS } from './edit-keys.js';
import { positionOf, type Editing, type EditingOwner } from './editing.js';
import { mergeChoices } from './merged-choices.js';
import { followEntries, noteEntries } from './moved-entries.js';
import type { Outcomes } from './outcomes.js';
import type { Session } from './sessions.js';

/**
 * Keeps unsaved work on the screen when its row goes, unless the visitor has turned away from it: after
 * a refresh that lacks the record, a load that failed, or a save that failed once its page was left.
 */
export class Strays {
  readonly #list: BoundList;
  readonly #editing: Editing;
  readonly #outcomes: Outcomes;
  readonly #owner: EditingOwner;
  /** The sessions whose records were on the page at the last look. */
  readonly #onPage = new WeakSet<Session>();
  readonly #items = new WeakMap<Session, ItemContainer>();
  /** The errors that say that a record has gone, to take back if it returns. */
  readonly #goneErrors = new WeakSet<object>();
  #view: unknown[] = [];
  #hasTurnedAway = false;
  #isDue = true;

  constructor(list: BoundList, editing: Editing, outcomes: Outcomes, owner: EditingOwner) {
    this.#list = list;
    this.#editing = editing;
    this.#outcomes = outcomes;
    this.#owner = owner;
    this.#view = this.#currentView();
  }

  noteTyping(session: Session, item: ItemContainer): void {
    this.#onPage.add(session);
    noteEntries(session, item.dataItem);
    session.savesInPlace = !item.editing && item.find(SAVE_BUTTONS) !== null;
  }

  noteScene({ stale }: Scene): void {
    const view = this.#currentView();
    if (stale.changes & NEW_VIEW || !sameEntries(view, this.#view)) this.#hasTurnedAway = true;
    this.#view = view;
    this.#isDue = true;
    for (const session of this.#editing.sessions.here) {
      this.#followKey(session);
      this.#followRecord(session);
    }
  }

  /** The containers for the sessions that have no row. Call it after the rows are rendered. */
  stamp(): ItemContainer[] {
    const list = this.#list;
    const sessions = this.#editing.sessions.here.filter(({ key }) => !(key instanceof ItemContainer));
    // Not when a virtual list has only scrolled, since finding a record takes a search.
    if (this.#isDue || list.loadError) for (const session of sessions) this.#review(session);
    if (!list.isLoading) this.#hasTurnedAway = false;
    this.#isDue = false;
    return sessions.flatMap((session) => this.#stampStray(session));
  }

  #currentView(): unknown[] {
    const { identity, element } = this.#list;
    return [identity, element.pageIndex, element.pageSize];
  }

  /** A record's key changes when it is edited, or when a batch is saved and the server gives the real one. */
  #followKey(session: Session): void {
    const { records, keyOf } = this.#list;
    const { key, record } = session;
    if (!isObject(record) || key === record || keyOf(record) === key || !records.includes(record)) return;
    const wasCurrent = this.#editing.isCurrent(session);
    this.#editing.sessions.rekey(session, keyOf(record));
    if (wasCurrent) this.#editing.moveTo(record);
  }

  #followRecord(session: Session): void {
    const list = this.#list;
    const position = session.draft?.size && !session.isSaving ? positionOf(list, session.key) : -1;
    if (position < 0) return;
    const record = list.page.items[position];
    followEntries(session, record);
    // Until a load has arrived, the record may be from before the visitor's own save.
    if (!list.isLoading) mergeChoices(session, record, this.#outcomes.itemOf(session));
  }

  #review(session: Session): void {
    const list = this.#list;
    const position = positionOf(list, session.key);
    if (position >= 0) {
      session.record = list.page.items[position];
      this.#onPage.add(session);
      this.#items.delete(session);
      if (session.error && this.#goneErrors.has(session.error)) this.#outcomes.clear(session);
      return;
    }
    if (list.isLoading) return;
    const hasVanished = this.#onPage.delete(session) && !this.#hasTurnedAway;
    // A save that is under way may be the very reason that the record has moved.
    if (!session.draft?.size || session.isSaving) return;
    // Else the page has closed the editor, or reads these controls and saves by itself.
    if (!session.savesInPlace && !this.#outcomes.isOpen(session)) return;
    if (this.#isGone(session) && !session.error) this.#reportGone(session);
    const isKept = session.error !== undefined || (hasVanished && !this.#owner.follow(session.key));
    if (!isKept || this.#items.has(session)) return;
    this.#items.set(session, new ItemContainer(list, scopeOf(list.element)));
  }

  /** Only a list that has all of its records can know. */
  #isGone({ key }: Session): boolean {
    const { hasData, isServerPaged, records, keyOf } = this.#list;
    return hasData && !isServerPaged && !records.some((record) => record === key || keyOf(record) === key);
  }

  #reportGone(session: Session): void {
    this.#outcomes.fail(
      session,
      new DataboundError('missing-record', 'the record is no longer in the list.'),
    );
    this.#goneErrors.add(session.error!);
  }

  #stampStray(session: Session): ItemContainer[] {
    const list = this.#list;
    let item = this.#items.get(session);
    const isWanted = session.savesInPlace || this.#outcomes.isOpen(session);
    if (!item || !isWanted || !(session.draft?.size || session.error)) return [];
    // Its nodes went with the frame that a failed load replaced.
    if (item.template && !this.#editing.place.rows.includes(item)) {
      item = new ItemContainer(list, scopeOf(list.element));
      this.#items.set(session, item);
    }
    item.key = list.keyOf(session.record);
    // A form shows no row at all while it is in another mode, and a stray is there to be worked on.
    session.staysOpen ||= this.#editing.isCurrent(session);
    list.stamp(item, 'item', -1, session.record);
    return [item];
  }
}
