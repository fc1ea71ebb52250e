import type { PageRecord } from './read-page.js';

export interface CachedPage {
  /** The sitemap's `lastmod` when the page was read. */
  modified: string;
  readAt: number;
  /** Left out for a page that is not to be indexed. */
  record?: PageRecord;
}

/** By address. */
export type CachedPages = Map<string, CachedPage>;

const DATABASE = 'databound-search';
const STORE = 'sitemaps';

const HOUR_MS = 3_600_000;
const WEEK_MS = 7 * 24 * HOUR_MS;

/** A `lastmod` tells when a page has changed, so a page that has one can be kept for longer. */
export function isFresh(page: CachedPage, modified: string): boolean {
  const age = Date.now() - page.readAt;
  return page.modified === modified && age >= 0 && age < (modified ? WEEK_MS : HOUR_MS);
}

/** Storage may be full or forbidden. Search works without it, so a failure gives `undefined`. */
async function withStore<Result>(
  mode: IDBTransactionMode,
  use: (store: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result | undefined> {
  let database: IDBDatabase | undefined;
  try {
    const opening = indexedDB.open(DATABASE);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    database = await resultOf(opening);
    return await resultOf(use(database.transaction(STORE, mode).objectStore(STORE)));
  } catch {
    return undefined;
  } finally {
    database?.close();
  }
}

function resultOf<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export async function loadCachedPages(key: string): Promise<CachedPages> {
  return (await withStore<CachedPages | undefined>('readonly', (store) => store.get(key))) ?? new Map();
}

export async function saveCachedPages(key: string, pages: CachedPages): Promise<void> {
  await withStore('readwrite', (store) => store.put(pages, key));
}
