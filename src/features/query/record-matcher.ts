import type { BoundList } from '../../binding/bound-list.js';
import { exactText } from '../../core/text.js';
import { latestResult } from '../../core/values.js';
import type { FieldFilter, Filters } from '../../data/data-source.js';
import { parseWords } from '../../data/query-words.js';
import { shownValueReader } from '../../data/view/shown-values.js';
import { fieldReader, looseName, orUndefined } from '../../descriptors/read.js';
import { checkFieldExists } from '../../expression/names.js';
import { amountOf, choiceKeysOf, readEnd, timeOf } from './filters.js';
import { SearchedColumn } from './searched-column.js';
import type { SearchedField } from './searched-fields.js';
import { Needle, TextColumn, type Matches } from './text-column.js';

/** Keeps the rows of `kept` that are marked in `other`, or with `wanted` 0, those that are not. */
function narrow(kept: Matches, other: Matches, wanted = 1): void {
  for (let row = 0; row < kept.length; row++) if (other[row] !== wanted) kept[row] = 0;
}

/** Finds which of a view's records match words and filters. What it reads of them, it reads once. */
export class RecordMatcher {
  readonly records: readonly unknown[];
  readonly #list: BoundList;
  /** What has been worked out from the records, by what it is and the field that it is of. */
  readonly #known = new Map<unknown, unknown>();
  readonly #latestWords = latestResult<Matches>();

  constructor(list: BoundList, records: readonly unknown[]) {
    this.#list = list;
    this.records = records;
  }

  /** One field's value in each record, as stored. */
  valuesOf(field: string): readonly unknown[] {
    return this.#once(`values ${field}`, () => {
      const read = fieldReader(field);
      const { descriptor } = this.#list;
      return this.records.map((record) => orUndefined(read(record, descriptor)));
    });
  }

  /** One field's value in each record, as a time or as a number. */
  scaleOf(field: string, isTime: boolean): readonly number[] {
    return this.#once(`scale ${isTime} ${field}`, () => this.valuesOf(field).map(isTime ? timeOf : amountOf));
  }

  columnOf({ id, readAll, show }: SearchedField): SearchedColumn {
    const key = typeof id === 'string' ? `words ${id}` : id;
    return this.#once(key, () => new SearchedColumn(readAll(this.records), show));
  }

  match(query: string, fields: readonly SearchedField[], filters: Filters): Matches {
    const inputs = [query, ...fields.map(({ id }) => id)];
    const kept = this.#latestWords(inputs, () => this.#matchWords(query, fields)).slice();
    for (const [field, filter] of Object.entries(filters)) {
      const latest = this.#once(`filter ${field}`, latestResult<Matches>);
      narrow(
        kept,
        latest([exactText(filter)], () => this.#matchFilter(field, filter)),
      );
    }
    return kept;
  }

  #matchWords(query: string, fields: readonly SearchedField[]): Matches {
    const named = (name: string): SearchedField[] =>
      fields.filter(({ names }) => names.includes(looseName(name)));
    const kept = new Uint8Array(this.records.length).fill(1);
    for (const { text, field, isExcluded } of parseWords(query, (name) => named(name).length > 0)) {
      const needle = new Needle(text);
      if (!needle.text) continue;
      const columns = (field ? named(field) : fields).map((searched) => this.columnOf(searched));
      const found = new Uint8Array(kept.length);
      for (const column of columns) column.markStored(needle, found);
      for (const column of columns) column.markShown(needle, found);
      narrow(kept, found, Number(!isExcluded));
    }
    return kept;
  }

  #matchFilter(field: string, filter: FieldFilter): Matches {
    checkFieldExists(this.#list, field, 'filters');
    const kept = new Uint8Array(this.records.length).fill(1);
    if (filter.values) {
      const wanted = new Set(filter.values.flatMap(choiceKeysOf));
      const isWanted = (value: unknown): boolean =>
        typeof value === 'string' ? wanted.has(value) : choiceKeysOf(value).some((key) => wanted.has(key));
      this.valuesOf(field).forEach((value, row) => isWanted(value) || (kept[row] = 0));
    }
    for (const end of ['min', 'max'] as const) {
      if (filter[end] === undefined) continue;
      const { isTime, limit } = readEnd(filter[end], end);
      const isWithin = (value: number): boolean => (end === 'min' ? value >= limit : value <= limit);
      this.scaleOf(field, isTime).forEach((value, row) => isWithin(value) || (kept[row] = 0));
    }
    const needle = new Needle(filter.contains ?? '');
    if (needle.text) {
      const read = shownValueReader(this.#list, field);
      const found = new Uint8Array(kept.length);
      this.#once(`text ${field}`, () => new TextColumn(this.records.map(read))).mark(needle.pattern, found);
      narrow(kept, found);
    }
    return kept;
  }

  #once<Value>(key: unknown, compute: () => Value): Value {
    if (!this.#known.has(key)) this.#known.set(key, compute());
    return this.#known.get(key) as Value;
  }
}
