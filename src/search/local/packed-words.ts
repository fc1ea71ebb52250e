import type { Language } from './language.js';
import { pauseIfDue } from './slices.js';
import { Vocabulary, type Word } from './vocabulary.js';

/**
 * A vocabulary as it is stored: a list for each property, which parses faster than an entry for each word.
 * A folded spelling or a stem that equals the text is left empty, and no stem at all is `null`.
 */
export interface PackedWords {
  texts: string[];
  folded: string[];
  stems: (string | null)[];
  joined: number[];
  parts: (string[] | null)[];
}

/** Looking at the clock takes longer than entering a word. */
const WORDS_AT_ONCE = 1000;

export function packWords(words: readonly Word[]): PackedWords {
  return {
    texts: words.map(({ text }) => text),
    folded: words.map(({ text, folded }) => (folded === text ? '' : folded)),
    stems: words.map(({ text, stem = null }) => (stem === text ? '' : stem)),
    joined: words.map(({ isEverJoined }) => Number(isEverJoined)),
    parts: words.map(({ parts = null }) => parts),
  };
}

export async function unpackWords(
  packed: PackedWords,
  language: Language,
  signal: AbortSignal,
): Promise<Vocabulary> {
  const vocabulary = new Vocabulary(language);
  const { texts, folded, stems, joined, parts } = packed;
  const addFrom = (start: number): void => {
    for (let at = start; at < Math.min(start + WORDS_AT_ONCE, texts.length); at++) {
      const text = texts[at]!;
      vocabulary.add({
        id: vocabulary.words.length,
        text,
        folded: folded[at] || text,
        stem: stems[at] === null ? undefined : stems[at] || text,
        parts: parts[at] ?? undefined,
        isEverJoined: joined[at] === 1,
        alike: undefined,
        inflection: undefined,
      });
    }
  };
  for (let start = 0; start < texts.length; start += WORDS_AT_ONCE) {
    await pauseIfDue(signal);
    addFrom(start);
  }
  return vocabulary;
}
