import { DataboundError } from '../core/errors.js';
import { customNumberWriter } from './custom-number.js';
import { fixedPlaces, roundDigits } from './decimal.js';
import type { Decimal, Writer } from './intl.js';

function integerWriter(radix: number, width: number, isUpper: boolean): Writer<Decimal> {
  return (value) => {
    const whole = BigInt(roundDigits(value, 0)[0]);
    const text = (value[0] === '-' && whole ? '-' : '') + whole.toString(radix).padStart(width, '0');
    return isUpper ? text.toUpperCase() : text;
  };
}

/** Compiles a standard pattern (a letter and a precision, as in `n2`) or a custom one. */
export function numberWriter(pattern: string, locales: string[], currency: string): Writer<Decimal> {
  const [, letter, digits] = /^([a-z])(\d{0,2})$/i.exec(pattern || 'g') ?? [];
  if (!letter) return customNumberWriter(pattern, locales);
  const precision = digits ? Number(digits) : undefined;
  const intl = (options: Intl.NumberFormatOptions): Writer<Decimal> =>
    new Intl.NumberFormat(locales, { signDisplay: 'negative', ...options }).format;

  switch (letter.toLowerCase()) {
    case 'c':
      return intl({ style: 'currency', currency, ...fixedPlaces(precision) });
    case 'n':
      return intl(fixedPlaces(precision ?? 2));
    case 'f':
      return intl({ useGrouping: false, ...fixedPlaces(precision ?? 2) });
    case 'p':
      return intl({ style: 'percent', ...fixedPlaces(precision ?? 2) });
    case 'g':
    case 'r':
      return intl({ useGrouping: false, maximumSignificantDigits: Math.min(precision || 21, 21) });
    case 'e':
      return customNumberWriter(`0.${'0'.repeat(precision ?? 6)}${letter}+000`, locales);
    case 'd':
      return integerWriter(10, precision ?? 0, false);
    case 'x':
      return integerWriter(16, precision ?? 0, letter === 'X');
    default:
      throw new DataboundError(
        'bad-format',
        `"${pattern}" is not a number format. Try c, n2, p0 or #,##0.00.`,
      );
  }
}
