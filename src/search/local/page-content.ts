// Each DOM node that a script touches makes the next garbage collection longer, and a site has millions.
// So a page's content is written out by the browser, and read from that markup, which has no irregularities.
import { isSliceOver, nextSlice } from './slices.js';
import { unescape, type Tag } from './tags.js';

const NOT_CONTENT = `script, style, template, svg, iframe, noembed, dialog, button, select, textarea,
  nav, search, [role=navigation], [role=search], [role=banner], [role=contentinfo], [aria-hidden=true],
  [hidden]:not([hidden=until-found]), [data-search-ignore], .navheader, .navfooter`;

/** Inside an article or a section these belong to it. Elsewhere they repeat on every page. */
const PAGE_FRAME = ':is(header, footer, aside, #footer):not(:is(main, [role=main], article, section) *)';

/** The body itself is spared, as pages often hide it until a script has run. */
const LEFT_OUT = `:is(${NOT_CONTENT}, ${PAGE_FRAME}):not(html, body)`;

/** Their text is written out as it is, and so would pass for markup. */
const UNESCAPED = 'xmp, plaintext';

const TITLE = 'h1, h2, h3, h4, h5, h6, dt';
const ANCHOR = 'a[id], a[name], span[id]';

const VOID =
  /^(area|base|basefont|bgsound|br|col|embed|frame|hr|img|input|keygen|link|meta|param|source|track|wbr)$/;

/** A comment, an instruction, an end tag, a start tag or text. */
const TOKEN = /<!--.*?-->|<\?[^>]*>|<\/([^>]+)>|<([^ >]+)((?: .[^=]*="[^"]*")*)>|([^<]+)/gs;

/** With no quote in it, since older browsers write `<img alt="</b>">` as it is. */
const END_TAG = /<\/[^<"]+>$/;

/** So many elements are written out and read in a few milliseconds. */
const MOST_ELEMENTS_AT_ONCE = 800;

/** Adds the markup's nodes to `root`, and returns the tag that it leaves open. */
function readMarkup(markup: string, root: Tag): Tag {
  let open = root;
  for (const [, ended, name, attributes, text] of markup.matchAll(TOKEN)) {
    if (text) open.children.push(unescape(text));
    else if (ended === open.name && open !== root) open = open.parent!;
    else if (name) {
      const tag: Tag = { name, attributes: attributes!, parent: open, children: [] };
      open.children.push(tag);
      if (!VOID.test(name)) open = tag;
    }
  }
  return open;
}

/** Of what is left out, only a title's anchor stays. Many sites hide that from screen readers. */
function remainsOf(leftOut: Element): Node | string {
  if (!leftOut.closest(TITLE)) return '';
  const anchor = leftOut.matches(ANCHOR) ? leftOut : leftOut.querySelector(ANCHOR);
  return anchor?.cloneNode() ?? '';
}

async function copyChildren(element: Element, copy: Tag, signal: AbortSignal): Promise<void> {
  if (isSliceOver()) await nextSlice(signal);
  if (!element.getElementsByTagName('*')[MOST_ELEMENTS_AT_ONCE]) {
    for (const inner of element.querySelectorAll(`${LEFT_OUT}, ${UNESCAPED}`))
      inner.replaceWith(inner.matches(LEFT_OUT) ? remainsOf(inner) : ` ${inner.textContent} `);
    return void readMarkup(element.innerHTML, copy);
  }
  for (let node = element.firstChild; node; node = node.nextSibling) {
    if (node instanceof Text) copy.children.push(node.data);
    if (!(node instanceof Element) || node.matches(LEFT_OUT)) continue;
    if (node.matches(UNESCAPED)) copy.children.push(` ${node.textContent} `);
    else {
      const startTag = (node.cloneNode() as Element).outerHTML.replace(END_TAG, '');
      await copyChildren(node, readMarkup(startTag, copy), signal);
    }
  }
}

/** The main content of a page, without its navigation and whatever else is not to be searched. It spoils the page. */
export async function contentOf(page: Document, signal: AbortSignal): Promise<Tag> {
  const main = [...page.querySelectorAll('main, [role=main]')].find((element) => !element.closest(LEFT_OUT));
  const content: Tag = { name: 'main', attributes: '', parent: undefined, children: [] };
  await copyChildren(main ?? page.body, content, signal);
  return content;
}
