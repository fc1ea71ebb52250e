import type { SearchSettings } from '../types.js';
import type { Searchable } from './answer.js';
import { crawl } from './crawl.js';
import type { Drafts } from './drafts.js';
import { languageOf } from './language.js';
import { indexSite } from './site-index.js';

/** Reads and indexes the pages of a sitemap, and offers drafts on the way. */
export async function prepareSite(
  sitemap: string,
  settings: SearchSettings,
  { drafts, startsAfresh }: { drafts: Drafts; startsAfresh: boolean },
  signal: AbortSignal,
): Promise<Searchable> {
  const library = await crawl(sitemap, settings, signal, {
    language: languageOf(settings),
    startsAfresh,
    queryNow: () => drafts.query,
    onDraft: (libraryNow, isWhole) => drafts.offer(() => indexSite(libraryNow(), settings, signal), isWhole),
  }).finally(() => drafts.clear());
  return { ...(await indexSite(library, settings, signal)), notices: library.notices };
}
