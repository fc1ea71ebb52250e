import { sameEntries } from '../core/values.js';

/** The records were read again, or have other keys. An array may have changed in place. */
export const NEW_RECORDS = 16;
/** The filter, the order, the grouping or the visitor's query is another. */
export const NEW_VIEW = 32;
/** With `NEW_VIEW`: the records must be filtered and sorted again, which a new query does not ask. */
export const NEW_ORDER = 64;

/** What a render has to catch up on. */
export interface Stale {
  /** `USES_*` and `NEW_*` bits. A row whose template uses none of them is left alone. */
  changes: number;
  /** Records that changed in place, or `all` if any may have. */
  records: ReadonlySet<unknown> | 'all';
}

export const NOTHING_STALE: Stale = { changes: 0, records: new Set() };

/** The one place that collects what has changed since the rows were last rendered. */
export class Staleness {
  #changes = 0;
  #records: Set<unknown> | 'all' = new Set();
  readonly #watched = new Map<number, readonly unknown[]>();

  mark(changes: number, records: readonly unknown[] | 'all' = []): void {
    this.#changes |= changes;
    if (records === 'all') this.#records = records;
    else if (this.#records !== 'all') for (const record of records) this.#records.add(record);
  }

  /** Marks a change if any of its inputs differs from the last time that it was watched. */
  watch(change: number, inputs: readonly unknown[]): void {
    if (!sameEntries(inputs, this.#watched.get(change) ?? [])) this.mark(change);
    this.#watched.set(change, inputs);
  }

  has(changes: number): boolean {
    return (this.#changes & changes) > 0;
  }

  /** Hands the changes to a render. What is marked from now on is for the next one. */
  take(): Stale {
    const stale = { changes: this.#changes, records: this.#records };
    this.#changes = 0;
    this.#records = new Set();
    return stale;
  }
}
