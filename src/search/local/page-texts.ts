import { checksumOf } from './checksum.js';
import { DamagedIndexError } from './damaged-index-error.js';
import type { Section } from './outline.js';
import type { StoredTexts } from './stored-texts.js';

export type SectionText = Pick<Section, 'title' | 'anchor' | 'text' | 'titleLength'>;

/** A page's own bytes, or where they start among those of all stored pages. */
type Source = Uint8Array<ArrayBuffer> | { all: StoredTexts; start: number };

type Entry = [title: string, anchor: string, titleLength: number];

const LINE_FEED = 10;
const decoder = new TextDecoder();

/** A result quotes a few of its page's hundreds of sections, so each is decoded when it is asked for. */
class EncodedSection implements SectionText {
  readonly title: string;
  readonly anchor: string;
  readonly titleLength: number;
  readonly #line: Uint8Array;
  #text?: string;

  constructor(entry: Entry, line: Uint8Array) {
    [this.title, this.anchor, this.titleLength] = entry;
    this.#line = line;
  }

  get text(): string {
    return (this.#text ??= decoder.decode(this.#line));
  }
}

/** The first line has the outline in JSON. Each further one is a section's text, which so needs no parsing. */
function readSections(bytes: Uint8Array): SectionText[] {
  let end = -1;
  function nextLine(): Uint8Array {
    const start = end + 1;
    end = bytes.indexOf(LINE_FEED, start);
    return bytes.subarray(start, end < 0 ? bytes.length : end);
  }
  const outline = JSON.parse(decoder.decode(nextLine())) as Entry[];
  return outline.map((entry) => new EncodedSection(entry, nextLine()));
}

/**
 * The words of a page as people read them. They are most of an index, and only the results on show
 * need them, so on a later visit they stay in storage until then.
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
    const bytes = await all.read(start, start + this.size).catch(() => undefined);
    if (!bytes || checksumOf(bytes) !== this.checksum) throw new DamagedIndexError();
    return (this.#source = bytes);
  }
}
