import type { BoundList } from '../../binding/bound-list.js';
import { DataboundError } from '../../core/errors.js';
import { isEmpty, isObject, type Fields } from '../../core/values.js';
import { duplicateKey, nextKey } from '../../data/source/keys.js';
import { createRecord, restore, writeValues } from '../../data/source/values.js';
import { getProperty } from '../../descriptors/read.js';
import { MapEntry } from '../../descriptors/records.js';
import { writePath } from '../../descriptors/write.js';
import type { Change } from './write.js';

function createKeyedRecord(list: BoundList, { values, savedByPage }: Change): Fields {
  const { keyField, keyOf } = list;
  const record = createRecord(values, list.records[0]);
  if (!keyField) return record;
  if (isEmpty(keyOf(record)))
    writePath(record, keyField, keyOf(savedByPage?.answer) ?? nextKey(list.records, keyOf));
  const key = keyOf(record);
  if (list.records.some((other) => keyOf(other) === key)) throw duplicateKey(key, keyField);
  return record;
}

/** The `Map` or `Set` that the list's records were copied from, if they were. */
function collectionOf({ element }: BoundList): Map<unknown, unknown> | Set<unknown> | undefined {
  const data = element.member ? getProperty(element.dataSource, element.member) : element.dataSource;
  return data instanceof Map || data instanceof Set ? data : undefined;
}

/** Puts one entry in another's place. Either may be missing. The order stays, so the collection is filled anew. */
function replaceEntry(
  collection: Map<unknown, unknown> | Set<unknown>,
  former?: [unknown],
  next?: [unknown, unknown],
): void {
  const isAnotherKey = next && (!former || !Object.is(former[0], next[0]));
  if (isAnotherKey && collection.has(next[0]))
    throw duplicateKey(next[0], collection instanceof Map ? 'key' : 'value');
  const put = ([key, value]: [unknown, unknown]): unknown =>
    collection instanceof Map ? collection.set(key, value) : collection.add(key);
  if (!next) collection.delete(former![0]);
  else if (!former || !isAnotherKey) put(next);
  else {
    const entries = [...collection.entries()];
    collection.clear();
    for (const entry of entries) put(Object.is(entry[0], former[0]) ? next : entry);
  }
}

const entryOf = (record: unknown): [unknown, unknown] =>
  record instanceof MapEntry ? [record.key, record.value] : [record, record];

function insert(list: BoundList, change: Change, records: unknown[]): unknown {
  const collection = collectionOf(list);
  const created = createKeyedRecord(list, change);
  const record =
    collection instanceof Map ? new MapEntry(change.values.key, getProperty(created, 'value')) : created;
  if (collection) replaceEntry(collection, undefined, entryOf(record));
  records.push(record);
  return record;
}

function update(list: BoundList, { values }: Change, records: unknown[], at: number): unknown {
  const collection = collectionOf(list);
  const former = records[at];
  const [formerKey] = entryOf(former);
  const [typed = former] = Object.values(values);
  const record = isObject(former) ? former : typed;
  const originals = isObject(former) ? writeValues(former, values, list.descriptor) : undefined;
  try {
    if (collection) replaceEntry(collection, [formerKey], entryOf(record));
  } catch (error) {
    if (originals) restore(former, originals, list.descriptor);
    throw error;
  }
  if (record !== former) records[at] = record;
  return record;
}

function remove(list: BoundList, records: unknown[], at: number): unknown {
  const collection = collectionOf(list);
  const [record] = records.splice(at, 1);
  if (collection) replaceEntry(collection, [entryOf(record)[0]]);
  return record;
}

/** Changes the page's own array, `Map` or `Set` in place. */
export function writeInPlace(list: BoundList, change: Change): unknown {
  const { action, key, savedByPage, countBefore } = change;
  const records = list.records as unknown[];
  // A page that saves may have added the record itself.
  if (action === 'insert' && savedByPage && records.length !== countBefore) return list.element.dataBind();
  // A refresh may have replaced the record while the page was saving.
  const held = records.indexOf(change.record);
  const at = held < 0 ? records.findIndex((other) => list.keyOf(other) === key) : held;
  if (action === 'update' && at < 0)
    throw new DataboundError('missing-record', 'the record is no longer in the list.');

  let record: unknown;
  if (action === 'insert') record = insert(list, change, records);
  else if (action === 'update') record = update(list, change, records, at);
  else if (at >= 0) record = remove(list, records, at);
  list.markStale([record]);
  return record;
}
