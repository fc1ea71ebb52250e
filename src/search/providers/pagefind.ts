import { MOST_SECTIONS } from '../limits.js';
import { fromHtml } from '../remote/highlights.js';
import { makeHit } from '../remote/hits.js';
import { notice } from '../remote/messages.js';
import {
  openPagefind,
  type Filters,
  type PagefindIndex,
  type PagefindPage,
  type PagefindSection,
} from '../remote/pagefind-index.js';
import { countValues, filterNamed, findAll } from '../remote/pagefind-query.js';
import { chosenFacets, runSearch, type ServiceRequest } from '../remote/run-search.js';
import type { SearchBackend, SearchHit, SearchReply, SearchRequest, SearchSettings } from '../types.js';
import { unlessAborted } from '../unless-aborted.js';

/** Past this, more matches only show that a section is long. */
const MOST_WEIGHED_MATCHES = 20;

function placeOf({ url, excerpt }: PagefindPage | PagefindSection, title: string): SearchHit {
  // Pagefind escapes only the angle brackets, so any other entity is the page's own text.
  const description = fromHtml(excerpt.replace(/&(?![lg]t;)/g, '&amp;'), /^mark$/);
  // It keeps the sign of a heading's link to itself.
  return makeHit(url, { text: title.replace(/\s*¶$|\s+#$/, '') }, description, undefined);
}

/** Pagefind lists sections in the page's order. Its weights are far higher for a match in the heading. */
function sectionsOf({ sub_results: sections = [] }: PagefindPage): SearchHit[] {
  const weightOf = ({ weighted_locations: matches = [] }: PagefindSection): number =>
    Math.hypot(...matches.slice(0, MOST_WEIGHED_MATCHES).map((match) => match.balanced_score));
  return sections
    .filter(({ url }) => url.includes('#'))
    .sort((a, b) => weightOf(b) - weightOf(a))
    .slice(0, MOST_SECTIONS)
    .map((section) => placeOf(section, section.title));
}

/** A static index that Pagefind built, searched in the browser. */
export function createPagefindBackend(settings: SearchSettings): SearchBackend {
  let opening: Promise<PagefindIndex> | undefined;

  function open(): Promise<PagefindIndex> {
    return (opening ??= openPagefind(settings).catch((error: unknown) => {
      opening = undefined;
      throw error;
    }));
  }

  function hitOf(page: PagefindPage): SearchHit {
    const title = page.meta[settings.titleField] ?? page.meta.title ?? '';
    return { ...placeOf(page, title), record: page, sections: sectionsOf(page) };
  }

  async function searchIndex(index: PagefindIndex, request: ServiceRequest): Promise<SearchReply> {
    const { tree, start, pageSize, allows, signal } = request;
    const end = start + pageSize;

    function filtersBut(except?: string): Filters {
      const known = chosenFacets(request, except).flatMap(([field, any]) => {
        const name = filterNamed(index, field);
        if (!name) request.notices.add(notice(settings.lang, 'searchCannotFilter'));
        return name ? [[name, { any }]] : [];
      });
      return Object.fromEntries(known);
    }

    const [matches, ...counts] = await Promise.all([
      findAll(index, tree, filtersBut()),
      ...Object.keys(request.facets).map(async (field) => [
        field,
        await countValues(index, tree, filtersBut(field), filterNamed(index, field) ?? field),
      ]),
    ]);
    const facets = Object.fromEntries(counts);
    const load = (from: number): Promise<PagefindPage[]> =>
      Promise.all(matches.slice(from, from + pageSize).map((match) => match.data()));
    if (!allows) return { results: (await load(start)).map(hitOf), total: matches.length, facets };

    // Only a loaded page tells its address, so a search within a site reads on until it has enough.
    const pages: PagefindPage[] = [];
    let read = 0;
    for (; read < matches.length && pages.length <= end; read += pageSize) {
      signal.throwIfAborted();
      pages.push(...(await load(read)).filter((page) => allows(page.url)));
    }
    const extent = read < matches.length ? { hasMore: true } : { total: pages.length };
    return { results: pages.slice(start, end).map(hitOf), facets, ...extent };
  }

  async function search(request: SearchRequest): Promise<SearchReply> {
    request.signal.throwIfAborted();
    const index = await open();
    const field = (name: string): boolean => !!filterNamed(index, name);
    const service = {
      operators: { or: true, not: true, phrase: true, prefix: true, field },
      hasFacets: true,
      search: (adapted: ServiceRequest) => searchIndex(index, adapted),
    };
    // Every word is a prefix to Pagefind already.
    return runSearch(service, settings, { ...request, isTyping: false });
  }

  return {
    search: (request) => unlessAborted(search(request), request.signal),
    prepare: async () => void (await open()),
    dispose() {
      // A failure to open has been reported to whoever searched.
      opening?.then(
        (index) => index.close(),
        () => {},
      );
      opening = undefined;
    },
  };
}
