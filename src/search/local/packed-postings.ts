// The inverted index of the pages' text, as it is stored. A return visit searches it as it lies.
import { groupPairs, listAt, type NumberLists } from './number-lists.js';
import type { StoredPostings } from './postings.js';
import { forEachInSlices } from './slices.js';
import { GLUE_BITS, type Tokens } from './tokens.js';

// An entry is one number: a page's place in the archive, and in the higher bits how often it has the word.
/** Enough for the most pages that a sitemap may list. */
const PLACE_BITS = 13;
const PLACE_MASK = (1 << PLACE_BITS) - 1;
/** BM25 cannot tell this many from more. */
const HIGHEST_COUNT = 0xffff;

/** @param pages The texts of each page. */
export async function packPostings(
  pages: readonly (readonly Tokens[])[],
  wordCount: number,
  signal: AbortSignal,
): Promise<NumberLists> {
  const counts = new Uint32Array(wordCount);
  const seen = new Uint32Array(wordCount);
  const batches: Uint32Array[] = [];
  const countPage = (texts: readonly Tokens[], place: number): void => {
    let seenCount = 0;
    for (const tokens of texts) {
      for (let at = 0; at < tokens.length; at++) {
        const id = tokens[at]! >>> GLUE_BITS;
        if (!counts[id]!++) seen[seenCount++] = id;
      }
    }
    const pairs = new Uint32Array(seenCount * 2);
    for (let at = 0; at < seenCount; at++) {
      const id = (pairs[at * 2] = seen[at]!);
      pairs[at * 2 + 1] = (Math.min(counts[id]!, HIGHEST_COUNT) << PLACE_BITS) | place;
      counts[id] = 0;
    }
    batches.push(pairs);
  };
  await forEachInSlices(pages, countPage, signal);
  return groupPairs(batches, wordCount, signal);
}

/** @param documents By place in the archive. A page that has changed or is gone has none. */
export function openPostings(
  lists: NumberLists,
  documents: ReadonlyMap<number, number>,
  weight: number,
): StoredPostings {
  return (id) => {
    const numbers: number[] = [];
    for (const entry of listAt(lists, id)) {
      const document = documents.get(entry & PLACE_MASK);
      if (document !== undefined) numbers.push(document, weight * (entry >>> PLACE_BITS));
    }
    return numbers;
  };
}
