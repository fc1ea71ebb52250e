// A site's index as it is stored: a header in JSON, each page's arrays as they lie in memory, and its texts.
import { checksumOf } from './checksum.js';
import { DamagedIndexError } from './damaged-index-error.js';
import { NUMBER_ARRAYS, TOKEN_ARRAYS, type ArrayName, type IndexedPage } from './indexed-page.js';
import type { Language } from './language.js';
import { packWords, unpackWords, type PackedWords } from './packed-words.js';
import { PageTexts } from './page-texts.js';
import { forEachInSlices, pauseIfDue } from './slices.js';
import { GLUE_BITS, GLUE_MASK, type Tokens } from './tokens.js';
import type { Vocabulary, Word } from './vocabulary.js';

/** Raise it with any change to how pages are read, split into words or packed. Other formats are rebuilt. */
const FORMAT = 2;

/** What came of fetching one address of the sitemap. */
export interface Reading {
  address: string;
  /** The sitemap's `lastmod` at the time. */
  modified: string;
  readAt: number;
  /** Of the reply, so that a page that is fetched again and is the same need not be indexed again. */
  fingerprint: number;
  /** Left out for a page that is not to be indexed. */
  page?: IndexedPage;
}

export interface Archive {
  readings: Reading[];
  vocabulary: Vocabulary;
}

/** Blobs, because the browser reads and writes those off the page's thread. */
interface Packed {
  format: number;
  language: string;
  header: Blob;
  checksum: number;
  pages: Blob;
  texts: Blob;
}

interface PackedPage extends Pick<IndexedPage, 'facts' | 'linkShare'> {
  /** Of each array. */
  lengths: number[];
  checksum: number;
  textSize: number;
  textChecksum: number;
}

interface Header {
  words: PackedWords;
  readings: (Omit<Reading, 'page'> & { page?: PackedPage })[];
}

const ARRAYS = [...TOKEN_ARRAYS, ...NUMBER_ARRAYS];

function byteLengthOf(lengths: number[]): number {
  return lengths.reduce((sum, length) => sum + length, 0) * Uint32Array.BYTES_PER_ELEMENT;
}

/** A page's arrays, as views of its bytes. */
function viewsOf({ buffer, byteOffset }: Uint8Array, lengths: number[]): Record<ArrayName, Uint32Array> {
  let offset = byteOffset;
  const arrays = {} as Record<ArrayName, Uint32Array>;
  ARRAYS.forEach((name, at) => {
    arrays[name] = new Uint32Array(buffer, offset, lengths[at]);
    offset += arrays[name].byteLength;
  });
  return arrays;
}

/** A page whose texts are damaged is left out, so that the next visit reads it again. */
async function withSoundTexts(readings: Reading[]): Promise<Reading[]> {
  const loads = await Promise.allSettled(readings.map(({ page }) => page?.texts.load()));
  return readings.filter((_, at) => loads[at]!.status === 'fulfilled');
}

/** Words get new ids as they are met, so that those of private and removed pages stay out of storage. */
export async function pack(
  { readings: offered, vocabulary }: Archive,
  language: string,
  signal: AbortSignal,
): Promise<Packed> {
  const readings = await withSoundTexts(offered);
  const words: Word[] = [];
  const entries: Header['readings'] = [];
  const blobs: Blob[] = [];
  const texts: Blob[] = [];
  const newIds = new Uint32Array(vocabulary.words.length);

  function renumber(tokens: Tokens): void {
    for (let at = 0; at < tokens.length; at++) {
      const id = tokens[at]! >>> GLUE_BITS;
      if (id) newIds[id] ||= words.push(vocabulary.words[id]!);
      tokens[at] = (newIds[id]! << GLUE_BITS) | (tokens[at]! & GLUE_MASK);
    }
  }

  function packPage(page: IndexedPage): PackedPage {
    const lengths = ARRAYS.map((name) => page[name].length);
    const bytes = new Uint8Array(byteLengthOf(lengths));
    const views = viewsOf(bytes, lengths);
    for (const name of ARRAYS) views[name].set(page[name]);
    for (const name of TOKEN_ARRAYS) renumber(views[name]);
    blobs.push(new Blob([bytes]));
    return {
      facts: page.facts,
      linkShare: page.linkShare,
      lengths,
      checksum: checksumOf(bytes),
      textSize: page.texts.size,
      textChecksum: page.texts.checksum,
    };
  }

  const add = ({ page, ...reading }: Reading): void =>
    void entries.push({ ...reading, page: page && packPage(page) });
  await forEachInSlices(readings, add, signal);
  const pageTexts = await Promise.all(readings.flatMap(({ page }) => page?.texts.load() ?? []));
  await forEachInSlices(pageTexts, (bytes) => texts.push(new Blob([bytes])), signal);
  const header: Header = { words: packWords(words), readings: entries };
  await pauseIfDue(signal);
  const bytes = new TextEncoder().encode(JSON.stringify(header));
  await pauseIfDue(signal);
  return {
    format: FORMAT,
    language,
    header: new Blob([bytes]),
    checksum: checksumOf(bytes),
    pages: new Blob(blobs),
    texts: new Blob(texts),
  };
}

function verified(bytes: Uint8Array, checksum: number): Uint8Array {
  if (checksumOf(bytes) !== checksum) throw new DamagedIndexError();
  return bytes;
}

/** It rejects unless `stored` is just what `pack` of this format made. */
export async function unpack(
  stored: unknown,
  language: string,
  loadingLanguage: Promise<Language>,
  signal: AbortSignal,
): Promise<Archive> {
  const packed = stored as Packed;
  if (packed.format !== FORMAT || packed.language !== language)
    throw new Error('The stored index is outdated.');
  const readWords = async (): Promise<Pick<Header, 'readings'> & Pick<Archive, 'vocabulary'>> => {
    const bytes = verified(new Uint8Array(await packed.header.arrayBuffer()), packed.checksum);
    const { words, readings } = JSON.parse(new TextDecoder().decode(bytes)) as Header;
    return { readings, vocabulary: await unpackWords(words, await loadingLanguage, signal) };
  };
  const readPages = async (): Promise<ArrayBuffer> => packed.pages.arrayBuffer();
  const [{ readings: entries, vocabulary }, buffer] = await Promise.all([readWords(), readPages()]);

  let offset = 0;
  let textOffset = 0;
  function unpackPage({
    facts,
    linkShare,
    lengths,
    checksum,
    textSize,
    textChecksum,
  }: PackedPage): IndexedPage {
    const bytes = verified(new Uint8Array(buffer, offset, byteLengthOf(lengths)), checksum);
    const texts = new PageTexts({ blob: packed.texts, start: textOffset }, textSize, textChecksum);
    offset += bytes.length;
    textOffset += textSize;
    return { facts, linkShare, texts, ...viewsOf(bytes, lengths) };
  }
  const readings: Reading[] = [];
  await forEachInSlices(
    entries,
    (entry) => readings.push({ ...entry, page: entry.page && unpackPage(entry.page) }),
    signal,
  );
  if (packed.texts.size !== textOffset) throw new DamagedIndexError();
  return { readings, vocabulary };
}
