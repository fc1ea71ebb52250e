import { GLUE_BITS, type Tokens } from './tokens.js';
import type { Word } from './vocabulary.js';

// An entry is three numbers in a row: a document, a count, and where the word's entry before it is.
const COUNT = 1;
const EARLIER = 2;
const ENTRY_SIZE = 3;

/** Gives a word's documents and counts by turns, from an index that an earlier visit made. */
export type StoredPostings = (id: number) => number[];

function withRoomFor(length: number, numbers: Uint32Array): Uint32Array {
  if (length <= numbers.length) return numbers;
  const larger = new Uint32Array(Math.max(length, numbers.length * 2));
  larger.set(numbers);
  return larger;
}

/**
 * The inverted index: which documents have each word, and how often. Each word's entries form a chain
 * through one flat array, so that a whole site is entered in milliseconds and makes no garbage.
 */
export class Postings {
  /** Counted beside what is added. Set it before the first search. */
  stored?: StoredPostings;
  /** By word: where its latest entry is, or 0. */
  #latest: Uint32Array = new Uint32Array();
  #entries: Uint32Array = new Uint32Array();
  #end = ENTRY_SIZE;
  /** By word, once it has been asked for: its documents and counts by turns. A chain is slow to follow. */
  readonly #lists = new Map<number, Uint32Array>();

  /** Counts each token `weight` times. All of one document must be added before the next. */
  add(document: number, tokens: Tokens, weight: number, wordCount: number): void {
    const latest = (this.#latest = withRoomFor(wordCount, this.#latest));
    const entries = (this.#entries = withRoomFor(this.#end + tokens.length * ENTRY_SIZE, this.#entries));
    if (this.#lists.size) this.#lists.clear();
    let end = this.#end;
    for (let at = 0; at < tokens.length; at++) {
      const id = tokens[at]! >>> GLUE_BITS;
      const entry = latest[id]!;
      if (entry && entries[entry] === document) {
        entries[entry + COUNT]! += weight;
        continue;
      }
      entries[end] = document;
      entries[end + COUNT] = weight;
      entries[end + EARLIER] = entry;
      latest[id] = end;
      end += ENTRY_SIZE;
    }
    this.#end = end;
  }

  /** By document: how often it has any of these words. */
  countsOf(words: readonly Word[], documentCount: number): Uint32Array {
    const counts = new Uint32Array(documentCount);
    for (const word of words) {
      const list = this.#listOf(word);
      for (let at = 0; at < list.length; at += 2) counts[list[at]!]! += list[at + COUNT]!;
    }
    return counts;
  }

  documentCountOf(word: Word): number {
    // A document may be listed both from storage and for its title.
    return new Set(this.#listOf(word).filter((_, at) => at % 2 === 0)).size;
  }

  #listOf({ id }: Word): Uint32Array {
    const known = this.#lists.get(id);
    if (known) return known;
    const entries = this.#entries;
    const numbers = this.stored?.(id) ?? [];
    for (let entry = this.#latest[id]; entry; entry = entries[entry + EARLIER])
      numbers.push(entries[entry]!, entries[entry + COUNT]!);
    const list = new Uint32Array(numbers);
    this.#lists.set(id, list);
    return list;
  }
}
