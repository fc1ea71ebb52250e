// A visitor asks how to delete a folder, and the page says how to remove a directory.
import type { Corpus } from './corpus.js';
import { ENGLISH_SYNONYMS } from './english-synonyms.js';
import { createPattern } from './pattern.js';
import { addVariants, type Term } from './term.js';
import { Glue } from './tokens.js';
import type { Vocabulary } from './vocabulary.js';

/** What a synonym counts for, where the word itself counts 1. From 0.5 to 0.7 ranks alike. */
const SYNONYM_WEIGHT = 0.6;

/** By stem: the words on the lines that have it. */
function synonymsByStem(vocabulary: Vocabulary): Map<string | undefined, string[]> {
  const synonyms = new Map<string | undefined, string[]>();
  for (const line of ENGLISH_SYNONYMS.trim().split('\n')) {
    const words = line.split(' ');
    for (const stem of words.map((word) => vocabulary.stemOf(word)))
      synonyms.set(stem, [...(synonyms.get(stem) ?? []), ...words]);
  }
  return synonyms;
}

/** The English synonyms that one site's pages have. */
export class Synonyms {
  readonly #corpus: Corpus;
  #byStem?: Map<string | undefined, string[]>;

  constructor(corpus: Corpus) {
    this.#corpus = corpus;
  }

  /** Such a word is spelled rightly, even if no page has it. */
  has(written: string): boolean {
    return this.#of(written).length > 0;
  }

  /** Lets each term match its synonyms too. A word stands for one term only, or it would count twice. */
  addTo(terms: readonly Term[]): void {
    const corpus = this.#corpus;
    const taken = new Set(terms.flatMap(({ forms }) => forms[0]!.slots.flatMap(({ words }) => words)));
    for (const term of terms) {
      const { written, glue } = term.typed[0]!;
      // `--list` and `os.remove` are names, and no other word stands for them.
      if (term.typed.length > 1 || glue !== Glue.none) continue;
      const forms = new Set(this.#of(written).flatMap((word) => corpus.vocabulary.formsOf(word)));
      const words = [...forms].filter((word) => !taken.has(word));
      for (const word of words) taken.add(word);
      if (words.length)
        addVariants(term, [createPattern(corpus, [{ words }], corpus.searched, SYNONYM_WEIGHT)]);
    }
  }

  #of(written: string): string[] {
    const { vocabulary } = this.#corpus;
    const stem = vocabulary.stemOf(written);
    if (!stem) return [];
    this.#byStem ??= synonymsByStem(vocabulary);
    return this.#byStem.get(stem) ?? [];
  }
}
