import type { BoundList } from './bound-list.js';

/** What features have a list wait for beside its records: their code, or other records. */
export class Arrivals {
  readonly #pending = new Set<Promise<unknown>>();
  /** One that failed must not be waited for again by the bind that its failure starts. */
  readonly #seen = new WeakSet<object>();

  /** Resolves when one more is done. There is none while nothing is on its way. */
  get next(): Promise<unknown> | undefined {
    return this.#pending.values().next().value;
  }

  add(arrival: Promise<unknown>, list: Pick<BoundList, 'report' | 'markStale'>): void {
    if (this.#seen.has(arrival)) return;
    const done = arrival
      .catch((error: unknown) => list.report(error, 'load-failed'))
      .then(() => {
        this.#pending.delete(done);
        list.markStale();
      });
    this.#seen.add(arrival);
    this.#pending.add(done);
  }
}
