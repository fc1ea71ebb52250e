// Most servers ignore a parameter that they do not know, and answer as if all were well.
import { toDate } from '../../../core/iso-dates.js';
import { toText } from '../../../core/text.js';
import { isEmpty, isObject } from '../../../core/values.js';
import { getProperty } from '../../../descriptors/read.js';
import type { FieldFilter, Filters, SortKey } from '../../data-source.js';
import type { QueryWord } from '../../query-words.js';

interface Asked {
  sortKeys: readonly SortKey[];
  words: readonly QueryWord[];
  filters: Filters;
}

type Compare = (a: unknown, b: unknown) => number;

/** A bound that is a day may be meant in any time zone, and runs to that day's end. */
const SLACK_FOR_DATES_MS = 2 * 24 * 60 * 60 * 1000;

const amountOf = (value: unknown): number => toDate(value)?.getTime() ?? Number(value);

const folded = (value: unknown): string =>
  toText(value).normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

const byCodes = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** The ways in which databases order text. An order is plainly ignored only if it fits none of them. */
const TEXT_ORDERS: Compare[] = [
  (a, b) => byCodes(toText(a), toText(b)),
  (a, b) => byCodes(folded(a), folded(b)),
  (a, b) => toText(a).localeCompare(toText(b), undefined, { numeric: true }),
  (a, b) => toText(a).localeCompare(toText(b), undefined, { ignorePunctuation: true }),
];

function valuesOf(records: readonly unknown[], field: string): unknown[] {
  return records
    .map((record) => getProperty(record, field))
    .filter((value) => !isEmpty(value) && !isObject(value));
}

function isInOrder(records: readonly unknown[], { field, descending }: SortKey): boolean {
  // Where letters such as "ö" belong depends on the database's language.
  const values = valuesOf(records, field).filter((value) => /^[ -~]*$/.test(toText(value)));
  if (descending) values.reverse();
  const fits = (compare: Compare): boolean =>
    values.every((value, at) => !at || compare(values[at - 1], value) <= 0);
  if (fits((a, b) => amountOf(a) - amountOf(b))) return true;
  return values.some((value) => typeof value === 'string') && TEXT_ORDERS.some(fits);
}

function plainlyFails(value: unknown, { values, min, max, contains }: FieldFilter): boolean {
  const amount = amountOf(value);
  const slack = toDate(value) ? SLACK_FOR_DATES_MS : 0;
  const isSame = (other: unknown): boolean => folded(other) === folded(value) || amountOf(other) === amount;
  if (values?.length && !values.some(isSame)) return true;
  if (!isEmpty(min) && amount < amountOf(min) - slack) return true;
  if (!isEmpty(max) && amount > amountOf(max) + slack) return true;
  return Boolean(contains) && !folded(value).includes(folded(contains));
}

/** Warns if a page plainly is not what was asked for. */
export function warnIfIgnored(
  records: readonly unknown[],
  { sortKeys: [firstKey], words, filters }: Asked,
  warn: (code: string, message: string) => void,
): void {
  const mend = 'Check that the server offers it, and under the name that the request has.';
  // A word for any field may be in one that the reply does not have.
  const inFields = words.flatMap(({ field, text, isExcluded }): [string, FieldFilter][] =>
    field && !isExcluded ? [[field, { contains: text }]] : [],
  );
  for (const [field, filter] of [...Object.entries(filters), ...inFields])
    if (valuesOf(records, field).some((value) => plainlyFails(value, filter)))
      warn('ignored-filter', `the server seems to ignore the filter on "${field}". ${mend}`);
  if (firstKey && !isInOrder(records, firstKey))
    warn('ignored-sort', `the server seems to ignore the order by "${firstKey.field}". ${mend}`);
}
