import type { Column, Corpus } from './corpus.js';
import { positionsIn, type Pattern } from './pattern.js';
import type { Term } from './term.js';

// The textbook values.
const K = 1.2;
const B = 0.75;

/** BM25's weight for so many matches in a text. It rises from 0 towards 2.2. */
export function saturate(count: number, relativeLength: number): number {
  return count && (count * (K + 1)) / (count + K * (1 - B + B * relativeLength));
}

/** The length of some fields of a document, where 1 is their mean length. */
function relativeLength(columns: readonly Column[], document: number): number {
  let length = 0;
  let meanLength = 0;
  for (const { boost, tokens, wordCount } of columns) {
    length += boost * tokens[document]!.length;
    meanLength += (boost * wordCount) / tokens.length;
  }
  return length / meanLength;
}

/** BM25's weight for something that `countIn` finds in the fields of a document. 0 if it finds nothing. */
export function weigh(
  columns: readonly Column[],
  document: number,
  countIn: (column: Column) => number,
): number {
  let count = 0;
  for (const column of columns) count += column.boost * countIn(column);
  return count && saturate(count, relativeLength(columns, document));
}

/** A pattern's BM25 score in a document, and 0 if it is not there. */
export function weighPattern(corpus: Corpus, pattern: Pattern, document: number): number {
  const { slots, columns, counts, rarity, weight } = pattern;
  if (columns === corpus.searched) {
    const count = counts[document];
    if (!count) return 0;
    const isCountExact = slots.length === 1 && slots[0]!.glue === undefined;
    if (isCountExact) return weight * rarity * saturate(count, corpus.relativeLengthOf(document));
  }
  const countIn = (column: Column): number => positionsIn(corpus, pattern, column, document).length;
  return weight * rarity * weigh(columns, document, countIn);
}

/** A term's BM25 score in a document: that of its best form, and that of what it may become. */
export function weighTerm(corpus: Corpus, { forms, completions }: Term, document: number): number {
  let best = 0;
  for (const form of forms) best = Math.max(best, weighPattern(corpus, form, document));
  return best + (completions ? weighPattern(corpus, completions, document) : 0);
}
