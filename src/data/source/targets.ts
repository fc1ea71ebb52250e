import { DataboundError } from '../../core/errors.js';
import { isEmpty, type Fields } from '../../core/values.js';
import { looseFieldName } from '../../descriptors/read.js';
import { writePath } from '../../descriptors/write.js';
import { duplicateKey, emptyKeyFields, nextKey, recordsWithKey, unknownKey } from './keys.js';
import type { PendingChange } from './pending-changes.js';
import { recordUrl } from './rest.js';
import type { Store } from './store.js';

/** Works out which list, record and address a change is for, and refuses one that is unclear. */
export class Targets {
  readonly #store: Store;
  #lastStandInKey = 0;

  constructor(store: Store) {
    this.#store = store;
  }

  /** The list that a new record goes into. */
  memberForNew(given: unknown): string {
    return this.#chooseMember(this.#membersFor(given));
  }

  /** A save that is ahead in the queue replaces a stand-in key, so such a record is held on to itself. */
  pin(key: unknown): unknown {
    const added = [...this.#store.pending.values()].find((change) => change.standInKey && change.key === key);
    return added?.record ?? key;
  }

  #membersFor(given: unknown): string[] {
    return given && typeof given === 'string' ? [given] : this.#store.holdings.members();
  }

  #chooseMember(members: string[]): string {
    if (members.length < 2) return members[0] ?? this.#store.settings.origin.member;
    throw new DataboundError(
      'ambiguous-member',
      `the change could be meant for any of these lists: ${members.join(', ')}. Pass the member as the last argument.`,
    );
  }

  begin(state: PendingChange['state'], record: unknown, member: string): PendingChange {
    const { settings, keyOf, holdings, pending } = this.#store;
    if (holdings.isPaged && !settings.writable && !settings.batch)
      throw new DataboundError(
        'not-writable',
        'the records are on a server, so a change in memory would be lost. Add writable.',
      );
    const url =
      settings.writable && state !== 'added' && !pending.has(record)
        ? recordUrl(settings, record)
        : undefined;
    return { state, record, key: keyOf(record), originals: new Map(), settings, member, url };
  }

  find(state: PendingChange['state'], key: unknown, givenMember?: string): PendingChange {
    const { settings, keyOf, holdings, pending } = this.#store;
    const matchesIn = (member: string): unknown[] =>
      recordsWithKey(holdings.list(member).records ?? [], key, keyOf);
    const members = this.#membersFor(givenMember);
    const member = this.#chooseMember(
      members.length > 1 ? members.filter((name) => matchesIn(name).length) : members,
    );
    const matches = matchesIn(member);
    const living = matches.filter((record) => pending.stateOf(record) !== 'deleted');
    if (!matches.length) throw unknownKey(key, settings.keyField);
    if (living.length > 1 && settings.keyField) throw duplicateKey(key, settings.keyField);
    return this.begin(state, living[0] ?? matches[0], member);
  }

  /** Fills in a key that was left empty. Returns its field if the server is to give the real one. */
  giveKey(record: Fields, records: readonly unknown[], example: unknown): string | undefined {
    const { settings, keyOf } = this.#store;
    const [empty] = emptyKeyFields(record, settings.keyField);
    if (!empty) return undefined;
    if (settings.keyField.includes(','))
      throw new DataboundError(
        'missing-key',
        `the new record has no "${empty}", which is part of its key. Give it a value.`,
      );
    const field = looseFieldName(example, empty) ?? empty;
    const isServers = settings.writable || this.#store.holdings.isPaged;
    if (isServers)
      do this.#lastStandInKey--;
      while (recordsWithKey(records, this.#lastStandInKey, keyOf).length);
    writePath(record, field, isServers ? this.#lastStandInKey : nextKey(records, keyOf));
    return isServers ? field : undefined;
  }

  checkKeyIsFree({ record, member }: PendingChange): void {
    const { settings, keyOf, holdings, pending } = this.#store;
    const key = keyOf(record);
    if (!settings.keyField) return;
    if (isEmpty(key))
      throw new DataboundError('missing-key', `"${settings.keyField}" is the key, so it cannot be empty.`);
    const holders = recordsWithKey(holdings.list(member).records ?? [], key, keyOf);
    if (holders.some((other) => other !== record && pending.stateOf(other) !== 'deleted'))
      throw duplicateKey(key, settings.keyField);
  }
}
