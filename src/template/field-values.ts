// From what a control holds to a value in its field's type, and in the form that the records have it in.
import { DataboundError } from '../core/errors.js';
import { fitsNumber } from '../core/exact-numbers.js';
import { parseIsoDate, toDate, toLocalIso } from '../core/iso-dates.js';
import { toText } from '../core/text.js';
import { isNumberType } from '../descriptors/fields.js';
import { typeOfValue } from '../descriptors/infer.js';
import type { FieldType } from '../descriptors/types.js';
import { toDecimal } from '../format/format.js';
import { readTypedNumber } from '../format/typed-numbers.js';
import type { Control } from './controls.js';
import { inFormOf, joinDateParts } from './date-parts.js';

export interface FieldForm {
  path: string;
  type: FieldType | undefined;
  /** A value that the field has, in this record or another. */
  example: unknown;
  /** The decimal mark that the text was typed with. */
  mark: string;
}

function toNumber(text: string, { path, type, example, mark }: FieldForm): unknown {
  const isWhole = type === 'integer';
  const digits = readTypedNumber(text, mark, isWhole) ?? 'NaN';
  const number = Number(digits);
  if (!(isWhole ? Number.isInteger(number) : Number.isFinite(number))) {
    throw new DataboundError(
      'bad-value',
      `"${text}" is not a ${isWhole ? 'whole ' : ''}number, which ${path} must be.`,
    );
  }
  if (typeof example === 'bigint' && /^-?\d+$/.test(digits)) return BigInt(digits);
  // A server that sends its decimals as text gets them back as text.
  const isSentAsText = typeof example === 'string' && toDecimal(example) && fitsNumber(example);
  return isSentAsText || !fitsNumber(digits) ? digits : number;
}

function inFormOfExample(date: Date, example: unknown): unknown {
  if (example instanceof Date) return date;
  // The server gets back the form that it sent: an instant, or a time on the wall clock.
  return /(Z|:\d\d[+-][\d:]+)$/.test(toText(example)) ? date.toISOString() : toLocalIso(date).slice(0, 19);
}

/** The record's date with the parts that these inputs hold. */
export function toDateValue(inputs: readonly Control[], stored: unknown, example: unknown): unknown {
  const date = parseIsoDate(joinDateParts(inputs, toDate(stored)));
  if (!date) return null;
  const hasTime = inputs.some(({ type }) => type!.includes('time'));
  const keepsForm = typeof stored === 'string' && toDate(stored) && (stored.includes(':') || !hasTime);
  return keepsForm ? inFormOf(stored, date) : inFormOfExample(date, example);
}

export function toFieldType(input: unknown, form: FieldForm): unknown {
  const { path, type, example } = form;
  if (Array.isArray(input)) {
    const [entryExample] = [example].flat();
    const entryForm = { path, type: typeOfValue(entryExample), example: entryExample, mark: '.' };
    return input.map((entry) => toFieldType(entry, entryForm));
  }
  if (typeof input !== 'string' || !type || type === 'string' || type === 'object') return input;
  const text = input.trim();
  if (type === 'array') return toFieldType(text.split(/\s*,\s*/).filter(Boolean), form);
  if (!text) return null;
  if (type === 'boolean') return !/^(false|no|off|0)$/i.test(text);
  if (isNumberType(type)) return toNumber(text, form);
  const date = parseIsoDate(text.length === 7 ? `${text}-01` : text);
  if (!date)
    throw new DataboundError(
      'bad-value',
      `"${text}" is not a date, which ${path} must be. Write it as 2026-12-31.`,
    );
  return text.length <= 10 && !(example instanceof Date) ? text : inFormOfExample(date, example);
}
