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
