import { DataboundError } from '../../core/errors.js';
import { isEmpty, isObject, type Fields } from '../../core/values.js';
import { looseFieldName } from '../../descriptors/read.js';
import { writePath } from '../../descriptors/write.js';
import type { HeldList } from './held-list.js';
import { duplicateKey, emptyKeyFields, nextKey, recordsWithKey, unknownKey } from './keys.js';
import type { PendingChange } from './pending-changes.js';
import type { Settings } from './settings.js';
import type { Store } from './store.js';
import { createRecord } from './values.js';
import { seenVersionOf, type SeenVersion } from './versions.js';

/** What a write was called for. By its turn, the source may hold another list, or a later copy of the record. */
export interface Target {
  list: HeldList;
  settings: Settings;
  member?: string;
  key?: unknown;
  /** Unset if it was not in hand at the time of the call. */
  record?: unknown;
  seen?: SeenVersion;
}

function chooseMember(members: string[], { server }: HeldList): string {
  if (members.length < 2) return members[0] ?? server.origin.member;
  throw new DataboundError(
    'ambiguous-member',
    `the change could be meant for any of these lists: ${members.join(', ')}. Pass the member as the last argument.`,
  );
}

/** Works out which list, record and address a change is for, and refuses one that is unclear. */
export class Targets {
  readonly #store: Store;
  #lastStandInKey = 0;
  /** The stand-in keys of records that were saved without learning their real one. */
  readonly #standInKeys = new WeakMap<object, unknown>();

  constructor(store: Store) {
    this.#store = store;
  }

  /** Call it at the time of the call, before any waiting. */
  ofList(member: unknown): Target {
    const { list, settings } = this.#store;
    return { list, settings, member: member && typeof member === 'string' ? member : undefined };
  }

  /** Call it at the time of the call. A key means the present list, and a record the list that it came from. */
  ofRecord(key: unknown, member: unknown): Target {
    const home = this.#store.homeOf(key);
    const target = { ...this.ofList(member), key };
    try {
      const found = home ? { ...home, record: key } : this.#lookUp(target.list, key, target.member);
      return { ...target, ...found, seen: seenVersionOf(target.settings, found.record) };
    } catch {
      // It may be loading, or an earlier write may be about to add it. If not, its turn gives the error.
      return target;
    }
  }

  /** The change for a target whose turn has come. */
  changeOf(state: PendingChange['state'], target: Target): PendingChange {
    const list = this.#store.latest(target.list);
    const { record, member } = this.#lookUp(list, target.record ?? target.key, target.member, target.record);
    const change = this.#begin(state, record, member, target);
    if (!target.settings.writable || this.#store.pending.has(record)) return change;
    if (isObject(record) && this.#standInKeys.get(record) === change.key && !isEmpty(change.key))
      throw new DataboundError(
        'unknown-key',
        'the server has not told the key of this new record. Load the data again.',
      );
    const address = change.server.keyOf(record, target.settings.keyField);
    return { ...change, address, seen: target.seen ?? seenVersionOf(target.settings, record) };
  }

  /** The change that adds a record with these values. */
  changeForNew(values: Fields, target: Target): PendingChange {
    const list = this.#store.latest(target.list);
    const { settings } = target;
    const member = chooseMember(target.member ? [target.member] : list.members(), list);
    const { records, descriptor } = list.isComplete
      ? list.read(member)
      : { records: list.shown(member), descriptor: undefined };
    // A server takes a new record even if the load of its list was cut short.
    if (settings.writable ? !target.list.server.origin.url : !records)
      throw new DataboundError(
        'no-list',
        'there is no list to add the record to. Give the source data, and its parameters their values.',
      );
    const example =
      records?.[0] ?? Object.fromEntries(descriptor?.properties.map(({ name }) => [name, null]) ?? []);
    const record = createRecord(values, example);
    const standInKey = this.#giveKey(record, records ?? [], example, target);
    const change = { ...this.#begin('added', record, member, target), standInKey, example };
    this.checkKeyIsFree(change, list);
    return change;
  }

  checkKeyIsFree({ record, member, settings }: PendingChange, list: HeldList): void {
    const { keyOf, pending } = this.#store;
    const key = keyOf(record);
    if (!settings.keyField) return;
    if (isEmpty(key))
      throw new DataboundError('missing-key', `"${settings.keyField}" is the key, so it cannot be empty.`);
    // What a paged list remembers may be outdated, so only the pages in hand can refuse a key.
    const holders = recordsWithKey(
      list.isPaged ? list.read(member).records! : list.shown(member),
      key,
      keyOf,
    );
    if (holders.some((other) => other !== record && pending.stateOf(other) !== 'deleted'))
      throw duplicateKey(key, settings.keyField);
  }

  /** @param fallback A record that counts although it is not in hand, unless the list shows that it is gone. */
  #lookUp(
    list: HeldList,
    key: unknown,
    givenMember?: string,
    fallback?: unknown,
  ): { record: unknown; member: string } {
    const { settings, keyOf, pending } = this.#store;
    const matchesIn = (member: string): unknown[] => recordsWithKey(list.shown(member), key, keyOf);
    const members = givenMember === undefined ? list.members() : [givenMember];
    const member = chooseMember(
      members.length > 1 ? members.filter((name) => matchesIn(name).length) : members,
      list,
    );
    const matches = matchesIn(member);
    const living = matches.filter((record) => pending.stateOf(record) !== 'deleted');
    if (!matches.length && (fallback === undefined || list.isComplete))
      throw unknownKey(key, settings.keyField);
    if (living.length > 1 && settings.keyField) throw duplicateKey(key, settings.keyField);
    return { record: living[0] ?? matches[0] ?? fallback, member };
  }

  #begin(
    state: PendingChange['state'],
    record: unknown,
    member: string,
    { list, settings }: Target,
  ): PendingChange {
    if (list.isPaged && !settings.writable && !settings.batch)
      throw new DataboundError(
        'not-writable',
        'the records are on a server, so a change in memory would be lost. Add writable.',
      );
    const key = this.#store.keyOf(record);
    return {
      state,
      record,
      key,
      originals: new Map(),
      settings,
      listId: list.id,
      member,
      server: list.server,
      address: [],
      example: record,
    };
  }

  /** Fills in a key that was left empty. Returns its field if the server is to give the real one. */
  #giveKey(
    record: Fields,
    records: readonly unknown[],
    example: unknown,
    { list, settings }: Target,
  ): string | undefined {
    const { keyOf } = this.#store;
    const [empty] = emptyKeyFields(record, settings.keyField);
    if (!empty) return undefined;
    if (settings.keyField.includes(','))
      throw new DataboundError(
        'missing-key',
        `the new record has no "${empty}", which is part of its key. Give it a value.`,
      );
    const field = looseFieldName(example, empty) ?? empty;
    if (!settings.writable && !list.isPaged) {
      writePath(record, field, nextKey(records, keyOf));
      return undefined;
    }
    do this.#lastStandInKey--;
    while (recordsWithKey(records, this.#lastStandInKey, keyOf).length);
    writePath(record, field, this.#lastStandInKey);
    this.#standInKeys.set(record, this.#lastStandInKey);
    return field;
  }
}
