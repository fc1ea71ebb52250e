import type { Language } from './language.js';
import { Glue, GLUE_BITS, type Tokens } from './tokens.js';
import { fold, forEachWord, normalize, partsOf } from './words.js';

/** Longer runs of letters are hashes or encoded data, and stemmers are slow on them. */
export const LONGEST_NATURAL_WORD = 40;

/** One spelling that occurs in the documents. */
export interface Word {
  id: number;
  /** In lower case, with its accents. */
  text: string;
  /** The same without accents. */
  folded: string;
  /** What its inflections share. A stop word has none. */
  stem: string | undefined;
  /** The stems of the words inside it, if it is written as `readSensorValue` somewhere. */
  parts: string[] | undefined;
  /** It is the second half of something somewhere, as `fi` is in `Wi-Fi`. */
  isEverJoined: boolean;
  /** An earlier word that differs only in its accents. */
  alike: Word | undefined;
  /** An earlier word with the same stem. */
  inflection: Word | undefined;
}

/** Every word of the documents. Its indexes are chains and not lists, which a return visit builds sooner. */
export class Vocabulary {
  readonly words: Word[] = [];
  readonly #language: Language;
  readonly #byWriting = new Map<string, Word>();
  readonly #byFolded = new Map<string, Word>();
  readonly #byStem = new Map<string, Word>();
  /** The few words that have parts. */
  readonly #compounds: Word[] = [];

  constructor(language: Language) {
    this.#language = language;
    // For `BOUNDARY`.
    this.words.push({
      id: 0,
      text: '',
      folded: '',
      stem: undefined,
      parts: undefined,
      isEverJoined: false,
      alike: undefined,
      inflection: undefined,
    });
  }

  /** Turns a text into tokens, and enters its new words. */
  tokenize(text: string): Tokens {
    const tokens: number[] = [];
    forEachWord(text, (written, glue) => {
      const word = this.#byWriting.get(written) ?? this.#enter(written);
      if (glue === Glue.joined) word.isEverJoined = true;
      tokens.push((word.id << GLUE_BITS) | glue);
    });
    return new Uint32Array(tokens);
  }

  /** Takes a word whose `id` is the next free one. */
  add(word: Word): Word {
    this.words.push(word);
    if (word.parts) this.#compounds.push(word);
    word.alike = this.#byFolded.get(word.folded);
    this.#byFolded.set(word.folded, word);
    if (!word.stem) return word;
    word.inflection = this.#byStem.get(word.stem);
    this.#byStem.set(word.stem, word);
    return word;
  }

  isStopWord(written: string): boolean {
    return this.#language.stopWords.has(normalize(written));
  }

  /** The words that differ from this one in case and accents at most. */
  spelledAs(written: string): Word[] {
    const words: Word[] = [];
    for (let word = this.#byFolded.get(fold(normalize(written))); word; word = word.alike) words.push(word);
    return words;
  }

  /** Those words and their inflections. Stemmers need accents, so the documents' spellings supply them. */
  formsOf(written: string): Word[] {
    const spellings = this.spelledAs(written);
    const stems = new Set([this.#stemOf(normalize(written)), ...spellings.map((word) => word.stem)]);
    const forms = new Set(spellings);
    for (const stem of stems)
      for (let word = this.#byStem.get(stem ?? ''); word; word = word.inflection) forms.add(word);
    return [...forms];
  }

  startingWith(written: string): Word[] {
    const prefix = fold(normalize(written));
    return this.words.filter(({ folded }) => folded.startsWith(prefix));
  }

  /** The words that have a form of this one among their parts. */
  containing(written: string): Word[] {
    const stem = this.#stemOf(normalize(written));
    return stem ? this.#compounds.filter(({ parts }) => parts!.includes(stem)) : [];
  }

  #enter(written: string): Word {
    const text = normalize(written);
    const folded = fold(text);
    const word =
      this.spelledAs(text).find((other) => other.text === text) ??
      this.add({
        id: this.words.length,
        text,
        folded,
        stem: this.#stemOf(text),
        parts: undefined,
        isEverJoined: false,
        alike: undefined,
        inflection: undefined,
      });
    this.#byWriting.set(written, word);
    if (text.length <= LONGEST_NATURAL_WORD) for (const part of partsOf(written)) this.#addPart(word, part);
    return word;
  }

  #addPart(word: Word, written: string): void {
    const stem = this.#stemOf(normalize(written));
    if (!stem || word.parts?.includes(stem)) return;
    if (!word.parts) this.#compounds.push(word);
    (word.parts ??= []).push(stem);
  }

  #stemOf(text: string): string | undefined {
    if (this.#language.stopWords.has(text)) return undefined;
    return fold((text.length <= LONGEST_NATURAL_WORD && this.#language.stem(text)) || text);
  }
}
