import { asDataboundError, DataboundError } from '../../core/errors.js';
import { toText } from '../../core/text.js';
import type { Fields } from '../../core/values.js';
import { writePath } from '../../descriptors/write.js';
import { emptyKeyFields } from './keys.js';
import type { PendingChange } from './pending-changes.js';
import { sendChange } from './rest.js';
import type { Store } from './store.js';
import { Targets } from './targets.js';
import { createRecord, patchOf, restore, writeValues } from './values.js';

export interface WriteOutcome {
  action: 'insert' | 'update' | 'delete' | 'save' | 'reject';
  key?: unknown;
  record?: unknown;
}

const ACTIONS = { added: 'insert', modified: 'update', deleted: 'delete' } as const;

/** Changes a store's records, one change at a time: at once, on the server, or when they are saved. */
export class Writer {
  readonly #store: Store;
  readonly #targets: Targets;
  readonly #onWritten: (outcome: WriteOutcome) => void;
  #queue?: Promise<unknown>;
  /** The records in hand may differ from the server's, in a way that only loading them again shows. */
  #isStale = false;

  constructor(store: Store, onWritten: (outcome: WriteOutcome) => void) {
    this.#store = store;
    this.#targets = new Targets(store);
    this.#onWritten = onWritten;
  }

  insert(values: Fields, givenMember?: string): Promise<unknown> {
    return this.#inTurn(() => {
      const { settings, holdings, pending } = this.#store;
      const member = this.#targets.memberForNew(givenMember);
      const { records, descriptor } = holdings.list(member);
      if (!records || (settings.writable && !settings.origin.url))
        throw new DataboundError(
          'no-list',
          'there is no list to add the record to. Give the source data, and its parameters their values.',
        );
      const example =
        records[0] ?? Object.fromEntries(descriptor?.properties.map(({ name }) => [name, null]) ?? []);
      const record = createRecord(values, example);
      const standInKey = this.#targets.giveKey(record, records, example);
      const change = { ...this.#targets.begin('added', record, member), standInKey };
      this.#targets.checkKeyIsFree(change);
      return this.#carryOut(change, () => {
        records.push(record);
        if (settings.batch) pending.set(record, change);
      });
    });
  }

  update(key: unknown, values: Fields, member?: string): Promise<unknown> {
    const target = this.#targets.pin(key);
    return this.#inTurn(() => {
      const { settings, pending, keyOf } = this.#store;
      const { descriptor } = settings.origin;
      const change = this.#targets.find('modified', target, member);
      const { record } = change;
      if (pending.stateOf(record) === 'deleted')
        throw new DataboundError(
          'deleted-record',
          'the record is marked as deleted. Call rejectChanges() to bring it back.',
        );
      change.originals = writeValues(record, values, descriptor);
      let patch: Fields | undefined;
      try {
        if (keyOf(record) !== change.key) this.#targets.checkKeyIsFree(change);
        if (this.#sendsAtOnce(record)) patch = structuredClone(patchOf(record, Object.keys(values)));
      } catch (error) {
        restore(record, change.originals, descriptor);
        throw error;
      }
      // A record shows new values only once the server has taken them.
      if (patch) restore(record, change.originals, descriptor);
      const apply = (): void => {
        if (patch) writeValues(record, values, descriptor);
        else if (settings.batch || pending.has(record)) pending.noteEdit(change);
      };
      return this.#carryOut(change, apply, patch);
    });
  }

  delete(key: unknown, member?: string): Promise<unknown> {
    const target = this.#targets.pin(key);
    return this.#inTurn(() => {
      const { settings, pending } = this.#store;
      const change = this.#targets.find('deleted', target, member);
      const earlier = pending.get(change.record);
      return this.#carryOut(change, () => {
        if (earlier?.state === 'added' || !(settings.batch || earlier)) this.#remove(change);
        else pending.set(change.record, { ...(earlier ?? change), state: 'deleted' });
      });
    });
  }

  /** Saves each pending change in order. One that fails stays pending, and the rest go on. */
  save(): Promise<void> {
    return this.#inTurn(async () => {
      const { pending } = this.#store;
      const changes = [...pending.values()];
      const failed: PendingChange[] = [];
      for (const change of changes) {
        try {
          if (change.settings.writable) await this.#send(change, () => {});
          if (change.state === 'deleted') this.#remove(change);
          pending.delete(change.record);
        } catch (error) {
          change.error = asDataboundError(error, 'save-failed');
          failed.push(change);
        }
      }
      if (changes.length) this.#notify(changes);
      if (failed.length < changes.length) this.#onWritten({ action: 'save' });
      if (!failed.length) return;
      const reasons = failed
        .slice(0, 3)
        .map(
          ({ state, key, standInKey, error }) =>
            `To ${ACTIONS[state]} ${standInKey ? 'a record' : `"${toText(key)}"`}: ${error!.message}`,
        );
      throw new DataboundError(
        'save-failed',
        `${failed.length} of ${changes.length} changes could not be saved, and are still pending. ${reasons.join(' ')}`,
        { cause: failed[0]!.error },
      );
    });
  }

  reject(): Promise<void> {
    return this.#inTurn(() => {
      const { pending } = this.#store;
      const changes = [...pending.values()];
      for (const change of changes) {
        if (change.state === 'added') this.#remove(change);
        else restore(change.record, change.originals, change.settings.origin.descriptor);
      }
      pending.clear();
      if (!changes.length) return;
      this.#notify(changes);
      this.#onWritten({ action: 'reject' });
    });
  }

  /** Runs a task after the writes before it and the current load, or at once if there are none. */
  async #inTurn<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    while (this.#queue ?? this.#store.holdings.loading) await (this.#queue ?? this.#store.holdings.loading);
    const result = task();
    if (result instanceof Promise) {
      const free = (): void => (this.#queue = undefined);
      this.#queue = result.then(free, free);
    }
    return result;
  }

  #sendsAtOnce(record: unknown): boolean {
    const { settings, pending } = this.#store;
    return settings.writable && !settings.batch && !pending.has(record);
  }

  #remove({ record, member }: PendingChange): void {
    const { holdings, pending } = this.#store;
    pending.delete(record);
    const records = holdings.members().includes(member) ? holdings.list(member).records : null;
    const at = records?.indexOf(record) ?? -1;
    if (at >= 0) records!.splice(at, 1);
  }

  /** Applies one change, after the server has taken it if it is to be sent now. */
  #carryOut(change: PendingChange, apply: () => void, patch?: Fields): unknown {
    const announce = (): unknown => {
      const { state, record } = change;
      this.#notify([change]);
      this.#onWritten({ action: ACTIONS[state], key: this.#store.keyOf(record), record });
      return record;
    };
    if (this.#sendsAtOnce(change.record)) return this.#send(change, apply, patch).then(announce);
    apply();
    return announce();
  }

  async #send(change: PendingChange, apply: () => void, patch?: Fields): Promise<void> {
    const store = this.#store;
    const { generation } = store;
    const { record, state, standInKey } = change;
    const saved = await sendChange(change, store.settings.http, patch);
    apply();
    // A reply without the key is a receipt, such as `{ "ok": true }`, and not the record.
    const isRecord = saved && state !== 'deleted' && !emptyKeyFields(saved, change.settings.keyField).length;
    if (isRecord) for (const [name, value] of Object.entries(saved)) writePath(record, name, value);
    else if (standInKey) this.#isStale = true;
    if (store.holdings.isPaged || generation !== store.generation) this.#isStale = true;
  }

  #notify(changes: readonly PendingChange[]): void {
    const records = changes.map(({ record }) => record);
    if (this.#isStale) this.#store.reload(records);
    else this.#store.listener.onChange({ records });
    this.#isStale = false;
  }
}
