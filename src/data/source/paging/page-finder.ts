// Finds the server's page that holds a record. No server is trusted to send as many records as it
// was asked for: the size of numbered pages is measured on the first one, and links are counted off.
import { checkNextLink } from '../../next-link.js';
import type { PagedBy, ServerPage } from '../dialects/types.js';

/** Which of the server's pages to ask for. */
export interface PageChoice {
  start: number;
  pageIndex: number;
  count: number;
  pagedBy?: PagedBy;
  link?: string;
}

export interface FetchedPage extends ServerPage {
  /** The address that answered. */
  url?: string;
  next?: string | null;
}

export interface FoundPage extends ServerPage {
  /** The position of its first record in the whole list. */
  start: number;
  /** Unset if the server does not tell. */
  hasMore?: boolean;
}

export type FetchPage = (choice: PageChoice) => Promise<FetchedPage>;

/** What is known about the pages of one order, search and filter. */
export interface PageMap {
  /** How many records a numbered page has. */
  size?: number;
  /** Whether the first page came with a count of all records. */
  hasTotal?: boolean;
  /** The pages after the first that links have led to, in order. */
  links: { start: number; url: string }[];
}

const endOf = ({ start, records }: FoundPage): number => start + (records?.length ?? 0);

/** Whether the first page shows that no later one has this position. */
function endsBefore(position: number, first: FoundPage): boolean {
  const mayHaveMore = first.hasMore ?? endOf(first) > 0;
  return !mayHaveMore || (Boolean(first.total) && position >= first.total!);
}

export class PageFinder {
  #pagedBy: PagedBy | undefined;
  readonly #withoutLinks: PagedBy | undefined;

  constructor(pagedBy: PagedBy | undefined, followsLinks: boolean) {
    this.#pagedBy = followsLinks ? 'link' : pagedBy;
    this.#withoutLinks = pagedBy === 'link' ? undefined : pagedBy;
  }

  /** The page that has the record at `position`, or if the list is shorter, one that ends before it. */
  async find(position: number, count: number, map: PageMap, fetchPage: FetchPage): Promise<FoundPage> {
    if (this.#needsFirstPage(position, map)) {
      const first = await this.#first(count, map, fetchPage);
      if (position < endOf(first) || endsBefore(position, first)) return first;
    }
    if (this.#pagedBy === 'link') return this.#byLinks(position, count, map, fetchPage);
    if (this.#pagedBy === 'number') return this.#byNumber(position, count, map, fetchPage);
    return this.#fetch({ start: position, pageIndex: Math.floor(position / count), count }, fetchPage);
  }

  #needsFirstPage(position: number, { size, links }: PageMap): boolean {
    if (this.#pagedBy === 'position') return false;
    if (this.#pagedBy === 'link') return position < (links[0]?.start ?? Infinity);
    return !this.#pagedBy || position < (size ?? Infinity);
  }

  async #first(count: number, map: PageMap, fetchPage: FetchPage): Promise<FoundPage> {
    const page = await this.#fetch({ start: 0, pageIndex: 0, count }, fetchPage);
    // A dialect that finds no sign of paging has the whole list.
    if (!this.#pagedBy) return { ...page, total: page.total ?? endOf(page), hasMore: false };
    // Some servers give no link to records that they count, as OData does for those beyond `$top`.
    if (this.#withoutLinks && !page.hasMore && endOf(page) < (page.total ?? 0)) {
      this.#pagedBy = this.#withoutLinks;
      page.hasMore = true;
    }
    map.hasTotal = page.total !== undefined;
    map.size = page.hasMore === false ? undefined : endOf(page) || undefined;
    if (this.#pagedBy === 'link') this.#noteLink(page, 0, map);
    return page;
  }

  async #byNumber(position: number, count: number, map: PageMap, fetchPage: FetchPage): Promise<FoundPage> {
    const size = map.size ?? count;
    const pageIndex = Math.floor(position / size);
    const page = await this.#fetch({ start: pageIndex * size, pageIndex, count: size }, fetchPage);
    if (page.total !== undefined) return page;
    // A 404 for a page past the end does not say where the end is. The first page does.
    if (map.hasTotal && !page.records?.length)
      return { ...page, total: (await this.#first(count, map, fetchPage)).total };
    return { ...page, hasMore: page.hasMore ?? (endOf(page) < page.start + size ? false : undefined) };
  }

  async #byLinks(position: number, count: number, map: PageMap, fetchPage: FetchPage): Promise<FoundPage> {
    for (;;) {
      const at = map.links.findLastIndex(({ start }) => start <= position);
      // Another read has just found the list to be shorter.
      if (at < 0) return this.find(position, count, map, fetchPage);
      const { start, url } = map.links[at]!;
      const page = await this.#fetch({ start, pageIndex: at + 1, count, link: url }, fetchPage);
      this.#noteLink(page, at + 1, map);
      if (position < endOf(page) || !page.hasMore) return page;
    }
  }

  /** A link that differs from the one noted shows that records came or went, so later ones no longer hold. */
  #noteLink(page: FoundPage & FetchedPage, pageIndex: number, { links }: PageMap): void {
    const { next, url } = page;
    const known = links[pageIndex];
    if (pageIndex > links.length || (known && known.url === next && known.start === endOf(page))) return;
    links.length = pageIndex;
    if (!next) return;
    checkNextLink(next, url!, [url!, ...links.map((link) => link.url)]);
    links.push({ start: endOf(page), url: next });
  }

  async #fetch(choice: PageChoice, fetchPage: FetchPage): Promise<FoundPage & FetchedPage> {
    const page = await fetchPage({ ...choice, pagedBy: this.#pagedBy });
    this.#pagedBy ??= page.pagedBy;
    const { records, total, next } = page;
    // A server that sent every record has ignored the position.
    const isWholeList = Boolean(total) && records?.length === total;
    const found = { ...page, start: isWholeList ? 0 : choice.start };
    if (this.#pagedBy === 'link') return { ...found, hasMore: Boolean(next) };
    if (total === undefined) return { ...found, hasMore: next === undefined ? undefined : Boolean(next) };
    // Some servers answer a page past the end with the last page.
    return found.start < total
      ? { ...found, hasMore: endOf(found) < total }
      : { ...found, records: records && [], hasMore: false };
  }
}
