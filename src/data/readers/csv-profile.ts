// What the records of a table have in common. Every other row is known by how it departs from that.
import { NO_VALUE } from './cells.js';
import { reachOf, SAMPLE_ROWS, type Row } from './csv-rows.js';

/** What a cell looks like. This is looser than what reads as a number or a date, since it only tells values from names. */
type Form = 'empty' | 'number' | 'date' | 'text';

const NUMBER =
  /^[-−+(]? ?(\p{Sc} ?)?[-−]?[.,]?\d[\d.,'’\s]*([eE][-+]?\d+)?([%\p{Sc}]|(?<=[.,]\d\d )[A-Z]{2,3})?([-)]|(?<=[.,]\d\d)\+)?$/u;
const FULL_WIDTH_NUMBER = /^[-－]?[０-９][０-９.,．，]*$/;
const DATE =
  /^(\d{1,4}([-/.])\d\d?\2\d{1,4}(\b|T)|\d{4}(-\d\d$|年\d)|\d\d?:\d\d|(\p{L}+, )?\d\d?[-/ ]\p{L}{3,9}\.?[-/ ]\d\d|(\p{L}+,? )?\p{L}{3,9}\.? \d\d?,? \d{4})/u;
const YEAR = /^(1[89]|2[01])\d\d$/;

/** Words that head a column far more often than they stand in one. */
const COMMON_NAME =
  /^(id|key|code|name|label|title|type|category|group|class|item|product|sample|gene|region|country|state|city|year|month|date|time|description|value|field|size|metric|e-?mail)$/i;

/** A very wide table is judged by fewer rows: those that hold this many cells. */
const SAMPLE_CELLS = 100_000;

/** No date, and hardly a number, is written with more characters. */
const LONGEST_VALUE = 80;

/** What holds for this share of a column's cells holds for the column. */
const MOST = 0.6;

/** No more rows than this stand between a header and the first record: units, translations and the like. */
export const MOST_HEADER_ROWS = 4;

export interface ColumnProfile {
  /** The cells of the sample that hold anything. */
  cells: string[];
  /** Set if the column holds values and not text. */
  form?: 'number' | 'date';
  isFilled: boolean;
}

export type Profile = ColumnProfile[];

export function formOf(padded = ''): Form {
  const cell = padded.trim();
  if (!cell || NO_VALUE.test(cell)) return 'empty';
  if (cell.length > LONGEST_VALUE) return 'text';
  if (DATE.test(cell)) return 'date';
  return NUMBER.test(cell) || FULL_WIDTH_NUMBER.test(cell) ? 'number' : 'text';
}

export const isValue = (cell?: string): boolean => ['number', 'date'].includes(formOf(cell));
export const isYear = (cell = ''): boolean => YEAR.test(cell);
export const isCommonName = (cell = ''): boolean => COMMON_NAME.test(cell);
export const filledOf = (row: Row): string[] => row.filter((cell) => cell.trim());

export function isMostly<Item>(items: readonly Item[], test: (item: Item) => unknown): boolean {
  return items.length > 0 && items.filter(test).length >= items.length * MOST;
}

/** Whether a row could be a header by itself: several cells of text, none of them a value or a range. */
export function isNames(row: Row): boolean {
  return (
    !row.some((cell) => /^[<>]?\s?\d[^\p{L}]*$/u.test(cell) || isValue(cell)) && filledOf(row).length > 1
  );
}

/** Whether a row of names has a row with values below it. */
export function standsOverValues(row: Row, next: Row = []): boolean {
  return isNames(row) && row.some((cell, at) => formOf(cell) === 'text' && isValue(next[at]));
}

/** The first rows from `start` on that hold anything, up to where another table seems to begin. */
export function sampleFrom(rows: readonly Row[], start: number): Row[] {
  const sample: Row[] = [];
  let hasValues = false;
  const mostRows = Math.min(SAMPLE_ROWS, MOST_HEADER_ROWS + SAMPLE_CELLS / (rows[start]?.length ?? 1));
  for (let at = start; at < rows.length && sample.length < mostRows; at++) {
    const row = rows[at]!;
    if (!reachOf(row)) continue;
    const isApart = hasValues && (reachOf(rows[at - 1]!) < 2 || row.length !== sample.at(-1)!.length);
    if (isApart && standsOverValues(row, rows[at + 1])) break;
    hasValues ||= row.some(isValue);
    sample.push(row);
  }
  return sample;
}

export function profileOf(sample: readonly Row[], width: number): Profile {
  // Further rows of the header, and notes, would blur what the records are like.
  const start = sample.slice(0, MOST_HEADER_ROWS + 1).findIndex((row) => row.some(isValue));
  const records = sample.slice(Math.max(start, 0)).filter((row) => width < 2 || reachOf(row) > 1);
  const reach = Math.min(width, Math.max(0, ...records.map(reachOf)));
  return Array.from({ length: reach }, (_, at) => {
    const all = records.map((row) => row[at]?.trim() ?? '');
    const cells = all.filter((cell) => cell && !NO_VALUE.test(cell));
    const forms = cells.map(formOf);
    const form = (['number', 'date'] as const).find((wanted) => isMostly(forms, (found) => found === wanted));
    return { cells, form, isFilled: isMostly(all, Boolean) };
  });
}

/** The columns of values in which a row has such a value too, and those in which it has something else. */
export function compare(row: Row, profile: Profile): { fits: number[]; clashes: number[] } {
  const fits: number[] = [];
  const clashes: number[] = [];
  profile.forEach(({ form }, at) => {
    const found = form && formOf(row[at]);
    if (found && found !== 'empty') (found === form ? fits : clashes).push(at);
  });
  return { fits, clashes };
}

/** How a text is written: whether it begins with a capital, has small letters, and has digits. */
const styleOf = (cell: string): string => [/^\p{Lu}/u, /\p{Ll}/u, /\d/].map((sign) => sign.test(cell)).join();

/** For each text that a row has in a column of text, whether it is written like others there, and is no common name. */
function likenessOf(row: Row, profile: Profile): boolean[] {
  return profile.flatMap(({ form, cells }, at) => {
    const cell = row[at];
    if (form || !cell) return [];
    const style = styleOf(cell);
    const isRecurring = cells.indexOf(cell) !== cells.lastIndexOf(cell);
    return (
      isRecurring ||
      (!isCommonName(cell) && cells.some((other) => other !== cell && styleOf(other) === style))
    );
  });
}

/** Whether a row's text is that of a record, though it may have words such as `pending` in place of values. */
export function hasTextOfRecord(row: Row, profile: Profile): boolean {
  return isMostly(likenessOf(row, profile), Boolean);
}

/** Whether a row leaves out a cell that most records fill. */
export function isSparse(row: Row, profile: Profile): boolean {
  return profile.some(({ isFilled }, at) => isFilled && !row[at]);
}
