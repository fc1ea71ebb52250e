import { fitsNumber } from '../core/exact-numbers.js';
import { typeOfValue } from './infer.js';
import { looseName } from './read.js';
import type { FieldType, PropertyDescription } from './types.js';

export const isNumberType = (type: FieldType | undefined): boolean => type === 'number' || type === 'integer';

/** The declared label, or the name as words: `unitPrice` gives "Unit price". */
export function labelOf({ name, attributes }: PropertyDescription): string {
  if (attributes?.label) return attributes.label;
  const words = name.includes(' ')
    ? name
    : name
        .replace(/[_.]+/g, ' ')
        .replace(/(?<=\p{Ll})\p{Lu}(?!\p{Lu})/gu, (letter) => ` ${letter.toLowerCase()}`)
        .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
  return words.trim().replace(/\b(id|url)\b|^./gu, (start) => start.toUpperCase());
}

/** The fields that generated columns and editors show. */
export function visibleFields(properties: readonly PropertyDescription[]): PropertyDescription[] {
  return properties.filter(({ attributes }) => !attributes?.hidden);
}

/** Whether a field is the key, or a part of it. */
export function isKeyField(name: string, keyField: string | undefined): boolean {
  return Boolean(keyField?.split(',').some((key) => looseName(key) === looseName(name)));
}

const NUMBER_FORMAT = /^[cfnp]\d*$|[#0][.,][#0]/i;

/**
 * Whether a field is edited as a number. Some servers send decimals as text, and so do our readers
 * for those that are too long, so text counts if it is that long or the field is declared like an amount.
 */
export function holdsNumbers(field: PropertyDescription | undefined, example: unknown): boolean {
  if (isNumberType(field?.type)) return true;
  if (typeof example !== 'string') return !field?.type && typeOfValue(example) === 'number';
  const { min, max, step, format = '' } = field?.attributes ?? {};
  const isLikeAmount = (min ?? max ?? step) !== undefined || NUMBER_FORMAT.test(format);
  return /^-?\d+(\.\d+)?$/.test(example) && (isLikeAmount || (example.includes('.') && !fitsNumber(example)));
}
