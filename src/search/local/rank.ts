import type { Corpus } from './corpus.js';
import { addFeedback } from './feedback.js';
import { weigh, weighPattern, type Scores } from './match.js';
import { positionsOf, type Pattern } from './pattern.js';
import { phraseWithStopWords, soughtPatterns, type Clause } from './plan.js';

// The proximity score and both constants follow Rasolofo and Savoy's BM25TP.
/** The same for every page, so that no result repeats or goes missing between pages. */
const RERANKED = 100;
const FARTHEST_NEIGHBOUR = 5;

/** Each time that two terms are near counts by the inverse square of their distance. */
function closeness(first: number[], second: number[]): number {
  let sum = 0;
  let from = 0;
  for (const position of first) {
    while (second[from]! < position - FARTHEST_NEIGHBOUR) from++;
    for (let at = from; second[at]! <= position + FARTHEST_NEIGHBOUR; at++) {
      if (second[at] !== position) sum += 1 / (second[at]! - position) ** 2;
    }
  }
  return sum;
}

function proximityScore(corpus: Corpus, patterns: readonly Pattern[], document: number): number {
  const positions = new Map(
    corpus.searched.map((column) => [
      column,
      patterns.map((pattern) =>
        pattern.columns.includes(column) ? positionsOf(pattern, column.wordIds[document]!) : [],
      ),
    ]),
  );
  let score = 0;
  for (let at = 1; at < patterns.length; at++) {
    const weight = weigh(corpus.searched, document, (column) =>
      closeness(positions.get(column)![at - 1]!, positions.get(column)![at]!),
    );
    score += Math.min(patterns[at - 1]!.rarity, patterns[at]!.rarity) * weight;
  }
  return score;
}

/** Best first: the visitor's language, then BM25 with a bonus where neighbours in the query are near in the text. */
export function rank(
  corpus: Corpus,
  documents: number[],
  scores: Scores,
  clause: Clause,
  match: 'all' | 'any',
): number[] {
  const { isForeign } = corpus;
  const byRank = (a: number, b: number): number =>
    Number(isForeign[a]) - Number(isForeign[b]) || scores[b]! - scores[a]! || a - b;
  const ranked = documents.toSorted(byRank);
  const patterns = soughtPatterns(clause).map((forms) => forms.at(-1)!);
  const phrase = phraseWithStopWords(corpus, clause);
  if (patterns.length < 2 && !phrase) return ranked;
  const best = ranked.slice(0, RERANKED);
  for (const document of best) {
    scores[document]! +=
      proximityScore(corpus, patterns, document) + (phrase ? weighPattern(phrase, document) : 0);
  }
  // Documents that have only some of the words are often off the subject.
  if (match === 'any' && patterns.length > 1) addFeedback(corpus, best.sort(byRank), scores, patterns.length);
  return best.sort(byRank).concat(ranked.slice(RERANKED));
}
