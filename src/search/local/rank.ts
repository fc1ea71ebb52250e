import { weigh, weighPattern } from './bm25.js';
import type { Corpus } from './corpus.js';
import { addFeedback } from './feedback.js';
import type { Scores } from './match.js';
import { phraseWithStopWords, soughtTerms, type Clause } from './plan.js';
import { forEachInSlices } from './slices.js';
import { occurrencesIn, rarityOf, type Occurrence, type Term } from './term.js';

// The proximity score and both constants follow Rasolofo and Savoy's BM25TP.
/** The same for every page, so that no result repeats or goes missing between pages. */
const RERANKED = 100;
const FARTHEST_NEIGHBOUR = 5;

/** What a site's pages add to the ranking of plain records. */
export interface Refinement {
  /** Scores a document by what is quick to tell. Every match is asked. */
  first(document: number, score: number): number;
  /** Scores one of the best matches, by a close look. `nearness` is the bonus for words that stand together. */
  second(document: number, score: number, nearness: number): number;
  /** Raises the scores of those matches, given best first, by what they say of each other. */
  third(ranked: readonly number[], scores: Scores, signal: AbortSignal): Promise<void>;
}

export interface Ranking {
  scores: Scores;
  clause: Clause;
  match: 'all' | 'any';
  refinement?: Refinement;
  /** How many of the best are wanted. */
  count: number;
  signal: AbortSignal;
}

/** Each time that two terms are near counts by the inverse square of their distance. */
function closeness(first: Occurrence[], second: Occurrence[]): number {
  let sum = 0;
  let from = 0;
  for (const { start, weight } of first) {
    while (from < second.length && second[from]!.start < start - FARTHEST_NEIGHBOUR) from++;
    for (let at = from; at < second.length && second[at]!.start <= start + FARTHEST_NEIGHBOUR; at++) {
      const other = second[at]!;
      if (other.start !== start) sum += (weight * other.weight) / (other.start - start) ** 2;
    }
  }
  return sum;
}

function proximityScore(corpus: Corpus, terms: readonly Term[], document: number): number {
  if (terms.length < 2) return 0;
  const found = new Map(
    corpus.searched.map((column) => [
      column,
      terms.map((term) => occurrencesIn(corpus, term, column, document)),
    ]),
  );
  let score = 0;
  for (let at = 1; at < terms.length; at++) {
    const weight = weigh(corpus.searched, document, (column) =>
      closeness(found.get(column)![at - 1]!, found.get(column)![at]!),
    );
    score += Math.min(rarityOf(terms[at - 1]!), rarityOf(terms[at]!)) * weight;
  }
  return score;
}

/** The start of what sorting would give, for about one comparison an item. */
function firstInOrder(items: number[], count: number, compare: (a: number, b: number) => number): number[] {
  let kept: number[] = [];
  let last: number | undefined;
  for (const item of items) {
    if (last !== undefined && compare(item, last) > 0) continue;
    if (kept.push(item) < count * 2) continue;
    kept = kept.sort(compare).slice(0, count);
    last = kept.at(-1);
  }
  return kept.sort(compare).slice(0, count);
}

/** Best first: the visitor's language, then BM25 with a bonus where neighbours in the query are near in the text. */
export async function rank(corpus: Corpus, documents: number[], ranking: Ranking): Promise<number[]> {
  const { scores, clause, match, refinement, count, signal } = ranking;
  const { isForeign } = corpus;
  const byRank = (a: number, b: number): number =>
    Number(isForeign[a]) - Number(isForeign[b]) || scores[b]! - scores[a]! || a - b;
  if (refinement)
    await forEachInSlices(documents, (at) => (scores[at] = refinement.first(at, scores[at]!)), signal);
  const ranked = firstInOrder(documents, Math.max(count, RERANKED), byRank);

  const terms = soughtTerms(clause);
  const phrase = phraseWithStopWords(corpus, clause);
  const best = ranked.slice(0, RERANKED);
  const lookClosely = (document: number): void => {
    const phraseScore = phrase ? weighPattern(corpus, phrase, document) : 0;
    const nearness = proximityScore(corpus, terms, document) + phraseScore;
    const score = scores[document]!;
    scores[document] = refinement?.second(document, score, nearness) ?? score + nearness;
  };
  await forEachInSlices(best, lookClosely, signal);
  best.sort(byRank);
  if (refinement) await refinement.third(best, scores, signal);
  // Records that have only some of the words are often off the subject. A long page has many subjects.
  else if (match === 'any' && terms.length > 1) addFeedback(corpus, best, scores, terms.length);
  return best.sort(byRank).concat(ranked.slice(RERANKED));
}
