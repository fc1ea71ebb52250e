import { bytesOf, FRONT_ARRAYS, TEXT_ARRAYS, viewsOf } from './archive.js';
import type { Archive, Block, Opened, PackedPage, Reading } from './archive.js';
import { checksumOf } from './checksum.js';
import { DamagedIndexError } from './damaged-index-error.js';
import type { IndexedPage } from './indexed-page.js';
import type { Language } from './language.js';
import { openWords } from './packed-words.js';
import { PageTexts } from './page-texts.js';
import { forEachInSlices } from './slices.js';
import { StoredTexts } from './stored-texts.js';
import { Vocabulary } from './vocabulary.js';

/** Takes one block after another. */
class BlockReader {
  readonly #numbers: Uint32Array;
  #end = 0;

  constructor(buffer: ArrayBuffer) {
    this.#numbers = new Uint32Array(buffer);
  }

  /** Checking every page would take longer than a search, so the caller says when. */
  takeUnverified({ lengths, checksum }: Block): { arrays: Uint32Array[]; verify(): void } {
    const start = this.#end;
    this.#end += lengths.reduce((sum, length) => sum + length, 0);
    if (this.#end > this.#numbers.length) throw new DamagedIndexError();
    const whole = this.#numbers.subarray(start, this.#end);
    let isSound: boolean | undefined;
    const verify = (): void => {
      isSound ??= checksumOf(bytesOf(whole)) === checksum;
      if (!isSound) throw new DamagedIndexError();
    };
    return { arrays: viewsOf(whole, lengths), verify };
  }

  take(block: Block): Uint32Array[] {
    const { arrays, verify } = this.takeUnverified(block);
    verify();
    return arrays;
  }
}

/** It rejects if the index is damaged. */
export async function unpack(opened: Opened, language: Language, signal: AbortSignal): Promise<Archive> {
  const { header } = opened;
  const blocks = new BlockReader(opened.pages);
  const [entryStarts, tableStarts, tableValues, starts, values] = blocks.take(header.lexicon);
  const fronts = blocks.take(header.fronts).values();

  const allTexts = new StoredTexts(opened.texts);
  let place = 0;
  let textOffset = 0;
  function unpackPage(entry: PackedPage): IndexedPage {
    const { facts, key, linkShare, textSize, textChecksum } = entry;
    const texts = new PageTexts({ all: allTexts, start: textOffset }, textSize, textChecksum);
    textOffset += textSize;
    const { arrays, verify } = blocks.takeUnverified(entry);
    const page = { facts, key, linkShare, texts, place: place++, verify } as IndexedPage;
    for (const name of FRONT_ARRAYS) page[name] = fronts.next().value!;
    TEXT_ARRAYS.forEach((name, at) => (page[name] = arrays[at]!));
    return page;
  }
  const readings: Reading[] = [];
  await forEachInSlices(
    header.readings,
    (entry) => readings.push({ ...entry, page: entry.page && unpackPage(entry.page) }),
    signal,
  );

  const table = { starts: tableStarts!, values: tableValues! };
  const words = openWords({ entries: opened.words, entryStarts: entryStarts!, table });
  const vocabulary = new Vocabulary(language, words);
  return { readings, vocabulary, postings: { starts: starts!, values: values! } };
}
