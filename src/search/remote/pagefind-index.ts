import { DataboundError, messageOf } from '../../core/errors.js';
import type { SearchSettings } from '../types.js';

export interface PagefindPage {
  url: string;
  excerpt: string;
  meta: Record<string, string | undefined>;
  /** One for each heading with an id that has matches below it, and one for the text above those. */
  sub_results?: PagefindSection[];
}

export interface PagefindSection {
  title: string;
  url: string;
  excerpt: string;
  weighted_locations?: { balanced_score: number }[];
}

export interface PagefindResult {
  id: string;
  score: number;
  data(): Promise<PagefindPage>;
}

/** How many pages have each value of each filter. */
export type FilterCounts = Record<string, Record<string, number> | undefined>;
export type Filters = Record<string, { any: readonly string[] }>;

interface Pagefind {
  options(options: object): Promise<void>;
  filters(): Promise<FilterCounts>;
  search(term: string | null, options: { filters: Filters }): Promise<PagefindMatches>;
  destroy(): Promise<void>;
  /** From Pagefind 1.5. Before, the module is the page's one instance. */
  createInstance?(options: object): Pagefind;
}

interface PagefindMatches {
  results: PagefindResult[];
  filters: FilterCounts;
}

export interface PagefindIndex {
  filters: FilterCounts;
  /** `null` finds every page that passes the filters. */
  search(term: string | null, filters: Filters): Promise<PagefindMatches>;
  close(): void;
}

let failedImports = 0;

async function importPagefind(src: string): Promise<Pagefind> {
  const url = new URL(src.replace(/\/$/, '/pagefind.js'), document.baseURI);
  // A browser remembers that an import failed, so a retry needs an address of its own.
  if (failedImports) url.searchParams.set('retry', String(failedImports));
  try {
    return await import(/* @vite-ignore */ /* webpackIgnore: true */ url.href);
  } catch (error) {
    failedImports++;
    throw error;
  }
}

/** Loads the script and the index that Pagefind wrote beside the site. */
export async function openPagefind(settings: SearchSettings): Promise<PagefindIndex> {
  const src = settings.src || '/pagefind/pagefind.js';
  const baseUrl = settings.attribute('base-url');
  const options = {
    ...(baseUrl && { baseUrl }),
    ...(settings.attribute('no-worker') !== undefined && { noWorker: true }),
  };
  let own: Pagefind | undefined;
  const close = (): void => void own?.destroy();
  try {
    const module = await importPagefind(src);
    own = module.createInstance?.(options);
    if (!own) await module.options(options);
    const pagefind = own ?? module;
    // Searches count only the filters that have been loaded.
    const filters = await pagefind.filters();
    return { filters, search: (term, chosen) => pagefind.search(term, { filters: chosen }), close };
  } catch (cause) {
    close();
    throw new DataboundError(
      'load-error',
      `Pagefind did not load from ${src}: ${messageOf(cause)}. Run pagefind on the built site, and check src. A Content-Security-Policy needs 'wasm-unsafe-eval'.`,
      { cause },
    );
  }
}
