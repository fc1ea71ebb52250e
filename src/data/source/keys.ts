import { DataboundError } from '../../core/errors.js';
import { toText } from '../../core/text.js';
import { isEmpty, isObject } from '../../core/values.js';
import { getProperty } from '../../descriptors/read.js';
import type { KeyReader } from '../../descriptors/records.js';

/** The records with this key. A record stands for its own key, and `"7"` from an attribute finds 7. */
export function recordsWithKey(records: readonly unknown[], key: unknown, keyOf: KeyReader): unknown[] {
  if (isObject(key) && records.includes(key)) return [key];
  const wanted = Array.isArray(key)
    ? JSON.stringify(key)
    : key instanceof Date
      ? key.getTime()
      : isObject(key)
        ? keyOf(key)
        : key;
  if (isEmpty(wanted)) return [];
  const exact = records.filter((record) => keyOf(record) === wanted);
  if (exact.length || isObject(wanted)) return exact;
  return records.filter((record) => !isObject(keyOf(record)) && toText(keyOf(record)) === toText(wanted));
}

export function unknownKey(key: unknown, keyField: string): DataboundError {
  if (!keyField && !isObject(key))
    return new DataboundError(
      'missing-key',
      `the source cannot look up the key ${toText(key)}. Put key-field on the <x-data-source>.`,
    );
  return new DataboundError(
    'unknown-key',
    `${keyField ? `no record has the ${keyField} "${toText(key)}"` : 'the record is not in the source'}. It may have been deleted: load the data again.`,
  );
}

export function duplicateKey(key: unknown, keyField: string): DataboundError {
  return new DataboundError(
    'duplicate-key',
    `another record has the ${keyField} "${toText(key)}" too. Give each its own.`,
  );
}

/** The names in `key-field`. */
export function keyFieldsIn(keyField: string): string[] {
  return keyField
    .split(',')
    .map((field) => field.trim())
    .filter(Boolean);
}

/** The key fields that a record leaves empty. */
export function emptyKeyFields(record: unknown, keyField: string): string[] {
  return keyFieldsIn(keyField).filter((field) => isEmpty(getProperty(record, field)));
}

/** The next whole number, if the keys are numbers or digits such as `0126`, and otherwise random text. */
export function nextKey(records: readonly unknown[], keyOf: KeyReader): number | string {
  const keys = records.map(keyOf).filter((key) => !isEmpty(key));
  if (keys.every((key) => typeof key === 'number'))
    return Math.floor(keys.reduce((a, b) => Math.max(a, b), 0)) + 1;
  if (keys.every((key) => /^\d{1,15}$/.test(toText(key)))) {
    const highest = keys.reduce((a, b) => (Number(a) > Number(b) ? a : b));
    return String(Number(highest) + 1).padStart(toText(highest).length, '0');
  }
  return Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('');
}
