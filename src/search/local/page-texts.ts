import { checksumOf } from './checksum.js';
import { DamagedIndexError } from './damaged-index-error.js';
import type { Section } from './outline.js';

export type SectionText = Pick<Section, 'title' | 'anchor' | 'text'>;

/**
 * The words of a page as people read them. They are most of an index, and only the results on show
 * need them, so on a later visit they stay in storage until then.
 */
export class PageTexts {
  readonly size: number;
  readonly checksum: number;
  /** It has the `SectionText`s as JSON, from `#start`. */
  readonly #source: Blob;
  readonly #start: number;
  #sections?: SectionText[];

  constructor(source: Blob, start: number, size: number, checksum: number) {
    this.#source = source;
    this.#start = start;
    this.size = size;
    this.checksum = checksum;
  }

  static of(sections: Section[]): PageTexts {
    const texts = sections.map(({ title, anchor, text }) => ({ title, anchor, text }));
    const bytes = new TextEncoder().encode(JSON.stringify(texts));
    const result = new PageTexts(new Blob([bytes]), 0, bytes.length, checksumOf(bytes));
    // On a full disk the browser may lose even a new blob.
    result.#sections = texts;
    return result;
  }

  get blob(): Blob {
    return this.#source.slice(this.#start, this.#start + this.size);
  }

  /** Empty until `load` has resolved. */
  get sections(): readonly SectionText[] {
    return this.#sections ?? [];
  }

  async load(): Promise<void> {
    if (this.#sections) return;
    const buffer = await this.blob.arrayBuffer().catch(() => undefined);
    if (!buffer || checksumOf(new Uint8Array(buffer)) !== this.checksum) throw new DamagedIndexError();
    this.#sections = JSON.parse(new TextDecoder().decode(buffer)) as SectionText[];
  }
}
