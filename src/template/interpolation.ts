import { settings, type Configuration } from '../core/config.js';
import { DataboundError } from '../core/errors.js';

export type Delimiters = readonly [open: string, close: string];

export function resolveDelimiters(given?: Configuration['delimiters'] | null): Delimiters {
  const chosen = given || settings().delimiters || '{{ }}';
  const [open, close, extra] = typeof chosen === 'string' ? chosen.trim().split(/\s+/) : chosen;
  if (open && close && !extra) return [open, close];
  throw new DataboundError(
    'bad-delimiters',
    `delimiters="${chosen}" needs two marks with a space between, as in "[[ ]]".`,
  );
}

/** Skips closers that belong to the expression, as in `{{ '}}' }}` or `[[ tags[0]]]`. */
function findClose(text: string, from: number, close: string): number {
  let depth = 0;
  let quote = '';
  for (let at = from; at < text.length; at++) {
    const character = text[at]!;
    if (quote) {
      if (character === '\\') at++;
      else if (character === quote) quote = '';
    } else if (depth <= 0 && text.startsWith(close, at)) return at;
    else if (`'"`.includes(character)) quote = character;
    else if ('[{'.includes(character)) depth++;
    else if (']}'.includes(character)) depth--;
  }
  // Something is unbalanced, and the parser will say what.
  return text.indexOf(close, from);
}

/** Splits text into fixed pieces at even indexes, and the expressions between them at odd ones. */
export function splitInterpolation(text: string, [open, close]: Delimiters): string[] {
  const pieces: string[] = [];
  let at = 0;
  for (let start = text.indexOf(open); start >= 0; start = text.indexOf(open, at)) {
    const end = findClose(text, start + open.length, close);
    if (end < 0) {
      throw new DataboundError(
        'bad-expression',
        `"${text.slice(start, start + 60).trim()}" is never closed. Add ${close}.`,
      );
    }
    pieces.push(text.slice(at, start), text.slice(start + open.length, end).trim());
    at = end + close.length;
  }
  return [...pieces, text.slice(at)];
}
