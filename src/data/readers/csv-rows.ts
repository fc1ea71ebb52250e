import Papa from 'papaparse';
import { DataboundError } from '../../core/errors.js';
import { lineAt } from './position.js';

export type Row = string[];

/** How a cell is quoted: as `"a ""b"""`, as `"a \"b\""`, or as `'a "b"'`. */
export type Quoting = 'doubled' | 'backslash' | 'single';

export interface Dialect {
  separator: string;
  quoting: Quoting;
}

/** As a separator, any run of spaces and tabs. */
export const SPACES = ' ';

/** For a file of one column, in which a comma is only a comma. */
export const NO_SEPARATOR = '\0';

/** What a run of spaces, or a separator of several characters, is turned into for the parser. */
const STAND_IN = '\x1f';

/** How much of a file its layout is judged by. */
export const SAMPLE_ROWS = 100;
export const SAMPLE_LENGTH = 32_768;

/** What holds for this share of the rows holds for the table. */
const MOST = 0.6;

/** A row of this many cells is long. */
const LONG_ROW = 10;

const QUOTED: Record<Quoting, string> = {
  doubled: String.raw`"[^"]*(?:""[^"]*)*"`,
  backslash: String.raw`"[^"\\]*(?:(?:\\[^]|"")[^"\\]*)*"`,
  single: String.raw`"[^"]*(?:""[^"]*)*"|'[^'\\]*(?:(?:\\[^]|'')[^'\\]*)*'`,
};

/** How many cells a row has, up to the last that holds anything. */
export function reachOf(row: Row): number {
  let reach = row.length;
  while (reach > 1 && !row[reach - 1]!.trim()) reach--;
  return reach === 1 && !row[0] ? 0 : reach;
}

export const filledOf = (row: Row): string[] => row.filter((cell) => cell.trim());
export const startsWithHash = (row: Row): boolean => row[0]!.startsWith('#');

export function isMostly<Item>(items: readonly Item[], test: (item: Item) => unknown): boolean {
  return items.length > 0 && items.filter(test).length >= items.length * MOST;
}

/** A quoted cell as the parser expects it: in double quotes, with those inside it doubled. */
function requote(cell: string, quoting: Quoting): string {
  if (quoting === 'backslash') return cell.replace(/\\(["\\])/g, (_, mark) => (mark === '"' ? '""' : mark));
  if (cell.startsWith('"')) return cell;
  const content = cell.slice(1, -1).replace(/\\(['\\])|'(')/g, '$1$2');
  return `"${content.replaceAll('"', '""')}"`;
}

const toPattern = (text: string): string =>
  text.replace(/[^]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

const delimiterOf = (separator: string): string =>
  separator === SPACES || separator.length > 1 ? STAND_IN : separator;

function withStandIns(text: string, { separator, quoting }: Dialect): string {
  const isSpaces = separator === SPACES;
  const mark = isSpaces ? '[ \\t]' : toPattern(separator);
  const between = isSpaces ? `(?<=\\S)${mark}+(?=\\S)` : mark;
  const pattern = new RegExp(`(?<=^|${mark})(${QUOTED[quoting]})|${between}`, 'gm');
  return text.replace(pattern, (_, quoted?: string) => quoted ?? STAND_IN);
}

/** Takes the padding from around the cells, and makes all quotes and line ends alike. What is in quotes stays. */
function tidy(text: string, dialect: Dialect): string {
  const delimiter = delimiterOf(dialect.separator);
  const mark = toPattern(delimiter);
  const space = `[^\\S\\r\\n${mark}]`;
  const start = `(?<![^${mark}\\r\\n])`;
  const end = `(?![^${mark}\\r\\n])`;
  const untidy = new RegExp(
    `${start}${space}*(${QUOTED[dialect.quoting]})${space}*${end}|(\\r\\r\\n|\\r\\n?)|${start}${space}+|(?<!${space})${space}+${end}`,
    'g',
  );
  return (delimiter === dialect.separator ? text : withStandIns(text, dialect)).replace(
    untidy,
    (_, quoted?: string, lineEnd?: string) =>
      quoted ? requote(quoted, dialect.quoting) : lineEnd ? '\n' : '',
  );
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

const hasPadding = (row: Row): boolean => row.some(isPadded);

/** The first rows, however broken. */
export function previewRows(text: string, dialect: Dialect): Row[] {
  const options = { delimiter: delimiterOf(dialect.separator), newline: '\n', preview: SAMPLE_ROWS };
  const rows = Papa.parse(tidy(text.slice(0, SAMPLE_LENGTH), dialect), options).data;
  // The last row may have been cut short.
  return text.length > SAMPLE_LENGTH && rows.length > 1 ? rows.slice(0, -1) : rows;
}

/** Whether a quoted cell goes on after `\"`, which doubled quotes cannot explain. */
function hasEscapedQuote(text: string, delimiter: string): boolean {
  const mark = toPattern(delimiter);
  return text.includes('\\"') && new RegExp(String.raw`(?:^|${mark})"[^"]*\\"[^"\s${mark}]`, 'm').test(text);
}

/** Splits text into rows of cells. An empty line is a row too, so that lines can be counted. */
export function parseRows(text: string, dialect: Dialect, origin: string): Row[] {
  const delimiter = delimiterOf(dialect.separator);
  const options = { delimiter, newline: '\n' };
  const parseEscaped = () => Papa.parse(tidy(text, { ...dialect, quoting: 'backslash' }), options);
  // The parser would first record an error for each of those quotes, which is slow.
  const isEscaped =
    dialect.quoting === 'doubled' && dialect.separator === delimiter && hasEscapedQuote(text, delimiter);
  const early = isEscaped ? parseEscaped() : undefined;
  if (early && !early.errors.length) return early.data;

  // A file that a program wrote needs no tidying, which would take longer than parsing it.
  const newline = dialect.quoting === 'doubled' && delimiter === dialect.separator && onlyLineEnd(text);
  // The parser's mode for text with no quotes is the faster one only for long rows.
  const hasLongRows = text.slice(0, text.indexOf('\n')).split(delimiter).length >= LONG_ROW;
  const direct =
    newline && Papa.parse(text, { delimiter, newline, ...(!hasLongRows && { fastMode: false }) });
  if (direct && !direct.errors.length && !direct.data.some(hasPadding)) return direct.data;

  const tidied = tidy(text, dialect);
  const { data, errors } = Papa.parse(tidied, options);
  let [error] = errors;
  if (!error) return data;
  // Only now, since a cell in a sound file may end with a backslash: "C:\".
  if (text.includes('\\"')) {
    const escaped = early ?? parseEscaped();
    if (!escaped.errors.length) return escaped.data;
    if (escaped.errors[0]!.index > error.index) [error] = escaped.errors as [typeof error];
  }
  // Databases write tab-separated files with no quoting, so a cell may begin with a quotation.
  if (delimiter === '\t' && error.code === 'InvalidQuotes' && !/(^|\t)"[^"]*[\t\n][^"]*"(\t|$)/m.test(tidied))
    return Papa.parse(tidied, { ...options, fastMode: true }).data;
  const place = `a quote on line ${lineAt(tidied, error.index)}`;
  throw new DataboundError(
    'bad-csv',
    error.code === 'MissingQuotes'
      ? `${origin} has ${place} that is not closed. Close it, and check that the file is complete.`
      : `${origin} has ${place} whose cell goes on after the next quote. Write a quote inside a cell as "", or set csv-separator if a separator follows it.`,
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
