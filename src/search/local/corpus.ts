import { MISSING, readPath } from '../../descriptors/read.js';
import { scopeTest, type AddressTest } from '../site.js';
import type { SearchSettings, WeightedField } from '../types.js';
import { isSameField, textReader } from './fields.js';
import { primaryLanguage } from './language.js';
import { Postings } from './postings.js';
import { forEachInSlices } from './slices.js';
import { NO_TOKENS, type Tokens } from './tokens.js';
import type { Vocabulary } from './vocabulary.js';

/** One field of every document. */
export interface Column extends WeightedField {
  textOf(record: unknown): string;
  /** By document. */
  tokens: Tokens[];
  wordCount: number;
}

function emptyColumn({ name, boost }: WeightedField): Column {
  return { name, boost, textOf: textReader(name), tokens: [], wordCount: 0 };
}

/** The documents of one provider, indexed. A document is known by its position in `records`. */
export class Corpus {
  readonly records: unknown[] = [];
  /** By document: whether it is in another language than the visitor's. */
  readonly isForeign: boolean[] = [];
  readonly vocabulary: Vocabulary;
  /**
   * Of all searched fields as one, each counted as often as its boost: the simple form of BM25F. Scoring
   * fields apart would let one word of the query, found in two fields, beat two of its words.
   */
  readonly postings = new Postings();
  readonly searched: readonly Column[];
  readonly title: Column;
  readonly description: Column;
  readonly urlOf: (record: unknown) => string;
  /** Is called before a document's tokens are searched. It throws if they are damaged. */
  verify?: (document: number) => void;
  readonly #settings: SearchSettings;
  readonly #columns: Column[];
  readonly #absentFields = new Set<string>();
  readonly #isInScope: AddressTest;
  readonly #languageOf: (record: unknown) => string;
  /** By document: the words in its searched fields, each counted as often as its field's boost. */
  readonly #lengths: number[] = [];
  #totalLength = 0;

  constructor(fields: readonly WeightedField[], settings: SearchSettings, vocabulary: Vocabulary) {
    this.#settings = settings;
    this.vocabulary = vocabulary;
    this.searched = fields.map(emptyColumn);
    this.#columns = [...this.searched];
    this.title = this.keepColumn(settings.titleField);
    this.description = this.keepColumn(settings.descriptionField);
    this.urlOf = textReader(settings.urlField);
    this.#isInScope = scopeTest(settings);
    const { culture, languageField } = settings;
    this.#languageOf = languageField && culture ? textReader(languageField) : () => '';
  }

  /**
   * Records outside `site`, or filtered out by language, are never indexed: no query or suggestion reaches them.
   * @param known The tokens of the fields that have been read already.
   * @param posted Those of them that `postings` has from storage.
   * @returns Whether the record was taken.
   */
  add(record: unknown, known?: ReadonlyMap<string, Tokens>, posted?: readonly Tokens[]): boolean {
    if (record === null || record === undefined || !this.#isInScope(this.urlOf(record))) return false;
    const { culture = '', languageMode } = this.#settings;
    const language = this.#languageOf(record).trim();
    const isForeign = !!language && primaryLanguage(language) !== primaryLanguage(culture);
    if (isForeign && languageMode === 'filter') return false;
    const document = this.records.push(record) - 1;
    this.isForeign.push(isForeign);
    for (const column of this.#columns) this.#append(column, record, known?.get(column.name.toLowerCase()));
    let length = 0;
    for (const { tokens, boost } of this.searched) {
      if (!posted?.includes(tokens[document]!))
        this.postings.add(document, tokens[document]!, boost, this.vocabulary.size);
      length += boost * tokens[document]!.length;
    }
    this.#lengths.push(length);
    this.#totalLength += length;
    return true;
  }

  /** The length of a document's searched fields, where 1 is their mean length. */
  relativeLengthOf(document: number): number {
    return (this.#lengths[document]! * this.#lengths.length) / this.#totalLength;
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
      this.#append(column, record, isPresent ? undefined : NO_TOKENS);
    };
    await forEachInSlices(this.records, add, signal);
    if (!isPresent) this.#absentFields.add(name);
    else if (!this.column(name)) this.#columns.push(column);
  }

  /** The column of a field that need not be searched. Call it before the first record is added. */
  keepColumn(name: string): Column {
    if (!this.column(name)) this.#columns.push(emptyColumn({ name, boost: 1 }));
    return this.column(name)!;
  }

  #append(column: Column, record: unknown, tokens = this.vocabulary.tokenize(column.textOf(record))): void {
    column.tokens.push(tokens);
    column.wordCount += tokens.length;
  }
}
