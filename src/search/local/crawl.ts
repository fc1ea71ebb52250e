import { defineMessages } from '../../core/messages.js';
import type { SearchSettings } from '../types.js';
import { isFresh, loadCachedPages, saveCachedPages, type CachedPages } from './page-cache.js';
import { readPage, type PageRecord } from './read-page.js';
import { parseAddress, scopeTest } from '../site.js';
import { isSameOrigin, listPages } from './sitemap.js';

/** Leaves the page some of the browser's six connections to a host. */
const PAGES_AT_ONCE = 4;
const LARGEST_PAGE_BYTES = 5 * 1024 * 1024;
/** Sitemaps list these too, and they are not worth fetching to learn their type. */
const NOT_A_PAGE = /^[^?]*\.(pdf|zip|gz|jpe?g|png|gif|webp|avif|svg|mp[34]|webm|docx?|xlsx?|pptx?)(\?|$)/i;

const message = defineMessages({
  searchPagesUnread: 'Some pages could not be read, so results may be missing.',
});

/** Reads the pages that a sitemap lists. A broken page gives a notice, and is an error only if all are. */
export async function crawl(
  sitemap: string,
  settings: SearchSettings,
  signal: AbortSignal,
): Promise<{ records: PageRecord[]; notices: string[] }> {
  const sitemapUrl = parseAddress(sitemap)?.href ?? sitemap;
  const isInScope = scopeTest(settings);
  const cacheKey = `${sitemapUrl} ${settings.site ?? ''}`;
  const [{ pages, failures }, cached] = await Promise.all([
    listPages(sitemapUrl, settings, (url) => isInScope(url) && !NOT_A_PAGE.test(url), signal),
    loadCachedPages(cacheKey),
  ]);
  const kept: CachedPages = new Map();

  const read = async (url: string, modified: string): Promise<PageRecord | undefined> => {
    const earlier = cached.get(url);
    if (earlier && isFresh(earlier, modified)) {
      kept.set(url, earlier);
      return earlier.record;
    }
    const reply = await settings.send(url, {
      signal,
      maxBytes: LARGEST_PAGE_BYTES,
      headers: { accept: 'text/html' },
    });
    const finalUrl = reply.url || url;
    const record = isSameOrigin(finalUrl) ? readPage(reply, finalUrl) : undefined;
    // What was for one visitor's eyes, or was a detour to a login page, must not outlast the visit.
    const isPersonal = /no-store|private/i.test(reply.headers.get('cache-control') ?? '');
    const isDetour = finalUrl !== url && finalUrl !== `${url}/`;
    if (!isPersonal && !isDetour) kept.set(url, { modified, readAt: Date.now(), record });
    return record;
  };

  const found: (PageRecord | undefined)[] = [];
  const queue = [...pages].entries();
  let done = 0;
  const work = async (): Promise<void> => {
    for (const [at, [url, modified]] of queue) {
      found[at] = await read(url, modified).catch((error: unknown) => void failures.push(error));
      signal.throwIfAborted();
      settings.onProgress(++done, pages.size);
    }
  };
  await Promise.all(Array.from({ length: PAGES_AT_ONCE }, work));

  // Redirects may lead several addresses to one page.
  const records = [...new Map(found.flatMap((record) => (record ? [[record.url, record]] : []))).values()];
  if (failures.length && !records.length) throw failures[0];
  const isChanged = kept.size !== cached.size || [...kept].some(([url, page]) => cached.get(url) !== page);
  if (isChanged) await saveCachedPages(cacheKey, kept);
  return { records, notices: failures.length ? [message('searchPagesUnread')] : [] };
}
