import { DataboundError } from '../../core/errors.js';
import { toText } from '../../core/text.js';
import { isIterable } from '../../core/values.js';
import { describeRecords } from '../../descriptors/describe-records.js';
import { fieldReader, looseName, MISSING, orUndefined } from '../../descriptors/read.js';
import type { SearchSettings, WeightedField } from '../types.js';

const DEFAULT_TITLE_BOOST = 2;
const HIGHEST_BOOST = 20;

export function isSameField(a: string, b = ''): boolean {
  return looseName(a) === looseName(b);
}

function hasField(records: readonly unknown[], name: string): boolean {
  const read = fieldReader(name);
  return records.some((record) => read(record) !== MISSING);
}

export function textReader(name: string): (record: unknown) => string {
  const read = fieldReader(name);
  return (record) => toText(orUndefined(read(record)));
}

/** Reads a field that may hold one value or a list of them, such as tags. */
export function valuesReader(name: string): (record: unknown) => string[] {
  const read = fieldReader(name);
  return (record) => {
    const value = orUndefined(read(record));
    const texts = isIterable(value) ? Array.from(value, (entry) => toText(entry)) : [toText(value)];
    return [...new Set(texts)].filter(Boolean);
  };
}

/** `attribute` is where the page named the field. */
export function requireField(records: readonly unknown[], name: string, attribute: string): void {
  if (!records.length || hasField(records, name)) return;
  const names = describeRecords(records).properties.map((property) => property.name);
  throw new DataboundError(
    'unknown-field',
    `no field "${name}" for ${attribute}. The records have: ${names.join(', ')}.`,
  );
}

/** A field is indexed as many times as its boost, so boosts become whole numbers in the same proportion. */
function withWholeBoosts(fields: readonly WeightedField[]): WeightedField[] {
  const unit = Math.min(1, ...fields.map(({ boost }) => boost).filter((boost) => boost > 0));
  return fields.map(({ name, boost }) => ({
    name,
    boost: Math.min(Math.max(Math.round(boost / unit) || 1, 1), HIGHEST_BOOST),
  }));
}

/** The fields that the page named, or else every text field but the URL and the language. */
export function searchedFields(
  records: readonly unknown[],
  settings: SearchSettings,
): readonly WeightedField[] {
  for (const { name } of settings.fields) requireField(records, name, 'fields');
  if (settings.fields.length) return withWholeBoosts(settings.fields);
  return describeRecords(records)
    .properties.filter(({ name, type = 'string' }) => {
      if (isSameField(name, settings.urlField) || isSameField(name, settings.languageField)) return false;
      const read = fieldReader(name);
      const listsText = (value: unknown): boolean => Array.isArray(value) && typeof value[0] === 'string';
      return type === 'string' || (type === 'array' && records.some((record) => listsText(read(record))));
    })
    .map(({ name }) => ({ name, boost: isSameField(name, settings.titleField) ? DEFAULT_TITLE_BOOST : 1 }));
}
