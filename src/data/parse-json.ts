import { fitsNumber, PRINTED_DOUBLE } from '../core/exact-numbers.js';
import { parseNamed } from './json-error.js';

/** Any other number with an exponent below 100 fits a double. Digits that follow a quote are text already. */
const MANY_DIGITS = new RegExp(String.raw`(?<![\w."])(?!${PRINTED_DOUBLE})\d[\d.]{15,}(?:e[-+]?\d+)?`, 'gi');
const LARGE_EXPONENT = /e(?<=\de)[-+]?\d{3,}[\s,\]}]/i;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** Whether JSON may have a number that does not fit a double. */
export function hasLongNumbers(text: string): boolean {
  return !(text.match(MANY_DIGITS) ?? []).every(fitsNumber) || LARGE_EXPONENT.test(text);
}

/** Like `JSON.parse`, but a number that does not fit a double becomes text, with all of its digits. */
export function parseExactly(text: string): unknown {
  const value: unknown = JSON.parse(text);
  if (!hasLongNumbers(text)) return value;
  const quoteIfLong = (token: string): string =>
    token.startsWith('"') || fitsNumber(token) ? token : `"${token}"`;
  return JSON.parse(text.replace(STRING_OR_NUMBER, quoteIfLong));
}

export const parseJson = (text: string, origin: string): unknown => parseNamed(parseExactly, text, origin);
