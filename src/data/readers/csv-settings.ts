// Reads the `csv-header` and `csv-separator` attributes.
import { DataboundError } from '../../core/errors.js';
import { NO_SEPARATOR, SPACES } from './csv-rows.js';
import type { ReadOptions } from './types.js';

/** The header's line, from 1. `undefined` leaves it to detection. */
export type HeaderSetting = number | 'none' | undefined;

/** Words for the separators that are hard to write in an attribute. */
const SEPARATOR_NAMES = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['space', SPACES],
  ['none', NO_SEPARATOR],
]);

export function headerSettingOf({ csvHeader }: ReadOptions): HeaderSetting {
  const text = String(csvHeader ?? '')
    .trim()
    .toLowerCase();
  if (!text) return undefined;
  if (text === 'none') return text;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new DataboundError(
    'bad-attribute',
    `csv-header="${csvHeader}" is not known. Use none, or the number of the header's line, from 1.`,
  );
}

export function separatorSettingOf({ csvSeparator, fileType }: ReadOptions): string | undefined {
  if (!csvSeparator) return fileType?.toLowerCase() === 'tsv' ? '\t' : undefined;
  const separator = SEPARATOR_NAMES.get(csvSeparator.toLowerCase()) ?? csvSeparator;
  if (!/["\r\n]|\p{L}{2}/u.test(separator)) return separator;
  throw new DataboundError(
    'bad-attribute',
    `csv-separator=${JSON.stringify(csvSeparator)} cannot part cells. Give the character itself, such as ";", or tab, space or none.`,
  );
}

/** A separator as `csv-separator` takes it. */
export function nameOfSeparator(separator: string): string {
  return [...SEPARATOR_NAMES].find(([, named]) => named === separator)?.[0] ?? separator;
}

/** Parts a text before a line, and leaves empty lines in place of the first part, so that lines keep their numbers. */
export function splitAtLine(text: string, line: number, origin: string): [above: string, rest: string] {
  const lineEnd = /\r\r\n|\r\n?|\n/g;
  let passed = 1;
  while (passed < line && lineEnd.test(text)) passed++;
  const rest = text.slice(lineEnd.lastIndex);
  const isThere = passed === line && !/^[^\S\r\n]*([\r\n]|$)/.test(rest);
  if (isThere || !text.trim()) return [text.slice(0, lineEnd.lastIndex), '\n'.repeat(passed - 1) + rest];
  throw new DataboundError(
    'bad-csv',
    `${origin} has nothing on line ${line}, where csv-header puts its header. Count every line from 1, empty ones too.`,
  );
}
