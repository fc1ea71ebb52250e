import type { Scores } from './match.js';
import { SectionKind } from './outline.js';
import type { PageMatches, Scored } from './page-matches.js';
import type { Refinement } from './rank.js';
import { forEachInSlices } from './slices.js';
import { rarityOf } from './term.js';

/** What each kind of evidence counts for. They are round numbers from the middle of a wide range that ranks alike. */
const WEIGHTS = {
  // Each of these multiplies a BM25 weight, which is 1 for one mention in a text of the usual length and at most 2.2.
  text: 1,
  nearness: 3,
  spelling: 1,
  theme: 3,
  // Each of these multiplies a share from 0 to 1.
  title: 1.5,
  name: 3.5,
  lead: 4,
  opening: 5,
  votes: 2.5,
  // This multiplies the logarithm of what other pages' sections pass on.
  referrals: 2.5,
};

/** Pages that rank lower are seldom on the subject, so their links say nothing of it. */
const REFERRERS = 30;
/** Among the sections of one page, a name that is the query is worth more than any number of mentions. */
const SECTION_NAME_WEIGHT = 2.7;

/** A heading has a whole section about its subject. A defined term has a paragraph, and often refers to one. */
const DEFINITION_SHARE = 0.75;
/** So many pages that link by the query's words earn half of the weight of votes. */
const HALFWAY_VOTES = 2;

/** Between these shares of text in links, prose turns into a listing, which loses most of its score. */
const PROSE_LINK_SHARE = 0.3;
const LISTING_LINK_SHARE = 0.7;
const LISTING_LOSS = 0.8;
/** In a listing, a shorter section is an entry or a caption. */
const FEWEST_PROSE_WORDS = 30;

function highest(scores: Scored): number {
  let best = 0;
  for (const score of scores.values()) best = Math.max(best, score);
  return best;
}

function listingFactor(linkShare: number): number {
  const degree = (linkShare - PROSE_LINK_SHARE) / (LISTING_LINK_SHARE - PROSE_LINK_SHARE);
  return 1 - LISTING_LOSS * Math.min(1, Math.max(0, degree));
}

/** Ranks a site's pages for one query, by what BM25 over a whole page cannot see. */
export class PageJudge implements Refinement {
  readonly #matches: PageMatches;
  /** BM25's unit for this query: the sum of its terms' inverse document frequencies. */
  readonly #unit: number;
  /** By `linkKey`: how many pages link to it with the query as the link's text. */
  readonly #votes: Scored = new Map();

  /** By document: how well each section matches, for those that had the close look. */
  readonly #openings = new Map<number, Scored>();

  constructor(matches: PageMatches) {
    this.#matches = matches;
    this.#unit = matches.terms.reduce((sum, term) => sum + rarityOf(term), 0);
  }

  first(document: number, score: number): number {
    const matches = this.#matches;
    matches.site.corpus.verify?.(document);
    this.#countVotes(document);
    const bonus = WEIGHTS.title * matches.title(document) + WEIGHTS.name * this.#bestName(document);
    return WEIGHTS.text * score + this.#unit * bonus;
  }

  second(document: number, score: number, nearness: number): number {
    const matches = this.#matches;
    const { pages } = matches.site;
    const votes = this.#votes.get(pages[document]!.key) ?? 0;
    const openings = matches.openings(document);
    this.#openings.set(document, openings);
    const bonus =
      WEIGHTS.opening * highest(openings) +
      WEIGHTS.spelling * matches.spelling(document) +
      this.#subjectBonus(document) +
      (WEIGHTS.votes * votes) / (votes + HALFWAY_VOTES);
    return (score + WEIGHTS.nearness * nearness + this.#unit * bonus) * this.#keptShare(document);
  }

  /** A section on the subject links to the page that deals with it, often in other words than that page's own. */
  async third(ranked: readonly number[], scores: Scores, signal: AbortSignal): Promise<void> {
    const { pages } = this.#matches.site;
    const referrals: Scored = new Map();
    const count = (document: number): void => {
      for (const [key, score] of this.#referralsBy(document))
        referrals.set(key, (referrals.get(key) ?? 0) + score);
    };
    await forEachInSlices(ranked.slice(0, REFERRERS), count, signal);
    for (const document of ranked) {
      const bonus = WEIGHTS.referrals * Math.log1p(referrals.get(pages[document]!.key) ?? 0);
      scores[document]! += this.#unit * bonus * this.#keptShare(document);
    }
  }

  /** A listing loses most of its score, unless its title or its own prose is about the query. */
  #keptShare(document: number): number {
    const { linkShare, kinds, bodyStarts } = this.#matches.site.pages[document]!;
    const factor = listingFactor(linkShare);
    if (factor === 1) return 1;
    const isProse = (at: number): boolean =>
      kinds[at] !== SectionKind.links && bodyStarts[at + 1]! - bodyStarts[at]! > FEWEST_PROSE_WORDS;
    const inProse = new Map([...this.#openings.get(document)!].filter(([section]) => isProse(section)));
    return Math.max(factor, this.#matches.title(document), highest(inProse));
  }

  /** By `linkKey`: the best of a page's sections that link there. Squared, since a part of the query says little. */
  #referralsBy(document: number): Scored {
    const { referralKeys, referralSections } = this.#matches.site.pages[document]!;
    const openings = this.#openings.get(document)!;
    const best: Scored = new Map();
    referralKeys.forEach((key, at) => {
      const opening = openings.get(referralSections[at]!);
      if (opening) best.set(key, Math.max(best.get(key) ?? 0, opening ** 2));
    });
    return best;
  }

  /** Several words describe a subject. One word is most often a name, and is used most where it is not defined. */
  #subjectBonus(document: number): number {
    const matches = this.#matches;
    if (matches.terms.length < 2) return 0;
    return WEIGHTS.theme * matches.theme(document) + WEIGHTS.lead * matches.lead(document);
  }

  #bestName(document: number): number {
    const { kinds } = this.#matches.site.pages[document]!;
    let best = 0;
    for (const [section, score] of this.#matches.names(document))
      best = Math.max(best, kinds[section] === SectionKind.heading ? score : score * DEFINITION_SHARE);
    return best;
  }

  /** A page with the query in a link is a match itself, so the matches hold every vote. Each has one for a target. */
  #countVotes(document: number): void {
    const { linkKeys } = this.#matches.site.pages[document]!;
    const own: Scored = new Map();
    for (const [link, score] of this.#matches.links(document))
      own.set(linkKeys[link]!, Math.max(own.get(linkKeys[link]!) ?? 0, score));
    for (const [key, vote] of own) this.#votes.set(key, (this.#votes.get(key) ?? 0) + vote);
  }
}

/** The sections of a page that have something of the query, best first. */
export function bestSections(matches: PageMatches, document: number): number[] {
  const [texts, names] = [matches.sections(document), matches.names(document)];
  const echoes = matches.echoes(document);
  const scoreOf = (section: number): number =>
    echoes.has(section) ? 0 : (texts.get(section) ?? 0) + SECTION_NAME_WEIGHT * (names.get(section) ?? 0);
  return [...new Set([...texts.keys(), ...names.keys()])].sort((a, b) => scoreOf(b) - scoreOf(a) || a - b);
}
