import { checksumOf } from './checksum.js';
import { DamagedIndexError } from './damaged-index-error.js';
import type { Section } from './outline.js';

export type SectionText = Pick<Section, 'title' | 'anchor' | 'text' | 'titleLength'>;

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
 * need them, so on a later visit they stay in storage until then.
 */
export class PageTexts {
  readonly size: number;
  readonly checksum: number;
  /** Where the `SectionText`s are: in memory, or from `start` in a stored blob. */
  #source: Uint8Array<ArrayBuffer> | { blob: Blob; start: number };
  #sections?: SectionText[];

  constructor(
    source: Uint8Array<ArrayBuffer> | { blob: Blob; start: number },
    size: number,
    checksum: number,
  ) {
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

  /** Empty until the texts are in memory. */
  get sections(): readonly SectionText[] {
    if (!(this.#source instanceof Uint8Array)) return [];
    return (this.#sections ??= readSections(this.#source));
  }

  /** Brings the texts into memory. Firefox cannot read a stored blob once another has taken its place. */
  async load(): Promise<Uint8Array<ArrayBuffer>> {
    if (this.#source instanceof Uint8Array) return this.#source;
    const { blob, start } = this.#source;
    const buffer = await blob
      .slice(start, start + this.size)
      .arrayBuffer()
      .catch(() => undefined);
    const bytes = buffer && new Uint8Array(buffer);
    if (!bytes || checksumOf(bytes) !== this.checksum) throw new DamagedIndexError();
    return (this.#source = bytes);
  }
}
