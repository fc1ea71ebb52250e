import { HttpError } from '../../data/http.js';
import { localeOf } from '../remote/culture.js';
import { makeHit } from '../remote/hits.js';
import { notice } from '../remote/messages.js';
import { ask, badReply, jsonOf, requireSrc, withParameters, withPath } from '../remote/request.js';
import { runSearch, type ServiceRequest } from '../remote/run-search.js';
import { WEB_OPERATORS, webQuery, withoutScope } from '../remote/web-query.js';
import type { SearchBackend, SearchHit, SearchReply, SearchSettings } from '../types.js';

interface SearxPage {
  results: { url?: string; title?: string; content?: string }[];
  corrections?: string[];
  unresponsive_engines?: unknown[];
}

const SAFE_SEARCH = { off: 0, moderate: 1, strict: 2 };

/** Each page sets every engine of the instance to work, so no link may ask for hundreds. */
const MOST_SERVICE_PAGES = 10;

/** By the status of a refusal. */
const MENDS: Record<number, string> = {
  403: 'Add json to search.formats in its settings.yml.',
  429: `Its limiter allows four JSON requests an hour, and one search may send ${MOST_SERVICE_PAGES}. Turn server.limiter off, or add your proxy to pass_ip in limiter.toml.`,
};

/** As the first word, these call a built-in answerer in place of the engines. */
const ANSWERER = /^(random|min|max|avg|sum|prod)(?= )/;

function searchLanguage(settings: SearchSettings): string | undefined {
  const { language, region = '' } = localeOf(settings) ?? {};
  return /^[A-Z]{2}$/.test(region) ? `${language}-${region}` : language;
}

/** SearXNG, and searx before it. Its pages vary in size and overlap, so they are joined and cut again here. */
export function createSearxngBackend(settings: SearchSettings): SearchBackend {
  const src = withPath(requireSrc(settings, 'searxng', '/searxng/search'), '/search');
  let latest: { q: string; pages: SearxPage[] } | undefined;

  async function fetchPage(q: string, pageno: number, signal: AbortSignal): Promise<SearxPage> {
    const safesearch = settings.safeSearch && SAFE_SEARCH[settings.safeSearch];
    const parameters = { q, format: 'json', pageno, safesearch };
    const url = withParameters(src, parameters, { language: searchLanguage(settings) });
    const reply = await ask(settings, url, { signal }).catch((error: unknown) => {
      if (!(error instanceof HttpError) || !MENDS[error.reply.status]) throw error;
      throw new HttpError(`${error.message} ${MENDS[error.reply.status]}`, error.reply);
    });
    const page = jsonOf(reply) as SearxPage | null;
    if (!Array.isArray(page?.results)) throw badReply(reply, '"results"');
    return page;
  }

  async function search(request: ServiceRequest): Promise<SearchReply> {
    const q = webQuery(request).replace(ANSWERER, '"$1"');
    // Paging goes on from what was read. The first page is a new search, which may fare better.
    if (latest?.q !== q || !request.pageIndex) latest = { q, pages: [] };
    const { pages } = latest;
    const end = request.start + request.pageSize;
    const seen = new Set<string>();
    const hits: SearchHit[] = [];
    for (let at = 0; hits.length <= end && at < MOST_SERVICE_PAGES; at++) {
      const page = (pages[at] ??= await fetchPage(q, at + 1, request.signal));
      if (page.unresponsive_engines?.length) request.notices.add(notice(settings.lang, 'searchPartial'));
      const seenBefore = seen.size;
      for (const result of page.results) {
        const { url, title, content } = result;
        if (!url || seen.has(url)) continue;
        seen.add(url);
        if (request.allows?.(url) === false) continue;
        hits.push(makeHit(url, { text: title ?? '' }, { text: content ?? '' }, result));
      }
      if (seen.size === seenBefore) break;
    }
    const hasMore = hits.length > end;
    return {
      results: hits.slice(request.start, end),
      hasMore,
      maxPages: hasMore ? undefined : Math.max(Math.ceil(hits.length / request.pageSize), 1),
      // Its own `suggestions` are related searches, not corrections.
      suggestions: pages[0]?.corrections?.map((text) => withoutScope(text, request)),
    };
  }

  return { search: (request) => runSearch({ operators: WEB_OPERATORS, search }, settings, request) };
}
