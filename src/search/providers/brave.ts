import { localeOf } from '../remote/culture.js';
import { fromHtml } from '../remote/highlights.js';
import { makeHit } from '../remote/hits.js';
import { notice } from '../remote/messages.js';
import { ask, badReply, jsonOf, requireSrc, withParameters } from '../remote/request.js';
import { NO_RESULTS, runSearch, type ServiceRequest } from '../remote/run-search.js';
import { WEB_OPERATORS, webQuery, withoutScope } from '../remote/web-query.js';
import type { SearchBackend, SearchReply, SearchSettings } from '../types.js';

interface BraveReply {
  query?: { altered?: string; more_results_available?: boolean };
  web?: { results?: { url: string; title?: string; description?: string }[] };
}

const MOST_CHARACTERS = 400;
const MOST_WORDS = 50;
const HIGHLIGHT_TAG = /^(strong|b)$/;

/** Brave refuses a request in a language that is not on its list. */
const LANGUAGES =
  'ar bg bn ca cs da de en es et eu fi fr gl gu he hi hr hu is it jp kn ko lt lv ml mr ms nb nl pa pl ' +
  'pt-br pt-pt ro ru sk sl sr sv ta te th tr uk vi zh-hans zh-hant';

function searchLanguage(settings: SearchSettings): string | undefined {
  const locale = localeOf(settings)?.maximize();
  if (!locale) return undefined;
  const { language, script, region } = locale;
  const names = [language === 'ja' ? 'jp' : language, `${language}-${script}`, `${language}-${region}`];
  return names.map((name) => name.toLowerCase()).find((name) => LANGUAGES.split(' ').includes(name));
}

/** Brave's web search, through the site's own proxy, which adds the key. */
export function createBraveBackend(settings: SearchSettings): SearchBackend {
  const src = requireSrc(settings, 'brave', '/api/brave');

  async function search(request: ServiceRequest): Promise<SearchReply> {
    const q = webQuery(request);
    if (q.length > MOST_CHARACTERS || q.split(' ').length > MOST_WORDS) {
      request.notices.add(notice(settings.lang, 'searchTooLong'));
      return NO_RESULTS;
    }
    const url = withParameters(
      src,
      // `offset` counts pages, not results.
      { q, count: request.pageSize, offset: request.pageIndex, safesearch: settings.safeSearch },
      { result_filter: 'web', search_lang: searchLanguage(settings) },
    );
    const reply = await ask(settings, url, {
      headers: { accept: 'application/json' },
      signal: request.signal,
    });
    const { query, web } = (jsonOf(reply) ?? {}) as BraveReply;
    if (!query && !web) throw badReply(reply, '"query" or "web"');
    // Brave has already searched for its correction, so that is news and not a suggestion.
    if (query?.altered) {
      request.notices.add(
        notice(settings.lang, 'searchCorrected', { query: withoutScope(query.altered, request) }),
      );
    }
    return {
      results: (web?.results ?? []).map((result) =>
        makeHit(
          result.url,
          fromHtml(result.title ?? '', HIGHLIGHT_TAG),
          fromHtml(result.description ?? '', HIGHLIGHT_TAG),
          result,
        ),
      ),
      hasMore: query?.more_results_available ?? false,
    };
  }

  const service = { operators: WEB_OPERATORS, largestPage: 20, maxPages: () => 10, search };
  return { search: (request) => runSearch(service, settings, request) };
}
