/** Reads one cell, or gives `undefined` if it is not written in this way. */
export type CellReader = (cell: string) => unknown;

/** A number holds this many digits for certain. */
const SAFE_DIGITS = 15;

/** No leading zero, plus sign or bare exponent: those mark codes and phone numbers. */
const PLAIN = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]\d+)?$/;
const WITH_POINT =
  /^[-−]?(?:0|[1-9]\d*|[1-9]\d{0,2}([,'’\s])(?:\d{3}\1)*\d{3}|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d+)?$/;
/** Three groups after points, and no comma, are more likely an IP address. */
const WITH_COMMA =
  /^(?!(?:\d+\.){3}\d+$)[-−]?(?:0|[1-9]\d*|[1-9]\d{0,2}([.'’\s])(?:\d{3}\1)*\d{3})(?:,\d+(?:[eE][+-]\d+)?)?$/;

function exactly(text: string): number | undefined {
  const number = Number(text);
  if (text.length <= SAFE_DIGITS) return Number.isFinite(number) ? number : undefined;
  const isExact = text.includes('.')
    ? String(number) === text || text.replace(/^[-0.]+|\.|(?<!0)0*(e.*)?$/gi, '').length <= SAFE_DIGITS
    : text.replace('-', '').length <= SAFE_DIGITS;
  return isExact && Number.isFinite(number) ? number : undefined;
}

/** Takes off what may stand around a value that is declared to be a number: `$5`, `(5)`, `5 %`, `+05`. */
function leniently(read: CellReader): CellReader {
  return (cell) => {
    const bare = cell.replace(/\p{Sc}|^[A-Z]{3}\s|\s[A-Z]{3}$|%$/gu, '').trim();
    const digits = bare
      .replace(/^\((.*)\)$/, '$1')
      .replace(/^[-−+]|-$/, '')
      .trim();
    const number =
      digits &&
      read(
        digits
          .replace(/^0*(?=[.,])/, '0')
          .replace(/^0+(?=\d)/, '')
          .replace(/e(?=\d)/i, 'e+'),
      );
    if (typeof number !== 'number' || number < 0) return undefined;
    const signed = /^[-−(]|-$/.test(bare) ? -number : number;
    return cell.endsWith('%') ? Number((signed / 100).toPrecision(SAFE_DIGITS)) : signed;
  };
}

const toPlain = (cell: string, separators: RegExp): string => cell.replace(separators, '').replace('−', '-');

const readPoint: CellReader = (cell) =>
  PLAIN.test(cell) ? exactly(cell) : WITH_POINT.test(cell) ? exactly(toPlain(cell, /[,'’\s]/g)) : undefined;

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
        .replace(/^\((\d.*)\)$|^(\d.*)-$/, '-$1$2'),
    );

/** The readers for a decimal point and for a decimal comma. */
export function numberReaders(isDeclared: boolean): [CellReader, CellReader] {
  const [point, comma] = [inAnyStyle(readPoint), inAnyStyle(readComma)];
  return isDeclared ? [leniently(point), leniently(comma)] : [point, comma];
}

export function writesDecimalComma(locales: string[]): boolean {
  return new Intl.NumberFormat(locales).format(0.5).includes(',');
}

/** A cell that reads as a number, but that its column suggests is something else. */
export function findDoubtfulNumber(
  cells: readonly string[],
): [cell: string, alternative: string] | undefined {
  let places = 0;
  let isUneven = false;
  let padded: string | undefined;
  for (const cell of cells) {
    const point = cell.indexOf('.');
    if (point < 0) continue;
    const length = cell.length - point - 1;
    isUneven ||= places > 0 && length !== places;
    places = length;
    if (!padded && cell.endsWith('0') && /^\d+\.[1-9]\d?0$/.test(cell)) padded = cell;
  }
  // 1.10 beside 1.9 is not 1.1.
  if (padded && isUneven && !cells.some((cell) => /[-,]/.test(cell))) return [padded, 'a version or a code'];
  const first = cells.find(Boolean)!;
  const isAll = (pattern: RegExp): boolean => cells.every((cell) => !cell || pattern.test(cell));
  if (isAll(/^\(\d+\)$/)) return [first, 'a note or a code'];
  const open = isAll(/^[12]\d{3}-?$/) && cells.find((cell) => cell.endsWith('-'));
  if (open) return [open, 'a span of years'];
  return isAll(/^\d{2,3}( \d{3}){2,}$/) ? [first, 'a phone number or a code'] : undefined;
}
