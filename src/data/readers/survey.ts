import { DataboundError } from '../../core/errors.js';
import { toText } from '../../core/text.js';
import { findProperty } from '../../descriptors/read.js';
import type { FieldType } from '../../descriptors/types.js';
import { NO_VALUE, readCells, readersOf } from './cells.js';
import { hasShortYear } from './dates.js';
import { findDoubtfulNumber } from './numbers.js';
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

const kindOf = (type: FieldType): Kind | undefined =>
  type === 'number' || type === 'integer' ? 'number' : type.startsWith('date') ? 'date' : undefined;

/** Reads the cells in both ways, each as far as it fits. */
function readBoth(cells: string[], type: FieldType, isDeclared: boolean, culture: string): unknown[][] {
  const [readFirst, readSecond] = readersOf(type, isDeclared, culture);
  const first = readCells(cells, readFirst!, isDeclared);
  // Most columns hold plain integers or ISO dates, which need not be read a second time.
  const isNeutral =
    kindOf(type) === 'date'
      ? (cell: string, at: number) => cell === (first[at] ?? '')
      : (cell: string) => !cell.includes('.') && !cell.includes(',');
  const isAlike = !readSecond || (first.length === cells.length && cells.every(isNeutral));
  return [first, isAlike ? first : readCells(cells, readSecond, isDeclared)];
}

function doubtAbout({ name, cells }: Column, kind: Kind | undefined): string | undefined {
  const short = kind === 'date' && cells.find(hasShortYear);
  if (short)
    return `${excerpt(short)} has no century. If it is a date, add <x-field name="${name}" type="date">.`;
  const doubtful = kind === 'number' && findDoubtfulNumber(cells);
  if (!doubtful) return undefined;
  return `${excerpt(doubtful[0])} may be ${doubtful[1]}. Add <x-field name="${name}" type="number">, or type="text".`;
}

/** For a column that a declared type would read, at the cost of a currency sign or an `n/a`. */
function doubtAboutText({ name, cells }: Column): string | undefined {
  const type = (['number', 'date'] as const).find((candidate) =>
    readBoth(cells, candidate, true, '').some(
      (values) => values.length === cells.length && values.some((value) => value !== null),
    ),
  );
  const lost = type && cells.find((cell) => NO_VALUE.test(cell) || /\p{Sc}|%/u.test(cell));
  return (
    lost &&
    `${excerpt(lost)} is not a plain ${type}. To read it as ${NO_VALUE.test(lost) ? 'empty' : 'one'}, add <x-field name="${name}" type="${type}">.`
  );
}

export function survey(column: Column, { declared: descriptor, origin }: ReaderContext): Survey {
  const { name, cells } = column;
  const { type: declared, attributes } = findProperty(descriptor, name) ?? {};
  const culture = toText(attributes?.culture);
  const found = { column, declared, culture };
  if (declared === 'string' || (!declared && !cells.some(Boolean))) return { ...found, readings: [] };

  for (const type of declared ? [declared] : (['number', 'date', 'boolean'] as const)) {
    const both = readBoth(cells, type, Boolean(declared), culture);
    const furthest = Math.max(...both.map(({ length }) => length));
    const kind = kindOf(type);
    if (furthest === cells.length) {
      const readings = both.map((values) => (values.length === furthest ? values : undefined));
      // ISO dates leave no doubt, and what a decimal comma alone reads cannot be a version.
      const isSure =
        declared || (kind === 'number' && !readings[0]) || (kind === 'date' && both[0] === both[1]);
      return { ...found, kind, readings, doubt: isSure ? undefined : doubtAbout(column, kind) };
    }
    if (declared) {
      throw new DataboundError(
        'bad-value',
        `${origin} has ${excerpt(cells[furthest]!)} in "${name}" (${column.placeOf(furthest)}), which does not read as ${declared}${furthest && kind ? ' like the values before it' : ''}. Mend the value, or change the type of <x-field name="${name}">.`,
      );
    }
  }
  return { ...found, readings: [], doubt: doubtAboutText(column) };
}
