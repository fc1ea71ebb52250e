import { settings } from '../core/config.js';
import { toDate } from '../core/iso-dates.js';
import { toText } from '../core/text.js';
import { isEmpty, memoize } from '../core/values.js';
import { dateWriter } from './date.js';
import { localesOf, type Decimal } from './intl.js';
import { numberWriter } from './number.js';

export interface FormatOptions {
  /** A language tag. The default is the page's `lang`, else the browser's language. */
  culture?: string;
  /** An ISO 4217 code. The default is the configured one, else USD. */
  currency?: string;
}

const PLACEHOLDER = /\{\{|\}\}|\{0\s*(?:,\s*(-?\d{1,3})\s*)?(?::([^}]*))?\}/g;

const dateWriters = memoize((culture) => memoize((pattern) => dateWriter(pattern, localesOf(culture))));
const numberWriters = memoize((culture) =>
  memoize((currency) => memoize((pattern) => numberWriter(pattern, localesOf(culture), currency))),
);

/** A number, or text that is plainly one, as decimal text. */
export function toDecimal(value: unknown): Decimal | undefined {
  const isNumeric =
    typeof value === 'string'
      ? /^-?\d{1,300}(\.\d+)?$/.test(value)
      : typeof value === 'bigint' || Number.isFinite(value);
  return isNumeric ? (String(value) as Decimal) : undefined;
}

function formatOne(value: unknown, pattern: string, options: FormatOptions): string {
  // With no pattern there is no reason to read text as a number: `00420` stays as it is.
  if (typeof value === 'string' && !pattern) return value;
  const culture = options.culture ?? globalThis.document?.documentElement.lang ?? '';
  const decimal = toDecimal(value);
  if (decimal)
    return numberWriters(culture)(options.currency || settings().currency || 'USD')(pattern)(decimal);
  const date = toDate(value);
  return date ? dateWriters(culture)(pattern)(date) : toText(value);
}

/**
 * Formats a number, date or ISO string by a .NET pattern: standard (`c`, `n2`, `d`), custom
 * (`#,##0.00`, `yyyy-MM-dd`) or composite (`Total: {0:c}`). Other values come back as text.
 */
export function format(value: unknown, pattern?: string | null, options: FormatOptions = {}): string {
  if (isEmpty(value)) return '';
  if (!pattern?.includes('{0')) return formatOne(value, pattern ?? '', options);
  return pattern.replace(PLACEHOLDER, (whole, alignment = '0', inner = '') => {
    if (whole === '{{' || whole === '}}') return whole.slice(1);
    const text = formatOne(value, inner, options);
    const width = Number(alignment);
    return width < 0 ? text.padEnd(-width) : text.padStart(width);
  });
}
