import SearchableMap from 'minisearch/SearchableMap';
import type { Language } from './language.js';
import { fold, normalize } from './words.js';

/** Longer runs of letters are hashes or encoded data, and stemmers are slow on them. */
export const LONGEST_NATURAL_WORD = 40;

/** One spelling that occurs in the documents. */
export interface Word {
  id: number;
  /** In lower case, with its accents. */
  text: string;
  /** What the word is indexed under. A stop word has none. */
  stem: string | undefined;
  /** How many documents have it in a searched field. */
  documentCount: number;
}

/** Every word of the documents, found by spelling, by stem, by prefix or by likeness. */
export class Vocabulary {
  readonly words: Word[] = [];
  readonly #language: Language;
  readonly #byWriting = new Map<string, Word>();
  readonly #byStem = new Map<string, Word[]>();
  readonly #byFolded = new SearchableMap<Word[]>();

  constructor(language: Language) {
    this.#language = language;
  }

  /** The entry for a word as a document writes it, made if it is new. */
  enter(written: string): Word {
    let word = this.#byWriting.get(written);
    if (!word) {
      const text = normalize(written);
      const alike = this.#byFolded.fetch(fold(text), () => []);
      word = alike.find((other) => other.text === text);
      if (!word) alike.push((word = this.#create(text)));
      this.#byWriting.set(written, word);
    }
    return word;
  }

  isStopWord(written: string): boolean {
    return this.#language.stopWords.has(normalize(written));
  }

  /** The words that differ from this one in case and accents at most. */
  spelledAs(written: string): Word[] {
    return this.#byFolded.get(fold(normalize(written))) ?? [];
  }

  /** Those words and their inflections. Stemmers need accents, so the documents' spellings supply them. */
  formsOf(written: string): Word[] {
    const spellings = this.spelledAs(written);
    const stems = new Set([this.#stemOf(normalize(written)), ...spellings.map((word) => word.stem)]);
    const inflections = [...stems].flatMap((stem) => (stem && this.#byStem.get(stem)) || []);
    return [...new Set([...spellings, ...inflections])];
  }

  startingWith(written: string): Word[] {
    return [...this.#byFolded.atPrefix(fold(normalize(written))).values()].flat();
  }

  /** The words within so many edits of a folded spelling. */
  near(folded: string, edits: number): { word: Word; folded: string; edits: number }[] {
    return [...this.#byFolded.fuzzyGet(folded, edits)].flatMap(([folded, [words, edits]]) =>
      words.map((word) => ({ word, folded, edits })),
    );
  }

  #create(text: string): Word {
    const word = { id: this.words.length, text, stem: this.#stemOf(text), documentCount: 0 };
    this.words.push(word);
    if (word.stem) this.#byStem.set(word.stem, [...(this.#byStem.get(word.stem) ?? []), word]);
    return word;
  }

  #stemOf(text: string): string | undefined {
    if (this.#language.stopWords.has(text)) return undefined;
    return fold((text.length <= LONGEST_NATURAL_WORD && this.#language.stem(text)) || text);
  }
}
