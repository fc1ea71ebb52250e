import { isPlainObject } from '../core/values.js';
import { toRecords } from '../descriptors/records.js';
import { hasLongNumbers } from './parse-json.js';
import type { DataFile, ReadOptions } from './readers/types.js';

/** The readers describe such a field as a number. */
const LONG_AMOUNT_AS_TEXT = /"-?(?=\d+\.)[\d.]{17,}"/;

/** Whether a declared type may have to turn text into a number, a date or a flag. */
function needsTyping({ descriptor }: ReadOptions): boolean {
  return (descriptor?.properties ?? []).some(({ type }) => type && type !== 'string');
}

function parseList(bytes: Uint8Array): unknown[] | undefined {
  // Without this, a large CSV file would be decoded twice.
  if (!/^\s*\[/.test(new TextDecoder().decode(bytes.subarray(0, 64)))) return undefined;
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return hasLongNumbers(text) || LONG_AMOUNT_AS_TEXT.test(text)
      ? undefined
      : (JSON.parse(text) as unknown[]);
  } catch {
    return undefined;
  }
}

/**
 * Reads the commonest file, a JSON list of objects in UTF-8, without the readers' code.
 * Any other file, and any that they might read differently or complain of, is left to them.
 */
export function readPlainJson(bytes: Uint8Array, options: ReadOptions): DataFile | undefined {
  const isToldOtherwise = options.encoding || (options.fileType || 'json') !== 'json';
  if (isToldOtherwise || needsTyping(options)) return undefined;
  const json = parseList(bytes);
  if (!json?.every(isPlainObject)) return undefined;
  return { json, list: (member) => ({ records: toRecords(json, member === '.' ? '' : member) }) };
}
