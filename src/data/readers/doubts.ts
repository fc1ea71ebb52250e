// Columns whose every cell reads as a number or a date, but that may be something else.
import { COMPACT_DAY, hasShortYear } from './dates.js';
import { excerpt } from './position.js';
import type { Column, ReaderContext } from './types.js';

const VERSION_NAME = /version|release|firmware|section|chapter|clause|(^|[\W_])(ver|rev|build|code|id|no)\b/i;
const AMOUNT_NAME = /price|amount|cost|total|balance|preis|betrag|prix|precio/i;
const PADDED_MINOR = /^\d+\.[1-9]\d?0$/;
const DATE_NAME = /(^|[\W_])(date|datum|fecha)($|[\W_])/i;

/** A spreadsheet's count of days, for the years from 1982 to 2064. */
const DAY_NUMBER = /^[345]\d{4}([.,]\d+)?$/;

/** With as many digits after a plus sign, a whole number is a phone number. */
const PHONE_DIGITS = 7;

const placesOf = (cell: string): number => cell.length - cell.indexOf('.') - 1;

const mayBe = (name: string, cell: string, alternative: string): string =>
  `${excerpt(cell)} may be ${alternative}. Add <x-field name="${name}" type="number">, or type="text".`;

/** A cell such as `1.10` beside `1.2`, which may follow 1.9 and not be 1.1. */
function findVersion({ name, cells }: Column): string | undefined {
  const isNamedSo = VERSION_NAME.test(name);
  // No version is written 1.05.
  if (!isNamedSo && (AMOUNT_NAME.test(name) || cells.some((cell) => /\.0\d/.test(cell)))) return undefined;
  const padded = cells.filter((cell) => cell.endsWith('0') && PADDED_MINOR.test(cell));
  const [first] = padded;
  const isUneven = first && cells.some((cell) => cell.includes('.') && placesOf(cell) !== placesOf(first));
  if (!isUneven || cells.some((cell) => /[-,]/.test(cell))) return undefined;
  // 2.50 is far more often an amount.
  return padded.find((cell) => isNamedSo || !cell.endsWith('.50'));
}

export function doubtAboutNumbers(column: Column, hasFractions: boolean): string | undefined {
  const { name, cells } = column;
  const version = hasFractions && findVersion(column);
  if (version) return mayBe(name, version, 'a version or a code');
  const first = cells.find(Boolean)!;
  const isAll = (pattern: RegExp): boolean => cells.every((cell) => !cell || pattern.test(cell));
  if (isAll(/^\(\d+\)$/)) return mayBe(name, first, 'a note or a code');
  const open = isAll(/^[12]\d{3}-?$/) && cells.find((cell) => cell.endsWith('-'));
  if (open) return mayBe(name, open, 'a span of years');
  return isAll(/^\d{2,3}( \d{3}){2,}$/) ? mayBe(name, first, 'a phone number or a code') : undefined;
}

export function doubtAboutDates({ name, cells }: Column): string | undefined {
  const short = cells.find((cell) => hasShortYear(cell.trim()));
  return (
    short && `${excerpt(short)} has no century. If it is a date, add <x-field name="${name}" type="date">.`
  );
}

/**
 * In a column with plus signs, leading zeros or the like: a cell that the others do not show to be
 * an amount. Fractions and minus signs show that, since codes and phone numbers have neither.
 */
export function findCode(padded: readonly string[]): string | undefined {
  const cells = padded.map((cell) => cell.trim()).filter(Boolean);
  const has = (pattern: RegExp): boolean => cells.some((cell) => pattern.test(cell));
  // Registries write phone numbers as +1.5550100123.
  const hasFraction = has(/[.,]\d/) && !cells.every((cell) => /^\+\d{1,3}\.\d{8,}$/.test(cell));
  const [hasSign, hasMinus, hasBare] = [has(/^[-−+]|[-+]$/), has(/^[-−]/), has(/^\d/)];
  return cells.find((cell) => {
    // Tariffs and diagnoses are numbered 0101.21 and 008.45, but with no sign and few digits.
    if (/^[-−+]?\s*0\d/.test(cell)) return !hasFraction || !(hasSign || /^\d{5,}[.,]\d\d$/.test(cell));
    if (hasFraction) return false;
    if (!cell.startsWith('+')) return /\d{16}|\de\d|\.$|\d( \d{3}){5}/i.test(cell);
    return cell.replace(/\D/g, '').length >= PHONE_DIGITS || !(hasMinus || hasBare);
  });
}

/** Nothing, for what is plainly an identifier. */
export function doubtAboutCode({ name }: Column, code: string): string | undefined {
  return /[.,]\d|^\+[1-9]\d{0,3}$/.test(code) ? mayBe(name, code, 'a code') : undefined;
}

/** A spreadsheet writes a date as a count of days once its cell has lost the date format. A bank may leave out the dashes. */
function findDayNumber({ name, cells }: Column): string | undefined {
  const isDateName = DATE_NAME.test(name.replace(/(?<=[a-z])(?=[A-Z])/g, ' '));
  return isDateName && cells.every((cell) => !cell || DAY_NUMBER.test(cell) || COMPACT_DAY.test(cell))
    ? cells.find(Boolean)
    : undefined;
}

/** Amounts that range from hundreds to hundreds of thousands would mostly have some in between. */
function findJoinedCodes({ cells }: Column): string | undefined {
  const isCodes =
    cells.every((cell) => !cell || /^\d{3}( \d{3})*$/.test(cell)) && cells.some(({ length }) => length === 3);
  return isCodes ? cells.find((cell) => cell.includes(' ')) : undefined;
}

/** For a column that is read as numbers, since ordinary amounts can look the same. */
export function warnOfNumbers(column: Column, { origin, warn }: ReaderContext): void {
  const day = findDayNumber(column);
  const cell = day ?? findJoinedCodes(column);
  if (!cell) return;
  const asDate = COMPACT_DAY.test(cell) ? 'a date' : "a spreadsheet's count of days";
  const [other, type] = day ? [asDate, 'date'] : ['several codes', 'text'];
  warn?.(
    'not-typed',
    `"${column.name}" of ${origin} was read as numbers, but ${excerpt(cell)} may be ${other}. Add <x-field name="${column.name}" type="${type}">, or type="number".`,
  );
}
