import { toDate } from '../../core/iso-dates.js';
import { toText } from '../../core/text.js';
import { isEmpty, isPlainObject, memoize } from '../../core/values.js';
import { findProperty } from '../../descriptors/read.js';
import type { FieldType } from '../../descriptors/types.js';
import { checkFieldExists, warnIfAmbiguous } from '../../expression/names.js';
import type { List } from '../../expression/scope.js';
import { toDecimal } from '../../format/format.js';
import { localesOf } from '../../format/intl.js';
import type { SortKey } from '../data-source.js';
import { shownValueReader, textReaderOf } from './shown-values.js';

type Sortable = number | bigint | string | null;
type Comparer = (a: number, b: number) => number;

/** Below this many records, setting up a radix sort costs more than it saves. */
const RADIX_SORT_FROM = 2000;

/** It loads with the first long list. Until it is here, or if it never comes, comparing gives the same order. */
let radix: typeof import('./radix-sort.js') | undefined;

async function loadRadixSort(): Promise<void> {
  radix ??= await import('./radix-sort.js').catch(() => undefined);
}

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
function sortable(value: unknown, type: FieldType | undefined): Sortable {
  if (isEmpty(value)) return null;
  if (typeof value === 'number') return type === 'string' ? String(value) : value;
  if (typeof value !== 'string') {
    const number = Array.isArray(value) || isPlainObject(value) ? NaN : Number(value);
    return Number.isNaN(number) ? (value instanceof Date ? null : toText(value)) : number;
  }
  if (type === 'string') return value;
  // XML and form data hold numbers as text.
  const number = /^-?\d/.test(value) ? (toDate(value)?.getTime() ?? Number(value)) : NaN;
  return Number.isNaN(number) ? value : number;
}

/** A double keeps this many digits of any number. */
const SAFE_DIGITS = 15;
/** More decimal places than any database keeps. */
const MOST_PLACES = 60;

const isLongNumber = (value: unknown): boolean =>
  typeof value === 'bigint' ||
  (typeof value === 'string' && value.length > SAFE_DIGITS && toDecimal(value) !== undefined);

/** Orders numbers that are the same as doubles, and differ in their further digits. */
function allDigitsOf(value: unknown): Sortable {
  const [, whole, fraction = ''] = /^(-?\d+)(?:\.(\d+))?$/.exec(toText(value)) ?? [];
  return whole ? BigInt(whole + fraction.padEnd(MOST_PLACES, '0').slice(0, MOST_PLACES)) : null;
}

/** The values to order a list by, one for each item. */
export interface SortColumn {
  values: readonly unknown[];
  descending: boolean;
  type?: FieldType;
}

/** Compares two positions in a column. Numbers come before text, and empty values last either way. */
function comparerOf(column: readonly Sortable[], sign: number, culture: string): Comparer {
  const { compare } = collatorFor(culture);
  return (a, b) => {
    const first = column[a]!;
    const second = column[b]!;
    if (first === second) return 0;
    if (first === null || second === null) return first === null ? 1 : -1;
    if (typeof first !== 'string') return typeof second !== 'string' && first > second ? sign : -sign;
    return typeof second === 'string' ? sign * compare(first, second) : sign;
  };
}

/** A stable sort that reads each key once, rather than once per comparison. */
export function sortByColumns<Item>(
  items: readonly Item[],
  given: readonly SortColumn[],
  culture = '',
): Item[] {
  const columns: Sortable[][] = [];
  const signs: number[] = [];
  for (const { values, type, descending } of given) {
    const column = values.map((value) => sortable(value, type));
    const hasLongNumbers = values.some((value, at) => typeof column[at] === 'number' && isLongNumber(value));
    for (const keys of hasLongNumbers ? [column, values.map(allDigitsOf)] : [column]) {
      columns.push(keys);
      signs.push(descending ? -1 : 1);
    }
  }
  const isLong = items.length >= RADIX_SORT_FROM;
  if (radix && isLong && columns.length === 1 && columns[0]!.every(Number.isFinite)) {
    // Adding zero turns -0 into 0, whose bits differ.
    const order = radix.ascendingOrder(
      new Float64Array(columns[0] as number[]).map((number) => number * signs[0]! + 0),
    );
    return items.map((_, at) => items[order[at]!]!);
  }
  const compare = columns
    .map((column, at) => comparerOf(column, signs[at]!, culture))
    .reduce((first, then) => (a, b) => first(a, b) || then(a, b));
  return [...items.keys()].sort(compare).map((at) => items[at]!);
}

export function sortRecords(
  records: readonly unknown[],
  keys: readonly SortKey[],
  list: List,
): readonly unknown[] {
  if (records.length >= RADIX_SORT_FROM) void loadRadixSort();
  if (!keys.length) return records;
  const { descriptor, environment } = list;
  const columns = keys.map(({ field, descending }): SortColumn => {
    checkFieldExists(list, field, 'sort');
    warnIfAmbiguous(list, field);
    const type = textReaderOf(list, field) ? undefined : findProperty(descriptor, field)?.type;
    return { values: records.map(shownValueReader(list, field)), descending, type };
  });
  return sortByColumns(records, columns, environment.culture);
}
