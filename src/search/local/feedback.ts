import { weighPattern } from './bm25.js';
import type { Corpus } from './corpus.js';
import type { Scores } from './match.js';
import { createPattern } from './pattern.js';
import { GLUE_BITS } from './tokens.js';
import type { Word } from './vocabulary.js';

// The usual settings of RM3, in which the feedback also weighs as much as the query.
const FEEDBACK_DOCUMENTS = 10;
const FEEDBACK_WORDS = 10;

/** The words that the best documents use most, one for each stem. */
function typicalWords(corpus: Corpus, documents: number[], scores: Scores): { word: Word; weight: number }[] {
  const byStem = new Map<string, { word: Word; weight: number }>();
  for (const document of documents) {
    const fields = corpus.searched.map((column) => column.tokens[document]!);
    const share = scores[document]! / fields.reduce((sum, { length }) => sum + length, 0);
    for (const tokens of fields) {
      for (const token of tokens) {
        const word = corpus.vocabulary.wordAt(token >>> GLUE_BITS);
        if (!word.stem) continue;
        if (!byStem.has(word.stem)) byStem.set(word.stem, { word, weight: 0 });
        byStem.get(word.stem)!.weight += share;
      }
    }
  }
  return [...byStem.values()].sort((a, b) => b.weight - a.weight).slice(0, FEEDBACK_WORDS);
}

/**
 * Pseudo-relevance feedback: raises the documents that are on the same subject as the first few
 * of `ranked`. It changes their order, and never which of them match.
 */
export function addFeedback(corpus: Corpus, ranked: number[], scores: Scores, queryLength: number): void {
  const typical = typicalWords(corpus, ranked.slice(0, FEEDBACK_DOCUMENTS), scores);
  const total = typical.reduce((sum, { weight }) => sum + weight, 0);
  if (!total) return;
  for (const { word, weight } of typical) {
    const pattern = createPattern(corpus, [{ words: corpus.vocabulary.formsOf(word.text) }], corpus.searched);
    for (const document of ranked)
      scores[document]! += ((queryLength * weight) / total) * weighPattern(corpus, pattern, document);
  }
}
