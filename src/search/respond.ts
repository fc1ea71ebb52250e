import { DataboundError } from '../core/errors.js';
import { defineMessages } from '../core/messages.js';
import { parseQuery } from './parse-query.js';
import { toResult, type ResultOptions } from './result.js';
import type { SearchBackend, SearchHit, SearchReply, SearchRequest, SearchResponse } from './types.js';

export interface RespondOptions extends ResultOptions {
  autoCorrect?: boolean;
  /** The language of notices. */
  lang?: string;
  /** Gets responses from what the backend has so far. */
  onPartial?(response: SearchResponse): void;
}

type Page = Omit<SearchResponse, 'elapsed'>;

const message = defineMessages({
  searchCannotRange: 'This search cannot filter by a range, so the range was ignored.',
});

/** Fills in what a reply leaves out. */
function toPage(reply: SearchReply, request: SearchRequest, options: ResultOptions): Page {
  const { query, pageIndex } = request;
  if (!Array.isArray(reply?.results)) {
    throw new DataboundError('bad-provider', 'search(request) must give { results }, with an array of hits.');
  }
  const { results, total, pageSize = request.pageSize, maxPages = Infinity } = reply;
  const seen = pageIndex * pageSize + results.length;
  const hasMore = reply.hasMore ?? (total === undefined ? results.length >= pageSize : seen < total);
  const pagesSeen = pageIndex + (hasMore ? 2 : Math.min(results.length, 1));
  // An estimate can be too low, and a service that says it has no more knows best.
  const pagesInTotal = total === undefined ? Infinity : Math.ceil(total / pageSize);
  const pageCount = hasMore
    ? Math.max(pagesSeen, total === undefined ? 0 : pagesInTotal)
    : Math.min(pagesSeen, results.length ? Infinity : pagesInTotal);
  return {
    query: query.trim(),
    total: Math.max(total ?? 0, results.length && seen),
    totalIsExact: total !== undefined && reply.totalIsExact !== false,
    pageIndex,
    pageSize,
    pageCount: Math.min(pageCount, maxPages),
    results: results.map((hit: SearchHit) => toResult(hit, options)),
    suggestions: reply.suggestions ?? [],
    facets: reply.facets ?? {},
    notices: reply.notices ?? [],
  };
}

/** A page past the end gives the last page, or else the first. */
async function askForPage(
  backend: SearchBackend,
  request: SearchRequest,
  options: ResultOptions,
): Promise<{ page: Page; isLoose: boolean }> {
  let isLoose = false;
  const ask = async (pageIndex: number): Promise<Page> => {
    request.signal.throwIfAborted();
    const asked = { ...request, pageIndex };
    const reply: SearchReply = asked.tree ? await backend.search(asked) : { results: [], total: 0 };
    isLoose = !!reply?.isLoose;
    return toPage(reply, asked, options);
  };
  let page = await ask(request.pageIndex);
  if (page.pageIndex && page.pageIndex >= page.pageCount) {
    const { pageCount } = page;
    page = await ask(Math.max(pageCount - 1, 0));
    page.pageCount = Math.min(page.pageCount, pageCount || Infinity);
    if (page.pageIndex && !page.results.length) page = await ask(0);
  }
  return { page, isLoose };
}

/** The page for the best correction of a query that found nothing, if that finds something. */
async function corrected(
  backend: SearchBackend,
  request: SearchRequest,
  options: ResultOptions,
  { query: correctedFrom, suggestions: [query] }: Page,
): Promise<Page | undefined> {
  if (!query) return undefined;
  const { page } = await askForPage(backend, { ...request, query, tree: parseQuery(query) }, options);
  return page.results.length ? { ...page, correctedFrom } : undefined;
}

/** Asks a backend, and completes its reply. */
export async function respond(
  backend: SearchBackend,
  request: SearchRequest,
  options: RespondOptions,
): Promise<SearchResponse> {
  const started = performance.now();
  const ignoresRanges = !backend.takesRanges && Object.keys(request.ranges ?? {}).length > 0;
  const toResponse = (page: Page): SearchResponse => ({
    ...page,
    notices: ignoresRanges ? [...page.notices, message(options.lang, 'searchCannotRange')] : page.notices,
    elapsed: performance.now() - started,
  });
  const onPartial =
    options.onPartial &&
    ((reply: SearchReply) =>
      options.onPartial!({ ...toResponse(toPage(reply, request, options)), isPartial: true }));
  const { page, isLoose } = await askForPage(backend, { ...request, onPartial }, options);
  const isFruitless = isLoose || !page.results.length;
  const correction = options.autoCorrect && isFruitless && (await corrected(backend, request, options, page));
  return toResponse(correction || page);
}
