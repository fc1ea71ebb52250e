import { checksumOf } from './checksum.js';
import { DamagedIndexError } from './damaged-index-error.js';
import type { Section } from './outline.js';

export type SectionText = Pick<Section, 'title' | 'anchor' | 'text' | 'titleLength'>;

/**
 * The words of a page as people read them. They are most of an index, and only the results on show
 * need them, so on a later visit they stay in storage until then.
 */
export class PageTexts {
  readonly size: number;
  readonly checksum: number;
  /** Where the `SectionText`s are, as JSON: in memory, or from `start` in a stored blob. */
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
    const texts = sections.map(({ title, anchor, text, titleLength }) => ({
      title,
      anchor,
      text,
      titleLength,
    }));
    const bytes = new TextEncoder().encode(JSON.stringify(texts));
    return new PageTexts(bytes, bytes.length, checksumOf(bytes));
  }

  /** Empty until the texts are in memory. */
  get sections(): readonly SectionText[] {
    if (!(this.#source instanceof Uint8Array)) return [];
    return (this.#sections ??= JSON.parse(new TextDecoder().decode(this.#source)) as SectionText[]);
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
