import { trustedHtml } from '../../core/trusted-html.js';
import type { HttpReply } from '../../data/http.js';
import { forEachInSlices, pauseIfDue } from './slices.js';

/** So many bytes of markup are parsed in a millisecond or two. */
const PIECE_LENGTH = 16_384;

/**
 * Highlighters put each word of code in such a span. They may be most of a page's nodes, and
 * say nothing that a search needs.
 */
const STYLED_TEXT = /<span class="(?!nav)[\w-]+">([^<]*)<\/span>/g;

const NAMED_IN_DOCUMENT = ':is(embed, form, iframe, img, object)[name]';

const CHARSET = /charset\s*=\s*["']?([\w-]+)/i;

function markedEncoding([first, second]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

/** As a browser would: by the byte order mark, else as the server says, else as the page says. */
function decoderFor({ bytes, headers }: HttpReply): TextDecoder {
  const inHeader = CHARSET.exec(headers.get('content-type') ?? '')?.[1];
  // A declaration that can be read as ASCII cannot truly be in UTF-16.
  const inPage = CHARSET.exec(new TextDecoder().decode(bytes.subarray(0, 1024)))?.[1]?.replace(
    /^utf-16.*/i,
    'utf-8',
  );
  try {
    return new TextDecoder(markedEncoding(bytes) ?? inHeader ?? inPage);
  } catch {
    return new TextDecoder();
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
  const add = (markup: string): void => write.call(page, trustedHtml(markup.replace(STYLED_TEXT, '$1')));
  page.open();
  try {
    await forEachInSlices(pieces, (piece) => add(decoder.decode(piece, { stream: true })), signal);
  } finally {
    close.call(page);
  }
  for (const element of querySelectorAll.call(page, NAMED_IN_DOCUMENT)) element.removeAttribute('name');
  return page;
}
