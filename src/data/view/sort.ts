import { toDate } from '../../core/iso-dates.js';
import { toText } from '../../core/text.js';
import { isEmpty, isPlainObject, memoize } from '../../core/values.js';
import { fieldReader, findProperty, orUndefined } from '../../descriptors/read.js';
import type { FieldType } from '../../descriptors/types.js';
import { checkFieldExists } from '../../expression/names.js';
import type { List } from '../../expression/scope.js';
import { localesOf } from '../../format/intl.js';
import type { SortKey } from '../data-source.js';

type Comparer = (a: number, b: number) => number;

const collatorFor = memoize((culture) => new Intl.Collator(localesOf(culture), { numeric: true }));

/** Reads `country, Unit Price desc`. */
export function parseSort(sort: string | null | undefined): SortKey[] {
  return (sort ?? '').split(',').flatMap((entry) => {
    const field = entry.trim().replace(/\s+(asc|desc)(ending)?$/i, '');
    return field ? { field, descending: /\sdesc(ending)?\s*$/i.test(entry) } : [];
  });
}

export function sortToText(keys: readonly SortKey[]): string {
  return keys.map(({ field, descending }) => (descending ? `${field} desc` : field)).join(', ');
}

/** A number where the value has an order of its own, text where it does not, and `null` if it is empty. */
function sortable(value: unknown, type: FieldType | undefined): number | string | null {
  if (isEmpty(value)) return null;
  if (typeof value === 'number') return type === 'string' ? String(value) : value;
  if (typeof value !== 'string') {
    const number = Array.isArray(value) || isPlainObject(value) ? NaN : Number(value);
    return Number.isNaN(number) ? (value instanceof Date ? null : toText(value)) : number;
  }
  if (type === 'string') return value;
  // XML and form data hold numbers as text.
  const number = /^-?\d/.test(value)
    ? (toDate(value)?.getTime() ?? (value.length > 15 ? NaN : Number(value)))
    : NaN;
  return Number.isNaN(number) ? value : number;
}

/** Compares two positions in `values`. Numbers come before text, and empty values last either way. */
export function comparerOf(
  values: readonly unknown[],
  descending: boolean,
  culture = '',
  type?: FieldType,
): Comparer {
  const column = values.map((value) => sortable(value, type));
  const { compare } = collatorFor(culture);
  const sign = descending ? -1 : 1;
  return (a, b) => {
    const first = column[a]!;
    const second = column[b]!;
    if (first === second) return 0;
    if (first === null || second === null) return first === null ? 1 : -1;
    if (typeof first === 'number') return typeof second === 'number' && first > second ? sign : -sign;
    return typeof second === 'number' ? sign : sign * compare(first, second);
  };
}

/** A stable sort that reads each key once, rather than once per comparison. */
export function sortByComparer<Item>(items: readonly Item[], compare: Comparer): Item[] {
  return Array.from(items.keys())
    .sort(compare)
    .map((at) => items[at]!);
}

export function sortRecords(
  records: readonly unknown[],
  keys: readonly SortKey[],
  list: List,
): readonly unknown[] {
  if (!keys.length) return records;
  const comparers = keys.map(({ field, descending }) => {
    checkFieldExists(list, field, 'sort');
    const { descriptor, environment } = list;
    const { type, attributes } = findProperty(descriptor, field) ?? {};
    if (attributes?.ambiguity) environment.warn('not-typed', toText(attributes.ambiguity));
    const read = fieldReader(field);
    return comparerOf(
      records.map((record) => orUndefined(read(record, descriptor))),
      descending,
      environment.culture,
      type,
    );
  });
  return sortByComparer(
    records,
    comparers.reduce((first, then) => (a, b) => first(a, b) || then(a, b)),
  );
}
