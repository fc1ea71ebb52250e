import { showsRecord, type ItemContainer } from '../../base/item-container.js';
import type { BoundList } from '../../binding/bound-list.js';
import type { DataboundError } from '../../core/errors.js';
import { toText } from '../../core/text.js';
import type { Environment, Scope } from '../../expression/scope.js';
import type { Control } from '../../template/controls.js';
import { scopeOf } from '../../template/ownership.js';
import { findAllIn } from '../../template/ranges.js';
import type { NodeRange } from '../../template/template.js';

/** The key of the record that is being inserted. */
export const NEW_RECORD = Symbol('new record');

/** All that belongs to one editor. It lasts through paging, sorting, refreshes and visits to other lists. */
export interface Session {
  /** The record's key, or the record itself where its key does not tell it apart. */
  key: unknown;
  /** The record as it was last on show. */
  record: unknown;
  /** The `origin` of the list that the record is in. */
  readonly origin: string;
  /** What the controls hold that have been typed in, by path. */
  draft?: Map<string, unknown>;
  /** What the record had at each of those paths when the typing began. */
  bases: Map<string, unknown>;
  /** Why the last command failed. */
  error?: DataboundError;
  /** The messages at its fields, by path. */
  faults?: Readonly<Record<string, string>>;
  isSaving?: boolean;
  /** Its editor is open although it is not the list's current one, because it holds work that is not saved. */
  staysOpen?: boolean;
  /** Its controls are in the row itself, beside a button that saves them. */
  savesInPlace?: boolean;
  /** Save was pressed again while a save was under way. */
  isSaveDue?: boolean;
  /** What was typed in entries of a list that a refresh has taken away, by the paths that it had. */
  adrift?: [path: string, typed: unknown][];
  /** The controls in which something was typed that their value does not tell, by path. */
  unfinished?: Map<string, Control[]>;
}

type SessionsByList = Map<string, Map<unknown, Session>>;

/** For each outermost list, the sessions of the lists nested in it, by their place in their row. */
const ofNestedLists = new WeakMap<Environment, Map<string, SessionsByList>>();

/** A list's sessions, kept apart by the list that each record is in. */
export class Sessions {
  /** Until there has been a session, no row needs a look. */
  wasUsed = false;
  readonly #list: BoundList;
  #byList: SessionsByList = new Map();
  #hasJoined = false;

  constructor(list: BoundList) {
    this.#list = list;
  }

  /** The copies of a nested list share their sessions, because paging the outer list replaces a copy with a new one. */
  joinEarlierCopies(): void {
    const { element } = this.#list;
    const row = this.#hasJoined ? undefined : (scopeOf(element) as (Scope & NodeRange) | undefined);
    this.#hasJoined = true;
    if (!row) return;
    let outermost: Scope = row;
    while (outermost.outer) outermost = outermost.outer;
    const { environment } = outermost.list;
    const byPlace = ofNestedLists.get(environment) ?? new Map<string, SessionsByList>();
    const place = `${element.localName} ${findAllIn(row, element.localName).indexOf(element)}`;
    this.#byList = byPlace.get(place) ?? this.#byList;
    ofNestedLists.set(environment, byPlace.set(place, this.#byList));
    this.wasUsed ||= this.#byList.size > 0;
  }

  /** Those for the records of the list on show. */
  get here(): Session[] {
    return [...(this.#byList.get(this.#list.identity.origin)?.values() ?? [])];
  }

  /** What stands for a record. Two orders in one list may each have a line 1, and then the key cannot. */
  keyFor(record: unknown): unknown {
    const { keyOf, records } = this.#list;
    const key = keyOf(record);
    const isShared = records.filter((other) => keyOf(other) === key).length > 1;
    return isShared || key === undefined || key === null ? record : key;
  }

  get(origin: string, key: unknown): Session | undefined {
    return this.#byList.get(origin)?.get(key);
  }

  find(item: ItemContainer): Session | undefined {
    const sessions = this.#byList.get(this.#listOf(item));
    if (!showsRecord(item)) return sessions?.get(item.key ?? item);
    return sessions?.get(item.dataItem) ?? sessions?.get(item.key);
  }

  /** The session of a new record that starts with these values. */
  findNew(defaults: unknown): Session | undefined {
    return this.get(this.#listOf({ key: NEW_RECORD, dataItem: defaults }), NEW_RECORD);
  }

  /** Finds the item's session, or starts one. */
  of(item: ItemContainer): Session {
    const known = this.find(item);
    if (known) return known;
    // An editor in a header or footer has no key of its own.
    const key = showsRecord(item) ? this.keyFor(item.dataItem) : (item.key ?? item);
    const session = { key, record: item.dataItem, origin: this.#list.identity.origin, bases: new Map() };
    const home = this.#listOf(item);
    this.#byList.set(home, (this.#byList.get(home) ?? new Map()).set(key, session));
    this.wasUsed = true;
    return session;
  }

  rekey(session: Session, key: unknown): void {
    const sessions = this.#byList.get(session.origin)!;
    sessions.delete(session.key);
    sessions.set(key, Object.assign(session, { key }));
  }

  end(session: Session): void {
    for (const [home, sessions] of this.#byList) {
      if (sessions.get(session.key) === session) sessions.delete(session.key);
      if (!sessions.size) this.#byList.delete(home);
    }
  }

  /** A new record also belongs to the master whose values it starts with, which a filter may have chosen. */
  #listOf(item: Pick<ItemContainer, 'key' | 'dataItem'>): string {
    const { origin } = this.#list.identity;
    return item.key === NEW_RECORD ? `${origin} ${toText([item.dataItem])}` : origin;
  }
}
