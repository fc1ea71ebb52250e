import type { Corpus } from './corpus.js';
import { createPattern } from './pattern.js';
import { countSlips, oddsOfTyping } from './slips.js';
import type { Synonyms } from './synonyms.js';
import { occurs, typedWords, variantsOf } from './variants.js';
import { LONGEST_NATURAL_WORD } from './vocabulary.js';
import { fold, normalize, isUnspaced } from './words.js';

const MOST_CORRECTIONS = 3;
/** A query with more unknown words than this is not a matter of typing. */
const MOST_MISSPELLINGS = 4;
/** Of a word that may be two. Every letter, and many pairs of letters, are a word somewhere. */
const SHORTEST_HALF = 3;

/** Whole words of three letters or more, other than operators, field names, sites, prefixes and exclusions. */
const CORRECTABLE =
  /(?<![^\s(])(?:site:|\p{Pd}(?!\p{Pd}))(?:\([^)]*|["“][^"”]*|\S*)|\bAND\b|[\p{L}\p{N}\p{M}]+(?:\*|:(?=\S))|(?<word>[\p{L}\p{N}\p{M}]{3,})/gu;

/** `foreign key` for `foreignkey`, if the documents have those words in a row. */
function withSpace(corpus: Corpus, typed: string): string | undefined {
  for (let at = SHORTEST_HALF; at <= typed.length - SHORTEST_HALF; at++) {
    const halves = [typed.slice(0, at), typed.slice(at)];
    const choices = halves.map((half) => ({ words: corpus.vocabulary.spelledAs(half) }));
    if (!choices.every(({ words }) => words.length)) continue;
    if (occurs(corpus, createPattern(corpus, choices, corpus.searched))) return halves.join(' ');
  }
  return undefined;
}

/** The words of the documents with the fewest slips. The likeliest is a common one, mistyped in a common way. */
function correctionsOf(corpus: Corpus, written: string): string[] {
  const typed = fold(normalize(written));
  const mostSlips = typed.length > 5 ? 2 : 1;
  const near = corpus.vocabulary
    .where((folded) => countSlips(typed, folded, mostSlips) <= mostSlips)
    .map((word) => ({
      word,
      slips: countSlips(typed, word.folded, mostSlips),
      odds: corpus.postings.documentCountOf(word) * oddsOfTyping(typed, word.folded),
    }))
    .filter(({ odds }) => odds)
    .sort((a, b) => a.slips - b.slips || b.odds - a.odds);
  // A missing space is one slip.
  const spaced = near[0]?.slips !== 1 && withSpace(corpus, normalize(written));
  if (spaced) return [spaced];
  return near
    .filter(({ slips }) => slips === near[0]!.slips)
    .slice(0, MOST_CORRECTIONS)
    .map(({ word }) => word.text);
}

function isInPhrase(query: string, index: number): boolean {
  return query.slice(0, index).split(/["“”]/).length % 2 === 0;
}

/** The query with each word that no document has replaced by one that some do, likeliest first. */
export function correctedQueries(
  corpus: Corpus,
  query: string,
  isTyping: boolean,
  synonyms?: Synonyms,
): string[] {
  const { vocabulary } = corpus;
  const misspelled = [...query.matchAll(CORRECTABLE)].filter(({ groups, index }) => {
    const word = groups!.word;
    if (!word || word.length > LONGEST_NATURAL_WORD || /\d/.test(word) || isUnspaced(word)) return false;
    if (vocabulary.isStopWord(word) || vocabulary.formsOf(word).length) return false;
    if (synonyms?.has(word) || variantsOf(corpus, typedWords(word), corpus.searched).length) return false;
    return !(isTyping && index + word.length === query.length && vocabulary.startingWith(word).length);
  });
  if (misspelled.length > MOST_MISSPELLINGS) return [];
  const corrections = new Map(misspelled.map(({ index, 0: word }) => [index, correctionsOf(corpus, word)]));
  const queries = Array.from({ length: MOST_CORRECTIONS }, (_, choice) =>
    query.replace(CORRECTABLE, (text, _word, index: number) => {
      const words = corrections.get(index);
      const corrected = words?.[choice] ?? words?.[0] ?? text;
      // A field's name reaches only to the next space.
      return query[index - 1] === ':' && corrected.includes(' ') && !isInPhrase(query, index)
        ? `"${corrected}"`
        : corrected;
    }),
  );
  return [...new Set(queries)].filter((corrected) => corrected !== query);
}
