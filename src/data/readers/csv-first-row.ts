// Tells a header from a first record, by how much it is like the rows below it.
import { compare, formOf, isMostly, isYear, profileOf, type Profile } from './csv-profile.js';
import type { Row } from './csv-rows.js';

/** A row that may be either is taken for the header, with a warning. */
export type FirstRow = 'header' | 'record' | 'either';

/** Words that head a column far more often than they stand in one. */
const COMMON_NAME =
  /^(id|key|code|name|label|title|type|category|group|class|item|product|sample|gene|region|country|state|city|year|month|date|time|description|value|field)$/i;

/** An e-mail address, a URL, a UUID or a hash, none of which names a column. */
const ADDRESS = /^([^\s@]+@[\w.-]+\.\w+|https?:\/\/\S+|[\da-f]{8}[-\da-f]{24,})$/i;

/** Censuses and yearbooks are at most this far apart. */
const MOST_YEARS_APART = 10;

/** With fewer rows than this, words recur by chance. */
const FEWEST_ROWS_FOR_WORDS = 5;

const isWhole = (cell: string): boolean => /^\d+$/.test(cell);
const sizeOf = (cell: string): number => /\d+/.exec(cell)?.[0].length ?? 0;

/** A code, a phone number or a street address. A name may have a year or a small number in it. */
const isCoded = (cell: string): boolean =>
  /\d\d\d|\d\d.*\d|^[A-Z]\d\d$/.test(cell.replace(/\b(19|20)\d\d\b/g, ''));

function stepsOf(cells: readonly string[]): number[] {
  const numbers = cells.map((cell) => parseFloat(cell.replace(',', '.')));
  return numbers.slice(1).map((number, at) => Number((number - numbers[at]!).toPrecision(6)));
}

/** Whether values count up or down in even steps, as years, hours and wavelengths in a header do. */
function isSeries(cells: readonly string[]): boolean {
  const [step, ...others] = stepsOf(cells);
  if (!step || others.some((other) => other !== step)) return false;
  return others.length > 0 || (cells.every(isYear) && Math.abs(step) <= MOST_YEARS_APART);
}

const isRising = (cells: readonly string[]): boolean =>
  cells.length > 2 && stepsOf(cells).every((step) => step > 0);

/** Whether a column has a value of about this size, and a whole one if this is whole. */
function hasAlike(column: readonly string[], cell: string): boolean {
  return column.some(
    (other) => Math.abs(sizeOf(other) - sizeOf(cell)) <= 1 && (isWhole(other) || !isWhole(cell)),
  );
}

/** For a row that has no value where the others have: only its words can tell. */
function judgeWords(row: Row, profile: Profile, rowCount: number): FirstRow {
  const columns = profile.map(({ cells }, at) => ({ cells, cell: row[at] ?? '' })).filter(({ cell }) => cell);
  if (columns.some(({ cell }) => COMMON_NAME.test(cell))) return 'header';
  if (
    columns.some(({ cell, cells }) => ADDRESS.test(cell) && isMostly(cells, (other) => ADDRESS.test(other)))
  )
    return 'record';
  const recurring = columns.filter(({ cell, cells }) => cells.includes(cell)).length;
  if (recurring > 1 && recurring * 2 > columns.length && rowCount >= FEWEST_ROWS_FOR_WORDS) return 'record';
  const hasCode = columns.some(
    ({ cell, cells }) => isCoded(cell) && isMostly(cells, (other) => /\d\d/.test(other)),
  );
  return recurring || hasCode ? 'either' : 'header';
}

/** For a row with values where the others have them: it may still be a header of years or codes. */
function judgeValues(row: Row, below: readonly Row[], profile: Profile): FirstRow {
  const { fits, clashes } = compare(row, profile);
  const values = fits.map((at) => row[at]!.trim());
  const standsOut = (test: (cells: string[]) => boolean): boolean =>
    test(values) && !isMostly(below, (other) => test(fits.map((at) => other[at] ?? '')));
  const alike = fits.filter((at) => hasAlike(profile[at]!.cells, row[at]!.trim())).length;
  if (values.some((cell) => formOf(cell) === 'date')) return clashes.length ? 'either' : 'record';
  if (standsOut(isSeries))
    return alike && row.length === 3 && values.length === 3 && !isYear(values[0]) ? 'either' : 'header';
  if (standsOut((cells) => cells.every(isYear))) return alike && values.length < 3 ? 'either' : 'header';
  if (clashes.length) return alike >= clashes.length || fits[0] === 0 ? 'either' : 'header';

  const words = profile.flatMap((column, at) => (column.form ? [] : [{ ...column, cell: row[at] ?? '' }]));
  if (words.some(({ cell, cells }) => cells.includes(cell)) || new Set(values).size < values.length)
    return 'record';
  const hasEmptyCorner = !row[0] && profile[0]!.isFilled;
  if (hasEmptyCorner || COMMON_NAME.test(row[0]!)) return values.every(isWhole) ? 'header' : 'either';
  const isCodes =
    values.length > 1 && values.every((cell) => isWhole(cell) && cell.length === values[0]!.length);
  if (isCodes && words.length && !alike) return 'header';
  return standsOut(isRising) || (!alike && values.every(isWhole)) ? 'either' : 'record';
}

export function judgeFirstRow(row: Row, sample: readonly Row[]): FirstRow {
  // Files that were joined repeat their header.
  const below = sample.filter((other) => other.some((cell, at) => cell !== row[at]));
  const profile = profileOf(below.length ? below : [row], row.length);
  const { fits, clashes } = compare(row, profile);
  if (!below.length) {
    const values = fits.map((at) => row[at]!);
    const isHeader = values.every(isYear) || isSeries(values) || row.some((cell) => COMMON_NAME.test(cell));
    return isHeader ? 'header' : 'record';
  }
  if (fits.length) return judgeValues(row, below, profile);
  return clashes.length ? 'header' : judgeWords(row, profile, below.length);
}
