import { labelOf } from '../../../descriptors/fields.js';
import { typeOfValue } from '../../../descriptors/infer.js';
import { getProperty, looseName } from '../../../descriptors/read.js';
import type { FieldType } from '../../../descriptors/types.js';
import type { ValueChoice } from '../../../features/query/field-summary.js';
import type { SearchRange } from '../../../search/range.js';
import type { SearchProvider } from '../provider/provider.js';
import type { FacetModel } from './model.js';

/** One field of a search provider's results, as a facet shows it. */
export class ProviderModel implements FacetModel {
  readonly #provider: SearchProvider;
  readonly #field: string;
  /** It outlasts a search that finds nothing. */
  #seenType?: FieldType;

  constructor(provider: SearchProvider, field: string) {
    this.#provider = provider;
    this.#field = field;
  }

  get isReady(): boolean {
    const { response, error } = this.#provider.session;
    return Boolean(response ?? error);
  }

  get label(): string {
    return labelOf({ name: this.#field });
  }

  get type(): FieldType | undefined {
    const fields = this.#provider.querySelectorAll<Element & { name?: string; type?: FieldType }>('x-field');
    const declared = [...fields].find(({ name = '' }) => looseName(name) === looseName(this.#field))?.type;
    const values = this.#provider.session.response?.results.map(({ record }) =>
      getProperty(record, this.#field),
    );
    this.#seenType = values?.map(typeOfValue).find(Boolean) ?? this.#seenType;
    return declared || this.#seenType;
  }

  get range(): SearchRange {
    return this.#provider.session.state.ranges.get(this.#field) ?? {};
  }

  set range(range: SearchRange) {
    const ends = Object.entries(range).filter(([, end]) => end);
    const ranges = new Map(this.#provider.session.state.ranges).set(this.#field, Object.fromEntries(ends));
    if (!ends.length) ranges.delete(this.#field);
    this.#provider.go({ ranges, pageIndex: 0 }, 'refine');
  }

  choices(chosen: readonly string[]): ValueChoice[] {
    const { facets = {} } = this.#provider.session.response ?? {};
    const counted = Object.hasOwn(facets, this.#field) ? facets[this.#field]! : [];
    const uncounted = chosen.filter((value) => !counted.some((entry) => `${entry.value}` === value));
    const all = [...counted, ...uncounted.map((value) => ({ value, count: 0 }))];
    return all.map(({ value, count }) => ({ value: `${value}`, text: `${value}`, count }));
  }

  extent(): undefined {
    return undefined;
  }
}
