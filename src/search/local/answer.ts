import { defineMessages } from '../../core/messages.js';
import { parseQuery } from '../parse-query.js';
import type { SearchHit, SearchReply, SearchRequest, SearchSettings } from '../types.js';
import type { Corpus } from './corpus.js';
import type { FacetCounter } from './facets.js';
import { limitTerms } from './limit-terms.js';
import { hasEnough, looseWording } from './loosen.js';
import { matchClause, matchingDocuments, type Scores } from './match.js';
import { planQuery, soughtTerms, type Clause } from './plan.js';
import { rank, type Refinement } from './rank.js';
import { forEachInSlices, pauseIfDue } from './slices.js';
import { createHit } from './snippet.js';
import { correctedQueries } from './spelling.js';
import type { Synonyms } from './synonyms.js';
import type { Term } from './term.js';

/** Records or pages, ready to be searched. */
export interface Searchable {
  corpus: Corpus;
  facetCounter: FacetCounter;
  /** What every reply must say. */
  notices?: readonly string[];
  /** Fetches what it takes to show a document. It may reject with a `DamagedIndexError`. */
  load?(document: number): Promise<unknown>;
  synonyms?: Synonyms;
  /** For pages: how to rank and show them for the terms of one query. */
  judge?(terms: readonly Term[]): { refinement: Refinement; createHit(document: number): SearchHit };
}

interface Matches {
  scores: Scores;
  documents: number[];
  /** No document has every word. */
  isLoose?: boolean;
}

const message = defineMessages({ searchLoose: 'No result has all of these words.' });

/**
 * Some long page has every word of any question, so pages that lack a few always compete with it.
 * Records are shorter, and those that lack a word are offered only in place of nothing.
 */
function findMatches(searchable: Searchable, clause: Clause, settings: SearchSettings): Matches {
  const { corpus, judge } = searchable;
  const strict = matchClause(corpus, clause, settings.match);
  const complete = matchingDocuments(strict);
  const wording = settings.match === 'all' && !settings.attribute('match') && looseWording(clause);
  if (!wording || (!judge && (complete.length || !wording.isSentence)))
    return { scores: strict, documents: complete };
  searchable.synonyms?.addTo(wording.keywords);
  const scores = matchClause(corpus, clause, 'any');
  const documents = matchingDocuments(scores).filter((document) => hasEnough(corpus, wording, document));
  return { scores, documents, isLoose: !complete.length && documents.length > 0 };
}

/** Only corrections that find something are offered. */
async function suggest(
  { corpus, synonyms }: Searchable,
  request: SearchRequest,
  settings: SearchSettings,
): Promise<string[]> {
  const suggestions: string[] = [];
  await pauseIfDue(request.signal);
  for (const query of correctedQueries(corpus, request.query, request.isTyping, synonyms)) {
    await pauseIfDue(request.signal);
    const clause = await planQuery(corpus, { ...request, query, tree: parseQuery(query) });
    if (clause && matchingDocuments(matchClause(corpus, limitTerms(clause).clause, settings.match)).length)
      suggestions.push(query);
  }
  return suggestions;
}

export async function answer(
  searchable: Searchable,
  request: SearchRequest,
  settings: SearchSettings,
): Promise<SearchReply> {
  const { corpus, facetCounter } = searchable;
  const { pageIndex, pageSize, signal } = request;
  await pauseIfDue(signal);
  const planned = await planQuery(corpus, request);
  if (!planned) return { results: [], total: 0 };
  const { clause, notices } = limitTerms(planned, settings.lang);
  await pauseIfDue(signal);
  const { scores, documents: found, isLoose } = findMatches(searchable, clause, settings);
  const { documents, facets } = facetCounter.apply(found, request);

  const terms = soughtTerms(clause);
  const judge = searchable.judge?.(terms);
  const { match } = settings;
  const ranked = await rank(corpus, documents, {
    scores,
    clause,
    match,
    refinement: judge?.refinement,
    count: (pageIndex + 1) * pageSize,
    signal,
  });
  const shown = ranked.slice(pageIndex * pageSize, (pageIndex + 1) * pageSize);
  const loading = Promise.all(shown.map((document) => searchable.load?.(document)));
  const [suggestions] = await Promise.all([suggest(searchable, request, settings), loading]);
  const results: SearchHit[] = [];
  await forEachInSlices(
    shown,
    (document) => results.push(judge?.createHit(document) ?? createHit(corpus, document, terms)),
    signal,
  );
  return {
    results,
    total: documents.length,
    suggestions,
    facets,
    notices: [
      ...(searchable.notices ?? []),
      ...notices,
      ...(isLoose ? [message(settings.lang, 'searchLoose')] : []),
    ],
    isLoose,
  };
}
