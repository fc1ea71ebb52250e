// Finds where a table begins: below any title, comments or details of the export, or below another table.
import { formOf, isCaption, isPlaceholder, isValue } from './csv-cells.js';
import { hasOnlyStrangeText, MOST_HEADER_ROWS, profileOf, scoresOf, wordsAmongValues } from './csv-fit.js';
import { filledOf, isMostly, reachOf, SAMPLE_ROWS, startsWithHash, type Row } from './csv-rows.js';

/** The most lines of a title that an empty row sets off. */
const MOST_TITLE_ROWS = 5;

/** The most lines of other details, such as an account's owner or an instrument's settings. */
const MOST_DETAIL_ROWS = 60;

/** A very wide table is judged by fewer rows: those that hold this many cells. */
const SAMPLE_CELLS = 100_000;

/** Whether a row has no value, and the next has one below a word of it. */
function standsOverValues(row: Row, next: Row = []): boolean {
  return !row.some(isValue) && row.some((cell, at) => cell && isValue(next[at]));
}

/** Whether a row has a value of the same form as the cell above it. */
const continues = (row: Row, above: Row): boolean =>
  row.some((cell, at) => isValue(cell) && formOf(cell) === formOf(above[at]));

/** The first rows from `start` on that hold anything, up to where notes or another table may begin. */
export function sampleFrom(rows: readonly Row[], start: number): Row[] {
  const sample: Row[] = [];
  let record: Row | undefined;
  const mostRows = Math.min(SAMPLE_ROWS, MOST_HEADER_ROWS + SAMPLE_CELLS / (rows[start]?.length ?? 1));
  for (let at = start; at < rows.length && sample.length < mostRows; at++) {
    const row = rows[at]!;
    if (!reachOf(row)) continue;
    const isApart =
      record && reachOf(row) > 1 && (!reachOf(rows[at - 1]!) || row.length !== rows[at - 1]!.length);
    if (isApart && !continues(row, record!)) break;
    if (reachOf(row) > 1 && row.some(isValue)) record = row;
    sample.push(row);
  }
  return sample;
}

/**
 * Whether a row is the header of a new table: it breaks with the rows above, and names columns of values.
 * @param width How many cells those rows have.
 * @param mayBeAsWide Whether a break other than more cells is enough.
 */
export function opensTable(rows: readonly Row[], at: number, width: number, mayBeAsWide: boolean): boolean {
  const [row, above] = [rows[at]!, rows[at - 1]!];
  if (reachOf(row) < Math.min(width, 2) || startsWithHash(row)) return false;
  const isWider = reachOf(row) > width;
  const isReshaped = ![width, above.length].includes(row.length) && row.length === rows[at + 1]?.length;
  const isBelowTitle =
    reachOf(above) === 1 && (isWider || startsWithHash(above) || !reachOf(rows[at - 2] ?? row));
  const isSetOff = !reachOf(above) || isBelowTitle;
  if (!(isWider || (mayBeAsWide && (isReshaped || isSetOff))) || row.some(isValue)) return false;
  if (isWider && isSetOff && (isReshaped || row.some(isCaption))) return true;

  if (!rows.slice(at + 1, at + 2 + MOST_HEADER_ROWS).some((other) => other.some(isValue))) return false;
  const below = sampleFrom(rows, at + 1);
  const profile = profileOf(below, row.length);
  const names = wordsAmongValues(row, profile).map((column) => row[column]!);
  if (!names.length || !isMostly(below, (other) => reachOf(other) <= row.length)) return false;
  // A record may have words for its values too, but its other text is like that of the rows below.
  const scores = scoresOf(row, profile);
  const isStrange = hasOnlyStrangeText(row, scores) && (new Set(names).size > 1 || row.some(isCaption));
  return (
    isWider || (isStrange && !names.some(isPlaceholder)) || (isReshaped && (isSetOff || row.length > width))
  );
}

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
    const isWide = next.length === row.length && filledOf(next).length > 2 && filledOf(row).length > 1;
    return isWide && !startsWithHash(row) && standsOverValues(row, next);
  });
}

/**
 * Details pair names with values of all kinds. A table has more columns, or one of nothing but values.
 * @param isNarrower Whether a wider table follows, above which a few amounts are balances and no table.
 */
function isDetails(rows: readonly Row[], isNarrower: boolean): boolean {
  const records = rows.slice(1).filter((row) => reachOf(row) >= Math.min(reachOf(rows[0]!), 2));
  const hasValues = (at: number): boolean => records.length > 0 && records.every((row) => isValue(row[at]));
  const isList = (hasValues(0) || hasValues(1)) && !(isNarrower && records.length <= MOST_HEADER_ROWS);
  const isWide = records.length > Number(isNarrower) && isMostly(records, (row) => filledOf(row).length > 2);
  return !isList && !isWide && !findTableAmong(rows);
}

/** The index of the first header below `top`, if what stands above that is details and no table. */
function skipDetails(sample: readonly Row[], top: number, width: number): number {
  let widthAbove = 0;
  for (let at = top + 1; at < Math.min(sample.length, top + MOST_DETAIL_ROWS); at++) {
    widthAbove = Math.max(widthAbove, reachOf(sample[at - 1]!));
    // A lone row with as many cells is more likely the header, and the words below it a record.
    const isLoneRow = !sample.slice(top + 1, at).some(reachOf) && sample[top]!.length === sample[at]!.length;
    const mayBeAsWide = !isLoneRow || sample[at]!.some(isCaption);
    if (reachOf(sample[at]!) < width || !opensTable(sample, at, widthAbove, mayBeAsWide)) continue;
    return isDetails(sample.slice(top, at), widthAbove < reachOf(sample[at]!)) ? at : top;
  }
  return top;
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

  const likely = skipDetails(sample, skipTitles(sample, width), width);
  const isKnown = (row: Row): boolean =>
    row.some((cell) => cell && isDeclared(cell)) && reachOf(row) >= width;
  const known = sample.slice(0, likely + MOST_TITLE_ROWS).findIndex(isKnown);
  return first + (known < 0 ? likely : known);
}
