import type { Column, Corpus } from './corpus.js';
import type { Word } from './vocabulary.js';

/** The words that may stand at one position of a pattern. */
export interface Slot {
  words: readonly Word[];
  /** The same by word id, because a scan asks millions of times. */
  accepts: Uint8Array;
}

/** What a word, a prefix and a phrase all come to: words in a row, in one of some columns. */
export interface Pattern {
  slots: readonly Slot[];
  columns: readonly Column[];
  /** BM25's inverse document frequency, estimated from the rarest slot. */
  rarity: number;
  /** It accepts every form of one word, so that MiniSearch's list for the stem is the whole answer. */
  isStem: boolean;
}

/** At most so many documents have one of the slot's words. */
export function documentCountOf({ words }: Slot): number {
  return words.reduce((sum, word) => sum + word.documentCount, 0);
}

export function createPattern(
  corpus: Corpus,
  choices: (readonly Word[])[],
  columns: readonly Column[],
  isStem = false,
): Pattern {
  const slots = choices.map((words) => {
    const accepts = new Uint8Array(corpus.vocabulary.words.length);
    for (const { id } of words) accepts[id] = 1;
    return { words, accepts };
  });
  const total = corpus.records.length;
  const count = Math.min(total, ...slots.map(documentCountOf));
  return { slots, columns, isStem, rarity: Math.log(1 + (total - count + 0.5) / (count + 0.5)) };
}

/** Where the pattern starts in one field of one document. */
export function positionsOf({ slots }: Pattern, wordIds: Uint32Array): number[] {
  const positions: number[] = [];
  const first = slots[0]!.accepts;
  for (let start = 0, last = wordIds.length - slots.length; start <= last; start++) {
    if (!first[wordIds[start]!]) continue;
    let length = 1;
    while (length < slots.length && slots[length]!.accepts[wordIds[start + length]!]) length++;
    if (length === slots.length) positions.push(start);
  }
  return positions;
}
