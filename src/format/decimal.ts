import { memoize } from '../core/values.js';
import type { Decimal } from './intl.js';

const rounder = memoize(
  (places) =>
    new Intl.NumberFormat('en', {
      useGrouping: false,
      signDisplay: 'never',
      ...fixedPlaces(Math.min(Number(places), 100)),
    }),
);

export function fixedPlaces(places: number | undefined): Intl.NumberFormatOptions {
  return { minimumFractionDigits: places, maximumFractionDigits: places };
}

/** The digits before and after the point of `value` × 10^`shift`, rounded half away from zero. */
export function roundDigits(value: Decimal, places: number, shift = 0): [whole: string, fraction: string] {
  const [mantissa, exponent = 0] = value.split(/e/i);
  const shifted = `${mantissa}e${Number(exponent) + shift}` as Decimal;
  const [whole = '', fraction = ''] = rounder(String(places)).format(shifted).split('.');
  return [whole, fraction];
}

/** The power of ten that leaves `wholeDigits` digits before the point once the value is rounded. */
export function exponentFor(value: Decimal, wholeDigits: number, places: number): number {
  if (!Number(value)) return 0;
  const exponent = Number(Number(value).toExponential().split('e')[1]) - wholeDigits + 1;
  return roundDigits(value, places, -exponent)[0].length > wholeDigits ? exponent + 1 : exponent;
}
