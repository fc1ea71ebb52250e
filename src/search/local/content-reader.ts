import { Outline, SectionKind, type Section } from './outline.js';
import { attributeOf, closest, findInside, previousTag, textOf, type Tag } from './tags.js';
import { tidy } from './words.js';

/** Their text is apart from their neighbours', even in minified markup. */
const BLOCK =
  /^(address|article|aside|blockquote|br|caption|dd|details|div|dt|figcaption|footer|h[1-6]|header|hr|label|legend|li|p|pre|section|summary|td|th)$/;

const HEADING = /^h[1-6]$/;

const PERMALINK_CLASS = /headerlink|anchor-link|permalink/;

const isHeading = (tag: Tag | undefined): boolean => HEADING.test(tag?.name ?? '');
const isCell = ({ name }: Tag): boolean => name === 'td' || name === 'th';

/**
 * The ¶ or # beside a heading, or words to that effect after it. A link of the same class elsewhere
 * holds the heading's or the term's own text, as in manual pages.
 */
function isPermalink(link: Tag, isAtBlockStart: boolean): boolean {
  if (!attributeOf(link, 'href')?.startsWith('#')) return false;
  if (!/[\p{L}\p{N}]/u.test(textOf(link))) return true;
  if (!PERMALINK_CLASS.test(attributeOf(link, 'class') ?? '')) return false;
  return isHeading(previousTag(link)) || (!isAtBlockStart && !!closest(link, isHeading));
}

function idOf(tag: Tag): string {
  return attributeOf(tag, 'id') || (tag.name === 'a' && attributeOf(tag, 'name')) || '';
}

function opensRow(tag: Tag): boolean {
  const cell = closest(tag, isCell);
  return cell?.parent?.parent?.name === 'tbody' && !previousTag(cell);
}

/** Walks the content of a page a node at a time, and finds its text, sections and links. */
export class ContentReader {
  readonly outline = new Outline();
  /** The texts of `<h1>` to `<h3>`. */
  readonly headings: string[] = [];
  /** The links to other pages, by `href` without its anchor: their texts, and the sections that have them. */
  readonly links = new Map<string, { texts: Set<string>; sections: Set<Section> }>();
  /** The open tags, each with the index of the child to read next. */
  readonly #path: { tag: Tag; next: number }[];
  /** The tags with an id that began since the latest text. A jump to one of them leads here. */
  #targets: Tag[] = [];
  #isAtBlockStart = true;
  #link?: Tag;
  /** The tag whose text is the title being read, and the id that leads to it. */
  #title?: { tag: Tag; id: string };
  /** The open definitions, by the tag that each ends with. */
  readonly #definitions = new Map<Tag, Section>();

  constructor(content: Tag) {
    this.#path = [{ tag: content, next: 0 }];
  }

  /** Reads one node. Returns false when there is none left. */
  step(): boolean {
    const place = this.#path.at(-1);
    if (!place) return false;
    const node = place.tag.children[place.next++];
    if (node === undefined) this.#leave(this.#path.pop()!.tag);
    else if (typeof node === 'string') this.#readText(node);
    else if (this.#enter(node)) this.#path.push({ tag: node, next: 0 });
    return true;
  }

  #readText(text: string): void {
    this.outline.addText(text, !!this.#link);
    if (!(this.#isAtBlockStart || this.#targets.length) || !/\S/.test(text)) return;
    this.#isAtBlockStart = false;
    this.#targets = [];
  }

  /** Returns false for a tag that is left out. */
  #enter(tag: Tag): boolean {
    const { name } = tag;
    if (name === 'a' && isPermalink(tag, this.#isAtBlockStart)) return false;
    if (idOf(tag)) this.#targets.push(tag);
    if (name === 'a') this.#readLink(tag);
    if (BLOCK.test(name)) this.#endBlock();
    if (this.#title) return true;
    if (isHeading(tag)) this.#startTitle(tag, SectionKind.heading);
    else if (this.#isDefinedTerm(tag)) {
      // It ends the one before it in the same list or row.
      this.#endDefinition(extentOf(tag));
      this.#startTitle(tag, SectionKind.definition);
    }
    return true;
  }

  #leave(tag: Tag): void {
    if (tag === this.#link) this.#link = undefined;
    if (tag === this.#title?.tag) this.#endTitle(this.#title);
    if (BLOCK.test(tag.name)) this.#endBlock();
    this.#endDefinition(tag);
  }

  #readLink(link: Tag): void {
    const href = attributeOf(link, 'href');
    if (href === undefined) return;
    this.#link = link;
    const page = href.replace(/#.*/s, '');
    if (!page) return;
    if (!this.links.has(page)) this.links.set(page, { texts: new Set(), sections: new Set() });
    const { texts, sections } = this.links.get(page)!;
    texts.add(tidy(textOf(link)));
    sections.add(this.outline.current);
  }

  #endBlock(): void {
    this.outline.endBlock();
    this.#isAtBlockStart = true;
  }

  /** A `<dt>`, or a name in code that opens a table's row or a block with an id. */
  #isDefinedTerm(tag: Tag): boolean {
    if (tag.name === 'dt') return true;
    if ((tag.name !== 'code' && tag.name !== 'dfn') || !this.#isAtBlockStart) return false;
    if (this.#link || closest(tag, ({ name }) => name === 'pre')) return false;
    return this.#targets.length > 0 || opensRow(tag);
  }

  #startTitle(tag: Tag, kind: SectionKind): void {
    this.outline.start(kind);
    const around = closest(tag, (outer) => this.#targets.includes(outer)) ?? this.#targets.at(-1);
    const inside = findInside(tag, (inner) => /^(a|span)$/.test(inner.name) && !!idOf(inner));
    const target = around === tag ? tag : (inside ?? around);
    this.#title = { tag, id: target ? idOf(target) : '' };
  }

  #endTitle({ tag, id }: { tag: Tag; id: string }): void {
    this.#title = undefined;
    // An anchor at the end of a title leads to that title, and not to what follows.
    this.#targets = [];
    const section = this.outline.endTitle(id);
    if (section.kind === SectionKind.definition) this.#definitions.set(extentOf(tag), section);
    else if (/^h[1-3]$/.test(tag.name)) this.headings.push(section.title);
  }

  #endDefinition(extent: Tag): void {
    const definition = this.#definitions.get(extent);
    if (!definition || this.#title) return;
    this.#definitions.delete(extent);
    this.outline.end(definition);
  }
}

/** The tag that holds a term and its definition. */
function extentOf(term: Tag): Tag {
  return (term.name !== 'dt' && closest(term, ({ name }) => /^(tr|li|dd)$/.test(name))) || term.parent!;
}
