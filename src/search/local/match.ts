import { BM25, type Column, type Corpus } from './corpus.js';
import { documentCountOf, positionsOf, type Pattern, type Slot } from './pattern.js';
import { isNeedless, seeksText, type Clause, type TextClause } from './plan.js';

/** A score for each document, and `NaN` for one that does not match. */
export type Scores = Float64Array;

/** A word as it was typed counts for more than what it may become. */
const COMPLETION_WEIGHT = 0.5;

/** Past this share of the documents, reading them all is quicker than asking the index which to read. */
const COMMON_SHARE = 0.1;

/** BM25's weight for something that `countIn` finds in the fields of a document. 0 if it finds nothing. */
export function weigh(
  columns: readonly Column[],
  document: number,
  countIn: (column: Column) => number,
): number {
  let count = 0;
  let length = 0;
  let meanLength = 0;
  for (const column of columns) {
    count += column.boost * countIn(column);
    length += column.boost * column.wordIds[document]!.length;
    meanLength += (column.boost * column.wordCount) / column.wordIds.length;
  }
  return count && (count * (BM25.k + 1)) / (count + BM25.k * (1 - BM25.b + (BM25.b * length) / meanLength));
}

/** A pattern's BM25 score in a document, and 0 if it is not there. */
export function weighPattern(pattern: Pattern, document: number): number {
  return (
    pattern.rarity *
    weigh(pattern.columns, document, ({ wordIds }) => positionsOf(pattern, wordIds[document]!).length)
  );
}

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
    const rarity = (clause: Clause): number =>
      clause.kind === 'text' ? (clause.completions ?? clause.pattern).rarity : 0;
    const steps: Clause[] =
      this.needsAll || !sought.length
        ? sought.sort((a, b) => rarity(b) - rarity(a))
        : [{ kind: 'or', operands: sought }];
    const sum = within.map((score) => (isMatch(score) ? 0 : NaN));
    for (const step of [...steps, ...operands.filter((operand) => !seeksText(operand))]) {
      this.match(step, sum).forEach((score, at) => (sum[at]! += score));
    }
    // While it is being typed, "the" may be the start of "theory": it rules nothing out, but it ranks.
    for (const clause of needless)
      if ('completions' in clause && clause.completions) unite(sum, this.#text(clause, sum));
    return sum;
  }

  #text({ pattern, completions }: TextClause, within: Scores): Scores {
    const scores = this.#find(pattern, within);
    return completions
      ? unite(
          scores,
          this.#find(completions, within).map((score) => score * COMPLETION_WEIGHT),
        )
      : scores;
  }

  #find(pattern: Pattern, within: Scores): Scores {
    const { slots, columns } = pattern;
    if (slots.some((slot) => !slot.words.length)) return noMatches(within);
    const isIndexed = columns.every((column) => this.corpus.searched.includes(column));
    const [rarest] = slots
      .filter((slot) => isIndexed && slot.words.every((word) => word.stem))
      .sort((a, b) => documentCountOf(a) - documentCountOf(b));
    if (rarest && pattern.isStem && columns === this.corpus.searched) return this.#lookUp(rarest, within);
    const isRare = rarest && documentCountOf(rarest) < within.length * COMMON_SHARE;
    return this.#scan(pattern, isRare ? this.#lookUp(rarest, within) : within);
  }

  #lookUp({ words }: Slot, within: Scores): Scores {
    const scores = noMatches(within);
    for (const stem of new Set(words.map((word) => word.stem!))) {
      for (const { id, score } of this.corpus.lookUp(stem, (document) => isMatch(within[document]!))) {
        scores[id] = Math.max(scores[id] || 0, score);
      }
    }
    return scores;
  }

  /** For what the index cannot answer: phrases, prefixes, stop words and fields that are not searched. */
  #scan(pattern: Pattern, within: Scores): Scores {
    const scores = noMatches(within);
    for (let document = 0; document < within.length; document++) {
      if (isMatch(within[document]!)) scores[document] = weighPattern(pattern, document) || NaN;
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
