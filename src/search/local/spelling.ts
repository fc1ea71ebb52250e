import type { Corpus } from './corpus.js';
import { countSlips } from './slips.js';
import { typedWords, variantsOf } from './variants.js';
import { LONGEST_NATURAL_WORD } from './vocabulary.js';
import { fold, normalize, isUnspaced } from './words.js';

const MOST_CORRECTIONS = 3;
/** A query with more unknown words than this is not a matter of typing. */
const MOST_MISSPELLINGS = 4;

/** Whole words of three letters or more, other than operators, field names, sites, prefixes and exclusions. */
const CORRECTABLE =
  /(?<![^\s(])(?:site:|\p{Pd}(?!\p{Pd}))(?:\([^)]*|["“][^"”]*|\S*)|\bAND\b|[\p{L}\p{N}\p{M}]+(?:\*|:(?=\S))|(?<word>[\p{L}\p{N}\p{M}]{3,})/gu;

/** The likeliest words of the documents: those with the fewest slips, commonest first. */
function correctionsOf({ vocabulary, postings }: Corpus, written: string): string[] {
  const typed = fold(normalize(written));
  const mostSlips = typed.length > 5 ? 2 : 1;
  const near = vocabulary
    .where((folded) => countSlips(typed, folded, mostSlips) <= mostSlips)
    .map((word) => ({
      word,
      slips: countSlips(typed, word.folded, mostSlips),
      uses: postings.documentCountOf(word),
    }))
    .filter(({ uses }) => uses)
    .sort((a, b) => a.slips - b.slips || b.uses - a.uses);
  return near
    .filter(({ slips }) => slips === near[0]!.slips)
    .slice(0, MOST_CORRECTIONS)
    .map(({ word }) => word.text);
}

/** The query with each word that no document has replaced by one that some do, likeliest first. */
export function correctedQueries(corpus: Corpus, query: string, isTyping: boolean): string[] {
  const { vocabulary } = corpus;
  const misspelled = [...query.matchAll(CORRECTABLE)].filter(({ groups, index }) => {
    const word = groups!.word;
    if (!word || word.length > LONGEST_NATURAL_WORD || /\d/.test(word) || isUnspaced(word)) return false;
    if (vocabulary.isStopWord(word) || vocabulary.formsOf(word).length) return false;
    if (variantsOf(corpus, typedWords(word), corpus.searched).length) return false;
    return !(isTyping && index + word.length === query.length && vocabulary.startingWith(word).length);
  });
  if (misspelled.length > MOST_MISSPELLINGS) return [];
  const corrections = new Map(misspelled.map(({ index, 0: word }) => [index, correctionsOf(corpus, word)]));
  const queries = Array.from({ length: MOST_CORRECTIONS }, (_, choice) =>
    query.replace(CORRECTABLE, (text, _word, index: number) => {
      const words = corrections.get(index);
      return words?.[choice] ?? words?.[0] ?? text;
    }),
  );
  return [...new Set(queries)].filter((corrected) => corrected !== query);
}
