import { trustedHtml } from '../../core/trusted-html.js';
import type { HttpReply } from '../../data/http.js';

/** What is indexed of a page, and what a result's `record` holds. */
export interface PageRecord {
  url: string;
  title: string;
  description: string;
  headings: string[];
  body: string;
  language: string;
}

const NOT_CONTENT = `script, style, noscript, template, svg, iframe, dialog, button, select, textarea, nav, search,
  [role=navigation], [role=search], [role=banner], [role=contentinfo], [aria-hidden=true],
  [hidden]:not([hidden=until-found]), [data-search-ignore]`;

/** Inside an article or a section these belong to it. Elsewhere they repeat on every page. */
const PAGE_FRAME = ':is(header, footer, aside):not(:is(main, [role=main], article, section) *)';

/** Their text is apart from their neighbours', even in minified markup. */
const BLOCKS = `address, article, aside, blockquote, br, caption, dd, details, div, dt, figcaption, footer, h1, h2, h3,
  h4, h5, h6, header, hr, label, legend, li, p, pre, section, summary, td, th`;

const NO_INDEX = /(^|,)\s*(noindex|none)\b/i;
const CHARSET = /charset\s*=\s*["']?([\w-]+)/i;

function markedEncoding([first, second]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

/** As a browser would: by the byte order mark, else as the server says, else as the page says. */
function decode({ bytes, headers }: HttpReply): string {
  const inHeader = CHARSET.exec(headers.get('content-type') ?? '')?.[1];
  // A declaration that can be read as ASCII cannot truly be in UTF-16.
  const inPage = CHARSET.exec(new TextDecoder().decode(bytes.subarray(0, 1024)))?.[1]?.replace(
    /^utf-16.*/i,
    'utf-8',
  );
  try {
    return new TextDecoder(markedEncoding(bytes) ?? inHeader ?? inPage).decode(bytes);
  } catch {
    return new TextDecoder().decode(bytes);
  }
}

function tidy(text?: string | null): string {
  return text?.replace(/\s+/g, ' ').trim() ?? '';
}

/** `undefined` for what is not a page, or asks not to be indexed. Nothing in the page is run or loaded. */
export function readPage(reply: HttpReply, url: string): PageRecord | undefined {
  const { headers } = reply;
  if (!/html|^$/i.test(headers.get('content-type') ?? '')) return undefined;
  const page = new DOMParser().parseFromString(trustedHtml(decode(reply)), 'text/html');
  const meta = (name: string): string[] =>
    Array.from(page.querySelectorAll<HTMLMetaElement>(`meta[name=${name} i]`), ({ content }) => content);
  if ([headers.get('x-robots-tag') ?? '', ...meta('robots')].some((rules) => NO_INDEX.test(rules)))
    return undefined;

  const firstHeading = tidy(page.querySelector('h1')?.textContent);
  // The body itself is spared, as pages often hide it until a script has run.
  for (const element of page.body.querySelectorAll(`${NOT_CONTENT}, ${PAGE_FRAME}`)) element.remove();
  const content = page.querySelector('main, [role=main]') ?? page.body;
  for (const block of content.querySelectorAll(BLOCKS)) {
    block.before(' ');
    block.after(' ');
  }
  return {
    url,
    title: tidy(page.title) || firstHeading || url,
    description: tidy(meta('description')[0]),
    headings: Array.from(content.querySelectorAll('h1, h2, h3'), (heading) => tidy(heading.textContent)),
    body: tidy(content.textContent),
    language: page.documentElement.lang,
  };
}
