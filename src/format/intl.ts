import { memoize } from '../core/values.js';

/** A tag that `Intl` accepts. Pages carry `en_US` and worse, which must not break a list. */
export const localesOf = memoize((culture): string[] => {
  try {
    return Intl.getCanonicalLocales(culture.replaceAll('_', '-'));
  } catch {
    return [];
  }
});

/** Writes a value by one pattern. Making one is slow and calling it is quick, so they are cached. */
export type Writer<Value> = (value: Value) => string;

/** A number as decimal text, which rounds as people expect: 1.005 gives 1.01. */
export type Decimal = `${number}`;

/** Text in quotes or after a backslash, which stands for itself in a custom pattern. */
export function literalOf(token: string): string {
  if (token.length > 1 && token[0] === '\\') return token.slice(1);
  return /^(['"]).*\1$/s.test(token) ? token.slice(1, -1) : token;
}
