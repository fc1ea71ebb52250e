import { defineMessages } from '../../core/messages.js';
import type { HttpOptions, HttpReply } from '../../data/http.js';
import { parseAddress, scopeTest } from '../site.js';
import type { SearchSettings } from '../types.js';
import type { Reading } from './archive.js';
import { checksumOf, checksumOfText } from './checksum.js';
import { keyOf, openStored } from './head-start.js';
import type { IndexedPage } from './indexed-page.js';
import { libraryOf, type Library } from './library.js';
import { store } from './page-cache.js';
import { inReadingOrder } from './reading-order.js';
import { isSameOrigin, listPages } from './sitemap.js';
import { pauseIfDue } from './slices.js';
import { isOutage, loadArchive, storedLibrary, waitForListing } from './stored-site.js';

/** Leaves the page some of the browser's six connections to a host. */
const PAGES_AT_ONCE = 4;
const PAGE_REQUEST: HttpOptions = {
  maxBytes: 5 * 1024 * 1024,
  headers: { accept: 'text/html' },
  // The browser's copy may be from before the sitemap's `lastmod`, and would then be kept for a week.
  cache: 'no-cache',
};
/** Sitemaps list these too, and they are not worth fetching to learn their type. */
const NOT_A_PAGE = /^[^?]*\.(pdf|zip|gz|jpe?g|png|gif|webp|avif|svg|mp[34]|webm|docx?|xlsx?|pptx?)(\?|$)/i;

/** After so many, the server is taken to be down, and old pages stay as they are. */
const MOST_OUTAGES_IN_ROW = 8;

const HOUR_MS = 3_600_000;
const WEEK_MS = 7 * 24 * HOUR_MS;
/** A visitor who follows an early result leaves the page. The next page goes on from the latest save. */
const SAVE_EVERY_MS = 3000;

const message = defineMessages({
  searchPagesUnread: 'Some pages could not be read, so results may be missing.',
});

const loadIndexer = (): Promise<typeof import('./indexer.js')> => import('./indexer.js');

export interface CrawlOptions {
  /** The code of the language to stem in. Without one, words are indexed as they are written. */
  language?: string;
  /** Is called whenever there is more to search, while pages are still to be read. A whole draft has an old copy of each. */
  onDraft?(libraryNow: () => Library, isWhole?: boolean): void;
  /** The query of the latest search that waits for the pages. */
  queryNow?(): string;
  /** The stored index has proved to be damaged. */
  startsAfresh?: boolean;
}

/** A `lastmod` tells when a page has changed, so a page that has one can be kept for longer. */
function isFresh({ readAt, modified }: Reading): boolean {
  const age = Date.now() - readAt;
  return age >= 0 && age < (modified ? WEEK_MS : HOUR_MS);
}

function fingerprintOf({ bytes, headers }: HttpReply, url: string): number {
  return (
    checksumOf(bytes) ^ checksumOfText([url, headers.get('content-type'), headers.get('x-robots-tag')].join())
  );
}

/** What was for one visitor's eyes, or was a detour to a login page, must not outlast the visit. */
function mayBeKept({ headers }: HttpReply, address: string, url: string): boolean {
  const isPersonal = /no-store|private/i.test(headers.get('cache-control') ?? '');
  return !isPersonal && (url === address || url === `${address}/`);
}

/** Reads the pages that a sitemap lists. A broken page gives a notice, and is an error only if all are. */
export async function crawl(
  sitemap: string,
  settings: SearchSettings,
  signal: AbortSignal,
  { language = '', onDraft, queryNow = () => '', startsAfresh }: CrawlOptions = {},
): Promise<Library & { notices: string[] }> {
  const sitemapUrl = parseAddress(sitemap)?.href ?? sitemap;
  const isInScope = scopeTest(settings);
  const key = keyOf(sitemap, settings.site);
  const asking = listPages(sitemapUrl, settings, (url) => isInScope(url) && !NOT_A_PAGE.test(url), signal);
  // Its failure is dealt with once the archive is there.
  asking.catch(() => {});
  const archive = await loadArchive(
    startsAfresh ? Promise.resolve(undefined) : openStored(key),
    language,
    signal,
  );
  const listing = await waitForListing(asking, archive, onDraft);
  if (!listing) return { ...storedLibrary(archive), notices: [message(settings.lang, 'searchPagesUnread')] };
  const { pages: listed, failures } = listing;
  const { readings: archived, vocabulary } = archive;
  const earlier = new Map(archived.map((reading) => [reading.address, reading]));
  // A page that is merely old stands in until it has been fetched again. One known to have changed does not.
  const readings = new Map(
    [...earlier].filter(([address, { modified }]) => listed.get(address) === modified),
  );
  const personal = new Set<string>();
  const unread = [...listed.keys()].filter(
    (address) => !readings.has(address) || !isFresh(readings.get(address)!),
  );
  let isUnsaved = readings.size < earlier.size;

  function libraryNow(): Library {
    const pages = [...listed.keys()].flatMap((address) => readings.get(address)?.page ?? []);
    return libraryOf(pages, archive);
  }

  /** One page at a time, since each parsed page in memory makes the pauses for garbage collection longer. */
  let indexing: Promise<unknown> = Promise.resolve();
  function indexInTurn(reply: HttpReply, url: string): Promise<IndexedPage | undefined> {
    const page = indexing.then(async () => {
      const { readPage, indexPage } = await loadIndexer();
      const content = await readPage(reply, url, signal);
      return content && indexPage(content, vocabulary, signal);
    });
    indexing = page.catch(() => {});
    return page;
  }

  async function read(address: string): Promise<void> {
    const reply = await settings.send(address, { ...PAGE_REQUEST, signal });
    const url = reply.url || address;
    const fingerprint = fingerprintOf(reply, url);
    let page = earlier.get(address)?.page;
    if (earlier.get(address)?.fingerprint !== fingerprint) {
      page = isSameOrigin(url) ? await indexInTurn(reply, url) : undefined;
    }
    readings.set(address, { address, modified: listed.get(address)!, readAt: Date.now(), fingerprint, page });
    if (!mayBeKept(reply, address, url)) personal.add(address);
    isUnsaved ||= !personal.has(address) || earlier.has(address);
  }

  async function save(): Promise<void> {
    if (!isUnsaved) return;
    isUnsaved = false;
    // In the sitemap's order, which settles ties when the stored pages must answer without it.
    const kept = [...listed.keys()].flatMap((address) =>
      personal.has(address) ? [] : (readings.get(address) ?? []),
    );
    const { pack } = await loadIndexer();
    await store(key, await pack({ readings: kept, vocabulary }, language, signal));
  }

  let outagesInRow = 0;
  async function tryToRead(address: string): Promise<void> {
    if (outagesInRow >= MOST_OUTAGES_IN_ROW && readings.has(address)) return;
    try {
      await read(address);
      outagesInRow = 0;
    } catch (error) {
      failures.push(error);
      // An old page is better than none, unless the server says that it is gone or forbidden.
      if (isOutage(error)) outagesInRow++;
      else isUnsaved = readings.delete(address) || isUnsaved;
    }
  }

  const offerDraft = (): void => onDraft?.(libraryNow, readings.size === listed.size);
  const queue = inReadingOrder(unread, queryNow);
  let done = listed.size - unread.length;
  async function work(): Promise<void> {
    for (const address of queue) {
      await tryToRead(address);
      signal.throwIfAborted();
      settings.onProgress(++done, listed.size);
      if (done < listed.size) offerDraft();
    }
  }

  // Its code travels beside the first pages, each of which reports it if that fails.
  if (unread.length) loadIndexer().catch(() => {});
  if (unread.length && readings.size) offerDraft();
  let saving = Promise.resolve();
  const saveInTurn = (): Promise<void> => (saving = saving.then(save).catch(() => {}));
  const timer = setInterval(saveInTurn, SAVE_EVERY_MS);
  await Promise.all(Array.from({ length: PAGES_AT_ONCE }, work)).finally(() => clearInterval(timer));

  await pauseIfDue(signal);
  const library = libraryNow();
  if (failures.length && !library.pages.length) throw failures[0];
  await saveInTurn();
  const notices = failures.length ? [message(settings.lang, 'searchPagesUnread')] : [];
  return { ...library, notices };
}
