/**
 * A small number with many places and at most 17 digits, which is how programs print a double.
 * Its last digit is noise, in which they differ: 32.156874000000003.
 */
export const PRINTED_DOUBLE = String.raw`(?=\d+\.\d{13})(?:0\.0*\d{1,17}|[\d.]{1,18})(?![\d.])`;
const ONLY_PRINTED_DOUBLE = new RegExp(`^-?${PRINTED_DOUBLE}$`);

/** Money has up to 4 places, and wide decimal columns have 18. Either can match a double by chance. */
const DECIMAL_PLACES = /\.(\d{1,4}|\d{18})$/;

/** The most digits that `toPrecision` gives. */
const MOST_DIGITS = 100;

const significantDigits = (text: string): string => text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');

/** Whether a number, written as in JSON, is one that JavaScript holds: exactly, or as the double it was printed from. */
export function fitsNumber(text: string): boolean {
  if (ONLY_PRINTED_DOUBLE.test(text)) return true;
  const number = Number(text);
  if (/^[-+]?\d+$/.test(text)) return Number.isSafeInteger(number);
  if (String(number) === text) return true;
  const digits = significantDigits(text);
  if (!Number.isFinite(number) || digits.length > MOST_DIGITS) return false;
  if (significantDigits(String(number)) === digits) return true;
  // A format such as `%.15f` goes on past the digits that tell a double apart.
  return !DECIMAL_PLACES.test(text) && significantDigits(number.toPrecision(digits.length)) === digits;
}
