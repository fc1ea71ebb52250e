interface Entry<Result> {
  promise: Promise<Result>;
  controller: AbortController;
  waiting: number;
  result?: Result;
}

const MOST_KEPT = 10;

/** Lets lists that ask for the same thing share a request, which stops once none of them waits for it. */
export class SharedRequests<Result> {
  readonly #entries = new Map<string, Entry<Result>>();

  /** The results that are kept, the latest last. */
  get results(): Result[] {
    return [...this.#entries.values()].flatMap(({ result }) => result ?? []);
  }

  get(
    key: string,
    signal: AbortSignal | undefined,
    load: (signal: AbortSignal) => Promise<Result>,
  ): Result | Promise<Result> {
    const entry = this.#entries.get(key) ?? this.#start(key, load);
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    if (entry.result) return entry.result;
    entry.waiting++;
    signal?.addEventListener('abort', () => {
      // A list that asks again at once for the same page keeps the request alive.
      queueMicrotask(() => --entry.waiting || entry.result || this.#drop(key, entry));
    });
    return entry.promise;
  }

  /** Forgets every result, and stops what is on its way. */
  clear(): void {
    for (const [key, entry] of this.#entries) this.#drop(key, entry);
  }

  #drop(key: string, entry: Entry<Result>): void {
    entry.controller.abort();
    if (this.#entries.get(key) === entry) this.#entries.delete(key);
  }

  #start(key: string, load: (signal: AbortSignal) => Promise<Result>): Entry<Result> {
    const [oldest] = [...this.#entries].filter(([, { result }]) => result);
    if (oldest && this.#entries.size >= MOST_KEPT) this.#drop(...oldest);
    const controller = new AbortController();
    const entry: Entry<Result> = { controller, waiting: 0, promise: load(controller.signal) };
    entry.promise.then(
      (result) => (entry.result = result),
      () => this.#drop(key, entry),
    );
    return entry;
  }
}
