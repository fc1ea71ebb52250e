import { fitsNumber } from '../../core/exact-numbers.js';

/** Reads one cell, or gives `undefined` if it is not written in this way. */
export type CellReader = (cell: string) => unknown;

/**
 * How much is taken for a number. `plain` leaves out the forms that codes and phone numbers share,
 * `printed` takes those too, and `declared` also takes off currency and percent signs.
 */
export type Leniency = 'plain' | 'printed' | 'declared';

/** A number holds this many digits for certain. */
const SAFE_DIGITS = 15;

const ZERO = '0'.charCodeAt(0);

/** No leading zero or plus sign, and no bare exponent after a whole number: `12e3` may be a code. */
const PLAIN = /^-?(?:(?:0|[1-9]\d*)(?:[eE][+-]\d+)?|(?:0|[1-9]\d*)?\.\d+(?:[eE][+-]?\d+)?)$/;
const WITH_POINT =
  /^[-−]?(?:0|[1-9]\d*|[1-9]\d{0,2}([,'’\s])(?:\d{3}\1)*\d{3}|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d+)?$/;
/** Three groups after points, and no comma, are more likely an IP address. */
const WITH_COMMA =
  /^(?!(?:\d+\.){3}\d+$)[-−]?(?:0|[1-9]\d*|[1-9]\d{0,2}([.'’\s])(?:\d{3}\1)*\d{3}|(?=,))(?:,\d+)?(?:[eE][+-]\d+)?$/;

/** A whole number that is so long that it is more likely an identifier, such as a card's number. */
const LONG_INTEGER = /^-?\d{16,}$/;

/** The number, or its text if a double cannot hold all of its digits. */
function exactly(text: string): number | string | undefined {
  const number = Number(text);
  if (!Number.isFinite(number) && /e/i.test(text)) return undefined;
  if (text.length <= SAFE_DIGITS || fitsNumber(text)) return number;
  return text.replace(/^(-?)\./, (_, sign) => `${sign}0.`);
}

const toPlain = (cell: string, separators: RegExp): string => cell.replace(separators, '').replace('−', '-');

/**
 * Reads `-12.5` digit by digit, which is several times as fast as a pattern and `Number`. The result
 * is the same, since a double holds both the digits and the power of ten exactly.
 */
function readShortDecimal(cell: string): number | undefined {
  if (cell.length > SAFE_DIGITS) return undefined;
  const start = cell[0] === '-' ? 1 : 0;
  if (cell[start] === '0' && cell.length > start + 1 && cell[start + 1] !== '.') return undefined;
  let digits = 0;
  let divisor = 0;
  for (let at = start; at < cell.length; at++) {
    const digit = cell.charCodeAt(at) - ZERO;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      divisor *= 10;
    } else if (cell[at] === '.' && !divisor && at < cell.length - 1) divisor = 1;
    else return undefined;
  }
  if (cell.length === start) return undefined;
  const size = divisor ? digits / divisor : digits;
  return start ? -size : size;
}

function readPoint(cell: string): number | string | undefined {
  if (PLAIN.test(cell)) return exactly(cell);
  return WITH_POINT.test(cell) ? exactly(toPlain(cell, /[,'’\s]/g)) : undefined;
}

const readComma: CellReader = (cell) =>
  WITH_COMMA.test(cell) ? exactly(toPlain(cell, /[.'’\s]/g).replace(',', '.')) : undefined;

/** Also reads full-width digits, and the negative numbers of accounts: `(7.50)` and `7.50-`. */
const inAnyStyle =
  (read: CellReader): CellReader =>
  (cell) =>
    read(cell) ??
    read(
      cell
        .replace(/[\uff08-\uff19]/g, (wide) => wide.normalize('NFKC'))
        .replace(/^\(([\d.].*)\)$|^([\d.].*)-$/, '-$1$2'),
    );

/** Cards and accounts are numbered in groups as well: `4111 111 111 111 111`. */
const withoutIdentifiers =
  (read: CellReader): CellReader =>
  (cell) =>
    cell.length > SAFE_DIGITS && LONG_INTEGER.test(cell.replaceAll(' ', '')) ? undefined : read(cell);

/** Takes off what programs add to a number: `+5`, `5.00+`, `- 5`, `005`, `5.` and a bare exponent. */
const asPrinted =
  (read: CellReader): CellReader =>
  (cell) =>
    read(
      cell
        .replace(/^\+\s*(?=[\d.,])|\+$(?<=[.,]\d+\+)/, '')
        .replace(/^([-−]?)\s*(?:0+(?=\d))?/, '$1')
        .replace(/^(-?\d+)\.(?=$|e)/i, '$1')
        .replace(/(?<=\d)e(?=\d)/i, 'e+'),
    );

function toFraction(percent: number | string): number | string {
  if (typeof percent === 'number') return Number((percent / 100).toPrecision(SAFE_DIGITS));
  const [digits, exponent = 0] = percent.split(/e/i);
  return `${digits}e${Number(exponent) - 2}`;
}

/** Takes off what may stand around a value that is declared to be a number: `$5`, `(5)`, `5 %`, `5 USD`. */
function asDeclared(read: CellReader): CellReader {
  return (cell) => {
    const bare = cell.replace(/\p{Sc}|^[A-Z]{3}\s|\s[A-Z]{3}$|%$/gu, '').trim();
    const digits = bare
      .replace(/^\((.*)\)$/, '$1')
      .replace(/^[-−+]|-$/, '')
      .trim();
    const size = digits ? (read(digits) as number | string | undefined) : undefined;
    if (size === undefined || Number(size) < 0) return undefined;
    const negative = typeof size === 'number' ? -size : `-${size}`;
    const signed = /^[-−(]|-$/.test(bare) ? negative : size;
    return cell.endsWith('%') ? toFraction(signed) : signed;
  };
}

/** The readers for a decimal point and for a decimal comma. A number too long for a double comes as text. */
export function numberReaders(leniency: Leniency): CellReader[] {
  const readers = [readPoint, readComma].map(inAnyStyle);
  if (leniency === 'plain') {
    const [point, comma] = readers.map(withoutIdentifiers) as [CellReader, CellReader];
    return [(cell) => readShortDecimal(cell) ?? point(cell), comma];
  }
  return leniency === 'printed' ? readers.map(asPrinted) : readers.map(asPrinted).map(asDeclared);
}

export function writesDecimalComma(locales: string[]): boolean {
  return new Intl.NumberFormat(locales).format(0.5).includes(',');
}
