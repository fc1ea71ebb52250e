import type { Store } from './store.js';
import type { Target } from './targets.js';

/** Runs writes one at a time, in the order of their calls, and never during the load of a whole list. */
export class WriteQueue {
  /** The targets of the writes whose turn has not come. */
  readonly waiting = new Set<Target>();
  readonly #store: Store;
  #running?: Promise<unknown>;

  constructor(store: Store) {
    this.#store = store;
  }

  /** With nothing to wait for, the task runs before this returns. */
  async run<Result>(task: () => Result | Promise<Result>, target?: Target): Promise<Result> {
    if (target) this.waiting.add(target);
    while (this.#running ?? this.#store.list.loading) await (this.#running ?? this.#store.list.loading);
    if (target) this.waiting.delete(target);
    const result = task();
    if (result instanceof Promise) {
      const free = (): void => (this.#running = undefined);
      this.#running = result.then(free, free);
    }
    return result;
  }
}
