import { toDate, toLocalIso } from './iso-dates.js';
import { isPlainObject } from './values.js';

const DEEPEST_SHOWN = 3;

/** How any value reads on a page when no format is given. */
export function toText(value: unknown, depth = 0): string {
  if (typeof value === 'string') return value;
  if (value === null || value === undefined || typeof value === 'function') return '';
  if (typeof value !== 'object') return String(value);
  if (depth > DEEPEST_SHOWN) return '…';
  if (value instanceof Date) {
    return toDate(value) ? toLocalIso(value).replace(/(T00:00)?(:00)?\.000$/, '') : '';
  }
  // Brackets show where a list or object inside another ends.
  const list = (entries: string[]): string => (depth ? `(${entries.join(', ')})` : entries.join(', '));
  if (Array.isArray(value)) return list(value.map((entry) => toText(entry, depth + 1)));
  if (isPlainObject(value) && !(Object.hasOwn(value, 'toString') && typeof value.toString === 'function')) {
    return list(Object.entries(value).map(([name, entry]) => `${name}: ${toText(entry, depth + 1)}`));
  }
  return 'nodeType' in value ? ((value as Node).textContent ?? '') : String(value);
}

/** Percent-encodes a value. A lone surrogate would make `encodeURIComponent` throw. */
export function encodeUrlPart(value: unknown): string {
  return encodeURIComponent(toText(value).toWellFormed());
}

/** Text that is equal for equal values. `JSON.stringify` alone would throw on a `BigInt`. */
export function exactText(value: unknown): string {
  return JSON.stringify(value, (_, entry: unknown) => (typeof entry === 'bigint' ? `${entry}` : entry));
}
