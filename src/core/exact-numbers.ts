/** A double can tell apart no more significant digits than this. */
const MOST_DIGITS = 17;

const significantDigits = (text: string): string => text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');

/** Whether a number, written as in JSON, fits a JavaScript number with all of its digits. */
export function fitsNumber(text: string): boolean {
  const number = Number(text);
  if (/^[-+]?\d+$/.test(text)) return Number.isSafeInteger(number);
  const digits = significantDigits(text);
  if (!Number.isFinite(number) || digits.length > MOST_DIGITS) return false;
  // Programs print a double either with the fewest digits that tell it apart, or with a fixed number.
  const printings = [String(number), number.toPrecision(digits.length || 1)];
  return printings.some((printed) => significantDigits(printed) === digits);
}
