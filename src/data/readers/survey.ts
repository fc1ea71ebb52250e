import { DataboundError } from '../../core/errors.js';
import { toText } from '../../core/text.js';
import { findProperty } from '../../descriptors/read.js';
import type { FieldType } from '../../descriptors/types.js';
import { readCells, readersOf, readWhole } from './cells.js';
import { doubtAboutCode, doubtAboutDates, doubtAboutNumbers, findCode, warnOfNumbers } from './doubts.js';
import { numberReaders } from './numbers.js';
import { doubtAboutText } from './odd-cells.js';
import { excerpt } from './position.js';
import type { Column, ReaderContext } from './types.js';

/** Numbers and dates can each be written in two ways, which a cell does not always tell apart. */
export type Kind = 'number' | 'date';

/** What one column shows by itself. */
export interface Survey {
  column: Column;
  declared?: FieldType;
  culture: string;
  kind?: Kind;
  /**
   * The values with a decimal point or the month first, and with a decimal comma or the day first.
   * A way that does not fit every cell has none.
   */
  readings: (unknown[] | undefined)[];
  /** Why the column stays text although it looks like numbers or dates, and what would settle it. */
  doubt?: string;
}

const ONLY_DIGITS = /^\d*$/;

/** Whether a number has neither a point nor a comma. For such short texts a loop is faster than a search. */
function isUnmarked(cell: string): boolean {
  for (let at = 0; at < cell.length; at++) if (cell[at] === '.' || cell[at] === ',') return false;
  return true;
}

/** Plain integers and ISO dates, which most columns hold, need not be read a second time. */
function isNeutral(cells: readonly string[], values: readonly unknown[], isDates: boolean): boolean {
  if (values.length < cells.length) return false;
  for (let at = 0; at < cells.length; at++)
    if (isDates ? cells[at] !== (values[at] ?? '') : !isUnmarked(cells[at]!)) return false;
  return true;
}

const kindOf = (type: FieldType): Kind | undefined =>
  type === 'number' || type === 'integer' ? 'number' : type.startsWith('date') ? 'date' : undefined;

/** Reads the cells in both ways, each as far as it fits. */
function readBoth(cells: string[], type: FieldType, isDeclared: boolean, culture: string): unknown[][] {
  const [readFirst, readSecond] = readersOf(type, isDeclared, culture);
  const first = readCells(cells, readFirst!, isDeclared);
  const isAlike = !readSecond || isNeutral(cells, first, kindOf(type) === 'date');
  return [first, isAlike ? first : readCells(cells, readSecond, isDeclared)];
}

/** Reads numbers in the forms that codes take too, such as `+5` and `007.50`, where the column shows them to be amounts. */
function surveyPrinted(column: Column): Pick<Survey, 'kind' | 'readings' | 'doubt'> | undefined {
  const readings = readWhole(column.cells, numberReaders('printed'), false);
  if (!readings.some(Boolean)) return undefined;
  const code = findCode(column.cells);
  if (!code) return { kind: 'number', readings };
  return { readings: [], doubt: doubtAboutCode(column, code) };
}

export function survey(column: Column, context: ReaderContext): Survey {
  const { declared: descriptor, origin } = context;
  const { name, cells } = column;
  const { type: declared, attributes } = findProperty(descriptor, name) ?? {};
  const culture = toText(attributes?.culture);
  const found = { column, declared, culture };
  if (declared === 'string' || (!declared && !cells.some((cell) => cell.trim())))
    return { ...found, readings: [] };

  for (const type of declared ? [declared] : (['number', 'date', 'boolean'] as const)) {
    const both = readBoth(cells, type, Boolean(declared), culture);
    const furthest = Math.max(...both.map(({ length }) => length));
    const kind = kindOf(type);
    if (furthest === cells.length) {
      const readings = both.map((values) => (values.length === furthest ? values : undefined));
      // ISO dates leave no doubt, and what a decimal comma alone reads cannot be a version.
      const isSure =
        declared || (kind === 'number' && !readings[0]) || (kind === 'date' && both[0] === both[1]);
      if (kind === 'number' && !declared) warnOfNumbers(column, context);
      if (isSure || !kind) return { ...found, kind, readings };
      const doubt =
        kind === 'date' ? doubtAboutDates(column) : doubtAboutNumbers(column, both[0] !== both[1]);
      return { ...found, kind, readings, doubt };
    }
    if (declared) {
      throw new DataboundError(
        'bad-value',
        `${origin} has ${excerpt(cells[furthest]!)} in "${name}" (${column.placeOf(furthest)}), which does not read as ${declared}${furthest && kind ? ' like the values before it' : ''}. Mend the value, or change the type of <x-field name="${name}">.`,
      );
    }
  }
  // Digits alone that are no numbers are codes, such as `00420`, and leave nothing to doubt.
  if (cells.every((cell) => ONLY_DIGITS.test(cell))) return { ...found, readings: [] };
  return { ...found, ...(surveyPrinted(column) ?? { readings: [], doubt: doubtAboutText(column, context) }) };
}
