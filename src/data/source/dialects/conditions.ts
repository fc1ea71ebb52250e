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

export const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const DAY = /^\d{4}-\d\d-\d\d$/;
const HAS_ZONE = /(Z|[+-]\d\d:?\d\d)$/;

export function unsupported(dialect: string, what: string): DataboundError {
  return new DataboundError(
    'unsupported-query',
    `dialect="${dialect}" has no way to ${what}. Take that off the page, or describe the server with page-url.`,
  );
}

/** A bound that is a day includes all of that day, in the visitor's time zone, also in a field of times. */
async function boundOf(
  request: PageRequest,
  name: string,
  bound: string | number,
  time: string,
): Promise<string | number> {
  if (!DAY.test(String(bound))) return bound;
  const { type, samples } = await request.fieldOf(name);
  if (type !== 'datetime') return bound;
  const local = `${bound}T${time}`;
  return samples.every((sample) => HAS_ZONE.test(toText(sample))) ? new Date(local).toISOString() : local;
}

export async function conditionsOf(request: PageRequest): Promise<Condition[]> {
  const conditions: Condition[] = [];
  for (const [field, { values, min, max, contains }] of Object.entries(request.filters)) {
    if (values?.length) conditions.push({ field, operator: 'values', value: values });
    if (!isEmpty(min))
      conditions.push({ field, operator: 'min', value: await boundOf(request, field, min, '00:00:00') });
    if (!isEmpty(max))
      conditions.push({ field, operator: 'max', value: await boundOf(request, field, max, '23:59:59.999') });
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
