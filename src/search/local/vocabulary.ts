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

/** The words that an earlier visit left. They have the first ids. */
export interface StoredWords {
  count: number;
  /** The words that have this folded spelling, stem or part, and perhaps some others. */
  idsNear(key: string): Iterable<number>;
  foldedAt(id: number): string;
  unpack(id: number): Word;
}

/** For a first visit. Its one word is that of `BOUNDARY`. */
const NOTHING_STORED: StoredWords = {
  count: 1,
  idsNear: () => [],
  foldedAt: () => '',
  unpack: (id) => newWord(id, '', undefined),
};

function newWord(id: number, text: string, stem: string | undefined): Word {
  const folded = fold(text);
  return {
    id,
    text,
    folded,
    stem,
    parts: undefined,
    isEverJoined: false,
    alike: undefined,
    inflection: undefined,
  };
}

/** Every word of the documents. Its indexes are chains and not lists, which leaves less garbage to collect. */
export class Vocabulary {
  readonly #language: Language;
  readonly #stored: StoredWords;
  /** By id. A stored word is missing until it is needed. */
  readonly #words: (Word | undefined)[] = [];
  readonly #byWriting = new Map<string, Word>();
  /** These three have only what is not in storage. */
  readonly #byFolded = new Map<string, Word>();
  readonly #byStem = new Map<string, Word>();
  readonly #byPart = new Map<string, Word[]>();

  constructor(language: Language, stored = NOTHING_STORED) {
    this.#language = language;
    this.#stored = stored;
    this.#words.length = stored.count;
  }

  /** The ids are the numbers below this one. */
  get size(): number {
    return this.#words.length;
  }

  wordAt(id: number): Word {
    return (this.#words[id] ??= this.#stored.unpack(id));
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

  isStopWord(written: string): boolean {
    return this.#language.stopWords.has(normalize(written));
  }

  /** A stop word has none. */
  stemOf(written: string): string | undefined {
    return this.#stemOf(normalize(written));
  }

  /** The words that differ from this one in case and accents at most. */
  spelledAs(written: string): Word[] {
    const folded = fold(normalize(written));
    const words = this.#storedNear(folded).filter((word) => word.folded === folded);
    for (let word = this.#byFolded.get(folded); word; word = word.alike) words.push(word);
    return words;
  }

  /** Those words and their inflections. Stemmers need accents, so the documents' spellings supply them. */
  formsOf(written: string): Word[] {
    const spellings = this.spelledAs(written);
    const stems = new Set([this.stemOf(written), ...spellings.map((word) => word.stem)]);
    const forms = new Set(spellings);
    for (const stem of stems) {
      if (!stem) continue;
      for (const word of this.#storedNear(stem)) if (word.stem === stem) forms.add(word);
      for (let word = this.#byStem.get(stem); word; word = word.inflection) forms.add(word);
    }
    return [...forms];
  }

  /** The words whose folded spelling passes a test. */
  where(test: (folded: string) => boolean): Word[] {
    const found: Word[] = [];
    for (let id = 1; id < this.#words.length; id++)
      if (test(this.#words[id]?.folded ?? this.#stored.foldedAt(id))) found.push(this.wordAt(id));
    return found;
  }

  startingWith(written: string): Word[] {
    const prefix = fold(normalize(written));
    return this.where((folded) => folded.startsWith(prefix));
  }

  /** The words that have a form of this one among their parts. */
  containing(written: string): Word[] {
    const stem = this.stemOf(written);
    if (!stem) return [];
    const stored = this.#storedNear(stem).filter(({ parts }) => parts?.includes(stem));
    return [...new Set([...stored, ...(this.#byPart.get(stem) ?? [])])];
  }

  #storedNear(key: string): Word[] {
    const words: Word[] = [];
    for (const id of this.#stored.idsNear(key)) if (id) words.push(this.wordAt(id));
    return words;
  }

  #enter(written: string): Word {
    const text = normalize(written);
    const word = this.spelledAs(text).find((other) => other.text === text) ?? this.#add(text);
    this.#byWriting.set(written, word);
    if (text.length <= LONGEST_NATURAL_WORD) for (const part of partsOf(written)) this.#addPart(word, part);
    return word;
  }

  #add(text: string): Word {
    const word = newWord(this.size, text, this.#stemOf(text));
    this.#words.push(word);
    word.alike = this.#byFolded.get(word.folded);
    this.#byFolded.set(word.folded, word);
    if (!word.stem) return word;
    word.inflection = this.#byStem.get(word.stem);
    this.#byStem.set(word.stem, word);
    return word;
  }

  #addPart(word: Word, written: string): void {
    const stem = this.stemOf(written);
    if (!stem || word.parts?.includes(stem)) return;
    (word.parts ??= []).push(stem);
    if (!this.#byPart.has(stem)) this.#byPart.set(stem, []);
    this.#byPart.get(stem)!.push(word);
  }

  #stemOf(text: string): string | undefined {
    if (this.#language.stopWords.has(text)) return undefined;
    return fold((text.length <= LONGEST_NATURAL_WORD && this.#language.stem(text)) || text);
  }
}
