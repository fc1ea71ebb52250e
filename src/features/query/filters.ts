// Checks a list's `filters`, and tests values against them.
import { DataboundError } from '../../core/errors.js';
import { toDate } from '../../core/iso-dates.js';
import { toText } from '../../core/text.js';
import { isEmpty, isPlainObject } from '../../core/values.js';
import type { FieldFilter, Filters } from '../../data/data-source.js';
import { readBound } from '../../search/range.js';

const PARTS = ['values', 'min', 'max', 'contains'];
const DAY = /^\d{4}-\d\d-\d\d$/;

function fault(message: string): DataboundError {
  return new DataboundError('bad-attribute', message);
}

function checkedBound(field: string, end: string, bound: unknown): number | string {
  if (readBound(toText(bound)) === undefined)
    throw fault(`filters has "${toText(bound)}" as the ${end} of "${field}". Give a number or an ISO date.`);
  return typeof bound === 'number' ? bound : toText(bound);
}

function checkedFilter(field: string, filter: unknown): FieldFilter {
  const isKnown = isPlainObject(filter) && Object.keys(filter).every((part) => PARTS.includes(part));
  if (!isKnown || !Array.isArray(filter.values ?? []))
    throw fault(
      `the filter of "${field}" is not understood. Give { values: […] }, { min, max } or { contains }.`,
    );
  const { values, min, max, contains } = filter as FieldFilter;
  return {
    ...(values?.length && { values }),
    ...(!isEmpty(min) && { min: checkedBound(field, 'min', min) }),
    ...(!isEmpty(max) && { max: checkedBound(field, 'max', max) }),
    ...(toText(contains).trim() && { contains: toText(contains).trim() }),
  };
}

/** The filters that ask for something, without their empty parts. It throws if one makes no sense. */
export function activeFilters(filters: Filters): Filters {
  const checked = Object.entries(filters).map(
    ([field, filter]) => [field, checkedFilter(field, filter ?? {})] as const,
  );
  return Object.fromEntries(checked.filter(([, filter]) => Object.keys(filter).length));
}

/** Text as the end of a range: a number where that loses nothing, and nothing if it is no number or date. */
export function toBound(text = ''): number | string | undefined {
  if (!Number.isFinite(Number(readBound(text)))) return undefined;
  return String(Number(text)) === text ? Number(text) : text;
}

/** The texts by which a field's value is chosen. A list has one for each entry, and any empty value is `''`. */
export function choiceKeysOf(value: unknown): string[] {
  if (!Array.isArray(value)) return [isEmpty(value) ? '' : toText(value)];
  return value.length ? [...new Set(value.flatMap(choiceKeysOf))] : [''];
}

/** A value as a number, or `NaN`, which lies in no range. */
export function amountOf(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'bigint' || (typeof value === 'string' && value.trim()) ? Number(value) : NaN;
}

export function timeOf(value: unknown): number {
  return toDate(value)?.getTime() ?? NaN;
}

/** The end of a range on its scale. A day as the `max` includes all of that day. */
export function readEnd(bound: number | string, end: 'min' | 'max'): { isTime: boolean; limit: number } {
  const text = toText(bound);
  const limit = readBound(end === 'max' && DAY.test(text) ? `${text}T23:59:59.999` : text)!;
  return { isTime: limit instanceof Date, limit: Number(limit) };
}

/** A range in brief, from its ends as they are shown. Either may be empty. */
export function rangeText(min: string, max: string): string {
  if (min && max) return `${min} – ${max}`;
  return (min && `≥ ${min}`) || (max && `≤ ${max}`);
}
