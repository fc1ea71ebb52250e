import type { Fields } from '../../core/values.js';
import { looseFieldName } from '../../descriptors/read.js';
import { movedValues, trailsOf, type Trail } from './entries.js';
import type { HeldList } from './held-list.js';
import { OutgoingChange, type Edit } from './outgoing-change.js';
import { editedValues, valuesOfNew, type PendingChange } from './pending-changes.js';
import type { Store } from './store.js';
import type { Target } from './targets.js';
import { patchOf, restore, writeValues } from './values.js';
import { catchUp, ConflictError, seenVersionOf, type ServerRecord } from './versions.js';
import type { Saved } from './write-answer.js';

function editOfPending(change: PendingChange): Edit | undefined {
  const { state, record, originals } = change;
  if (state === 'deleted') return undefined;
  if (state === 'added') return { values: {}, fields: valuesOfNew(change) };
  const values = editedValues(change);
  return { values, fields: patchOf(record, originals.keys()), trails: trailsBefore(change, values) };
}

/** An entry with no id is known by its content, which the server has without the pending values. */
function trailsBefore({ record, originals }: PendingChange, values: Fields): Map<string, Trail> {
  const before = structuredClone(patchOf(record, originals.keys()));
  restore(before, originals);
  return trailsOf(before, Object.keys(values));
}

/** Sends changes, and brings the records in hand up to what the server then has. */
export class Sender {
  readonly #store: Store;
  readonly #waiting: ReadonlySet<Target>;
  /** The records in hand may differ from the server's, in a way that only loading them again shows. */
  #isStale = false;

  constructor(store: Store, waiting: ReadonlySet<Target>) {
    this.#store = store;
    this.#waiting = waiting;
  }

  /** Sends a change that the record does not show yet. It shows new values only once the server has taken them. */
  async sendAtOnce(change: PendingChange, target: Target, edit = editOfPending(change)): Promise<void> {
    const { state, record, member, settings } = change;
    const list = this.#store.latest(target.list);
    const copies = (): unknown[] => this.#copiesOf(change, [record, target.record ?? record]);
    let saved: Saved;
    try {
      saved = await new OutgoingChange(change, edit).send();
    } catch (error) {
      if (error instanceof ConflictError && error.present) {
        const records = copies();
        for (const copy of records) catchUp(copy, error.present, settings);
        this.#store.listener.onChange({ records });
      }
      throw error;
    }
    const records = copies();
    for (const copy of records) {
      if (state === 'deleted') this.#store.latest(list).remove(copy, member);
      else if (state === 'modified')
        writeValues(copy, movedValues(edit!, copy).values, settings.origin.descriptor);
    }
    this.#accept(change, records, saved, list);
    if (state === 'added') list.add(record, member);
  }

  /** Sends a change of a batch, which its record shows already. */
  async sendPending(change: PendingChange): Promise<void> {
    const { list } = this.#store;
    // After a conflict, the server may turn out to have the very values that were pending.
    if (change.state === 'modified' && !change.originals.size) return;
    try {
      const saved = await new OutgoingChange(change, editOfPending(change)).send();
      this.#accept(change, [change.record], saved, list);
    } catch (error) {
      if (error instanceof ConflictError && error.present) this.#rebase(change, error.present);
      throw error;
    }
  }

  /** Tells the lists of changed records, after starting a new load if those in hand cannot be trusted. */
  notify(records: readonly unknown[]): void {
    const isStale = this.#isStale;
    this.#isStale = false;
    if (isStale) this.#store.reload(records);
    else this.#store.listener.onChange({ records });
  }

  /** A load may have replaced the record with a copy, which then needs the same news. */
  #copiesOf({ state, key, listId, member }: PendingChange, known: unknown[]): unknown[] {
    const { list } = this.#store;
    const held = state !== 'added' && list.id === listId ? list.copiesOf(key, member) : [];
    return [...new Set([...known, ...held])];
  }

  /** @param list The one that was in hand when the change was sent. */
  #accept(change: PendingChange, records: unknown[], saved: Saved, list: HeldList): void {
    const { state, record, settings, listId } = change;
    const present = this.#store.list;
    // A load that began before the write was answered may have the old values.
    const wasOvertaken = present !== list || present.id !== listId;
    if (wasOvertaken || present.isPaged || (state === 'added' && change.standInKey && !saved.isWhole))
      this.#isStale = true;
    if (state === 'deleted') return;
    for (const copy of records) catchUp(copy, saved, settings);
    // A write that waits behind this one was made to the same version, and must not conflict with it.
    for (const target of this.#waiting) {
      const isSameRecord = target.list.id === listId && this.#store.keyOf(target.record) === change.key;
      if (isSameRecord || records.includes(target.record))
        target.seen = seenVersionOf(target.settings, record);
    }
  }

  /** Puts the server's values under the pending ones, so that saving again overrules only those. */
  #rebase(change: PendingChange, present: ServerRecord): void {
    const { record, settings } = change;
    const { descriptor } = settings.origin;
    const edited = editedValues(change);
    const trails = trailsBefore(change, edited);
    const { values, hasAll } = movedValues({ values: edited, trails }, present.values);
    // With its entry gone, a pending value has no place in the server's record, and stays in the one in hand.
    if (!hasAll) return;
    const version = looseFieldName(values, settings.versionField);
    if (version) delete values[version];
    restore(record, change.originals, descriptor);
    for (const copy of this.#copiesOf(change, [record])) catchUp(copy, present, settings);
    change.seen = seenVersionOf(settings, record);
    change.originals = writeValues(record, values, descriptor);
  }
}
