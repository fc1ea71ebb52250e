import type { BoundList, ListHost } from '../../binding/bound-list.js';
import { DataboundError } from '../../core/errors.js';
import { isEmpty, isObject, isThenable, type Fields } from '../../core/values.js';
import type { DataSource } from '../../data/data-source.js';
import { duplicateKey, nextKey } from '../../data/source/keys.js';
import { createRecord, writeValues } from '../../data/source/values.js';
import { getProperty } from '../../descriptors/read.js';
import { keyReader, MapEntry } from '../../descriptors/records.js';
import { writePath } from '../../descriptors/write.js';

export interface Change {
  action: 'insert' | 'update' | 'delete';
  key: unknown;
  record: unknown;
  values: Fields;
  /** How many records there were when the command was raised. */
  countBefore: number;
  /** Set if a listener did the saving, with what its promise gave. */
  savedByPage?: { answer: unknown };
}

function writeToSource(host: ListHost, source: DataSource, { action, key, record, values }: Change): unknown {
  const method = `${action}Record` as const;
  if (!source[method])
    throw new DataboundError('read-only-source', `the source has no ${method}(), so it cannot save this.`);
  // The list may tell records apart by another field than the source does, or the source by none.
  const goesByRecord = source.holdsAllRecords || source instanceof Element;
  const identity = source.keyField ? keyReader(source.keyField)(record) : goesByRecord ? record : key;
  const args = { insert: [values], update: [identity, values], delete: [identity] }[action];
  const outcome: unknown = Reflect.apply(source[method], source, host.member ? [...args, host.member] : args);
  const reread = (saved: unknown): unknown => {
    if (!source.subscribe) host.dataBind();
    return saved;
  };
  return isThenable(outcome) ? outcome.then(reread) : reread(outcome);
}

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

/** Changes the page's own array, `Map` or `Set` in place. */
function writeInPlace(list: BoundList, change: Change): unknown {
  const { dataSource } = list.element;
  const { action, values } = change;
  const records = list.records as unknown[];
  // A refresh may have replaced the record while the page was saving.
  const at = records.includes(change.record)
    ? records.indexOf(change.record)
    : records.findIndex((other) => list.keyOf(other) === change.key);
  let record = records[at];
  if (action === 'insert') {
    // A page that saves may have added the record itself.
    if (change.savedByPage && records.length !== change.countBefore) return list.element.dataBind();
    record = createKeyedRecord(list, change);
    records.push(
      dataSource instanceof Map ? (record = new MapEntry(values.key, getProperty(record, 'value'))) : record,
    );
  } else if (at < 0) {
    if (action === 'update')
      throw new DataboundError('missing-record', 'the record is no longer in the list.');
  } else if (action === 'delete') records.splice(at, 1);
  else if (isObject(record)) writeValues(record, values, list.descriptor);
  else records[at] = record = Object.values(values)[0];

  if (dataSource instanceof Set) dataSource[action === 'delete' ? 'delete' : 'add'](record);
  if (dataSource instanceof Map && record instanceof MapEntry) {
    if (action === 'delete') dataSource.delete(record.key);
    else dataSource.set(record.key, record.value);
  }
  list.markStale([record]);
  return record;
}

/** Saves a change wherever the list's records live. Returns the record, or a promise of it. */
export function write(list: BoundList, change: Change): unknown {
  const { source, element } = list;
  if (!source) {
    if (list.hasData) return writeInPlace(list, change);
    throw new DataboundError(
      'no-data',
      'there is no list to add the record to. Give the element data, even an empty list.',
    );
  }
  const isInMemory = source.holdsAllRecords && !source.writable;
  // What the page has saved must not be sent to the server a second time.
  return change.savedByPage && !isInMemory ? element.reload() : writeToSource(element, source, change);
}
