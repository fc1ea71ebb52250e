// Decides where a table starts and whether it has a header, and warns where that is in doubt.
import { findProperty } from '../../descriptors/read.js';
import { judgeFirstRow } from './csv-first-row.js';
import { filledOf, isCommonName, isValue, sampleFrom } from './csv-profile.js';
import { lineOf, reachOf, SAMPLE_ROWS, type Row } from './csv-rows.js';
import type { HeaderSetting } from './csv-settings.js';
import { findTableAmong, findTop, startsWithHash } from './csv-top.js';
import { excerpt } from './position.js';
import type { ReaderContext } from './types.js';

/** The rows of a file, and whom to tell about them. */
export interface Sheet {
  rows: readonly Row[];
  context: ReaderContext;
}

/** The index of a table's header, or else of its first record. */
interface Start {
  at: number;
  hasHeader: boolean;
}

/** Filled rows as `x` and empty ones as `-`: a few lines, a single gap, and then the rest. */
const TITLE_AND_COLUMN = /^(x{1,4}-+)x{2,}-*$/;

export function cite(row: Row, { rows }: Sheet): string {
  return `line ${lineOf(row, rows)} (${excerpt(filledOf(row).join(', '))})`;
}

export function doubt({ context: { origin, warn } }: Sheet, message: string): void {
  warn?.('doubtful-csv', `in ${origin}, ${message}`);
}

/** The first row of the table is a record. What stands above it may be a header all the same. */
function startAtRecord(sheet: Sheet, at: number): Start {
  const { rows } = sheet;
  const title = rows.slice(0, at).findLast((row) => reachOf(row) && !startsWithHash(row));
  if (!title) return { at, hasHeader: false };
  const isHeader = title === rows[at - 1] && title.length >= rows[at]!.length;
  const taken = isHeader ? 'the header, though it names few columns' : 'a title above records with no header';
  doubt(
    sheet,
    `${cite(title, sheet)} was taken for ${taken}. Set csv-header="${lineOf(title, rows)}" if it is the header, or csv-header="none".`,
  );
  return { at: isHeader ? at - 1 : at, hasHeader: isHeader };
}

/** Whether the second line of a column is a common name, or the only one that is no code or address. */
function hasNameSecond([, second = '', ...rest]: readonly string[]): boolean {
  const isMarked = (cell: string): boolean => /[\d@]/.test(cell) && !isValue(cell);
  const others = rest.filter(Boolean);
  const isOnlyWord = /^[\p{L} ]+$/u.test(second) && others.length > 2 && others.every(isMarked);
  return isCommonName(second) || isOnlyWord;
}

/** In one column of text, a title shows by a gap or a name below it. Gives the row of the name. */
function findNameBelowTitle(rows: readonly Row[], at: number): Row | undefined {
  if (rows[at]!.length > 1 || isCommonName(rows[at]![0])) return undefined;
  if (hasNameSecond(rows.slice(at, at + SAMPLE_ROWS).map(([cell]) => cell!))) return rows[at + 1];
  const outline = rows.slice(at, at + SAMPLE_ROWS).map((row) => (reachOf(row) ? 'x' : '-'));
  const above = TITLE_AND_COLUMN.exec(outline.join(''))?.[1];
  const name = above ? rows[at + above.length] : undefined;
  return isValue(name?.[0]) ? undefined : name;
}

/** What else the header might be, with the setting for that. */
function doubtAboutHeader({ rows }: Sheet, at: number): string | undefined {
  const earlier = findTableAmong(rows.slice(0, at));
  if (earlier)
    return `there is another table above it. Set csv-header="${lineOf(earlier, rows)}" for that one`;
  const [above = [], header] = [rows[at - 1], rows[at]!];
  if (above.length === header.length && isCommonName(above[0]) && !header.some(isCommonName))
    return `the line above it may be one with blank names. Set csv-header="${lineOf(above, rows)}" if it is`;
  const name = findNameBelowTitle(rows, at);
  return name && `may be a title. Set csv-header="${lineOf(name, rows)}" if it is`;
}

function detectStart(sheet: Sheet): Start {
  const { rows, context } = sheet;
  const isDeclared = (cell: string): boolean => Boolean(cell && findProperty(context.declared, cell));
  const at = findTop(rows, isDeclared);
  const row = rows[at];
  if (!row || row.some(isDeclared)) return { at, hasHeader: true };

  const verdict = judgeFirstRow(row, sampleFrom(rows, at + 1), context.declared?.properties.length);
  if (verdict === 'record') return startAtRecord(sheet, at);
  const reason =
    verdict === 'either'
      ? 'looks like the records below it. Set csv-header="none" if it is one of them'
      : doubtAboutHeader(sheet, at);
  if (reason)
    doubt(
      sheet,
      `${cite(row, sheet)} was taken for the header, but ${reason}, or csv-header="${lineOf(row, rows)}".`,
    );
  return { at, hasHeader: true };
}

/** With no header, a first row that has little in it is a record too, if it has all its separators. */
function findFirstRecord(rows: readonly Row[]): number {
  let at = findTop(rows);
  const isRecord = (row?: Row): boolean =>
    row !== undefined && reachOf(row) > 0 && !startsWithHash(row) && row.length === rows[at]!.length;
  while (isRecord(rows[at - 1])) at--;
  return at;
}

export function findStart(sheet: Sheet, setting: HeaderSetting): Start {
  if (setting === undefined) return detectStart(sheet);
  if (setting === 'none') return { at: findFirstRecord(sheet.rows), hasHeader: false };
  return { at: setting - 1, hasHeader: true };
}
