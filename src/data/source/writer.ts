import { asDataboundError, DataboundError } from '../../core/errors.js';
import type { Fields } from '../../core/values.js';
import { ACTIONS, batchError } from './batch-error.js';
import { trailsOf } from './entries.js';
import type { Edit } from './outgoing-change.js';
import type { PendingChange } from './pending-changes.js';
import { Sender } from './sender.js';
import type { Store } from './store.js';
import { Targets, type Target } from './targets.js';
import { patchOf, restore, writeValues } from './values.js';
import { WriteQueue } from './write-queue.js';

export interface WriteOutcome {
  action: 'insert' | 'update' | 'delete' | 'save' | 'reject';
  key?: unknown;
  record?: unknown;
}

/** Changes a store's records, one change at a time: at once, on the server, or when they are saved. */
export class Writer {
  readonly #store: Store;
  readonly #targets: Targets;
  readonly #queue: WriteQueue;
  readonly #sender: Sender;
  readonly #onWritten: (outcome: WriteOutcome) => void;

  constructor(store: Store, onWritten: (outcome: WriteOutcome) => void) {
    this.#store = store;
    this.#targets = new Targets(store);
    this.#queue = new WriteQueue(store);
    this.#sender = new Sender(store, this.#queue.waiting);
    this.#onWritten = onWritten;
  }

  insert(given: Fields, member?: string): Promise<unknown> {
    const target = this.#targets.ofList(member);
    // The caller may reuse its object while the write waits.
    const values = { ...given };
    return this.#queue.run(() => {
      const change = this.#targets.changeForNew(values, target);
      if (this.#isSentAtOnce(change)) return this.#send(change, target);
      if (change.settings.batch) this.#store.pending.set(change.record, change);
      this.#store.latest(target.list).add(change.record, change.member);
      return this.#announce(change);
    });
  }

  update(key: unknown, given: Fields, member?: string): Promise<unknown> {
    const target = this.#targets.ofRecord(key, member);
    const values = { ...given };
    return this.#queue.run(() => {
      const { pending } = this.#store;
      const change = this.#targets.changeOf('modified', target);
      if (pending.stateOf(change.record) === 'deleted')
        throw new DataboundError(
          'deleted-record',
          'the record is marked as deleted. Call rejectChanges() to bring it back.',
        );
      if (this.#isSentAtOnce(change))
        return this.#send(change, target, this.#rehearse(change, values, target));
      this.#edit(change, values, target);
      if (change.settings.batch || pending.has(change.record)) pending.noteEdit(change);
      return this.#announce(change);
    }, target);
  }

  delete(key: unknown, member?: string): Promise<unknown> {
    const target = this.#targets.ofRecord(key, member);
    return this.#queue.run(() => {
      const { pending } = this.#store;
      const change = this.#targets.changeOf('deleted', target);
      if (this.#isSentAtOnce(change)) return this.#send(change, target);
      const earlier = pending.get(change.record);
      if (earlier?.state === 'added' || !(change.settings.batch || earlier)) this.#remove(change);
      else pending.set(change.record, { ...(earlier ?? change), state: 'deleted' });
      return this.#announce(change);
    }, target);
  }

  /** Saves each pending change in order. One that fails stays pending, and the rest go on. */
  save(): Promise<void> {
    return this.#queue.run(async () => {
      const changes = [...this.#store.pending.values()];
      for (const change of changes) {
        try {
          if (change.settings.writable) await this.#sender.sendPending(change);
          delete change.error;
        } catch (error) {
          change.error = asDataboundError(error, 'save-failed');
        }
      }
      // Only now, so that a load that crosses the requests cannot show the old values of a saved record.
      for (const change of changes) if (!change.error) this.#settle(change);
      const failed = changes.filter(({ error }) => error);
      if (changes.length) this.#sender.notify(changes.map(({ record }) => record));
      if (failed.length < changes.length) this.#onWritten({ action: 'save' });
      if (failed.length) throw batchError(failed, changes.length);
    });
  }

  reject(): Promise<void> {
    return this.#queue.run(() => {
      const { pending } = this.#store;
      const changes = [...pending.values()];
      for (const change of changes) {
        if (change.state === 'added') this.#remove(change);
        else restore(change.record, change.originals, change.settings.origin.descriptor);
      }
      pending.clear();
      if (!changes.length) return;
      this.#sender.notify(changes.map(({ record }) => record));
      this.#onWritten({ action: 'reject' });
    });
  }

  #isSentAtOnce({ settings, record }: PendingChange): boolean {
    return settings.writable && !settings.batch && !this.#store.pending.has(record);
  }

  /** Writes the values into the record, or none of them if one is refused. */
  #edit(change: PendingChange, values: Fields, target: Target): void {
    const { record, settings } = change;
    change.originals = writeValues(record, values, settings.origin.descriptor);
    try {
      if (this.#store.keyOf(record) !== change.key)
        this.#targets.checkKeyIsFree(change, this.#store.latest(target.list));
    } catch (error) {
      restore(record, change.originals, settings.origin.descriptor);
      throw error;
    }
  }

  /** Makes an edit and takes it back, which shows that the record allows it, and what there is to send. */
  #rehearse(change: PendingChange, values: Fields, target: Target): Edit {
    const { record, settings } = change;
    const trails = trailsOf(target.record ?? record, Object.keys(values));
    this.#edit(change, values, target);
    try {
      return { values, trails, fields: structuredClone(patchOf(record, Object.keys(values))) };
    } finally {
      restore(record, change.originals, settings.origin.descriptor);
    }
  }

  async #send(change: PendingChange, target: Target, edit?: Edit): Promise<unknown> {
    await this.#sender.sendAtOnce(change, target, edit);
    return this.#announce(change);
  }

  #settle(change: PendingChange): void {
    if (change.state === 'deleted') this.#remove(change);
    else this.#store.pending.delete(change.record);
  }

  #remove({ record, listId, member }: PendingChange): void {
    const { list, pending } = this.#store;
    pending.delete(record);
    if (list.id === listId) list.remove(record, member);
  }

  #announce({ state, record }: PendingChange): unknown {
    this.#sender.notify([record]);
    this.#onWritten({ action: ACTIONS[state], key: this.#store.keyOf(record), record });
    return record;
  }
}
