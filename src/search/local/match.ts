import { weighTerm } from './bm25.js';
import type { Corpus } from './corpus.js';
import { isNeedless, seeksText, type Clause } from './plan.js';
import { patternsOf, rarityOf, type Term } from './term.js';

/** A score for each document, and `NaN` for one that does not match. */
export type Scores = Float64Array;

function isMatch(score: number): boolean {
  return !Number.isNaN(score);
}

/** Adds to `sum` the matches of `more`. */
function unite(sum: Scores, more: Scores): Scores {
  for (let at = 0; at < sum.length; at++) if (isMatch(more[at]!)) sum[at] = (sum[at] || 0) + more[at]!;
  return sum;
}

function noMatches({ length }: Scores): Scores {
  return new Float64Array(length).fill(NaN);
}

/** Adds `more` to `sum`. What is no match in either is none in the sum. */
function intersect(sum: Scores, more: Scores): void {
  for (let at = 0; at < sum.length; at++) sum[at]! += more[at]!;
}

/** The same matches, with no score yet. */
function unscored(scores: Scores): Scores {
  const zeros = new Float64Array(scores.length);
  for (let at = 0; at < scores.length; at++) if (!isMatch(scores[at]!)) zeros[at] = NaN;
  return zeros;
}

/** Evaluates clauses. Each step looks only `within` the documents that earlier steps left. */
class Matcher {
  constructor(
    readonly corpus: Corpus,
    readonly needsAll: boolean,
  ) {}

  match(clause: Clause, within: Scores): Scores {
    switch (clause.kind) {
      case 'text':
        return this.#text(clause, within);
      case 'filter':
        return within.map((score, at) =>
          isMatch(score) && clause.accepts(this.corpus.records[at]) ? 0 : NaN,
        );
      case 'not': {
        const excluded = this.match(clause.operand, within);
        return within.map((score, at) => (isMatch(score) && !isMatch(excluded[at]!) ? 0 : NaN));
      }
      case 'or':
        return clause.operands.reduce(
          (sum, operand) => unite(sum, this.match(operand, within)),
          noMatches(within),
        );
      case 'and':
        return this.#sideBySide(clause.operands, within);
    }
  }

  #sideBySide(operands: Clause[], within: Scores): Scores {
    const needless = operands.filter((operand) => isNeedless(operand, operands));
    const sought = operands.filter((operand) => seeksText(operand) && !needless.includes(operand));
    const rarity = (clause: Clause): number => (clause.kind === 'text' ? rarityOf(clause) : 0);
    const steps: Clause[] =
      this.needsAll || !sought.length
        ? sought.sort((a, b) => rarity(b) - rarity(a))
        : [{ kind: 'or', operands: sought }];
    const sum = unscored(within);
    for (const step of [...steps, ...operands.filter((operand) => !seeksText(operand))]) {
      intersect(sum, this.match(step, sum));
    }
    // While it is being typed, "the" may be the start of "theory": it rules nothing out, but it ranks.
    for (const clause of needless)
      if ('completions' in clause && clause.completions) unite(sum, this.#text(clause, sum));
    return sum;
  }

  #text(term: Term, within: Scores): Scores {
    const scores = noMatches(within);
    for (const { counts, columns } of patternsOf(term)) {
      const isIndexed = columns === this.corpus.searched;
      for (let document = 0; document < within.length; document++) {
        if ((isIndexed && !counts[document]) || !isMatch(within[document]!) || isMatch(scores[document]!))
          continue;
        scores[document] = weighTerm(this.corpus, term, document) || NaN;
      }
    }
    return scores;
  }
}

export function matchClause(corpus: Corpus, clause: Clause, match: 'all' | 'any'): Scores {
  return new Matcher(corpus, match === 'all').match(clause, new Float64Array(corpus.records.length));
}

export function matchingDocuments(scores: Scores): number[] {
  const documents: number[] = [];
  for (let at = 0; at < scores.length; at++) if (isMatch(scores[at]!)) documents.push(at);
  return documents;
}
