// Numbers as people type them. A language has a comma or a point for its decimals, and the other groups thousands.
import { memoize } from '../core/values.js';
import { localesOf } from './intl.js';

const PLAIN = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
/** With `_` for every group mark. India groups by two above the thousands. */
const GROUPED = /^[-+]?[1-9]\d{0,2}(_\d{2,3})*_\d{3}([.,]\d*)?$/;

export const decimalMarkOf = memoize((culture) =>
  (0.5).toLocaleString(localesOf(culture), { numberingSystem: 'latn' }).includes(',') ? ',' : '.',
);

/** Arabic and Persian keyboards have digits and a decimal mark of their own. */
function inLatinDigits(text: string, mark: string): string {
  return text
    .normalize('NFKC')
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace('٫', mark)
    .replace('−', '-');
}

/**
 * A typed number in the form that JSON has, or nothing if it is not one or could be two.
 * A point where the language has a comma is taken too, as long as it cannot be a group mark.
 */
export function readTypedNumber(typed: string, mark: string, isWhole: boolean): string | undefined {
  const text = inLatinDigits(typed, mark);
  const isDoubtful = mark === ',' && !isWhole && /^[-+]?[1-9]\d{0,2}\.\d{3}$/.test(text);
  const grouped = text.replace(mark === ',' ? /[.\s'’٬]/g : /[,\s'’٬]/g, '_');
  const plain = (GROUPED.test(grouped) ? grouped.replaceAll('_', '') : text).replace(mark, '.');
  return PLAIN.test(plain) && !isDoubtful ? plain.replace(/^\+/, '') : undefined;
}
