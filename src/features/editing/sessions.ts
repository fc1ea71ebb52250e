import { showsRecord, type ItemContainer } from '../../base/item-container.js';
import type { BoundList } from '../../binding/bound-list.js';
import type { DataboundError } from '../../core/errors.js';
import { toText } from '../../core/text.js';
import { getProperty } from '../../descriptors/read.js';
import { isCheckable, readControls, writeControl } from '../../template/controls.js';
import { isSplitDate } from '../../template/date-parts.js';
import { boundControls, exampleOf } from '../../template/extract.js';
import { filledWith } from '../../template/parts/bind.js';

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
  readonly bases: Map<string, unknown>;
  /** Why the last command failed. */
  error?: DataboundError;
  /** The messages at its fields, by path. */
  faults?: Readonly<Record<string, string>>;
  isSaving?: boolean;
  /** Its editor is open although it is not the list's current one, because it holds work that is not saved. */
  staysOpen?: boolean;
}

/** A list's sessions, kept apart by the list that each record is in. */
export class Sessions {
  /** Until there has been a session, no row needs a look. */
  wasUsed = false;
  readonly #list: BoundList;
  readonly #byScope = new Map<string, Map<unknown, Session>>();

  constructor(list: BoundList) {
    this.#list = list;
  }

  /** Those for the records of the list on show. */
  get here(): Session[] {
    return [...(this.#byScope.get(this.#list.identity.origin)?.values() ?? [])];
  }

  /** What stands for a record. Two orders in one list may each have a line 1, and then the key cannot. */
  keyFor(record: unknown): unknown {
    const { keyOf, records } = this.#list;
    const key = keyOf(record);
    const isShared = records.filter((other) => keyOf(other) === key).length > 1;
    return isShared || key === undefined || key === null ? record : key;
  }

  get(origin: string, key: unknown): Session | undefined {
    return this.#byScope.get(origin)?.get(key);
  }

  find(item: ItemContainer): Session | undefined {
    const sessions = this.#byScope.get(this.#scopeOf(item));
    if (!showsRecord(item)) return sessions?.get(item.key ?? item);
    return sessions?.get(item.dataItem) ?? sessions?.get(item.key);
  }

  /** The session of a new record that starts with these values. */
  findNew(defaults: unknown): Session | undefined {
    return this.get(this.#scopeOf({ key: NEW_RECORD, dataItem: defaults }), NEW_RECORD);
  }

  /** Finds the item's session, or starts one. */
  of(item: ItemContainer): Session {
    const known = this.find(item);
    if (known) return known;
    // An editor in a header or footer has no key of its own.
    const key = showsRecord(item) ? this.keyFor(item.dataItem) : (item.key ?? item);
    const session = { key, record: item.dataItem, origin: this.#list.identity.origin, bases: new Map() };
    const scope = this.#scopeOf(item);
    this.#byScope.set(scope, (this.#byScope.get(scope) ?? new Map()).set(key, session));
    this.wasUsed = true;
    return session;
  }

  rekey(session: Session, key: unknown): void {
    const sessions = this.#byScope.get(session.origin)!;
    sessions.delete(session.key);
    sessions.set(key, Object.assign(session, { key }));
  }

  end(session: Session): void {
    for (const [scope, sessions] of this.#byScope) {
      if (sessions.get(session.key) === session) sessions.delete(session.key);
      if (!sessions.size) this.#byScope.delete(scope);
    }
  }

  /** A new record also belongs to the master whose values it starts with, which a filter may have chosen. */
  #scopeOf(item: Pick<ItemContainer, 'key' | 'dataItem'>): string {
    const { origin } = this.#list.identity;
    return item.key === NEW_RECORD ? `${origin} ${toText([item.dataItem])}` : origin;
  }
}

/** Notes what the control that raised an event now holds. */
export function keepDraft(sessions: Sessions, item: ItemContainer, target: Node): void {
  for (const [path, controls] of boundControls(item)) {
    const control = controls.find((candidate) => candidate.contains(target));
    if (!control) continue;
    const session = sessions.of(item);
    const draft = (item.draft = session.draft ??= new Map());
    const filled = filledWith.get(control);
    if (!draft.has(path)) session.bases.set(path, filled ? filled.value : getProperty(item.dataItem, path));
    const isOneOfTwins = !isCheckable(control) && !isSplitDate(controls);
    const typed = readControls(isOneOfTwins ? [control] : controls, Array.isArray(exampleOf(item, path)));
    draft.set(path, typed);
    // A slider and a box for the same field show the same.
    if (isOneOfTwins) for (const twin of controls) if (twin !== control) writeControl(twin, typed);
  }
}
