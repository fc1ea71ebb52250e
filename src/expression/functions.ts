import { renderAgain } from '../core/config.js';
import { toDate } from '../core/iso-dates.js';
import { pageWide } from '../core/page-wide.js';
import { RichText } from '../core/rich-text.js';
import { encodeUrlPart, toText } from '../core/text.js';
import { isEmpty, isIterable, isObject } from '../core/values.js';
import { fieldNamesOf, fieldReader, getProperty, orUndefined } from '../descriptors/read.js';
import { MapEntry, toRecords } from '../descriptors/records.js';
import { format, toDecimal, type FormatOptions } from '../format/format.js';
import { checkFieldExists, warnIfAmbiguous } from './names.js';
import type { Scope } from './scope.js';

export type TemplateFunction = (...args: never[]) => unknown;

export const registeredFunctions = pageWide('functions', () => new Map<string, TemplateFunction>());

/** Makes a function callable in every template, as `name(x, y)` or `x | name(y)`. */
export function registerFunction(name: string, fn: TemplateFunction): void {
  registeredFunctions().set(name, fn);
  renderAgain();
}

/** Whether text can serve as a number or a date. If not, it says why, with the reader's reason if there is one. */
function isTyped({ list }: Scope, text: string, records: readonly unknown[], use: string): boolean {
  const isAmbiguous = list.descriptor?.properties.some(
    ({ name, attributes }) =>
      attributes?.ambiguity &&
      records.some((record) => getProperty(record, name) === text) &&
      warnIfAmbiguous(list, name),
  );
  if (isAmbiguous) return false;
  if (toDecimal(text) || toDate(text)) return true;
  list.environment.warn(
    'not-typed',
    `${use} was given text that is not a plain number or an ISO date. Declare the field's type with <x-field>.`,
  );
  return false;
}

/** The values of a list, or of one field in it, that are not empty. */
function column(scope: Scope, list: unknown, field?: string): unknown[] {
  const records = toRecords(list || null) ?? [];
  if (field === undefined) return records.filter((value) => !isEmpty(value));
  const read = fieldReader(field);
  const isOwn = list === scope.list.items || list === scope.group?.items;
  const descriptor = isOwn ? scope.list.descriptor : undefined;
  const values = records
    .map((record) => orUndefined(read(record, descriptor)))
    .filter((value) => !isEmpty(value));
  if (!values.length && isOwn) checkFieldExists(scope.list, field, 'a total');
  return values;
}

function total(scope: Scope, values: unknown[]): number {
  const text =
    values.find((value) => !toDecimal(value) && typeof value !== 'boolean') ??
    values.find((value) => typeof value === 'string');
  if (text !== undefined && !isTyped(scope, toText(text), scope.list.records, 'a total')) return NaN;
  const sum = values.reduce<number>((sofar, value) => sofar + Number(value), 0);
  // Fifteen digits drop the binary noise, so that 0.1 and 0.2 make 0.3.
  return Number.isInteger(sum) ? sum : Number(sum.toPrecision(15));
}

function extreme(sign: 1 | -1) {
  const rank = (value: unknown): number => (toDecimal(value) ? Number(value) : (value as number));
  return (scope: Scope, first: unknown, ...rest: unknown[]): unknown => {
    const isList = isEmpty(first) ? typeof rest[0] === 'string' : isObject(first) && !(first instanceof Date);
    const values = isList ? column(scope, first, rest[0] as string) : column(scope, [first, ...rest]);
    const beats = (a: unknown, b: unknown): boolean => (sign > 0 ? rank(a) > rank(b) : rank(a) < rank(b));
    return values.reduce((best, value) => (beats(value, best) ? value : best), values[0]);
  };
}

const fold = (value: unknown): string =>
  toText(value)
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();

/** `*` and `%` match any run of characters. A pattern with neither may match anywhere. */
function like(value: unknown, pattern: unknown): boolean {
  const text = fold(value);
  const [first = '', ...pieces] = fold(pattern).split(/[*%]/);
  const last = pieces.pop();
  if (last === undefined) return text.includes(first);
  let at = first.length;
  for (const piece of pieces) {
    const found = text.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return text.startsWith(first) && text.slice(at).endsWith(last);
}

/** Each takes the scope, then the arguments that the template gives. */
export const BUILT_IN_FUNCTIONS: Record<string, (scope: Scope, ...args: never[]) => unknown> = {
  format(scope, value: unknown, pattern?: string, options?: FormatOptions) {
    const { culture, currency } = scope.list.environment;
    const looksTyped = typeof value === 'string' && pattern && !pattern.includes('{0}') && /\d/.test(value);
    if (looksTyped && !isTyped(scope, value, [scope.dataItem], `format('${pattern}')`)) return value;
    return format(value, pattern, { culture, currency, ...options });
  },
  sum: (scope, list: unknown, field?: string) => total(scope, column(scope, list, field)),
  avg(scope, list: unknown, field?: string) {
    const values = column(scope, list, field);
    return values.length ? total(scope, values) / values.length : undefined;
  },
  min: extreme(-1),
  max: extreme(1),
  count: (scope, list: unknown, field?: string) =>
    field === undefined
      ? (toRecords(list || null)?.length ?? 0)
      : column(scope, list, field).filter((value) => value !== false).length,
  like: (_, value: unknown, pattern: unknown) => like(value, pattern),
  len: (_, value: unknown) => (isIterable(value) ? [...value] : toText(value)).length,
  trim: (_, value: unknown) => toText(value).trim(),
  upper: (_, value: unknown) => toText(value).toUpperCase(),
  lower: (_, value: unknown) => toText(value).toLowerCase(),
  join: (scope, list: unknown, separator = ', ', field?: string) =>
    column(scope, isObject(list) ? list : [list], field)
      .map((value) => toText(value))
      .join(separator),
  entries: (_, value: unknown) =>
    value instanceof Map || !isObject(value)
      ? (toRecords(value || null) ?? [])
      : fieldNamesOf(value).map((name) => new MapEntry(name, getProperty(value, name))),
  lookup: (scope, key: unknown, sourceId: string) => scope.list.environment.lookUp?.(key, sourceId),
  url: (_, value: unknown) => encodeUrlPart(value),
  html: (_, value: unknown) => new RichText(toText(value)),
};
