// Finds where the table begins, below any title, comments or details of the export.
import {
  compare,
  filledOf,
  formOf,
  MOST_HEADER_ROWS,
  isMostly,
  isNames,
  isValue,
  profileOf,
  sampleFrom,
  standsOverValues,
} from './csv-profile.js';
import { reachOf, SAMPLE_ROWS, type Row } from './csv-rows.js';

/** The most lines of a title that an empty row sets off. */
const MOST_TITLE_ROWS = 5;

/** The most lines of other details, such as an account's owner or an instrument's settings. */
const MOST_DETAIL_ROWS = 60;

export const startsWithHash = (row: Row): boolean => row[0]!.startsWith('#');

/** How far the rows of the table reach. The median, so that a row that is too long by mistake does not count. */
function widthOf(rows: readonly Row[]): number {
  const reaches = rows.map(reachOf).filter((reach) => reach > 1);
  return reaches.sort((a, b) => a - b)[Math.floor((reaches.length - 1) / 2)] ?? 1;
}

/** Whether a row names groups of columns, as merged cells do, above the row that names the columns. */
function isGroupHeading(row: Row, names: Row = [], record: Row = []): boolean {
  const isFigure = (cell: string): boolean => /^[-\d]/.test(cell);
  const isFull = names.every((cell) => cell && !isFigure(cell));
  return row.slice(1, names.length).includes('') && isFull && record.some(isFigure);
}

/** The index of the first row that its width does not give away as a title or a comment. */
function skipTitles(sample: readonly Row[], width: number): number {
  const reaches = sample.map(reachOf);
  // Text with commas that lack quotes makes wide rows too, but of many widths.
  const wide = sample.filter((row) => reachOf(row) * 2 >= width);
  const isRegular = wide.length > 2 && wide.every(({ length }) => length === wide[0]!.length);
  const isTitle = (row: Row, at: number): boolean => {
    const reach = reaches[at]!;
    if (!reach || (row[0]!.startsWith('# ') && (reach === 1 || reach !== width))) return true;
    if (isGroupHeading(row, sample[at + 1], sample[at + 2])) return true;
    if (reach === 1 || filledOf(row).length === 1) return width > (reach === 1 ? 1 : 2);
    // A title of several cells is set off by an empty row, or is far narrower than the table.
    const gap = reaches.indexOf(0, at);
    const isSetOff =
      gap >= 0 && gap - at <= MOST_TITLE_ROWS && reaches.slice(at, gap).every((other) => other < width);
    return isSetOff || (reach * 2 < width && isRegular);
  };
  return Math.max(
    sample.findIndex((row, at) => !isTitle(row, at)),
    0,
  );
}

/** The header of a table among rows that were taken for details. Pairs of a name and its value are none. */
export function findTableAmong(rows: readonly Row[]): Row | undefined {
  return rows.find((row, at) => {
    const next = rows[at + 1] ?? [];
    const isWide = next.length === row.length && filledOf(next).length > 2;
    return isWide && !startsWithHash(row) && standsOverValues(row, next);
  });
}

/** Whether rows pair names with values of all kinds, and are no table of two columns. */
function isDetails(rows: readonly Row[]): boolean {
  const pairs = rows.filter((row) => reachOf(row) > 1);
  const isTable =
    pairs.length > 2 && !isValue(pairs[0]![1]) && pairs.slice(1).every((row) => isValue(row[1]));
  return pairs.length > 1 && widthOf(pairs) === 2 && !isTable;
}

/** Whether a row heads the values below it, and the rows above it are no part of a table. */
function followsDetails(sample: readonly Row[], top: number, at: number, width: number): boolean {
  const row = sample[at]!;
  if (reachOf(row) < width || startsWithHash(row) || !isNames(row)) return false;
  const [above, below] = [sample.slice(top, at), sampleFrom(sample, at + 1)];
  if (findTableAmong(above) || !isMostly(below, (other) => reachOf(other) <= row.length)) return false;
  const { clashes } = compare(row, profileOf(below, row.length));
  if (above.every((other) => startsWithHash(other) || reachOf(other) < reachOf(row)))
    return clashes.length > 0;
  if (clashes.length < 2) return false;
  return above.every(({ length }) => length !== row.length) || (!reachOf(above.at(-1)!) && isDetails(above));
}

/** In a file of one column, only values show that the line above them is the header, and the rest a title. */
function topOfColumn(sample: readonly Row[], top: number): number {
  const cells = sample.map(([cell]) => cell);
  const header = cells.findIndex(isValue) - 1;
  const isSetOff = header > top + 1 && !cells[header - 1] && cells[header];
  return isSetOff && cells.slice(header + 1).every((cell) => !cell || isValue(cell)) ? header : top;
}

/** In a file of pairs, more details than a header has rows may stand above a series of numbers that has none. */
function topOfSeries(sample: readonly Row[], top: number): number {
  const forms = sample.map((row) => formOf(row[1]));
  const start = forms.indexOf('number');
  const series = forms.slice(start).filter((form) => form !== 'empty');
  const details = forms.slice(top, Math.max(start, 0)).filter((form) => form !== 'empty');
  const isSeries = series.length > details.length && series.every((form) => form === 'number');
  return details.length > MOST_HEADER_ROWS + 1 && isSeries ? start : top;
}

/**
 * The index of the table's first row, be it a header or a record. -1 if there is none.
 * @param isDeclared Whether the page knows a field by this name, which settles what the layout cannot.
 */
export function findTop(rows: readonly Row[], isDeclared = (_name: string) => false): number {
  const firstFilled = rows.findIndex(reachOf);
  if (firstFilled < 0) return -1;
  // Comments can outnumber the rows of the sample. The last of them may be the header.
  const afterComments = rows.findIndex((row) => reachOf(row) && !startsWithHash(row));
  const first = afterComments - firstFilled > SAMPLE_ROWS / 2 ? afterComments - 1 : firstFilled;
  const sample = rows.slice(first, first + SAMPLE_ROWS);
  const width = widthOf(sample);

  const top = skipTitles(sample, width);
  const later = sample
    .slice(0, top + MOST_DETAIL_ROWS)
    .findIndex((_, at) => at > top && followsDetails(sample, top, at, width));
  const belowDetails = width === 2 && later < 0 ? topOfSeries(sample, top) : Math.max(top, later);
  const likely = width === 1 ? topOfColumn(sample, top) : belowDetails;
  const isKnown = (row: Row): boolean =>
    row.some((cell) => cell && isDeclared(cell)) && reachOf(row) >= width;
  const known = sample.slice(0, likely + MOST_TITLE_ROWS).findIndex(isKnown);
  return first + (known < 0 ? likely : known);
}
