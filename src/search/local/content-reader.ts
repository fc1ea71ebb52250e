import { Outline, SectionKind, type Section } from './outline.js';
import { tidy } from './words.js';

const NOT_CONTENT = `script, style, noscript, template, svg, iframe, dialog, button, select, textarea, nav, search,
  [role=navigation], [role=search], [role=banner], [role=contentinfo], [aria-hidden=true],
  [hidden]:not([hidden=until-found]), [data-search-ignore], .navheader, .navfooter`;

/** Inside an article or a section these belong to it. Elsewhere they repeat on every page. */
const PAGE_FRAME = ':is(header, footer, aside, #footer):not(:is(main, [role=main], article, section) *)';

/** The body itself is spared, as pages often hide it until a script has run. */
export const LEFT_OUT = `:is(${NOT_CONTENT}, ${PAGE_FRAME}):not(html, body)`;

/** Their text is apart from their neighbours', even in minified markup. */
const BLOCK =
  /^(address|article|aside|blockquote|br|caption|dd|details|div|dt|figcaption|footer|h[1-6]|header|hr|label|legend|li|p|pre|section|summary|td|th)$/;

/** An element with none of these inside it is one run of text, as highlighted code is. */
const STRUCTURE = `:not(span, em, strong, b, i, var, kbd, samp, sub, sup), [id], [role], [hidden], [aria-hidden],
  [data-search-ignore], .navheader, .navfooter`;

const HEADING = /^h[1-6]$/;

const PERMALINK_CLASS = /headerlink|anchor-link|permalink/;
const IN_HEADING = ':is(h1, h2, h3, h4, h5, h6) a';
const AFTER_HEADING = ':is(h1, h2, h3, h4, h5, h6) + a';

/**
 * The ¶ or # beside a heading, or words to that effect after it. A link of the same class elsewhere
 * holds the heading's or the term's own text, as in manual pages.
 */
function isPermalink(link: Element, isAtBlockStart: boolean): boolean {
  if (!link.getAttribute('href')?.startsWith('#')) return false;
  if (!/[\p{L}\p{N}]/u.test(link.textContent)) return true;
  if (!PERMALINK_CLASS.test(link.className)) return false;
  return link.matches(AFTER_HEADING) || (!isAtBlockStart && link.matches(IN_HEADING));
}

function idOf(element: Element): string {
  return element.getAttribute('id') || (element.localName === 'a' && element.getAttribute('name')) || '';
}

/** Walks the content of a page a node at a time, and finds its text, sections and links. */
export class ContentReader {
  readonly outline = new Outline();
  /** The texts of `<h1>` to `<h3>`. */
  readonly headings: string[] = [];
  /** The links to other pages, by `href` without its anchor: their texts, and the sections that have them. */
  readonly links = new Map<string, { texts: Set<string>; sections: Set<Section> }>();
  readonly #root: Element;
  #next: Node | null;
  /** The elements with an id that began since the latest text. A jump to one of them leads here. */
  #targets: Element[] = [];
  #isAtBlockStart = true;
  #link?: Element;
  /** The element whose text is the title being read, and the id that leads to it. */
  #title?: { element: Element; id: string };
  /** The open definitions, by the element that each ends with. */
  readonly #definitions = new Map<Element, Section>();

  constructor(root: Element) {
    this.#root = root;
    this.#next = root.firstChild;
  }

  /** Reads one node. Returns false when there is none left. */
  step(): boolean {
    let node = this.#next;
    if (!node) return false;
    if (node instanceof Text) this.#readText(node.data);
    else if (node instanceof Element && this.#enter(node)) {
      if (node.childElementCount && node.querySelector(STRUCTURE)) {
        this.#next = node.firstChild;
        return true;
      }
      // Each node that a script has touched makes the next garbage collection longer.
      this.#readText(node.textContent);
      this.#leave(node);
    }
    while (!node.nextSibling && node.parentNode !== this.#root) {
      node = node.parentNode!;
      this.#leave(node as Element);
    }
    this.#next = node.nextSibling;
    return true;
  }

  #readText(text: string): void {
    this.outline.addText(text, !!this.#link);
    if (!(this.#isAtBlockStart || this.#targets.length) || !/\S/.test(text)) return;
    this.#isAtBlockStart = false;
    this.#targets = [];
  }

  /** Returns false for an element that is left out. */
  #enter(element: Element): boolean {
    const { localName } = element;
    if (element.matches(LEFT_OUT) || (localName === 'a' && isPermalink(element, this.#isAtBlockStart)))
      return false;
    if (idOf(element)) this.#targets.push(element);
    if (localName === 'a') this.#readLink(element);
    if (BLOCK.test(localName)) this.#endBlock();
    if (this.#title) return true;
    if (HEADING.test(localName)) this.#startTitle(element, SectionKind.heading);
    else if (this.#isDefinedTerm(element)) {
      // It ends the one before it in the same list or row.
      this.#endDefinition(extentOf(element));
      this.#startTitle(element, SectionKind.definition);
    }
    return true;
  }

  #leave(element: Element): void {
    if (element === this.#link) this.#link = undefined;
    if (element === this.#title?.element) this.#endTitle(this.#title);
    if (BLOCK.test(element.localName)) this.#endBlock();
    this.#endDefinition(element);
  }

  #readLink(link: Element): void {
    const href = link.getAttribute('href');
    if (href === null) return;
    this.#link = link;
    const page = href.replace(/#.*/s, '');
    if (!page) return;
    if (!this.links.has(page)) this.links.set(page, { texts: new Set(), sections: new Set() });
    const { texts, sections } = this.links.get(page)!;
    texts.add(tidy(link.textContent));
    sections.add(this.outline.current);
  }

  #endBlock(): void {
    this.outline.endBlock();
    this.#isAtBlockStart = true;
  }

  /** A `<dt>`, or a name in code that opens a table's row or a block with an id. */
  #isDefinedTerm(element: Element): boolean {
    const { localName } = element;
    if (localName === 'dt') return true;
    if ((localName !== 'code' && localName !== 'dfn') || !this.#isAtBlockStart) return false;
    if (this.#link || element.closest('pre')) return false;
    return this.#targets.length > 0 || !!element.closest('td, th')?.matches('tbody > tr > :first-child');
  }

  #startTitle(element: Element, kind: SectionKind): void {
    this.outline.start(kind);
    const around = this.#targets.findLast((target) => target.contains(element)) ?? this.#targets.at(-1);
    const inside = element.querySelector('a[id], a[name], span[id]');
    const target = around === element ? element : (inside ?? around);
    this.#title = { element, id: target ? idOf(target) : '' };
  }

  #endTitle({ element, id }: { element: Element; id: string }): void {
    this.#title = undefined;
    // An anchor at the end of a title leads to that title, and not to what follows.
    this.#targets = [];
    const section = this.outline.endTitle(id);
    if (section.kind === SectionKind.definition) this.#definitions.set(extentOf(element), section);
    else if (element.matches('h1, h2, h3')) this.headings.push(section.title);
  }

  #endDefinition(extent: Element): void {
    const definition = this.#definitions.get(extent);
    if (!definition || this.#title) return;
    this.#definitions.delete(extent);
    this.outline.end(definition);
  }
}

/** The element that holds a term and its definition. */
function extentOf(term: Element): Element {
  return (term.localName !== 'dt' && term.closest('tr, li, dd')) || term.parentElement!;
}
