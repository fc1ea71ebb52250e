// Columns that stay text because of a few cells, or of a sign beside each number.
import { HAS_DIGIT, NO_VALUE, readersOf, readWhole } from './cells.js';
import { excerpt } from './position.js';
import type { Column, ReaderContext } from './types.js';

const TYPES = ['number', 'date'] as const;

/** `#DIV/0!`, `#NAME?`, `#WERT!`, `Err:502`, and the `####` of a column that was too narrow. */
const SPREADSHEET_ERROR = /^(#[A-ZÀ-ÞА-Я/0¡¿]+[!?]|#NV|#{3,}|Err:\d+)$/;
const AMOUNT = /^[-+]?\d+([.,]\d+)?$/;
const WITH_SIGN = /\p{Sc}|%/u;
const WITH_CURRENCY_CODE = /\d [A-Z]{3}$|^[A-Z]{3} -?\d.*[.,]/;
const WITH_UNIT = /^-?\d[\d.,]* ?([kcm]?[gml]|m[²³]|lbs?|oz|ft|pcs|ms|s|min|h|kWh?|[kKMG]B|°[CF])$/;

/** House numbers and seats, such as `10A`, make a column text by right. */
const CODE = /^(\d+[-/]?[A-Z]|[A-Z]{1,3}-?\d+)$/i;

/** With more kinds of text than this among its values, a column is simply text. */
const MOST_ODD_TEXTS = 3;

/** So is one in which text gets ahead of the values by this many cells. */
const MOST_LEADING_TEXTS = 50;

/** For a column that a declared type would read, at the cost of a currency sign or an `n/a`. */
function doubtAboutSigns({ name, cells }: Column): string | undefined {
  const type = TYPES.find((candidate) =>
    readWhole(cells, readersOf(candidate, true), true).some((values) =>
      values?.some((value) => value !== null),
    ),
  );
  if (!type) return undefined;
  const hasCodes = cells.every((cell) => !cell || WITH_CURRENCY_CODE.test(cell));
  const lost = cells.find((cell) => (hasCodes ? cell : NO_VALUE.test(cell.trim()) || WITH_SIGN.test(cell)));
  return (
    lost &&
    `${excerpt(lost)} is not a plain ${type}. To read it as ${NO_VALUE.test(lost.trim()) ? 'empty' : 'one'}, add <x-field name="${name}" type="${type}">.`
  );
}

/** The index of the first cell that is not of the type, if most of the others are. */
function findOddCell(cells: readonly string[], type: (typeof TYPES)[number]): number | undefined {
  const readers = readersOf(type, type === 'number');
  const odd = new Set<string>();
  let lead = 0;
  for (const padded of cells) {
    const cell = padded.trim();
    if (!cell || NO_VALUE.test(cell)) continue;
    if (lead < -MOST_LEADING_TEXTS) return undefined;
    if (HAS_DIGIT.test(cell) && readers.some((read) => read(cell) !== undefined)) lead++;
    else if (CODE.test(cell) || odd.add(padded).size > MOST_ODD_TEXTS) return undefined;
    // However many formulas failed, their column is not one of text.
    else if (!SPREADSHEET_ERROR.test(cell)) lead--;
  }
  const [first] = odd;
  return first !== undefined && lead > 0 ? cells.indexOf(first) : undefined;
}

function doubtAboutOddCell(column: Column, { origin, warn }: ReaderContext): string | undefined {
  for (const type of TYPES) {
    const at = findOddCell(column.cells, type);
    if (at === undefined) continue;
    const cell = column.cells[at]!;
    const doubt = `${excerpt(cell)} (${column.placeOf(at)}) is not a ${type}, unlike the other values. Mend or empty it, or add <x-field name="${column.name}" type="text">.`;
    // Other text may be meant, so it is mentioned only once the column is used as numbers.
    if (SPREADSHEET_ERROR.test(cell))
      warn?.('not-typed', `"${column.name}" of ${origin} stays text, because ${doubt}`);
    return doubt;
  }
  return undefined;
}

function doubtAboutUnits({ name, cells }: Column): string | undefined {
  if (!cells.every((cell) => !cell || WITH_UNIT.test(cell))) return undefined;
  return `${excerpt(cells.find(Boolean)!)} has a unit. Move the unit to the column's name, or add <x-field name="${name}" type="text">.`;
}

function doubtAboutMarks({ name, cells }: Column): string | undefined {
  if (!cells.every((cell) => !cell || AMOUNT.test(cell))) return undefined;
  const [withPoint, withComma] = ['.', ','].map((mark) => cells.find((cell) => cell.includes(mark)));
  if (!withPoint || !withComma) return undefined;
  return `${excerpt(withPoint)} and ${excerpt(withComma)} have different decimal marks. Write all with the same, or add <x-field name="${name}" type="text">.`;
}

/** Why a column that is nearly numbers or dates stays text, and what would settle it. */
export function doubtAboutText(column: Column, context: ReaderContext): string | undefined {
  return (
    doubtAboutSigns(column) ||
    doubtAboutOddCell(column, context) ||
    doubtAboutUnits(column) ||
    doubtAboutMarks(column)
  );
}
