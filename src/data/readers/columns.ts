import { DataboundError } from '../../core/errors.js';
import { toText } from '../../core/text.js';
import { findProperty } from '../../descriptors/read.js';
import type { FieldType, PropertyDescription } from '../../descriptors/types.js';
import { localesOf } from '../../format/intl.js';
import { dateReaders, hasShortYear, writesDayFirst } from './dates.js';
import { findDoubtfulNumber, numberReaders, writesDecimalComma, type CellReader } from './numbers.js';
import { excerpt } from './position.js';
import type { ReaderContext } from './types.js';

export interface Column {
  name: string;
  cells: string[];
  /** Where a cell is, for errors: `line 12`. */
  placeOf(index: number): string;
}

export interface TypedColumn {
  property: PropertyDescription;
  values: unknown[];
}

/** Numbers and dates can each be written in two ways, which a cell does not always tell apart. */
type Kind = 'number' | 'date';
/** 0 is a decimal point, or the month first. 1 is a decimal comma, or the day first. */
type Notation = 0 | 1;

/** A column's values in each notation. One that does not fit every cell has none. */
interface Survey {
  column: Column;
  declared?: FieldType;
  culture: string;
  kind?: Kind;
  readings: (unknown[] | undefined)[];
}

const NO_VALUE = /^(-|–|—|#?n\/a|na|nan|null|none)$/i;

const flagReader =
  (yes: RegExp, no: RegExp): CellReader =>
  (cell) =>
    yes.test(cell) ? true : no.test(cell) ? false : undefined;

// Spreadsheets write the two words in their own language.
const readFlag = flagReader(/^(true|wahr|vrai|verdadero)$/i, /^(false|falsch|faux|falso)$/i);
const readShortFlag = flagReader(/^(1|-1|t|y|yes|on|x)$/i, /^(0|f|n|no|off)$/i);

function readersOf(type: FieldType, isDeclared: boolean, culture: string): CellReader[] {
  if (type === 'boolean') return [isDeclared ? (cell) => readFlag(cell) ?? readShortFlag(cell) : readFlag];
  if (type === 'date' || type === 'datetime') return dateReaders(culture);
  if (type === 'number') return numberReaders(isDeclared);
  if (type === 'integer') {
    const whole = (value: unknown): unknown => (Number.isInteger(value) ? value : undefined);
    return numberReaders(true).map((read) => (cell) => whole(read(cell)));
  }
  return [
    (cell) => {
      if (type === 'array' && !cell.startsWith('[')) return cell.split(/[,;|]/).map((entry) => entry.trim());
      try {
        return JSON.parse(cell);
      } catch {
        return undefined;
      }
    },
  ];
}

/** The values of the cells, up to the first that does not fit. */
function readCells(cells: readonly string[], read: CellReader, isDeclared: boolean): unknown[] {
  const values: unknown[] = [];
  for (const cell of cells) {
    const value = cell === '' || (isDeclared && NO_VALUE.test(cell)) ? null : read(cell);
    if (value === undefined) break;
    values.push(value);
  }
  return values;
}

function survey(column: Column, { declared: descriptor, origin }: ReaderContext): Survey {
  const { name, cells } = column;
  const { type: declared, attributes } = findProperty(descriptor, name) ?? {};
  const culture = toText(attributes?.culture);
  const found = { column, declared, culture };
  if (declared === 'string' || !cells.some(Boolean))
    return { ...found, readings: declared && declared !== 'string' ? [cells.map(() => null)] : [] };

  for (const type of declared ? [declared] : (['number', 'date', 'boolean'] as const)) {
    const kind = /^(number|integer)$/.test(type) ? 'number' : type.startsWith('date') ? 'date' : undefined;
    const [readFirst, readSecond] = readersOf(type, Boolean(declared), culture);
    const first = readCells(cells, readFirst!, Boolean(declared));
    // Most columns hold plain integers or ISO dates, which need not be read a second time.
    const isNeutral = (cell: string, at: number): boolean =>
      kind === 'date' ? cell === (first[at] ?? '') : !cell.includes('.') && !cell.includes(',');
    const isAlike = !readSecond || (first.length === cells.length && cells.every(isNeutral));
    const second = isAlike ? first : readCells(cells, readSecond, Boolean(declared));
    const furthest = Math.max(first.length, second.length);
    if (furthest === cells.length)
      return {
        ...found,
        kind,
        readings: [first, second].map((values) => (values.length === furthest ? values : undefined)),
      };
    if (declared) {
      throw new DataboundError(
        'bad-value',
        `${origin} has ${excerpt(cells[furthest]!)} in "${name}" (${column.placeOf(furthest)}), which does not read as ${declared}${furthest && kind ? ' like the values before it' : ''}. Mend the value, or change the type of <x-field name="${name}">.`,
      );
    }
  }
  return { ...found, readings: [] };
}

/** The notation that the other columns show the file to be written in, if they agree. */
function notationOfFile(surveys: readonly Survey[], kind: Kind): Notation | undefined {
  const shown = surveys
    .filter((other) => other.kind === kind && !(other.readings[0] && other.readings[1]))
    .filter((other) => !findDoubt(other))
    .map(({ readings }): Notation => (readings[0] ? 0 : 1));
  return new Set(shown).size === 1 ? shown[0] : undefined;
}

/** Why a column that nothing declares should stay text, though every cell reads as its kind. */
function findDoubt({ column: { name, cells }, declared, kind, readings }: Survey): string | undefined {
  if (declared || !kind) return undefined;
  const short = kind === 'date' ? cells.find(hasShortYear) : undefined;
  if (short)
    return `${excerpt(short)} has no century. If it is a date, add <x-field name="${name}" type="date">.`;
  const doubtful = kind === 'number' && readings[0] && findDoubtfulNumber(cells);
  return doubtful
    ? `${excerpt(doubtful[0])} may be ${doubtful[1]}. Add <x-field name="${name}" type="number">, or type="text".`
    : undefined;
}

function describeClash({ column: { name, cells }, kind, readings }: Survey, at: number): string {
  const [first, second] = readings.map((values) => values![at]);
  return `${excerpt(cells[at]!)} may be ${first} or ${second}. Name the file's culture: <x-field name="${name}" type="${kind}" culture="en-US"> for the first, or culture="${kind === 'date' ? 'en-GB' : 'de'}" for the second.`;
}

function settle(
  found: Survey,
  surveys: readonly Survey[],
  { origin }: ReaderContext,
  assumesPoint: boolean,
): TypedColumn {
  const { column, declared, culture, kind, readings } = found;
  const { name, cells } = column;
  const [first, second] = readings;
  let values = first ?? second;
  let doubt = findDoubt(found);

  const clash =
    first && second && first !== second ? first.findIndex((value, at) => value !== second[at]) : -1;
  if (kind && clash >= 0) {
    const writesSecond = kind === 'date' ? writesDayFirst : writesDecimalComma;
    const isPlainDecimal = assumesPoint && kind === 'number' && !cells[clash]!.includes(',');
    const notation = culture
      ? Number(writesSecond(localesOf(culture)))
      : (notationOfFile(surveys, kind) ?? (isPlainDecimal ? 0 : undefined));
    if (notation !== undefined) values = readings[notation];
    else doubt = describeClash(found, clash);
    if (declared && doubt)
      throw new DataboundError(
        'ambiguous-value',
        `in "${name}" of ${origin} (${column.placeOf(clash)}), ${doubt}`,
      );
  }

  if (doubt)
    return {
      values: cells,
      property: { name, attributes: { ambiguity: `"${name}" stays text, because ${doubt}` } },
    };
  if (!values) return { values: cells, property: { name, type: 'string' } };
  const hasTime = kind === 'date' && values.some((value) => (value as string | null)?.includes('T'));
  return { values, property: { name, type: declared ?? (hasTime ? 'datetime' : (kind ?? 'boolean')) } };
}

/**
 * Gives each column of text its type: the declared one, else one that fits every cell and loses nothing.
 * @param assumesPoint Whether `1.234` is a fraction when nothing else in the file says.
 */
export function typeColumns(
  columns: readonly Column[],
  context: ReaderContext,
  assumesPoint = true,
): TypedColumn[] {
  const surveys = columns.map((column) => survey(column, context));
  return surveys.map((found) => settle(found, surveys, context, assumesPoint));
}
