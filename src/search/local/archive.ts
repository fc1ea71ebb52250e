// A site's index as it is stored: a header in JSON, arrays of numbers as they lie in memory, and the pages' texts.
import type { ArrayName, IndexedPage } from './indexed-page.js';
import type { NumberLists } from './number-lists.js';
import type { Vocabulary } from './vocabulary.js';

/** Raise it with any change to how pages are read, split into words or packed. Other formats are rebuilt. */
export const FORMAT = 8;

/**
 * The arrays of a page that hold no tokens.
 * By section: its `SectionKind`, and where it starts in `body` and in `names`.
 * By link, once for each wording: the `linkKey` of its target, and where it starts in `linkTexts`.
 * By referral, which is a section and a page that it links to: that section, and the page's `linkKey`.
 */
export const NUMBER_ARRAYS = [
  'kinds',
  'bodyStarts',
  'nameStarts',
  'linkKeys',
  'linkStarts',
  'referralSections',
  'referralKeys',
] as const;

/** The small arrays of a page, which every visit reads. */
export const FRONT_ARRAYS: readonly ArrayName[] = ['slug', 'title', 'description', 'headings'];
/** The rest, which a search reads only of the pages that have its words. */
export const TEXT_ARRAYS: readonly ArrayName[] = ['body', 'names', 'linkTexts', ...NUMBER_ARRAYS];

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

/** What all pages share. */
export interface Lexicon {
  vocabulary: Vocabulary;
  /** Of the `body` and `names` of the pages that came from storage. */
  postings?: NumberLists;
}

export interface Archive extends Lexicon {
  readings: Reading[];
}

/** Blobs, because the browser reads and writes those off the page's thread. */
export interface Packed {
  format: number;
  language: string;
  header: Blob;
  checksum: number;
  /** The words' entries. They are apart from the header, so that they need no parsing. */
  words: Blob;
  /** A block for the words and the postings, one for all pages' front arrays, and one for each page's text arrays. */
  pages: Blob;
  texts: Blob;
}

/** Some arrays of 32-bit numbers, one after another. */
export interface Block {
  lengths: number[];
  checksum: number;
}

/** Its own block has its text arrays. */
export interface PackedPage extends Block, Pick<IndexedPage, 'facts' | 'key' | 'linkShare'> {
  textSize: number;
  textChecksum: number;
}

export interface Header {
  wordsChecksum: number;
  /** The starts of the words' entries, the two arrays of the words' table, and the two of the postings. */
  lexicon: Block;
  fronts: Block;
  readings: (Omit<Reading, 'page'> & { page?: PackedPage })[];
}

/** A stored index that has been read, apart from its texts. */
export interface Opened extends Pick<Packed, 'language' | 'texts'> {
  header: Header;
  words: string;
  pages: ArrayBuffer;
}

/** The arrays that lie in `numbers`, as views of it. */
export function viewsOf(numbers: Uint32Array, lengths: readonly number[]): Uint32Array[] {
  let end = 0;
  return lengths.map((length) => numbers.subarray(end, (end += length)));
}

export function bytesOf({ buffer, byteOffset, byteLength }: Uint32Array): Uint8Array<ArrayBuffer> {
  return new Uint8Array(buffer as ArrayBuffer, byteOffset, byteLength);
}
