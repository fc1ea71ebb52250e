// A file that no separator makes a table of is read as one column. It may have several all the same.
import { countNumbers, RARE_SEPARATORS, regularityOf, SEPARATORS } from './csv-dialect.js';
import { isValue } from './csv-cells.js';
import { filledOf, isMostly, SAMPLE_ROWS, SPACES, type Row } from './csv-rows.js';
import { nameOfSeparator } from './csv-settings.js';
import type { ReaderContext } from './types.js';

/** Whether a mark parts the header like all other lines, or else most lines into several cells. */
function splitsEvenly(lines: readonly string[], separator: string): boolean {
  const rows = lines.map((line) => line.replace(/:\/\/|\d:\d\d(:\d\d)?|[,;:] /g, '').split(separator));
  if (rows[0]!.length > 1 && regularityOf(rows) === 1) return true;
  const usual = rows.at(-1)!.length;
  return separator !== ':' && usual > 2 && isMostly(rows, ({ length }) => length === usual);
}

function isSpaced(lines: readonly string[]): boolean {
  const rows = lines.map((line) => line.split(/\s+/));
  const isAligned = isMostly(lines, (line) => /\S\s\s+\S/.test(line));
  const isEven = regularityOf(rows) === 1 && isMostly(rows.slice(1), countNumbers);
  const isFigures = isMostly(rows, (row) => countNumbers(row) > 1 && row.some((cell) => /\.\d/.test(cell)));
  return isAligned || isEven || isFigures;
}

function suggestSeparator(rows: readonly Row[]): string | undefined {
  const lines = rows
    .slice(0, SAMPLE_ROWS)
    .flatMap(filledOf)
    .filter((line) => !line.startsWith('#'));
  const isOneValue = (line: string): boolean => isValue(line) && !/\s\s|;|\.\d+ .*\.\d/.test(line);
  const isHeaderSplit = /\S[,;|\t]\S/.test(lines[0] ?? '');
  if (lines.length < 2 || (!isHeaderSplit && isMostly(lines, isOneValue))) return undefined;
  const found = [...SEPARATORS, ...RARE_SEPARATORS, ':'].find((separator) => splitsEvenly(lines, separator));
  return found ?? (isSpaced(lines) ? SPACES : undefined);
}

/** Warns if a file that was read as one column seems to have several, and says whether it did. */
export function warnOfSeparator(
  text: string,
  rows: readonly Row[],
  { origin, warn }: ReaderContext,
): boolean {
  const separator = suggestSeparator(rows);
  if (!separator) return false;
  const name = nameOfSeparator(separator);
  const isQuotedWhole = /^\s*"[^\r\n]*"\s*[\r\n]\s*"/.test(text);
  const mend = isQuotedWhole ? 'Take off the quotes around each whole line' : `Set csv-separator="${name}"`;
  warn?.(
    'doubtful-csv',
    `${origin} was read as one column, but "${name}" seems to part several. ${mend}, or set csv-separator="none".`,
  );
  return true;
}
