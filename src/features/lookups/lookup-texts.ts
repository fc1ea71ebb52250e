import { toText } from '../../core/text.js';
import { isEmpty } from '../../core/values.js';
import { sortByColumns } from '../../data/view/sort.js';
import { fieldNamesOf, getProperty, MISSING, readPath } from '../../descriptors/read.js';
import type { FieldChoice } from '../../expression/scope.js';

export interface LookupEntry {
  key: unknown;
  record: unknown;
  /** False for a record that is marked as deleted, which still lends its text to those that point at it. */
  isOffered: boolean;
}

const USUAL_TEXT_FIELDS = ['name', 'title', 'label', 'text'];

function guessTextField({ record, key }: LookupEntry): string | undefined {
  const isText = (name: string): boolean => {
    const value = getProperty(record, name);
    return typeof value === 'string' && value !== key;
  };
  return [...USUAL_TEXT_FIELDS, ...fieldNamesOf(record)].find(isText);
}

/** A look-up's records by one of their fields: the text for a key, and the keys to choose from. */
export class LookupTexts {
  /** Why no key will find a text, if that is so. */
  readonly fault?: string;
  readonly #entries: ReadonlyMap<string, LookupEntry>;
  readonly #field?: string;
  readonly #culture: string;
  #choices?: FieldChoice[];

  constructor(entries: ReadonlyMap<string, LookupEntry>, textField: string, culture: string) {
    const [first] = entries.values();
    this.#entries = entries;
    this.#culture = culture;
    this.#field = textField || (first && guessTextField(first));
    if (!first) return;
    const names = `They have: ${fieldNamesOf(first.record).join(', ')}.`;
    const hasText = ({ record }: LookupEntry): boolean => readPath(record, textField) !== MISSING;
    if (first.key === undefined)
      this.fault = `the records to look up have no key. Give their source a key-field. ${names}`;
    else if (textField && ![...entries.values()].some(hasText))
      this.fault = `the records to look up have no text-field "${textField}". ${names}`;
  }

  readonly textOf = (key: unknown): unknown => {
    if (isEmpty(key) || !this.#field) return key;
    if (Array.isArray(key)) return key.map(this.textOf);
    const text = getProperty(this.#entries.get(toText(key))?.record, this.#field);
    return isEmpty(text) ? key : text;
  };

  get choices(): readonly FieldChoice[] {
    if (this.#choices) return this.#choices;
    const choices = [...this.#entries.values()]
      .filter(({ key, isOffered }) => isOffered && !isEmpty(key))
      .map(({ key }) => ({ value: key, text: toText(this.textOf(key)) }));
    const byText = { values: choices.map(({ text }) => text), descending: false };
    this.#choices = sortByColumns(choices, [byText], this.#culture);
    return this.#choices;
  }
}
