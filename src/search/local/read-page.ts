import type { HttpReply } from '../../data/http.js';
import { parseAddress } from '../site.js';
import { ContentReader } from './content-reader.js';
import type { Section } from './outline.js';
import { contentOf } from './page-content.js';
import { parsePage } from './parse-page.js';
import { forEachInSlices, isSliceOver, nextSlice, pauseIfDue } from './slices.js';
import { tidy } from './words.js';

/** What a result's `record` holds. */
export interface PageRecord {
  url: string;
  title: string;
  description: string;
  headings: string[];
  body: string;
  language: string;
}

/** All that is taken from a page. Its body is the text of its sections. */
export interface PageContent {
  facts: Omit<PageRecord, 'body'>;
  sections: Section[];
  /** The other pages that its content links to, with the links' texts and the places of their sections. */
  links: { url: string; texts: string[]; sections: number[] }[];
}

const NO_INDEX = /(^|,)\s*(noindex|none)\b/i;
/** Looking at the clock takes as long as reading a node. */
const NODES_AT_ONCE = 100;

/** Static sites leave such a stub where a page has moved. */
function leadsOnAtOnce(meta: HTMLMetaElement): boolean {
  return /^refresh$/i.test(meta.httpEquiv) && /^\s*0\s*[;,]\s*\S/.test(meta.content);
}

async function readContent(page: Document, signal: AbortSignal): Promise<ContentReader> {
  const reader = new ContentReader(await contentOf(page, signal));
  for (let count = 0; reader.step(); count++) {
    if (count % NODES_AT_ONCE === 0 && isSliceOver()) await nextSlice(signal);
  }
  return reader;
}

async function resolveLinks(
  links: ContentReader['links'],
  sections: Section[],
  url: string,
  signal: AbortSignal,
): Promise<PageContent['links']> {
  const resolved: PageContent['links'] = [];
  const places = new Map(sections.map((section, at) => [section, at]));
  await forEachInSlices(
    [...links],
    ([href, link]) => {
      const target = parseAddress(href, url)?.href;
      if (!target || target === url) return;
      const linking = [...link.sections].flatMap((section) => places.get(section) ?? []);
      resolved.push({ url: target, texts: [...link.texts], sections: linking });
    },
    signal,
  );
  return resolved;
}

/** `undefined` for what is not a page, or asks not to be indexed. Nothing in the page is run or loaded. */
export async function readPage(
  reply: HttpReply,
  url: string,
  signal: AbortSignal,
): Promise<PageContent | undefined> {
  const { headers } = reply;
  if (!/html|^$/i.test(headers.get('content-type') ?? '')) return undefined;
  const page = await parsePage(reply, signal);
  await pauseIfDue(signal);
  const metas = [...page.querySelectorAll('meta')];
  const meta = (wanted: string): string[] =>
    metas.filter(({ name }) => name.toLowerCase() === wanted).map(({ content }) => content);
  if ([headers.get('x-robots-tag') ?? '', ...meta('robots')].some((rules) => NO_INDEX.test(rules)))
    return undefined;
  if (metas.some(leadsOnAtOnce)) return undefined;

  const firstHeading = (): string =>
    tidy((page.querySelector('h1') ?? page.querySelector('h2, h3'))?.textContent).replace(/\s*[¶§]$/, '');
  const title = tidy(page.title) || firstHeading() || url;
  const { outline, headings, links } = await readContent(page, signal);
  const sections = outline.finish();
  return {
    facts: {
      url,
      title,
      description: tidy(meta('description')[0]),
      headings,
      language: page.documentElement.lang,
    },
    sections,
    links: await resolveLinks(links, sections, url, signal),
  };
}
