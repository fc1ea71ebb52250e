import { checksumOf } from './checksum.js';
import { DamagedIndexError } from './damaged-index-error.js';
import type { Section } from './outline.js';

export type SectionText = Pick<Section, 'title' | 'anchor' | 'text' | 'titleLength'>;

/** A page's own bytes, or where they start among those of all stored pages. */
type Source = Uint8Array<ArrayBuffer> | { all: Promise<ArrayBuffer | undefined>; start: number };

type Entry = [title: string, anchor: string, titleLength: number];

/** The first line has the outline in JSON. Each further one is a section's text, which so needs no parsing. */
function readSections(bytes: Uint8Array): SectionText[] {
  const [outline, ...texts] = new TextDecoder().decode(bytes).split('\n');
  return (JSON.parse(outline!) as Entry[]).map(([title, anchor, titleLength], at) => ({
    title,
    anchor,
    titleLength,
    text: texts[at]!,
  }));
}

/**
 * The words of a page as people read them. They are most of an index, and only the results on show
 * need them, so on a later visit the search goes ahead while they come out of storage.
 */
export class PageTexts {
  readonly size: number;
  readonly checksum: number;
  #source: Source;
  #sections?: SectionText[];

  constructor(source: Source, size: number, checksum: number) {
    this.#source = source;
    this.size = size;
    this.checksum = checksum;
  }

  static of(sections: Section[]): PageTexts {
    const outline = sections.map(({ title, anchor, titleLength }): Entry => [title, anchor, titleLength]);
    const bytes = new TextEncoder().encode(
      [JSON.stringify(outline), ...sections.map(({ text }) => text)].join('\n'),
    );
    return new PageTexts(bytes, bytes.length, checksumOf(bytes));
  }

  /** Empty until `load` is done. */
  get sections(): readonly SectionText[] {
    if (!(this.#source instanceof Uint8Array)) return [];
    return (this.#sections ??= readSections(this.#source));
  }

  /** Waits for the texts, and checks them. */
  async load(): Promise<Uint8Array<ArrayBuffer>> {
    if (this.#source instanceof Uint8Array) return this.#source;
    const { all, start } = this.#source;
    const buffer = await all;
    const bytes = buffer && new Uint8Array(buffer).subarray(start, start + this.size);
    if (!bytes || checksumOf(bytes) !== this.checksum) throw new DamagedIndexError();
    return (this.#source = bytes);
  }
}
