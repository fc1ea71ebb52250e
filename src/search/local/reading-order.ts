import { MOST_TERMS } from './limit-terms.js';

/** Shorter words are part of too many addresses. */
const TELLING_WORD = /[\p{L}\p{N}\p{M}]{3,}/gu;

function likeliestFirst(addresses: string[], query: string): string[] {
  const typed = query.toLowerCase().match(TELLING_WORD) ?? [];
  const words = typed.slice(0, MOST_TERMS).map((word) => encodeURI(word).toLowerCase());
  const scored = addresses.map((address) => {
    const path = address.slice(location.origin.length).toLowerCase();
    return { address, score: words.reduce((sum, word) => sum + (path.includes(word) ? word.length : 0), 0) };
  });
  return scored.sort((a, b) => b.score - a.score).map(({ address }) => address);
}

/** Gives each address once. Those that have words of the waiting query come first, as they most likely answer it. */
export function* inReadingOrder(addresses: string[], queryNow: () => string): Generator<string> {
  let left = [...addresses];
  let query = '';
  while (left.length) {
    if (query !== queryNow()) {
      query = queryNow();
      left = likeliestFirst(left, query);
    }
    yield left.shift()!;
  }
}
