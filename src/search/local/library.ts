import type { Lexicon } from './archive.js';
import type { IndexedPage } from './indexed-page.js';
import type { PageRecord } from './read-page.js';
import { withoutSiteName } from './site-name.js';

/** A site's pages in the sitemap's order, each also as a record. */
export interface Library extends Lexicon {
  pages: IndexedPage[];
  records: PageRecord[];
}

/** The body is megabytes over a site, so it is put together when someone reads it. */
function recordOf({ facts, texts }: IndexedPage, title: string): PageRecord {
  return {
    ...facts,
    title,
    get body() {
      return texts.sections.map(({ text }) => text).join(' ');
    },
  };
}

export function libraryOf(read: IndexedPage[], { vocabulary, postings }: Lexicon): Library {
  // Redirects may lead several addresses to one page.
  const pages = [...new Map(read.map((page) => [page.facts.url, page])).values()];
  const titles = withoutSiteName(pages.map(({ facts }) => facts));
  return { pages, records: pages.map((page, at) => recordOf(page, titles[at]!)), vocabulary, postings };
}
