import { toText } from '../../core/text.js';
import { fold } from './fold.js';

/** One byte for each record of a view: 1 where it matches. */
export type Matches = Uint8Array;

const SEPARATOR = '\0';

/** Folded text to look for. A space in it stands for any run of white space. */
export class Needle {
  readonly text: string;
  readonly pattern: RegExp;

  constructor(typed: string) {
    this.text = fold(typed).replaceAll(SEPARATOR, '');
    this.pattern = new RegExp(this.text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\s+/g, '\\s+'), 'g');
  }

  isIn(folded: string): boolean {
    return folded.search(this.pattern) >= 0;
  }
}

const isPrimitive = (value: unknown): boolean =>
  typeof value === 'string' || typeof value === 'number' || value === null;

function endsOf(text: string): number[] {
  const ends = [];
  for (let at = text.indexOf(SEPARATOR); at >= 0; at = text.indexOf(SEPARATOR, at + 1)) ends.push(at);
  ends.push(text.length);
  return ends;
}

/**
 * The values of one field as a single folded text. Folding and scanning one long string is several
 * times as quick as doing so for each value, which leaves no need for an index.
 */
export class TextColumn {
  #text: string;
  /** Where each value ends in the text. */
  #ends: number[];

  constructor(values: readonly unknown[]) {
    // `join` writes these as `toText` does, and sooner.
    const texts = values.every(isPrimitive) ? values : values.map((value) => toText(value));
    this.#text = fold(texts.join(SEPARATOR));
    this.#ends = endsOf(this.#text);
    if (this.#ends.length <= values.length) return;
    // A value has the separator in it.
    this.#text = fold(texts.map((text) => toText(text).replaceAll(SEPARATOR, '')).join(SEPARATOR));
    this.#ends = endsOf(this.#text);
  }

  /** @param pattern A global expression that matches no empty text and no separator. */
  mark(pattern: RegExp, matches: Matches): void {
    const text = this.#text;
    const ends = this.#ends;
    let row = 0;
    pattern.lastIndex = 0;
    while (pattern.test(text)) {
      while (ends[row]! < pattern.lastIndex) row++;
      matches[row] = 1;
      pattern.lastIndex = ends[row]! + 1;
    }
  }
}
