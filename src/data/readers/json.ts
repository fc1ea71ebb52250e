import { fitsNumber } from '../../core/exact-numbers.js';
import { isEmpty, isPlainObject } from '../../core/values.js';
import { describeRecords, sampleOf } from '../../descriptors/describe-records.js';
import { mergeDescriptors } from '../../descriptors/merge.js';
import { looseFieldName } from '../../descriptors/read.js';
import type { PropertyDescription, TypeDescriptor } from '../../descriptors/types.js';
import { parseExactly } from '../parse-json.js';
import { typeColumns } from './columns.js';
import { findJsonFault, syntaxError } from './json-fault.js';
import { findJsonRecords } from './json-member.js';
import { lineAt } from './position.js';
import type { DataFile, ReaderContext } from './types.js';

function parseLines(text: string, origin: string): unknown[] {
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    try {
      // Files that were joined have a byte-order mark in the middle, which `trim` removes too.
      return line.trim() ? [parseExactly(line.trim())] : [];
    } catch (cause) {
      throw syntaxError(line, origin, cause, index + 1);
    }
  });
}

function parse(text: string, origin: string): unknown {
  try {
    return parseExactly(text);
  } catch (cause) {
    // A whole value on the first line and another after it: JSON Lines under another name.
    const at = findJsonFault(text);
    const [first = '', next = ''] = [text.slice(0, at).trim(), text[at]];
    if (
      /^[[{].*[\]}]$/.test(first) &&
      /[[{\ufeff]/.test(next) &&
      findJsonFault(`${first},`) === first.length &&
      lineAt(text, at) > 1
    )
      return parseLines(text, origin);
    throw syntaxError(text, origin, cause);
  }
}

/** JSON has types of its own, so only a declared type changes a value: text to a number, a date or a flag. */
export function applyDeclaredTypes(records: readonly unknown[], context: ReaderContext): void {
  for (const { name, type } of context.declared?.properties ?? []) {
    if (!type || type === 'string' || type === 'object') continue;
    const places = records.flatMap((record, index) => {
      if (!isPlainObject(record)) return [];
      const field = Object.hasOwn(record, name) ? name : looseFieldName(record, name);
      return field !== undefined && typeof record[field] === 'string' ? { record, field, index } : [];
    });
    const cells = places.map(({ record, field }) => (record[field] as string).trim());
    const [column] = typeColumns(
      [{ name, cells, placeOf: (at) => `record ${places[at]!.index + 1}` }],
      context,
    );
    places.forEach(({ record, field }, at) => (record[field] = column!.values[at]));
  }
}

const isLongNumber = (value: unknown): boolean =>
  typeof value === 'string' && /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i.test(value) && !fitsNumber(value);

/** Whether values are numbers, of which some were kept as text. Without a fraction they may be identifiers. */
function isLongAmounts(values: readonly unknown[]): boolean {
  return (
    values.some(isLongNumber) &&
    values.every((value) => isEmpty(value) || typeof value === 'number' || isLongNumber(value)) &&
    values.some((value) => String(value).includes('.'))
  );
}

/** A descriptor, if the values alone would pass a field of amounts off as text. */
function describeLongAmounts(records: readonly unknown[]): TypeDescriptor | undefined {
  const sample = sampleOf(records).filter(isPlainObject);
  const amounts = [...new Set(sample.flatMap(Object.keys))]
    .filter((name) => isLongAmounts(sample.map((record) => record[name])))
    .map((name) => ({ name, type: 'number' as const }));
  if (!amounts.length) return undefined;
  const described = describeRecords(records, mergeDescriptors({ properties: amounts }));
  // Other text gets no type, as in any other JSON file. With one, "18.5" would sort before "18.25".
  const isOtherText = ({ name, type }: PropertyDescription): boolean =>
    type === 'string' && !sample.some((record) => isLongNumber(record[name]));
  const properties = described.properties.map((property) =>
    isOtherText(property) ? { ...property, type: undefined } : property,
  );
  return { ...described, properties };
}

export function readJson(text: string, isLines: boolean, context: ReaderContext): DataFile {
  const json = (isLines ? parseLines : parse)(text, context.origin);
  return {
    json,
    list(member) {
      const records = findJsonRecords(json, member, context);
      applyDeclaredTypes(records ?? [], context);
      const descriptor = describeLongAmounts(records ?? []);
      return descriptor ? { records, descriptor } : { records };
    },
  };
}
