import { DataboundError } from '../core/errors.js';
import { isIterable, isObject, isPlainObject } from '../core/values.js';
import { fieldNamesOf, fieldReader, getProperty, MISSING, orUndefined, readPath } from './read.js';
import type { TypeDescriptor } from './types.js';

/** A `Map` entry as a record. */
export class MapEntry {
  constructor(
    readonly key: unknown,
    public value: unknown,
  ) {}
}

/** The path to a part of an API's reply that may hold the records. */
const ENVELOPE = /^(d|data|results?)(\.\w+)?$/;

/** The path to a list in such a part that is surely the records, and not a field of one record. */
const PAYLOAD = /\.(data|results|items|records|children|nodes)$/;

interface List {
  name: string;
  value: unknown[];
  /** The path to what holds it, up to the dot. Empty for an object's own list. */
  above: string;
}

/** An object's lists of records, and those in its envelope. An object with an `id` is a record, not an envelope. */
function listsIn(data: object, above = ''): List[] {
  return fieldNamesOf(data).flatMap((field) => {
    const value = getProperty(data, field);
    const name = above + field;
    if (Array.isArray(value)) return !value.length || value.some(isObject) ? { name, value, above } : [];
    return ENVELOPE.test(name) && isPlainObject(value) && !('id' in data) ? listsIn(value, `${name}.`) : [];
  });
}

/** The only list of records in an object, or the object as a list of one. */
function listInside(data: object): unknown[] {
  const all = listsIn(data);
  const own = all.filter(({ above }) => !above);
  const lists = own.some(({ value }) => value.length)
    ? own
    : all.filter(({ name }) => own.length || PAYLOAD.test(name));
  const filled = lists.filter(({ value }) => value.length);
  if (filled.length > 1) {
    const names = filled.map(({ name }) => name);
    throw new DataboundError(
      'ambiguous-member',
      `the data holds several lists: ${names.join(', ')}. Choose one, as in member="${names[0]}".`,
    );
  }
  return (filled[0] ?? lists[0])?.value ?? [data];
}

/** Finds the records in any data. An array comes back as itself, so that it can be edited in place. */
export function toRecords(data: unknown, member?: string | null): unknown[] | null {
  const list = member && data !== null && data !== undefined ? readPath(data, member) : data;
  if (list === MISSING) {
    const found = Array.isArray(data) ? 'It is a list already' : `It has: ${fieldNamesOf(data).join(', ')}`;
    throw new DataboundError('unknown-member', `the data has no member "${member}". ${found}.`);
  }
  if (list === null || list === undefined) return null;
  if (Array.isArray(list)) return list;
  if (list instanceof Map) return Array.from(list, ([key, value]) => new MapEntry(key, value));
  if (isIterable(list) && !(list instanceof FormData)) return [...list];
  if (isObject(list)) return member ? [list] : listInside(list);
  throw new DataboundError(
    'not-a-list',
    `the data is the ${typeof list} "${String(list).slice(0, 40)}", not a list. Give an array of records.`,
  );
}

export type KeyReader = (record: unknown) => unknown;

/**
 * Reads the identity of a record: its key field, or else the record itself. Several fields, as in
 * `orderId, productId`, give the JSON text of their values.
 */
export function keyReader(keyField?: string | null, descriptor?: TypeDescriptor): KeyReader {
  if (!keyField) return (record) => (record instanceof MapEntry ? record.key : record);
  const readers = keyField.split(',').map((name): KeyReader => {
    const read = fieldReader(name.trim());
    return (record) => {
      const key = orUndefined(read(record, descriptor));
      return key instanceof Date ? key.getTime() : key;
    };
  });
  return readers.length > 1 ? (record) => JSON.stringify(readers.map((read) => read(record))) : readers[0]!;
}
