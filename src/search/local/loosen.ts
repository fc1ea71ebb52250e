// A question in plain words has words that its answer need not have.
import { weighTerm } from './bm25.js';
import type { Corpus } from './corpus.js';
import type { Clause } from './plan.js';
import type { Term } from './term.js';

/** With fewer words than this, each of them is meant. */
const FEWEST_WORDS = 3;
/** Nobody asks a question this long. */
const MOST_WORDS = 32;

export interface Wording {
  /** The words other than stop words. */
  keywords: Term[];
  /** It has stop words too, as a sentence does. */
  isSentence: boolean;
}

/** The words of a query that may do without some of them: one with several words and no operators. */
export function looseWording(clause: Clause): Wording | undefined {
  if (clause.kind !== 'and' || clause.operands.length > MOST_WORDS) return undefined;
  const terms = clause.operands.filter((operand) => operand.kind === 'text');
  if (terms.length < clause.operands.length || !terms.every(({ isPlain }) => isPlain)) return undefined;
  const keywords = terms.filter(({ isStopWord }) => !isStopWord);
  const stopWords = terms.length - keywords.length;
  // "How do I undo a commit" has two keywords, and is a question all the same.
  const isLongEnough = keywords.length >= FEWEST_WORDS || (keywords.length > 1 && stopWords >= FEWEST_WORDS);
  return isLongEnough ? { keywords, isSentence: stopWords > 0 } : undefined;
}

/** Whether a document has at least half of the keywords. */
export function hasEnough(corpus: Corpus, { keywords }: Wording, document: number): boolean {
  return keywords.filter((term) => weighTerm(corpus, term, document)).length >= keywords.length / 2;
}
