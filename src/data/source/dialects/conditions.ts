// What dialects share in translating a visitor's filters and words.
import { DataboundError } from '../../../core/errors.js';
import { toText } from '../../../core/text.js';
import { isEmpty } from '../../../core/values.js';
import type { QueryWord } from '../../query-words.js';
import type { PageRequest, ServerField } from './types.js';

/** One part of a filter. */
export type Condition =
  | { field: string; operator: 'values'; value: readonly unknown[] }
  | { field: string; operator: 'min' | 'max' | 'contains'; value: string | number };

type End = 'min' | 'max';

export const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const DAY = /^\d{4}-\d\d-\d\d$/;
const WHOLE_NUMBER = /^-?\d+$/;
const PLAIN_FRACTION = /^-?\d+\.\d+$/;
const HAS_ZONE = /(Z|[+-]\d\d:?\d\d)$/;

export function unsupported(dialect: string, what: string): DataboundError {
  return new DataboundError(
    'unsupported-query',
    `dialect="${dialect}" has no way to ${what}. Take that off the page, or describe the server with page-url.`,
  );
}

/** Any search box lets a visitor type this, so the message is for the visitor. */
export function cannotExclude({ text }: QueryWord): DataboundError {
  return new DataboundError(
    'unsupported-query',
    `This search cannot leave out words. Remove the minus before "${text}", or put both in quotes.`,
  );
}

/** A day includes all of that day, in the visitor's time zone, also in a field of times. */
function dayBound(day: string, end: End, { type, samples }: ServerField): string {
  if (type !== 'datetime') return day;
  const local = `${day}T${end === 'min' ? '00:00:00' : '23:59:59.999'}`;
  return samples.every((sample) => HAS_ZONE.test(toText(sample))) ? new Date(local).toISOString() : local;
}

/** The end of a range in a form that servers take. A number input also gives `.5` and `1e3`. */
async function boundOf(request: PageRequest, name: string, end: End): Promise<string | number> {
  const given = request.filters[name]![end]!;
  const text = toText(given);
  if (DAY.test(text)) return dayBound(text, end, await request.fieldOf(name));
  const amount = Number(text);
  if (!Number.isFinite(amount) || WHOLE_NUMBER.test(text)) return given;
  // A database refuses a fraction for a column of integers.
  const { type } = await request.fieldOf(name);
  if (type === 'integer') return end === 'min' ? Math.ceil(amount) : Math.floor(amount);
  // As text it keeps more digits than a number can.
  return PLAIN_FRACTION.test(text) ? given : amount;
}

export async function conditionsOf(request: PageRequest): Promise<Condition[]> {
  const conditions: Condition[] = [];
  for (const [field, { values, min, max, contains }] of Object.entries(request.filters)) {
    if (values?.length) conditions.push({ field, operator: 'values', value: values });
    if (!isEmpty(min))
      conditions.push({ field, operator: 'min', value: await boundOf(request, field, 'min') });
    if (!isEmpty(max))
      conditions.push({ field, operator: 'max', value: await boundOf(request, field, 'max') });
    if (contains) conditions.push({ field, operator: 'contains', value: contains });
  }
  return conditions;
}

/** Joins values with commas, for a server that has no way to escape one. */
export function commaList(dialect: string, field: string, values: readonly unknown[]): string {
  const texts = values.map((value) => toText(value));
  const unfit = texts.find((text) => !text || text.includes(','));
  if (unfit !== undefined)
    throw unsupported(
      dialect,
      `put ${unfit ? `"${unfit}"` : 'an empty value'} in a list of values for "${field}"`,
    );
  return texts.join();
}

export const isNumberField = ({ type }: ServerField): boolean => type === 'number' || type === 'integer';

/** A GUID looks like text in JSON, but a database refuses to search it as text. */
export function isTextField({ type, isDeclared, samples }: ServerField): boolean {
  return type === 'string' && (isDeclared || !samples.every((sample) => GUID.test(toText(sample))));
}

/** A filter's values as a database tells them apart: an empty one stands for null, and in text for `''` too. */
export function storedValues(values: readonly unknown[], field: ServerField): readonly unknown[] {
  if (!values.some(isEmpty)) return values;
  return [...values.filter((value) => !isEmpty(value)), null, ...(isTextField(field) ? [''] : [])];
}

/** The fields that a word can be found in: those of text, and for a whole number those of numbers too. */
export async function fieldsForWord(
  dialect: string,
  request: PageRequest,
  { field, text }: QueryWord,
): Promise<ServerField[]> {
  const fields = field ? [await request.fieldOf(field)] : await request.searchFields();
  const isKnown = fields.some(({ type }) => type);
  if (isKnown && !fields.some((other) => isTextField(other) || isNumberField(other)))
    throw unsupported(dialect, `search ${fields.map(({ name }) => `"${name}"`).join(', ')} for words`);
  // Nine digits fit the 32 bits of most integer columns.
  const isNumber = /^\d{1,9}$/.test(text);
  return fields.filter((other) => isTextField(other) || (isNumber && isNumberField(other)));
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
