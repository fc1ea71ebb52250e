import { DataboundError } from '../../core/errors.js';
import { trustedHtml } from '../../core/trusted-html.js';
import { textOf, type HttpReply } from '../../data/http.js';
import type { SearchSettings } from '../types.js';
import { parseAddress } from '../site.js';

/** The most that one visitor's browser is asked to fetch. */
const MOST_PAGES = 5000;
const MOST_SITEMAPS = 100;

/** A path that parsing would leave as it is. */
const PLAIN_PATH = /^(?:\/[\w-][\w.-]*)+\/?$/;

const FEED = 'rss, RDF, feed';

interface Entry {
  address: string;
  modified: string;
  isSitemap: boolean;
}

export interface Listing {
  /** Each page's address, with its `lastmod` or an empty string. */
  pages: Map<string, string>;
  /** Why parts of a sitemap index could not be read. */
  failures: unknown[];
}

export function isSameOrigin(url: string): boolean {
  return parseAddress(url)?.origin === location.origin;
}

async function unzippedText(reply: HttpReply): Promise<string> {
  if (reply.bytes[0] !== 0x1f || reply.bytes[1] !== 0x8b) return textOf(reply);
  const zipped = new Blob([reply.bytes as Uint8Array<ArrayBuffer>]).stream();
  return new Response(zipped.pipeThrough(new DecompressionStream('gzip'))).text();
}

/** RSS has the address as text. Atom has several links, of which the page is the one with no other purpose. */
function feedEntry(entry: Element): Entry {
  const links = [...entry.querySelectorAll(':scope > link:is(:not([rel]), [rel=alternate])')];
  const address = links.map((link) => link.getAttribute('href') ?? link.textContent.trim()).find(Boolean);
  // `pubDate` is left out, since it stays the same when a page is edited.
  const modified = entry.querySelector(':scope > updated')?.textContent.trim() ?? '';
  return { address: address ?? '', modified, isSitemap: false };
}

/** Reads an XML sitemap, a sitemap index, an RSS or Atom feed, or a text file with one address on each line. */
function entriesOf(text: string, url: string): Entry[] {
  if (/^(https?:\/)?\//i.test(text)) {
    return text.split(/\s*[\r\n]\s*/).map((address) => ({ address, modified: '', isSitemap: false }));
  }
  // Generators often leave the ampersands of query strings unescaped.
  const escaped = text.replace(
    /(<!\[CDATA\[.*?]]>)|&(?!#?\w+;)/gs,
    (_, literal?: string) => literal ?? '&amp;',
  );
  const xml = new DOMParser().parseFromString(trustedHtml(escaped), 'application/xml');
  if (xml.querySelector('parsererror') || !xml.documentElement.matches(`urlset, sitemapindex, ${FEED}`)) {
    throw new DataboundError(
      'bad-sitemap',
      `${url} is not a sitemap. It must be well-formed XML with <urlset>, <sitemapindex>, <rss> or <feed>, or have one address on each line.`,
    );
  }
  if (xml.documentElement.matches(FEED)) return Array.from(xml.querySelectorAll('item, entry'), feedEntry);
  return Array.from(xml.documentElement.children, (entry) => {
    const read = (name: string): string => entry.querySelector(`:scope > ${name}`)?.textContent.trim() ?? '';
    return { address: read('loc'), modified: read('lastmod'), isSitemap: entry.localName === 'sitemap' };
  });
}

/** The pages of this origin that a sitemap lists, through any sitemaps that it lists in turn. */
export async function listPages(
  sitemapUrl: string,
  settings: SearchSettings,
  isWanted: (url: string) => boolean,
  signal: AbortSignal,
): Promise<Listing> {
  const listing: Listing = { pages: new Map(), failures: [] };
  const sitemaps = new Set([sitemapUrl]);
  const ownOrigin = location.origin;
  let foreignUrl: string | undefined;

  /** Parsing hundreds of addresses would be a good part of a return visit, and most need none. */
  function resolve(address: string, base: string): Pick<URL, 'href' | 'origin'> | undefined {
    const href = address.startsWith('/') && base.startsWith(`${ownOrigin}/`) ? ownOrigin + address : address;
    if (href.startsWith(ownOrigin) && PLAIN_PATH.test(href.slice(ownOrigin.length)))
      return { href, origin: ownOrigin };
    return parseAddress(address.replace(/#.*/, ''), base);
  }

  for (const url of sitemaps) {
    try {
      for (const { address, modified, isSitemap } of entriesOf(
        (await unzippedText(await settings.send(url, { signal }))).trim(),
        url,
      )) {
        const { href, origin } = resolve(address, url) ?? {};
        if (!href) continue;
        if (origin !== ownOrigin) foreignUrl ??= href;
        else if (isSitemap) sitemaps.add(href);
        else if (isWanted(href)) listing.pages.set(href, modified);
      }
    } catch (error) {
      if (url === sitemapUrl || signal.aborted) throw error;
      listing.failures.push(error);
    }
    if (listing.pages.size > MOST_PAGES || sitemaps.size > MOST_SITEMAPS) {
      throw new DataboundError(
        'too-many-pages',
        `${sitemapUrl} passes the limit of ${MOST_PAGES} pages in ${MOST_SITEMAPS} sitemaps. Narrow it with site, or use type="pagefind".`,
      );
    }
  }
  if (!listing.pages.size && foreignUrl) {
    throw new DataboundError(
      'foreign-sitemap',
      `${sitemapUrl} lists no page of ${location.origin}, and others such as ${foreignUrl} are never fetched. Generate it for this origin, or list paths alone.`,
    );
  }
  return listing;
}
