import type { Matches } from './text-column.js';

/** With more different values than this share of the records, listing them costs more than it saves. */
const MOST_DISTINCT_SHARE = 1 / 8;

/**
 * One field's values, each only once where they repeat, as those of most fields do. A search then
 * folds, formats and scans a few hundred texts in place of one for each record.
 */
export class DistinctValues {
  readonly values: readonly unknown[];
  /** For each record, the position of its value. Without it, `values` has one entry for each record. */
  readonly #positions?: Uint32Array;

  constructor(records: readonly unknown[], read: (record: unknown) => unknown) {
    const positions = new Uint32Array(records.length);
    const known = new Map<unknown, number>();
    const most = records.length * MOST_DISTINCT_SHARE;
    for (let row = 0; row < records.length && known.size <= most; row++) {
      const value = read(records[row]);
      let position = known.get(value);
      if (position === undefined) known.set(value, (position = known.size));
      positions[row] = position;
    }
    const repeats = known.size <= most;
    this.values = repeats ? [...known.keys()] : records.map(read);
    this.#positions = repeats ? positions : undefined;
  }

  /** Has `markValues` mark entries of `values`, and marks the records that have those. */
  mark(matches: Matches, markValues: (marks: Matches) => void): void {
    const positions = this.#positions;
    if (!positions) return markValues(matches);
    const marks = new Uint8Array(this.values.length);
    markValues(marks);
    if (!marks.includes(1)) return;
    for (let row = 0; row < positions.length; row++) matches[row]! |= marks[positions[row]!]!;
  }
}
