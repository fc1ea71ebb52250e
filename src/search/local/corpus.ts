import MiniSearch from 'minisearch';
import { MISSING, readPath } from '../../descriptors/read.js';
import type { SearchSettings, WeightedField } from '../types.js';
import { isSameField, requireField, textReader } from './fields.js';
import { primaryLanguage, type Language } from './language.js';
import { scopeTest } from '../site.js';
import { forEachInSlices } from './slices.js';
import { Vocabulary } from './vocabulary.js';
import { splitWords } from './words.js';

/** The textbook values. `d: 0` turns MiniSearch's BM25+ into plain BM25. */
export const BM25 = { k: 1.2, b: 0.75, d: 0 };

/** One field of every document as word ids in order, which gives the positions that MiniSearch lacks. */
export interface Column extends WeightedField {
  textOf(record: unknown): string;
  wordIds: Uint32Array[];
  wordCount: number;
}

const NO_WORDS = new Uint32Array();

function emptyColumn({ name, boost }: WeightedField): Column {
  return { name, boost, textOf: textReader(name), wordIds: [], wordCount: 0 };
}

/** The documents of one provider, indexed. A document is known by its position in `records`. */
export class Corpus {
  readonly records: unknown[] = [];
  /** By document: whether it is in another language than the visitor's. */
  readonly isForeign: boolean[] = [];
  readonly vocabulary: Vocabulary;
  readonly searched: readonly Column[];
  readonly title: Column;
  readonly description: Column;
  readonly urlOf: (record: unknown) => string;
  readonly #settings: SearchSettings;
  readonly #columns: Column[];
  readonly #absentFields = new Set<string>();
  readonly #index: MiniSearch<number>;
  /** By word: the latest document that was counted for it. */
  readonly #countedIn: number[] = [];

  constructor(fields: readonly WeightedField[], settings: SearchSettings, language: Language) {
    this.#settings = settings;
    this.vocabulary = new Vocabulary(language);
    this.searched = fields.map(emptyColumn);
    this.#columns = [...this.searched];
    this.title = this.#shownColumn(settings.titleField);
    this.description = this.#shownColumn(settings.descriptionField);
    this.urlOf = textReader(settings.urlField);
    this.#index = new MiniSearch({
      fields: ['text'],
      extractField: (document) => document,
      tokenize: (document) => this.#stemsOf(Number(document)),
      processTerm: (stem) => stem,
      searchOptions: { tokenize: (stem) => [stem], bm25: BM25 },
    });
  }

  /** Records outside `site`, or filtered out by language, are never indexed: no query or suggestion reaches them. */
  async fill(
    records: readonly unknown[],
    signal: AbortSignal,
    onProgress?: (done: number, total: number) => void,
  ): Promise<this> {
    const { culture, languageField, languageMode } = this.#settings;
    if (languageField) requireField(records, languageField, 'language-field');
    const languageOf = languageField && culture ? textReader(languageField) : () => '';
    const ownLanguages = ['', primaryLanguage(culture ?? '')];
    const isInScope = scopeTest(this.#settings);
    const add = (record: unknown): void => {
      if (record === null || record === undefined || !isInScope(this.urlOf(record))) return;
      const isForeign = !ownLanguages.includes(primaryLanguage(languageOf(record)));
      if (!isForeign || languageMode === 'rank') this.#add(record, isForeign);
    };
    await forEachInSlices(records, add, signal, onProgress);
    return this;
  }

  /** The column of a field that `loadColumn` has been given, if the records have that field. */
  column(name: string): Column | undefined {
    return this.#columns.find((column) => isSameField(column.name, name));
  }

  /** Reads a field that is not searched by default, when a query first names it. */
  async loadColumn(name: string, signal: AbortSignal): Promise<void> {
    if (this.column(name) || this.#absentFields.has(name)) return;
    const column = emptyColumn({ name, boost: 1 });
    let isPresent = false;
    const add = (record: unknown): void => {
      isPresent ||= readPath(record, name) !== MISSING;
      if (isPresent) this.#append(column, record);
      else column.wordIds.push(NO_WORDS);
    };
    await forEachInSlices(this.records, add, signal);
    if (!isPresent) this.#absentFields.add(name);
    else if (!this.column(name)) this.#columns.push(column);
  }

  /** The documents that have a stem in a searched field, each with its BM25 score. */
  lookUp(stem: string, isWanted: (document: number) => boolean): { id: number; score: number }[] {
    // A boost of 0 drops a document before any result is made for it.
    return this.#index.search(stem, { boostDocument: (document: number) => Number(isWanted(document)) });
  }

  #shownColumn(name: string): Column {
    if (!this.column(name)) this.#columns.push(emptyColumn({ name, boost: 1 }));
    return this.column(name)!;
  }

  #add(record: unknown, isForeign: boolean): void {
    const document = this.records.push(record) - 1;
    this.isForeign.push(isForeign);
    for (const column of this.#columns) this.#append(column, record);
    for (const column of this.searched) {
      for (const id of column.wordIds[document]!) {
        if (this.#countedIn[id] !== document) this.vocabulary.words[id]!.documentCount++;
        this.#countedIn[id] = document;
      }
    }
    this.#index.add(document);
  }

  #append(column: Column, record: unknown): void {
    const ids = splitWords(column.textOf(record)).map((written) => this.vocabulary.enter(written).id);
    column.wordIds.push(new Uint32Array(ids));
    column.wordCount += ids.length;
  }

  /**
   * All fields as one, each as often as its boost: the simple form of BM25F. Scoring fields apart
   * would let one word of the query, found in two fields, beat two of its words.
   */
  #stemsOf(document: number): string[] {
    const stems: string[] = [];
    for (const { wordIds, boost } of this.searched) {
      for (const id of wordIds[document]!) {
        const { stem } = this.vocabulary.words[id]!;
        if (stem) for (let count = 0; count < boost; count++) stems.push(stem);
      }
    }
    return stems;
  }
}
