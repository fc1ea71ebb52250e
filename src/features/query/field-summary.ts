// What a facet shows of one field of a list: its values with their counts, or the ends of its range.
import { toText } from '../../core/text.js';
import { textReaderOf } from '../../data/view/shown-values.js';
import { sortByColumns } from '../../data/view/sort.js';
import { sampleOf } from '../../descriptors/describe-records.js';
import { labelOf } from '../../descriptors/fields.js';
import { typeOfValue } from '../../descriptors/infer.js';
import { findProperty, orUndefined, readPath } from '../../descriptors/read.js';
import type { FieldType } from '../../descriptors/types.js';
import { checkFieldExists } from '../../expression/names.js';
import { ValueStyle } from '../columns/value-style.js';
import { choicesOf } from '../fields/choices.js';
import { choiceKeysOf } from './filters.js';
import type { ListQuery } from './list-query.js';
import type { QueryHost } from './query-host.js';
import { columnOf, listScope, showerOf } from './searched-fields.js';

/** Beyond this many values, putting those of equal count in alphabetical order would hold up typing. */
const MOST_COLLATED = 2000;

/** One value that a visitor can tick. */
export interface ValueChoice {
  value: string;
  /** It is worked out when read, since most of a long list is never shown. */
  readonly text: string;
  /** There is none where a server has the records. */
  count?: number;
}

type Tally = Map<string, { stored: unknown; count?: number }>;

export class FieldSummary {
  readonly #host: QueryHost;
  readonly #query: ListQuery;
  readonly #field: string;
  /** It outlasts a page of a server's that has no records. */
  #seenType?: FieldType;

  constructor(host: QueryHost, query: ListQuery, field: string) {
    this.#host = host;
    this.#query = query;
    this.#field = field;
  }

  get label(): string {
    const name = this.#field;
    const column = columnOf(this.#columns, name);
    return column?.header || labelOf(findProperty(this.#host.boundList.descriptor, name) ?? { name });
  }

  get type(): FieldType | undefined {
    const { descriptor, records } = this.#host.boundList;
    const values = sampleOf(records).map((record) => orUndefined(readPath(record, this.#field, descriptor)));
    this.#seenType = values.map(typeOfValue).find(Boolean) ?? this.#seenType;
    return findProperty(descriptor, this.#field)?.type ?? this.#seenType;
  }

  /** The values on offer, counted as if this field had no filter. The `chosen` ones are always among them. */
  choices(chosen: readonly string[]): ValueChoice[] {
    const list = this.#host.boundList;
    checkFieldExists(list, this.#field, '<x-search-facet field>');
    const counted = this.#count();
    const tally = this.#withDeclared(counted);
    for (const value of chosen)
      if (!tally.has(value)) tally.set(value, { stored: value, count: counted && 0 });
    const textOf = this.#textReader();
    const choices = Array.from(tally, ([value, { stored, count }]) => ({
      value,
      count,
      get text(): string {
        return value && textOf(stored);
      },
    }));
    const hasOwnOrder = !counted || findProperty(list.descriptor, this.#field)?.attributes?.options;
    if (hasOwnOrder) return choices;
    const byCount = { values: choices.map(({ count }) => count), descending: true };
    if (choices.length > MOST_COLLATED) return sortByColumns(choices, [byCount]);
    const shownOf = textReaderOf(list, this.#field) ?? ((value: unknown): unknown => value);
    const byValue = {
      values: Array.from(tally.values(), ({ stored }) => shownOf(stored)),
      descending: false,
    };
    return sortByColumns(choices, [byCount, byValue], list.environment.culture);
  }

  /** The least and the greatest number among the records that the other filters leave. */
  extent(): [number, number] | undefined {
    const found = this.#query.matchWithout(this.#field);
    let [least, greatest] = [Infinity, -Infinity];
    found?.matcher.scaleOf(this.#field, false).forEach((value, row) => {
      if (!found.matches[row]) return;
      if (value < least) least = value;
      if (value > greatest) greatest = value;
    });
    return least <= greatest ? [least, greatest] : undefined;
  }

  /** A fault in the columns is the grid's to report. */
  get #columns(): ReturnType<NonNullable<QueryHost['planColumns']>> | undefined {
    const { hasData, environment } = this.#host.boundList;
    return hasData && !environment.error ? this.#host.planColumns?.() : undefined;
  }

  #count(): Tally | undefined {
    const found = this.#query.matchWithout(this.#field);
    if (!found) return undefined;
    const tally: Tally = new Map();
    const add = (key: string, stored: unknown): void => {
      const entry = tally.get(key);
      if (entry) entry.count!++;
      else tally.set(key, { stored, count: 1 });
    };
    found.matcher.valuesOf(this.#field).forEach((value, row) => {
      if (!found.matches[row]) return;
      if (typeof value === 'string') add(value, value);
      else for (const key of choiceKeysOf(value)) add(key, Array.isArray(value) ? key : value);
    });
    return tally;
  }

  /** `options` always show, in their order. With no counts, a look-up's records or Yes and No do too. */
  #withDeclared(counted: Tally | undefined): Tally {
    const list = this.#host.boundList;
    const field = findProperty(list.descriptor, this.#field);
    if (counted && !field?.attributes?.options) return counted;
    const declared =
      choicesOf(list, field)?.map(({ value }) => value) ??
      (this.type === 'boolean' ? [true, false] : undefined);
    if (!declared && list.hasData && !list.environment.error) {
      list.environment.warn(
        'missing-field',
        `a facet cannot tell the values of "${this.#field}" from one page of a server's records. Give its <x-field> options or a lookup.`,
      );
    }
    const entries = (declared ?? []).map(
      (stored) => [toText(stored), { stored, count: counted && 0 }] as const,
    );
    return new Map([...entries, ...(counted ?? [])]);
  }

  #textReader(): (value: unknown) => string {
    const list = this.#host.boundList;
    const show =
      textReaderOf(list, this.#field) ?? showerOf(list, this.#field, columnOf(this.#columns, this.#field));
    if (this.type !== 'boolean') return (value) => toText(show ? show(value) : value);
    const style = new ValueStyle();
    return (value) => toText(style.show(toText(value) === 'true', listScope(list)));
  }
}
