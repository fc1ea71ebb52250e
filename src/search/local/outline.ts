import { tidy } from './words.js';

/** What starts a section. `more` goes on with the text of the heading or definition before it. */
export const SectionKind = { more: 0, heading: 1, definition: 2, links: 3 } as const;
export type SectionKind = (typeof SectionKind)[keyof typeof SectionKind];

/** A stretch of a page's text, from one heading or definition to the next. */
export interface Section {
  kind: SectionKind;
  title: string;
  /** The id that leads to it, or the nearest one above. Empty at the top of the page. */
  anchor: string;
  /** What it is about or defines, such as `json.loads` where the title is a whole signature. */
  name: string;
  text: string;
  /** How many of the text's characters are the title, uncut. 0 where it goes on from an earlier section. */
  titleLength: number;
  /** How many of the text's characters are in links. */
  linked: number;
}

/** A long section is judged by its best few paragraphs, and quoted from them. */
const LONGEST_STRETCH = 2000;
const LONGEST_TITLE = 160;
/** With more of its text in links, a stretch is a table of contents. */
const LINK_LIST_SHARE = 0.6;

/** A signature without its parameters. An id such as `pathlib.Path.mkdir` gives the name in full. */
function definedName(title: string, id: string): string {
  const name = title.replace(/(?<=\S)\s?(\(|→| = ).*/, '');
  const lastWord = /[\w$]+$/.exec(name)?.[0];
  return lastWord && (id === lastWord || (id.endsWith(`.${lastWord}`) && /^[\w$.]+$/.test(id))) ? id : name;
}

/** Collects a page's text, section by section. */
export class Outline {
  readonly #sections: Section[] = [];
  /** The headings and definitions that the text is now under, innermost last. */
  #open: Section[] = [];
  #isInTitle = false;
  #startsWithLink?: boolean;
  #current = this.#begin(SectionKind.more);

  /** The section that text is now added to. */
  get current(): Section {
    return this.#current;
  }

  addText(text: string, isLinked: boolean): void {
    if (this.#isInTitle && text.trim()) this.#startsWithLink ??= isLinked;
    this.#current.text += text;
    if (isLinked) this.#current.linked += text.trim().length;
  }

  endBlock(): void {
    this.#current.text += ' ';
    if (this.#current.text.length > LONGEST_STRETCH && !this.#isInTitle) this.#goOn();
  }

  /** Starts a section. The text up to `endTitle` is its title. */
  start(kind: SectionKind): void {
    this.#current = this.#begin(kind);
    this.#isInTitle = true;
    this.#startsWithLink = undefined;
  }

  /** @param id The section's own, if it has one. */
  endTitle(id: string): Section {
    this.#isInTitle = false;
    const section = this.#current;
    const title = tidy(section.text);
    const isHeading = section.kind === SectionKind.heading;
    section.title = title.length > LONGEST_TITLE ? `${title.slice(0, LONGEST_TITLE).toWellFormed()}…` : title;
    section.titleLength = title.length;
    section.name = isHeading ? section.title : definedName(section.title, id);
    section.anchor = id || section.anchor;
    // An entry of a table of contents names what is defined elsewhere.
    const isEntry = !isHeading && !id && this.#startsWithLink;
    if (isEntry) section.name = '';
    section.linked = isEntry ? title.length : 0;
    if (isHeading) this.#open = [];
    this.#open.push(section);
    return section;
  }

  /** Returns to the section around a definition. */
  end(definition: Section): void {
    const depth = this.#open.indexOf(definition);
    if (depth < 0) return;
    this.#open.length = depth;
    this.#goOn();
  }

  /** The sections that have text. */
  finish(): Section[] {
    this.#goOn();
    for (const section of this.#sections) {
      const proseLength = section.text.length - (section.name ? section.title.length : 0);
      if (section.linked > proseLength * LINK_LIST_SHARE) section.kind = SectionKind.links;
    }
    return this.#sections.filter(({ text }) => text);
  }

  #goOn(): void {
    this.#current = this.#begin(SectionKind.more);
  }

  #begin(kind: SectionKind): Section {
    const latest = this.#sections.at(-1);
    if (latest) latest.text = tidy(latest.text);
    const { title = '', anchor = '' } = this.#open.at(-1) ?? {};
    const section = { kind, title, anchor, name: '', text: '', titleLength: 0, linked: 0 };
    this.#sections.push(section);
    return section;
  }
}
