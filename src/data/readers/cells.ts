import type { FieldType } from '../../descriptors/types.js';
import { parseExactly } from '../parse-json.js';
import { dateReaders } from './dates.js';
import { numberReaders, type CellReader } from './numbers.js';

/** What people and programs write in place of a value. In a column of a declared type it is empty. */
export const NO_VALUE = /^([-–—]{1,3}|\.{1,3}|[?:…]|#?n\/a|n\.a\.?|na|nan|null|nil|none|\\N)$/i;

/** Every number and every date has one, which spares other text a closer look. */
export const HAS_DIGIT = /[\d０-９]/;

const flagReader =
  (yes: RegExp, no: RegExp): CellReader =>
  (cell) =>
    yes.test(cell) ? true : no.test(cell) ? false : undefined;

// Spreadsheets write the two words in their own language.
const readFlag = flagReader(/^(true|wahr|vrai|verdadero)$/i, /^(false|falsch|faux|falso)$/i);
const readShortFlag = flagReader(/^(1|-1|t|y|yes|on|x)$/i, /^(0|f|n|no|off)$/i);

const readJson: CellReader = (cell) => {
  try {
    return parseExactly(cell);
  } catch {
    return undefined;
  }
};

const readList: CellReader = (cell) =>
  cell.startsWith('[') ? readJson(cell) : cell.split(/[,;|]/).map((entry) => entry.trim());

const wholeOnly =
  (read: CellReader): CellReader =>
  (cell) => {
    const value = read(cell);
    const isWhole = typeof value === 'string' ? /^-?\d+$/.test(value) : Number.isInteger(value);
    return isWhole ? value : undefined;
  };

/** A reader for each way in which the type can be written. Those for a declared type accept more. */
export function readersOf(type: FieldType, isDeclared: boolean, culture = ''): CellReader[] {
  if (type === 'number') return numberReaders(isDeclared ? 'declared' : 'plain');
  if (type === 'integer') return numberReaders('declared').map(wholeOnly);
  if (type === 'date' || type === 'datetime') return dateReaders(isDeclared, culture);
  if (type === 'boolean') return [isDeclared ? (cell) => readFlag(cell) ?? readShortFlag(cell) : readFlag];
  return [type === 'array' ? readList : readJson];
}

function readCell(cell: string, read: CellReader, isDeclared: boolean): unknown {
  const value = cell === '' || (isDeclared && NO_VALUE.test(cell)) ? null : read(cell);
  if (value !== undefined) return value;
  // Padding inside quotes is kept for text, but is no part of a number or a date.
  const bare = cell.trim();
  return bare === cell ? undefined : readCell(bare, read, isDeclared);
}

/** The values of the cells, up to the first that does not fit. */
export function readCells(cells: readonly string[], read: CellReader, isDeclared: boolean): unknown[] {
  let values: unknown[] = [];
  for (let at = 0; at < cells.length; at++) {
    const value = readCell(cells[at]!, read, isDeclared);
    if (value === undefined) return values.slice(0, at);
    // Room for all is made at once, but not for a column that fails at its first cell.
    if (!at) values = cells.slice();
    values[at] = value;
  }
  return values;
}

/** The values by each reader that fits every cell. A reader that does not has `undefined` in its place. */
export function readWhole(
  cells: readonly string[],
  readers: CellReader[],
  isDeclared: boolean,
): (unknown[] | undefined)[] {
  return readers
    .map((read) => readCells(cells, read, isDeclared))
    .map((values) => (values.length === cells.length ? values : undefined));
}
