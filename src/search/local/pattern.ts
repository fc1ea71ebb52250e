import type { Column, Corpus } from './corpus.js';
import { GLUE_BITS, GLUE_MASK, type Glue, type Tokens } from './tokens.js';
import type { Word } from './vocabulary.js';

/** The words that may stand at one position of a pattern. */
export interface Choice {
  words: readonly Word[];
  /** What must stand before the word. By default, anything may. */
  glue?: Glue;
}

interface Slot extends Choice {
  /** The words by id, because a scan asks millions of times. */
  accepts: Uint8Array;
}

/** What a word, a prefix and a phrase all come to: words in a row, in one of some columns. */
export interface Pattern {
  slots: readonly Slot[];
  columns: readonly Column[];
  /** By document: how often its searched fields have the scarcest slot. With 0, the pattern is not in them. */
  counts: Uint32Array;
  /** BM25's inverse document frequency, estimated from the rarest slot. */
  rarity: number;
  /** What a match counts for, where 1 is a match of the very words that were typed. */
  weight: number;
}

function countDocuments(counts: Uint32Array): number {
  let documents = 0;
  for (let at = 0; at < counts.length; at++) if (counts[at]) documents++;
  return documents;
}

function keepLower(counts: Uint32Array, others: Uint32Array): Uint32Array {
  for (let at = 0; at < counts.length; at++) counts[at] = Math.min(counts[at]!, others[at]!);
  return counts;
}

export function createPattern(
  corpus: Corpus,
  choices: readonly Choice[],
  columns: readonly Column[],
  weight = 1,
): Pattern {
  const total = corpus.records.length;
  const slots = choices.map(({ words, glue }) => {
    const accepts = new Uint8Array(corpus.vocabulary.size);
    for (const { id } of words) accepts[id] = 1;
    return { words, glue, accepts };
  });
  const bySlot = choices.map(({ words }) => corpus.postings.countsOf(words, total));
  const documents = Math.min(...bySlot.map(countDocuments));
  const counts = bySlot.reduce(keepLower);
  const rarity = Math.log(1 + (total - documents + 0.5) / (documents + 0.5));
  return { slots, columns, counts, rarity, weight };
}

function fits({ accepts, glue }: Slot, token: number): boolean {
  return accepts[token >>> GLUE_BITS] === 1 && (glue === undefined || glue === (token & GLUE_MASK));
}

/** Where the pattern starts in a text. */
export function positionsOf({ slots }: Pattern, tokens: Tokens): number[] {
  const positions: number[] = [];
  const first = slots[0]!.accepts;
  for (let start = 0, last = tokens.length - slots.length; start <= last; start++) {
    if (!first[tokens[start]! >>> GLUE_BITS]) continue;
    let length = 0;
    while (length < slots.length && fits(slots[length]!, tokens[start + length]!)) length++;
    if (length === slots.length) positions.push(start);
  }
  return positions;
}

/** Where the pattern starts in one field of a document. The index spares most documents the scan. */
export function positionsIn(corpus: Corpus, pattern: Pattern, column: Column, document: number): number[] {
  if (!pattern.counts[document] && corpus.searched.includes(column)) return [];
  corpus.verify?.(document);
  return positionsOf(pattern, column.tokens[document]!);
}
