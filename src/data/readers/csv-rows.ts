import Papa from 'papaparse';
import { DataboundError } from '../../core/errors.js';
import { lineAt } from './position.js';

export type Row = string[];

/** Takes the padding from around the cells and makes every line end alike. What is in quotes stays. */
function tidy(text: string, delimiter: string): string {
  const mark = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const space = `[^\\S\\r\\n${mark}]`;
  const start = `(?<![^${mark}\\r\\n])`;
  const end = `(?![^${mark}\\r\\n])`;
  const untidy = new RegExp(
    `${start}${space}*("[^"]*(?:""[^"]*)*")${space}*${end}|(\\r\\r\\n|\\r\\n?)|${start}${space}+|(?<!${space})${space}+${end}`,
    'g',
  );
  return text.replace(untidy, (_, quoted?: string, lineEnd?: string) => quoted ?? (lineEnd ? '\n' : ''));
}

/** The one way in which the lines end, unless there are several. */
function onlyLineEnd(text: string): string | undefined {
  let at = text.indexOf('\r');
  if (at < 0) return '\n';
  for (let from = 0; ; at = text.indexOf('\r', (from = at + 2))) {
    const feed = text.indexOf('\n', from);
    if (at < 0) return feed < 0 ? '\r\n' : undefined;
    if (feed !== at + 1) return undefined;
  }
}

const isVisibleAscii = (code: number): boolean => code > 32 && code < 127;

function isPadded(cell: string): boolean {
  if (!cell || (isVisibleAscii(cell.charCodeAt(0)) && isVisibleAscii(cell.charCodeAt(cell.length - 1))))
    return false;
  return cell.trim() !== cell;
}

/** The first rows, however broken. */
export function previewRows(text: string, delimiter: string): Row[] {
  return Papa.parse(tidy(text.slice(0, 32_768), delimiter), { delimiter, newline: '\n', preview: 100 }).data;
}

/** Splits text into rows of cells. An empty line is a row too, so that lines can be counted. */
export function parseRows(text: string, delimiter: string, origin: string): Row[] {
  // A file that a program wrote needs no tidying, which would take longer than parsing it.
  const newline = onlyLineEnd(text);
  const direct = newline && Papa.parse(text, { delimiter, newline });
  if (direct && !direct.errors.length && !direct.data.some((row) => row.some(isPadded))) return direct.data;

  const tidied = tidy(text, delimiter);
  const { data, errors } = Papa.parse(tidied, { delimiter, newline: '\n' });
  const [error] = errors;
  if (!error) return data;
  // Databases write tab-separated files with no quoting, so a cell may begin with a quotation.
  if (delimiter === '\t' && error.code === 'InvalidQuotes' && !/(^|\t)"[^"]*[\t\n][^"]*"(\t|$)/m.test(tidied))
    return Papa.parse(tidied, { delimiter, newline: '\n', fastMode: true }).data;
  throw new DataboundError(
    'bad-csv',
    `${origin} has a quote on line ${lineAt(tidied, error.index)} that is not closed at the end of its cell. Close it, and write a quote inside a cell as "".`,
  );
}

/** The line, from 1, on which a row begins. */
export function lineOf(row: Row, rows: readonly Row[]): number {
  const before = rows
    .slice(0, rows.indexOf(row))
    .map((cells) => `${cells.join()}\n`)
    .join('');
  return lineAt(before, before.length);
}
