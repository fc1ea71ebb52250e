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

/** Gives a function that lets a term of an English query match its synonyms too. */
export function synonymAdder(corpus: Corpus): (term: Term) => void {
  const { vocabulary } = corpus;
  let synonyms: Map<string | undefined, string[]> | undefined;
  return (term) => {
    const { written, glue } = term.typed[0]!;
    // `--list` and `os.remove` are names, and no other word stands for them.
    const stem = term.typed.length === 1 && glue === Glue.none && vocabulary.stemOf(written);
    if (!stem) return;
    synonyms ??= synonymsByStem(vocabulary);
    const forms = new Set(synonyms.get(stem)?.flatMap((word) => vocabulary.formsOf(word)));
    const words = [...forms].filter((word) => word.stem !== stem);
    if (words.length)
      addVariants(term, [createPattern(corpus, [{ words }], corpus.searched, SYNONYM_WEIGHT)]);
  };
}
