import type { DataboundError } from '../../core/errors.js';
import { isEmpty, type Fields } from '../../core/values.js';
import { orUndefined, readPath } from '../../descriptors/read.js';
import type { KeyReader } from '../../descriptors/records.js';
import type { RecordChange, RowState } from '../data-source.js';
import { collectionUrl, type Settings } from './settings.js';
import { isSameValue, type Originals } from './values.js';

export interface PendingChange {
  state: RecordChange['state'];
  record: unknown;
  /** The key that the record had before any change. */
  key: unknown;
  originals: Originals;
  /** The settings and the list at the time, since the source may have moved on when the change is saved. */
  settings: Settings;
  member: string;
  /** The record's address on the server. */
  url?: string;
  /** The key field that was filled in only so that lists can tell the new record apart. */
  standInKey?: string;
  error?: DataboundError;
}

/** The fields of a new record, without a key that only stands in for the server's. */
export function valuesOfNew({ record, standInKey, key }: PendingChange): Fields {
  const values = { ...(record as Fields) };
  if (standInKey && values[standInKey] === key) delete values[standInKey];
  return values;
}

function describe(change: PendingChange): RecordChange {
  const { state, key, record, originals, error } = change;
  const entries = (read: (path: string) => unknown): Fields =>
    Object.fromEntries(Array.from(originals.keys(), (path) => [path, orUndefined(read(path))]));
  const values =
    state === 'added'
      ? valuesOfNew(change)
      : state === 'modified'
        ? entries((path) => readPath(record, path))
        : {};
  return {
    state,
    key,
    record,
    values,
    oldValues: entries((path) => originals.get(path)),
    ...(error && { error }),
  };
}

/** The changes that wait for `save()`: one for each record, in the order in which they began. */
export class PendingChanges extends Map<unknown, PendingChange> {
  stateOf(record: unknown): RowState {
    return this.get(record)?.state ?? 'unchanged';
  }

  describe(): RecordChange[] {
    return Array.from(this.values(), describe);
  }

  /** Notes an edit. A record that is back to its first values is no longer changed. */
  noteEdit(edit: PendingChange): void {
    const { record } = edit;
    const change = this.get(record) ?? edit;
    if (change.state === 'added') return;
    for (const [path, value] of edit.originals)
      if (!change.originals.has(path)) change.originals.set(path, value);
    for (const [path, value] of change.originals)
      if (isSameValue(readPath(record, path), value)) change.originals.delete(path);
    if (change.originals.size) this.set(record, change);
    else this.delete(record);
  }

  /** Records that were loaded again, with the changed ones in place of the server's copies. */
  overlay(records: readonly unknown[], keyOf: KeyReader, url: string | undefined, member: string): unknown[] {
    const held = new Map<unknown, unknown>();
    for (const change of this.values()) {
      const isHere =
        change.member === member && collectionUrl(change.settings.origin.url) === collectionUrl(url);
      if (isHere && change.state !== 'added' && !isEmpty(change.key)) held.set(change.key, change.record);
    }
    return records.map((record) => held.get(keyOf(record)) ?? record);
  }

  /** The new records that belong to a list. */
  addedTo(url: string | undefined, member: string): unknown[] {
    return [...this.values()]
      .filter(
        (change) =>
          change.state === 'added' && change.member === member && change.settings.origin.url === url,
      )
      .map(({ record }) => record);
  }
}
