import { fragmentOf, h } from '../core/dom.js';
import { DataboundError } from '../core/errors.js';
import { defineMessages } from '../core/messages.js';
import { RichText } from '../core/rich-text.js';
import { toText } from '../core/text.js';
import { isSafeUrl } from '../template/safety.js';
import type {
  SearchBackend,
  SearchHit,
  SearchRequest,
  SearchResponse,
  SearchResult,
  TextRange,
} from './types.js';

const message = defineMessages({
  searchCannotRange: 'This search cannot filter by a range, so the range was ignored.',
});

/** Ranges may come from a page's own backend, so they may overlap, be out of order or pass the end. */
function markedText(text: string, ranges: readonly TextRange[] = []): RichText {
  /** Plain and marked pieces by turns. */
  const pieces: string[] = [];
  let at = 0;
  for (const [from, to] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const [start, end] = [Math.max(from, at), Math.min(to, text.length)];
    if (!(start < end)) continue;
    pieces.push(text.slice(at, start), text.slice(start, end));
    at = end;
  }
  pieces.push(text.slice(at));
  const build = (): Node =>
    fragmentOf(...pieces.map((piece, index) => (index % 2 ? h('mark', {}, piece) : piece)));
  return new RichText(text, build, JSON.stringify(pieces));
}

function toResult(hit: SearchHit, highlights: boolean): SearchResult {
  const [url, title, description] = [toText(hit.url), toText(hit.title), toText(hit.description)];
  return {
    url: isSafeUrl(url) ? url : '',
    title,
    description,
    marked: {
      title: markedText(title, highlights ? hit.titleRanges : []),
      description: markedText(description, highlights ? hit.descriptionRanges : []),
    },
    record: hit.record,
  };
}

async function askForPage(
  backend: SearchBackend,
  request: SearchRequest,
  highlights: boolean,
): Promise<Omit<SearchResponse, 'elapsed'>> {
  const { query, pageIndex, tree, signal } = request;
  signal.throwIfAborted();
  const reply = tree ? await backend.search(request) : { results: [], total: 0 };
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
  const ignoresRanges = !backend.takesRanges && Object.keys(request.ranges ?? {}).length > 0;
  return {
    query: query.trim(),
    total: Math.max(total ?? 0, results.length && seen),
    totalIsExact: total !== undefined && reply.totalIsExact !== false,
    pageIndex,
    pageSize,
    pageCount: Math.min(pageCount, maxPages),
    results: results.map((hit: SearchHit) => toResult(hit, highlights)),
    suggestions: reply.suggestions ?? [],
    facets: reply.facets ?? {},
    notices: [...(reply.notices ?? []), ...(ignoresRanges ? [message('searchCannotRange')] : [])],
  };
}

/** Asks a backend, and completes its reply. A page past the end gives the last page, or else the first. */
export async function respond(
  backend: SearchBackend,
  request: SearchRequest,
  highlights: boolean,
): Promise<SearchResponse> {
  const started = performance.now();
  const ask = (pageIndex: number): ReturnType<typeof askForPage> =>
    askForPage(backend, { ...request, pageIndex }, highlights);
  let page = await ask(request.pageIndex);
  if (page.pageIndex && page.pageIndex >= page.pageCount) {
    const { pageCount } = page;
    page = await ask(Math.max(pageCount - 1, 0));
    page.pageCount = Math.min(page.pageCount, pageCount || Infinity);
    if (page.pageIndex && !page.results.length) page = await ask(0);
  }
  return { ...page, elapsed: performance.now() - started };
}
