import type { QueryNode } from '../query.js';
import type { SearchHit, SearchReply, SearchRequest, SearchSettings } from '../types.js';
import { adaptQuery, type AdaptedQuery, type Operators } from './adapt-query.js';
import { termFinder } from './highlights.js';
import { notice } from './messages.js';
import { isPlain, wantedTerms } from './tree.js';

export interface ServiceRequest extends Omit<SearchRequest, 'tree'>, AdaptedQuery {
  /** The language of notices. */
  lang?: string;
  tree: QueryNode;
  /** The position of the page's first result, from 0. */
  start: number;
  /** Whether the visitor typed only words. A correction of anything more would lose its operators. */
  isPlain: boolean;
}

/** What differs from one search service to the next. */
export interface Service {
  operators: Operators;
  hasFacets?: boolean;
  /** The most results in one reply. */
  largestPage?: number;
  /** How many pages of this size anyone can reach. */
  maxPages?(pageSize: number): number;
  search(request: ServiceRequest): Promise<SearchReply>;
}

export const NO_RESULTS: SearchReply = { results: [], total: 0 };

/** The facets in which the visitor has chosen something, but for `except`. */
export function chosenFacets(request: ServiceRequest, except?: string): [string, readonly string[]][] {
  return Object.entries(request.facets).filter(([field, values]) => values.length && field !== except);
}

/** Does what every service needs around its own request: operators, limits, the scope and highlights. */
export async function runSearch(
  service: Service,
  settings: SearchSettings,
  request: SearchRequest,
): Promise<SearchReply> {
  request.signal.throwIfAborted();
  const query = adaptQuery(request, settings, service.operators);
  const { tree, allows, notices } = query;
  if (!tree) return { ...NO_RESULTS, notices: [...notices] };

  const pageSize = Math.min(request.pageSize, service.largestPage ?? Infinity);
  const maxPages = service.maxPages?.(pageSize);
  const lastPage = (maxPages ?? Infinity) - 1;
  if (request.pageIndex > lastPage) {
    return { results: [], hasMore: false, pageSize, maxPages, notices: [...notices] };
  }

  const adapted = {
    ...request,
    ...query,
    tree,
    pageSize,
    start: request.pageIndex * pageSize,
    isPlain: isPlain(request.tree!),
    lang: settings.lang,
  };
  if (!service.hasFacets && chosenFacets(adapted).length)
    notices.add(notice(settings.lang, 'searchCannotFilter'));
  const reply = await service.search(adapted);

  // Web engines take `site:` as a hint, so the scope is checked here as well.
  const hits = reply.results.filter((hit) => allows?.(hit.url) ?? true);
  const findTerms = termFinder(wantedTerms(tree));
  const withMarks = (hit: SearchHit): SearchHit => ({
    ...hit,
    titleRanges: hit.titleRanges ?? findTerms(hit.title),
    descriptionRanges: hit.descriptionRanges ?? findTerms(hit.description),
    ...(hit.sections && { sections: hit.sections.map(withMarks) }),
  });
  return {
    pageSize,
    maxPages,
    ...reply,
    results: hits.map(withMarks),
    totalIsExact:
      reply.total !== undefined && reply.totalIsExact !== false && hits.length === reply.results.length,
    hasMore: reply.hasMore && request.pageIndex < lastPage,
    suggestions: [...new Set(reply.suggestions)].filter(
      (text) => text && text.toLowerCase() !== request.query.trim().toLowerCase(),
    ),
    notices: [...notices],
  };
}
