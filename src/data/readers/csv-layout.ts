import { previewRows, type Row } from './csv-rows.js';

/** In the order in which they win a tie. Text has commas in it far more often than tabs or semicolons. */
const DELIMITERS = ['\t', ';', ',', '|'];

/** For a file of one column, in which a comma is only a comma. */
const NO_DELIMITER = '\x1f';

const SAMPLE_ROWS = 100;
const MOST_TITLE_ROWS = 5;

/** How many cells a row has, up to the last that holds anything. */
export function reachOf(row: Row): number {
  let reach = row.length;
  while (reach && !row[reach - 1]) reach--;
  return reach;
}

/** Whether a row names groups of columns, as merged cells do, above the row that names the columns. */
function isGroupHeading(row: Row, names: Row = [], record: Row = []): boolean {
  const isValue = (cell: string): boolean => /^[-\d]/.test(cell);
  const isNames = names.every((cell) => cell && !isValue(cell));
  return row.slice(1, names.length).includes('') && isNames && record.some(isValue);
}

/**
 * The index of the header: the first row that is not empty, a title or a comment. -1 if there is none.
 * @param isDeclared Whether the page knows a field by this name, which settles what the layout cannot.
 */
export function findHeader(rows: readonly Row[], isDeclared = (_name: string) => false): number {
  const first = rows.findIndex(reachOf);
  const sample = rows.slice(first, first + SAMPLE_ROWS);
  const reaches = sample.map(reachOf);
  // A row that is too long by mistake must not make the header look like a title.
  const widths = reaches.filter((reach) => reach > 1).sort((a, b) => a - b);
  const width = widths[Math.floor((widths.length - 1) / 2)] ?? 1;
  // Text with commas that lack quotes makes wide rows too, but of many widths.
  const wide = sample.filter((row) => reachOf(row) * 2 >= width);
  const isRegular = wide.length > 2 && wide.every(({ length }) => length === wide[0]!.length);
  const isAboveHeader = (row: Row, at: number): boolean => {
    const reach = reaches[at]!;
    if (!reach || (row[0]!.startsWith('# ') && (reach === 1 || reach !== width))) return true;
    if (isGroupHeading(row, sample[at + 1], sample[at + 2])) return true;
    if (reach === 1 || row.filter(Boolean).length === 1) return width > (reach === 1 ? 1 : 2);
    // A title of several cells is set off by an empty row, or is far narrower than the table.
    const gap = reaches.indexOf(0, at);
    const isSetOff =
      gap >= 0 && gap - at <= MOST_TITLE_ROWS && reaches.slice(at, gap).every((other) => other < width);
    return isSetOff || (reach * 2 < width && isRegular);
  };
  const at = sample.findIndex((row, index) => !isAboveHeader(row, index));
  // Names are not numbers, unless they are years after a first name.
  const isNames = at > 0 && !/^[-\d.,]+$/.test(sample[at]![0]!);
  const likely = isNames ? at : 0;
  const isKnown = (row: Row): boolean =>
    row.some((cell) => cell && isDeclared(cell)) && reachOf(row) >= width;
  const known = sample.slice(0, likely + MOST_TITLE_ROWS).findIndex(isKnown);
  return first + (known < 0 ? likely : known);
}

/** How well a delimiter makes a table of the text: 0 if it makes none. */
function fitOf(text: string, delimiter: string): number {
  const rows = previewRows(text, delimiter);
  const headerAt = findHeader(rows);
  const width = rows[headerAt]?.length ?? 0;
  if (width < 2) return 0;
  const table = rows.slice(headerAt).filter(reachOf);
  const fit = table.reduce((sum, { length }) => sum + (length === width ? 1 : length > 1 ? 0.5 : 0), 0);
  if (headerAt === rows.findIndex(reachOf)) return fit === table.length && fit > 1 ? Infinity : fit;
  // The line that was taken for a title may be the header of one column: `name`, then `Doe, Jane`.
  const isProse = delimiter === ',' && width === 2 && !/,\S/.test(text.slice(0, 4096));
  return isProse || table.length < 2 || fit < table.length * 0.75 ? 0 : fit;
}

export function detectDelimiter(text: string): string {
  const fits = DELIMITERS.map((delimiter) => fitOf(text, delimiter));
  const best = Math.max(...fits);
  return best ? DELIMITERS[fits.indexOf(best)]! : NO_DELIMITER;
}

/** A name for every column: a blank one is `column3`, and a repeated one `name_2`. */
export function nameColumns(header: Row): string[] {
  const given = header.map((cell) => cell.replace(/\s+/g, ' ').trim());
  const taken = new Set(given);
  const lastCopy = new Map<string, number>();
  return given.map((cell, at) => {
    const base = cell || `column${at + 1}`;
    let copy = lastCopy.get(base) ?? 1;
    let name = base;
    if (!cell || lastCopy.has(base)) while (taken.has(name)) name = `${base}_${++copy}`;
    if (cell) lastCopy.set(base, copy);
    taken.add(name);
    return name;
  });
}
