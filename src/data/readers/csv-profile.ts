// What the records of a table have in common. Every other row is known by how it departs from that.
import { NO_VALUE } from './cells.js';
import { reachOf, SAMPLE_ROWS, type Row } from './csv-rows.js';

/** What a cell looks like. This is looser than what reads as a number or a date, since it only tells values from names. */
type Form = 'empty' | 'number' | 'date' | 'text';

const NUMBER =
  /^[-−+(]? ?(\p{Sc} ?)?[-−]?[.,]?\d[\d.,'’\s]*([eE][-+]?\d+)?([%\p{Sc}]|(?<=[.,]\d\d )[A-Z]{2,3})?([-)]|(?<=[.,]\d\d)\+)?$/u;
const DATE =
  /^(\d{1,4}([-/.])\d\d?\2\d{1,4}(\b|T)|\d{4}(-\d\d$|年\d)|\d\d?:\d\d|(\p{L}+, )?\d\d?[-/ ]\p{L}{3,9}\.?[-/ ]\d\d|(\p{L}+,? )?\p{L}{3,9}\.? \d\d?,? \d{4})/u;
const YEAR = /^(1[89]|2[01])\d\d$/;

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
  return DATE.test(cell) ? 'date' : NUMBER.test(cell) ? 'number' : 'text';
}

export const isValue = (cell?: string): boolean => ['number', 'date'].includes(formOf(cell));
export const isYear = (cell = ''): boolean => YEAR.test(cell);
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
  for (let at = start; at < rows.length && sample.length < SAMPLE_ROWS; at++) {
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

/** Whether a row leaves out a cell that most records fill. */
export function isSparse(row: Row, profile: Profile): boolean {
  return profile.some(({ isFilled }, at) => isFilled && !row[at]);
}
