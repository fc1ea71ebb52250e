import type { FacetValue, SearchRequest } from '../types.js';
import { requireField, valuesReader } from './fields.js';
import { rangeTest } from './ranges.js';

interface Faceted {
  documents: number[];
  facets: Record<string, FacetValue[]>;
}

/** Filters results by the values and ranges chosen, and counts the values of each field. */
export class FacetCounter {
  readonly #records: readonly unknown[];
  readonly #unfiltered: readonly unknown[];
  /** By field, then by document. Each is read when a search first finds it. */
  readonly #values = new Map<string, string[][]>();

  /** `unfiltered` also has the records of other sites and languages, which may be the only ones with a field. */
  constructor(records: readonly unknown[], unfiltered: readonly unknown[]) {
    this.#unfiltered = unfiltered;
    this.#records = records;
  }

  /** A field's counts ignore its own choice, so that each tells what choosing that value would add. */
  apply(found: number[], { facets: chosen, ranges = {} }: SearchRequest): Faceted {
    const tests = Object.entries(ranges).map(([field, range]) => rangeTest(this.#unfiltered, field, range));
    const matches = found.filter((document) => tests.every((test) => test(this.#records[document])));
    const fields = Object.entries(chosen).map(([name, values]) => ({
      name,
      wanted: new Set(values),
      valuesOf: this.#reader(name),
      counts: new Map(values.map((value) => [value, 0])),
    }));
    if (!fields.length) return { documents: matches, facets: {} };
    const documents = matches.filter((document) => {
      const failed = fields.filter(
        ({ wanted, valuesOf }) => wanted.size && !valuesOf(document).some((value) => wanted.has(value)),
      );
      if (failed.length > 1) return false;
      for (const { valuesOf, counts } of failed.length ? failed : fields) {
        for (const value of valuesOf(document)) counts.set(value, (counts.get(value) ?? 0) + 1);
      }
      return !failed.length;
    });
    const { compare } = new Intl.Collator(undefined, { numeric: true });
    const listed = (counts: Map<string, number>): FacetValue[] =>
      Array.from(counts, ([value, count]) => ({ value, count })).sort(
        (a, b) => b.count - a.count || compare(a.value, b.value),
      );
    return {
      documents,
      facets: Object.fromEntries(fields.map(({ name, counts }) => [name, listed(counts)])),
    };
  }

  #reader(name: string): (document: number) => string[] {
    if (!this.#values.has(name)) {
      requireField(this.#unfiltered, name, 'a facet');
      this.#values.set(name, Array.from({ length: this.#records.length }));
    }
    const values = this.#values.get(name)!;
    const read = valuesReader(name);
    return (document) => (values[document] ??= read(this.#records[document]));
  }
}
