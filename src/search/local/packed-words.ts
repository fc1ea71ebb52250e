// A vocabulary as it is stored. A search needs a few dozen of its words, and only those are ever unpacked.
import { checksumOfText } from './checksum.js';
import { groupPairs, listAt, type NumberLists } from './number-lists.js';
import { pauseIfDue } from './slices.js';
import type { StoredWords, Word } from './vocabulary.js';

/** No word has this character, though a ligature may unfold into several with spaces. */
const SEPARATOR = '|';
const NO_STEM = '-';
/** Looking at the clock takes longer than packing a word. */
const WORDS_AT_ONCE = 500;

export interface WordParts {
  /** Every word's properties, one word after another. */
  entries: string;
  /** By id: where its entry starts. One more start marks the end. */
  entryStarts: Uint32Array;
  /** A hash table: the ids of the words, under their folded spelling, their stem and their parts. */
  table: NumberLists;
}

function bucketOf(key: string, wordCount: number): number {
  return checksumOfText(key) % wordCount;
}

/** A text or a stem that equals the folded spelling is left out. */
function entryOf({ folded, text, stem = NO_STEM, isEverJoined, parts = [] }: Word): string {
  const unlessSame = (form: string): string => (form === folded ? '' : form);
  return [folded, unlessSame(text), unlessSame(stem), isEverJoined ? '1' : '', ...parts].join(SEPARATOR);
}

/** Each word gets its position in `words` as its id. */
export async function packWords(words: readonly Word[], signal: AbortSignal): Promise<WordParts> {
  const entryStarts = new Uint32Array(words.length + 1);
  const texts: string[] = [];
  const batches: Uint32Array[] = [];
  for (let first = 0; first < words.length; first += WORDS_AT_ONCE) {
    await pauseIfDue(signal);
    const pairs: number[] = [];
    const entries = words.slice(first, first + WORDS_AT_ONCE).map((word, at) => {
      const [id, entry] = [first + at, entryOf(word)];
      const keys = [word.folded, word.stem ?? word.folded, ...(word.parts ?? [])];
      for (const bucket of new Set(keys.map((key) => bucketOf(key, words.length)))) pairs.push(bucket, id);
      entryStarts[id + 1] = entryStarts[id]! + entry.length;
      return entry;
    });
    texts.push(entries.join(''));
    batches.push(new Uint32Array(pairs));
  }
  return { entries: texts.join(''), entryStarts, table: await groupPairs(batches, words.length, signal) };
}

export function openWords({ entries, entryStarts, table }: WordParts): StoredWords {
  const count = entryStarts.length - 1;
  return {
    count,
    idsNear: (key) => listAt(table, bucketOf(key, count)),
    foldedAt: (id) => entries.slice(entryStarts[id], entries.indexOf(SEPARATOR, entryStarts[id])),
    unpack(id) {
      const entry = entries.slice(entryStarts[id], entryStarts[id + 1]);
      const [folded = '', text, stem, joined, ...parts] = entry.split(SEPARATOR);
      return {
        id,
        text: text || folded,
        folded,
        stem: stem === NO_STEM ? undefined : stem || folded,
        parts: parts.length ? parts : undefined,
        isEverJoined: !!joined,
        alike: undefined,
        inflection: undefined,
      };
    },
  };
}
