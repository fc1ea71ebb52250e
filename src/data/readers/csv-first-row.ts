// Tells a header from a first record, by how much it is like the rows below it.
import { compare, formOf, isCommonName, isMostly, isYear, profileOf, type Profile } from './csv-profile.js';
import type { Row } from './csv-rows.js';

/** A row that may be either is taken for the header, with a warning. */
export type FirstRow = 'header' | 'record' | 'either';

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
  /\d\d\d|\d\d.*\d|^[A-Z]\d\d$|\s.*\d\d|\d\d.*\s/.test(cell.replace(/\b(19|20)\d\d\b/g, ''));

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
  cells.length > 1 && stepsOf(cells).every((step) => step > 0);

/** Two numbers in a row, such as weeks or `202401` and `202402`, are too few for a series. */
const isNumbering = (cells: readonly string[]): boolean => stepsOf(cells).join() === '1';

const signsOf = (cell: string): string => cell.replace(/[^%\p{Sc}]/gu, '');

/** Whether a column has a value of about this size, with the same unit, and a whole one if this is whole. */
function hasAlike(column: readonly string[], cell: string): boolean {
  return column.some(
    (other) =>
      Math.abs(sizeOf(other) - sizeOf(cell)) <= 1 &&
      signsOf(other) === signsOf(cell) &&
      (isWhole(other) || !isWhole(cell)),
  );
}

/** Whether a text keeps to a rule of its column that a name would keep to only by chance. */
function continuesColumn(cell: string, cells: readonly string[]): boolean {
  const all = [cell, ...cells];
  const isAbbreviation = (text: string): boolean => text.length === cell.length && /^[A-Z]{2,}$/.test(text);
  const isSorted = all.every((text, at) => !at || all[at - 1]!.toLowerCase() <= text.toLowerCase());
  // A name such as `Animal` sorts before many a short list, but seldom shares its first letter too.
  const isLongEnough = new Set(cells).size >= FEWEST_ROWS_FOR_WORDS && cell[0] === cells[0]![0];
  return (
    cells.includes(cell) ||
    (isCoded(cell) && isMostly(cells, (other) => /\d\d/.test(other))) ||
    (cells.length > 2 && all.every(isAbbreviation)) ||
    (isSorted && isLongEnough)
  );
}

/** For a row that has no value where the others have: only its words can tell. */
function judgeWords(row: Row, profile: Profile, rowCount: number, declaredCount: number): FirstRow {
  const columns = profile.map(({ cells }, at) => ({ cells, cell: row[at] ?? '' })).filter(({ cell }) => cell);
  if (columns.some(({ cell }) => isCommonName(cell))) return 'header';
  if (
    columns.some(({ cell, cells }) => ADDRESS.test(cell) && isMostly(cells, (other) => ADDRESS.test(other)))
  )
    return 'record';
  const recurring = columns.filter(({ cell, cells }) => cells.includes(cell)).length;
  if (recurring > 1 && recurring * 2 > columns.length && rowCount >= FEWEST_ROWS_FOR_WORDS) return 'record';
  const isUndeclared = declaredCount > 1 && declaredCount === row.length;
  return isUndeclared || columns.some(({ cell, cells }) => continuesColumn(cell, cells))
    ? 'either'
    : 'header';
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
  if (hasEmptyCorner || isCommonName(row[0])) return values.every(isWhole) ? 'header' : 'either';
  const isCodes =
    values.length > 1 && values.every((cell) => isWhole(cell) && cell.length === values[0]!.length);
  if (isCodes && words.length && !alike) return 'header';
  // Two values rise by chance every other time, so they count only as whole numbers after a label.
  const mayBeLabels = values.length > 2 || (!profile[0]!.form && values.every(isWhole));
  const isUnlike = !alike && (values.every(isWhole) || values.length > 1);
  return isUnlike || (mayBeLabels && (standsOut(isRising) || standsOut(isNumbering))) ? 'either' : 'record';
}

/** A file of one row is mostly an export with no records, unless that row has what no header has. */
function judgeOnlyRow(row: Row, values: readonly string[]): FirstRow {
  if (isSeries(values)) return 'header';
  const areLabels = values.every(isYear) || (values.every(isWhole) && row.some(isCommonName));
  if (!areLabels || new Set(values).size < values.length || row.some((cell) => ADDRESS.test(cell)))
    return 'record';
  return row.some((cell) => isCoded(cell) && /\s/.test(cell)) ? 'either' : 'header';
}

/** @param declaredCount How many fields the page declares, of which the row names none. */
export function judgeFirstRow(row: Row, sample: readonly Row[], declaredCount = 0): FirstRow {
  // Files that were joined repeat their header.
  const below = sample.filter((other) => row.length === 1 || other.some((cell, at) => cell !== row[at]));
  const profile = profileOf(below.length ? below : [row], row.length);
  const { fits, clashes } = compare(row, profile);
  if (!below.length)
    return judgeOnlyRow(
      row,
      fits.map((at) => row[at]!),
    );
  if (fits.length) return judgeValues(row, below, profile);
  return clashes.length ? 'header' : judgeWords(row, profile, below.length, declaredCount);
}
