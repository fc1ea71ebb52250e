import { trustedHtml } from '../../core/trusted-html.js';
import type { HttpReply } from '../../data/http.js';
import { decoderFor } from './page-encoding.js';
import { forEachInSlices, pauseIfDue } from './slices.js';

/** So many bytes of markup are parsed in a millisecond or two. */
const PIECE_LENGTH = 16_384;

/**
 * Highlighters put each word of code in such a span. They may be most of a page's nodes, and
 * say nothing that a search needs.
 */
const STYLED_TEXT = /<span class="(?!nav)[\w-]+">([^<]*)<\/span>/g;

const NAMED_IN_DOCUMENT = ':is(embed, form, iframe, img, object)[name]';

/** In XHTML these may close themselves. To the HTML parser, all that follows would be their text. */
const SELF_CLOSED = /<(script|style|title|textarea|iframe|noscript)(\s[^<>]*)?\/>/g;

/**
 * A visitor's browser skips what is in `<noscript>`. A document with no window parses it, and then an
 * unclosed `<p>` takes in the rest of the page. `<noframes>` is skipped everywhere, so the tag
 * is parsed as `<noframes noscript>`.
 */
const NOSCRIPT = /(<\/?)(noscript)(?=[\s/>])/gi;
const RENAMED_NOSCRIPT = /(<\/?)noframes (noscript)/gi;

/** A tag that goes on in the next piece. The patterns above need to see it whole. */
const CUT_TAG = /<[^<>]*$/;
const LONGEST_CUT_TAG = 500;

/** Drops what was in `<noscript>`, and gives the tag its name back where it proved to be mere text. */
function settleNoscripts(page: Document): void {
  const restored = (text: string): string => text.replace(RENAMED_NOSCRIPT, '$1$2');
  for (const element of page.querySelectorAll('noframes, meta[content], title, xmp, plaintext')) {
    if (element.localName === 'noframes') element.remove();
    else if (element instanceof HTMLMetaElement) element.content = restored(element.content);
    else element.textContent = restored(element.textContent ?? '');
  }
}

/**
 * Parses a page into a document that has no window, so that nothing in it runs or loads.
 * `DOMParser` would do that in one go, and a long page would hold the thread for a tenth of a second.
 */
export async function parsePage(reply: HttpReply, signal: AbortSignal): Promise<Document> {
  await pauseIfDue(signal);
  const decoder = decoderFor(reply);
  const pieces = Array.from({ length: Math.ceil(reply.bytes.length / PIECE_LENGTH) }, (_, at) =>
    reply.bytes.subarray(at * PIECE_LENGTH, (at + 1) * PIECE_LENGTH),
  );
  const page = document.implementation.createHTMLDocument();
  // In Firefox an `<img name="close">` hides the document's member of that name.
  const { write, close, querySelectorAll } = Document.prototype;
  const isXml = /xhtml/i.test(reply.headers.get('content-type') ?? '');
  let heldBack = '';
  function add(markup: string): void {
    const html = isXml ? markup.replace(SELF_CLOSED, '') : markup;
    write.call(page, trustedHtml(html.replace(STYLED_TEXT, '$1').replace(NOSCRIPT, '$1noframes $2')));
  }
  function addPiece(piece: Uint8Array): void {
    const markup = heldBack + decoder.decode(piece, { stream: true });
    heldBack = CUT_TAG.exec(markup.slice(-LONGEST_CUT_TAG))?.[0] ?? '';
    add(markup.slice(0, markup.length - heldBack.length));
  }
  page.open();
  try {
    await forEachInSlices(pieces, addPiece, signal);
    add(heldBack);
  } finally {
    close.call(page);
  }
  for (const element of querySelectorAll.call(page, NAMED_IN_DOCUMENT)) element.removeAttribute('name');
  settleNoscripts(page);
  return page;
}
