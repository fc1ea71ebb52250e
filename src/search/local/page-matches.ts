import { saturate } from './bm25.js';
import type { Column, Corpus } from './corpus.js';
import type { IndexedPage } from './indexed-page.js';
import { NameMatcher, type Weighted } from './name-match.js';
import { SectionKind } from './outline.js';
import { occurrencesAmong, occurrencesIn, type Occurrence, type Term } from './term.js';
import type { Tokens } from './tokens.js';

/** A corpus of pages. Each list is by document. */
export interface Site {
  corpus: Corpus;
  pages: IndexedPage[];
  /** Neither is there if `fields` leaves the body out. */
  body?: Column;
  names?: Column;
}

/** By section, or by link. */
export type Scored = Map<number, number>;

/** The usual length of a section, in words. One that is much shorter is no better for it. */
const SECTION_WORDS = 120;
const SHORTEST_SECTION_WORDS = 60;
/** A word in a section's name counts for so many more in its text. */
const NAME_BOOST = 2;
/** A page or a section says first what it is about. A word counts half when so many others come before it. */
const HALFWAY_WORDS = 60;
/** A long page mentions everything once or twice. So many mentions make a word one of its themes. */
const THEME_MENTIONS = 4;

/** Groups the matches of each term by the stretch that they are in. `starts` says where those begin. */
function groupBy(starts: Uint32Array, byTerm: Occurrence[][]): Map<number, Occurrence[]> {
  const groups = new Map<number, Occurrence[]>();
  for (const found of byTerm) {
    let stretch = 0;
    for (const occurrence of found) {
      while (starts[stretch + 1]! <= occurrence.start) stretch++;
      if (!groups.has(stretch)) groups.set(stretch, []);
      groups.get(stretch)!.push(occurrence);
    }
  }
  return groups;
}

/** The same matches, each counting for less the later it comes in a text that begins at `from`. */
function byEarliness(found: Occurrence[], from: number): Weighted[] {
  return found.map(({ term, weight, start }) => ({
    term,
    weight: weight / (1 + (start - from) / HALFWAY_WORDS),
  }));
}

/** Measures how well each part of a page matches one query. */
export class PageMatches {
  readonly #matcher: NameMatcher;
  /** The matches in the latest page's body, since several measures need them. */
  #latest?: { document: number; byTerm: Occurrence[][] };

  constructor(
    readonly site: Site,
    readonly terms: readonly Term[],
  ) {
    this.#matcher = new NameMatcher(site.corpus.vocabulary, terms);
  }

  /** How nearly the page's title, or the end of its address, is the query. */
  title(document: number): number {
    const score = (tokens: Tokens, found: Occurrence[]): number =>
      this.#matcher.score({ tokens, start: 0, end: tokens.length, found });
    const { slug } = this.site.pages[document]!;
    const title = this.site.corpus.title.tokens[document]!;
    return Math.max(score(title, this.#inTitle(document)), score(slug, this.#inProse(slug).flat()));
  }

  /** How much of the query is in the title, the description or the body, and how early. */
  lead(document: number): number {
    return this.#matcher.coverage([
      ...this.#inTitle(document),
      ...this.#inColumn(this.site.corpus.description, document).flat(),
      ...this.#inBody(document).flatMap((found) => byEarliness(found, 0)),
    ]);
  }

  /** How much of the query is in each section, and how early. */
  openings(document: number): Scored {
    const { bodyStarts } = this.site.pages[document]!;
    const inTitle = this.#inTitle(document);
    const scores: Scored = new Map();
    for (const [at, found] of groupBy(bodyStarts, this.#inBody(document)))
      scores.set(at, this.#matcher.coverage(byEarliness(found, bodyStarts[at]!), inTitle));
    return scores;
  }

  /** The mean BM25 weight of the terms, where it takes several mentions to count as one. */
  theme(document: number): number {
    return this.#meanWeight(document, ({ weight }) => weight / THEME_MENTIONS);
  }

  /** The mean BM25 weight of the terms as they were typed. To a stemmer, "optional" is "option". */
  spelling(document: number): number {
    const { body } = this.site.pages[document]!;
    return this.#meanWeight(document, (match) => (this.#matcher.isAsTyped(body, match) ? match.weight : 0));
  }

  /** How nearly the name of each section is the query. */
  names(document: number): Scored {
    const { names, nameStarts } = this.site.pages[document]!;
    return this.#scoreNames(
      names,
      nameStarts,
      this.#inColumn(this.site.names, document),
      this.#inTitle(document),
    );
  }

  /** Whether the page's title has the whole query. */
  isNamedBy(document: number): boolean {
    return this.#hasAll(this.#inTitle(document));
  }

  /** Where the page's title has the whole query: the sections whose name only repeats a part of it. */
  echoes(document: number): Set<number> {
    if (!this.isNamedBy(document)) return new Set();
    const inNames = groupBy(this.site.pages[document]!.nameStarts, this.#inColumn(this.site.names, document));
    return new Set([...inNames].flatMap(([section, found]) => (this.#hasAll(found) ? [] : section)));
  }

  /** How nearly the text of each of the page's links is the query. */
  links(document: number): Scored {
    const { linkTexts, linkStarts } = this.site.pages[document]!;
    return this.#scoreNames(linkTexts, linkStarts, this.#inProse(linkTexts));
  }

  /** The mean BM25 weight of the terms in each section, taken as a document under the page's title. */
  sections(document: number): Scored {
    const { bodyStarts, nameStarts, kinds } = this.site.pages[document]!;
    const inTitle = this.#inTitle(document);
    const inNames = groupBy(nameStarts, this.#inColumn(this.site.names, document));
    const scores: Scored = new Map();
    for (const [at, found] of groupBy(bodyStarts, this.#inBody(document))) {
      if (kinds[at] === SectionKind.links) continue;
      const counts = new Map<Term, number>();
      const count = (matches: Occurrence[], boost = 1): void => {
        for (const { term, weight } of matches) counts.set(term, (counts.get(term) ?? 0) + boost * weight);
      };
      count(found);
      count(inTitle);
      count(inNames.get(at) ?? [], NAME_BOOST);
      const length = Math.max(SHORTEST_SECTION_WORDS, bodyStarts[at + 1]! - bodyStarts[at]!);
      let sum = 0;
      for (const times of counts.values()) sum += saturate(times, length / SECTION_WORDS);
      scores.set(at, sum / this.terms.length);
    }
    return scores;
  }

  #meanWeight(document: number, countOf: (match: Occurrence) => number): number {
    const length = this.site.corpus.relativeLengthOf(document);
    let sum = 0;
    for (const found of this.#inBody(document)) {
      const count = found.reduce((total, match) => total + countOf(match), 0);
      sum += saturate(count, length);
    }
    return sum && sum / this.terms.length;
  }

  #inBody(document: number): Occurrence[][] {
    if (this.#latest?.document !== document)
      this.#latest = { document, byTerm: this.#inColumn(this.site.body, document) };
    return this.#latest.byTerm;
  }

  #scoreNames(tokens: Tokens, starts: Uint32Array, byTerm: Occurrence[][], context?: Occurrence[]): Scored {
    const scores: Scored = new Map();
    for (const [at, found] of groupBy(starts, byTerm))
      scores.set(
        at,
        this.#matcher.score({ tokens, start: starts[at]!, end: starts[at + 1]!, found }, context),
      );
    return scores;
  }

  /** By term. */
  #inColumn(column: Column | undefined, document: number): Occurrence[][] {
    const { corpus } = this.site;
    if (!column || !corpus.searched.includes(column)) return [];
    return this.terms.map((term) => occurrencesIn(corpus, term, column, document));
  }

  #hasAll(found: Occurrence[]): boolean {
    return new Set(found.map(({ term }) => term)).size === this.terms.length;
  }

  #inTitle(document: number): Occurrence[] {
    return this.#inColumn(this.site.corpus.title, document).flat();
  }

  /** By term. */
  #inProse(tokens: Tokens): Occurrence[][] {
    const { corpus, body } = this.site;
    return body ? this.terms.map((term) => occurrencesAmong(corpus, term, body, tokens)) : [];
  }
}
