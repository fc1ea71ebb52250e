import type { Occurrence, Term } from './term.js';
import { Glue, GLUE_BITS, GLUE_MASK, type Tokens } from './tokens.js';
import type { Vocabulary, Word } from './vocabulary.js';

/** A title, a heading, a defined term or the text of a link, and the matches in it. */
export interface Name {
  tokens: Tokens;
  start: number;
  end: number;
  found: readonly Occurrence[];
}

export type Weighted = Pick<Occurrence, 'term' | 'weight'>;

/** What a word counts for in the page's title, where the name itself lacks it. */
const CONTEXT_WEIGHT = 0.7;
/** What another form of the word counts for. */
const INEXACT_WEIGHT = 0.8;
/** What is left of a name's score however many other words it has. */
const LONG_NAME_SHARE = 0.2;

const NUMBER = /^\d+$/;

/** Tells how nearly a short text is the query. */
export class NameMatcher {
  readonly #vocabulary: Vocabulary;
  /** By term: its last word as it was typed, and not inflected. */
  readonly #spellings: Map<Term, Word[]>;

  constructor(vocabulary: Vocabulary, terms: readonly Term[]) {
    this.#vocabulary = vocabulary;
    this.#spellings = new Map(terms.map((term) => [term, vocabulary.spelledAs(term.typed.at(-1)!.written)]));
  }

  /**
   * How much of the query some matches are, from 0 to 1. Its terms count alike: the commonest
   * words of a site, such as "branch" or "table", are its very subjects.
   * @param context Matches in the page's title. Under the title "git stash", "pop" is nearly `git stash pop`.
   */
  coverage(found: readonly Weighted[], context: readonly Weighted[] = []): number {
    const best = new Map<Term, number>();
    for (const { term, weight } of context)
      best.set(term, Math.max(best.get(term) ?? 0, weight * CONTEXT_WEIGHT));
    for (const { term, weight } of found) best.set(term, Math.max(best.get(term) ?? 0, weight));
    let sum = 0;
    for (const weight of best.values()) sum += weight;
    return sum && sum / this.#spellings.size;
  }

  /**
   * 1 for a name that has all of the query and nothing else. It falls steeply, since a long page has some
   * name with a part of any query.
   */
  score(name: Name, context: readonly Occurrence[] = []): number {
    if (!name.found.length) return 0;
    const found = name.found.map((match) => ({
      term: match.term,
      weight: match.weight * this.#exactness(name, match),
    }));
    const coverage = this.coverage(found, context);
    return coverage ** 3 * (LONG_NAME_SHARE + (1 - LONG_NAME_SHARE) * this.#purity(name) ** 2);
  }

  /** Whether a match ends in the very word that was typed, and not in another form of it. */
  isAsTyped(tokens: Tokens, { end, term }: Occurrence): boolean {
    return this.#spellings.get(term)!.includes(this.#vocabulary.wordAt(tokens[end - 1]! >>> GLUE_BITS));
  }

  /** `load` and `loads` are forms of one word, but they name two things. So do `init` and `__init__`. */
  #exactness({ tokens }: Name, match: Occurrence): number {
    const glue = tokens[match.start]! & GLUE_MASK;
    const isGluedSo = glue === match.term.typed[0]!.glue || glue === Glue.joined;
    return isGluedSo && this.isAsTyped(tokens, match) ? 1 : INEXACT_WEIGHT;
  }

  /** The share of the name's words that the query has. Stop words and numbering do not count against it. */
  #purity({ tokens, start, end, found }: Name): number {
    let matched = 0;
    let others = 0;
    const stemAt = (at: number): string => this.#vocabulary.wordAt(tokens[at]! >>> GLUE_BITS).stem ?? '';
    // The first word of "Chapter 12. Kites" is part of its numbering.
    const isLabel = (at: number): boolean => at === start && end > at + 2 && NUMBER.test(stemAt(at + 1));
    for (let at = start; at < end; at++) {
      const stem = stemAt(at);
      if (found.some((match) => match.start <= at && at < match.end)) matched++;
      else if (stem && !NUMBER.test(stem) && !isLabel(at)) others++;
    }
    return matched / (matched + others);
  }
}
