import type { DataboundError } from '../../core/errors.js';
import { isEmpty, isPlainObject, type Fields } from '../../core/values.js';
import { orUndefined, readPath } from '../../descriptors/read.js';
import type { KeyReader } from '../../descriptors/records.js';
import type { RecordChange, RowState } from '../data-source.js';
import type { FieldValue } from './dialects/types.js';
import type { Server } from './server.js';
import type { Settings } from './settings.js';
import { isSameValue, type Originals } from './values.js';
import type { SeenVersion } from './versions.js';

export interface PendingChange {
  state: RecordChange['state'];
  record: unknown;
  /** The key that the record had before any change. */
  key: unknown;
  originals: Originals;
  /** The settings and the list at the time, since the source may have moved on when the change is saved. */
  settings: Settings;
  listId: unknown;
  member: string;
  server: Server;
  /** The key by which the server knows the record. It is empty for a new one. */
  address: readonly FieldValue[];
  /** Set if the write is to carry a version. */
  seen?: SeenVersion;
  /** A record that shows which fields the list's records have. */
  example: unknown;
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

/** An object that an edit had to make counts field by field, since the server may have one by now. */
function leavesOf(path: string, value: unknown): [string, unknown][] {
  if (!isPlainObject(value) || !Object.keys(value).length) return [[path, value]];
  return Object.entries(value).flatMap(([name, below]) => leavesOf(`${path}.${name}`, below));
}

/** What a modified record holds now, at each path that was edited. */
export function editedValues({ record, originals }: PendingChange): Fields {
  return Object.fromEntries(
    Array.from(originals, ([path, original]) => {
      const value = orUndefined(readPath(record, path));
      return isEmpty(orUndefined(original)) ? leavesOf(path, value) : [[path, value]];
    }).flat(),
  );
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
  overlay(records: readonly unknown[], keyOf: KeyReader, listId: unknown, member: string): unknown[] {
    const held = new Map<unknown, unknown>();
    for (const { state, key, record } of this.#of(listId, member))
      if (state !== 'added' && !isEmpty(key)) held.set(key, record);
    return records.map((record) => held.get(keyOf(record)) ?? record);
  }

  /** The new records that belong to a list. While a batch is being saved, `loaded` may have some already. */
  addedTo(loaded: readonly unknown[], keyOf: KeyReader, listId: unknown, member: string): unknown[] {
    const isLoaded = ({ record, key }: PendingChange): boolean =>
      keyOf(record) !== key && loaded.some((other) => keyOf(other) === keyOf(record));
    return this.#of(listId, member).flatMap((change) =>
      change.state === 'added' && !isLoaded(change) ? [change.record] : [],
    );
  }

  #of(listId: unknown, member: string): PendingChange[] {
    return [...this.values()].filter((change) => change.listId === listId && change.member === member);
  }
}
