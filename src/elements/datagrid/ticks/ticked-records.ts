import { hasAllItems } from '../../../binding/bound-list.js';
import { toText } from '../../../core/text.js';
import { allRecords } from '../../../features/export/all-records.js';
import type { GridHost } from '../grid-host.js';

/** The ticked records that the present query shows, on any page. */
export class TickedRecords {
  readonly #host: GridHost;
  /** Records from a server's other pages, by key. Only one that was seen under this query is known to match it. */
  #seen = new Map<unknown, unknown>();
  #query?: string;
  /** The rows on show are still those of the query before. */
  #isOutdated = false;
  #fetching?: AbortController;

  constructor(host: GridHost) {
    this.#host = host;
  }

  get #isPartial(): boolean {
    return !hasAllItems(this.#host.boundList);
  }

  get isFetching(): boolean {
    return this.#fetching !== undefined;
  }

  get all(): unknown[] {
    const { items, keyOf, environment } = this.#host.boundList;
    const chosen = new Set(this.#host.selectedKeys);
    if (!chosen.size) return [];
    const found = new Map(this.#isPartial ? [...this.#seen].filter(([key]) => chosen.has(key)) : []);
    const loaded = items.filter((record) => chosen.has(keyOf(record)));
    for (const record of loaded) found.set(keyOf(record), record);
    return [...found.values()].filter((record) => environment.rowStateOf?.(record) !== 'deleted');
  }

  remember(records: readonly unknown[]): void {
    const { keyOf, isServerPaged } = this.#host.boundList;
    if (isServerPaged) for (const record of records) this.#seen.set(keyOf(record), record);
  }

  /** A record that was saved or deleted may no longer match. It counts again once it is seen again. */
  forget(key: unknown): void {
    this.#seen.delete(key);
  }

  /** Runs after every update, and notes the ticked records of the page on show. */
  follow(): void {
    const host = this.#host;
    const { hasData, isLoading, isServerPaged, identity, page, keyOf } = host.boundList;
    if (!hasData) return;
    const query = toText([identity.origin, host.query.trim(), host.filters]);
    if (this.#query !== undefined && query !== this.#query) {
      this.#stopFetching();
      this.#isOutdated = true;
    }
    this.#query = query;
    if (this.#isOutdated) {
      // Nobody can tell which of a server's records match another query, so the ticks go with the former one.
      this.#seen = new Map();
      if (isServerPaged && host.selectedKeys.length) host.chooseKeys([]);
      this.#isOutdated = isLoading;
    } else if (isServerPaged && !isLoading && !host.isUpdatePending) {
      const chosen = new Set(host.selectedKeys);
      this.remember(page.items.filter((record) => chosen.has(keyOf(record))));
    }
  }

  clear(): void {
    this.#stopFetching();
    this.#host.chooseKeys([]);
  }

  /** Ticks every record that matches. A server is asked for them, so that the count is one of known records. */
  async takeAll(): Promise<void> {
    const host = this.#host;
    this.#stopFetching();
    const { signal } = (this.#fetching = new AbortController());
    host.requestUpdate();
    try {
      const records = await allRecords(host, { signal });
      if (signal.aborted) return;
      this.remember(records);
      host.chooseKeys(records.map((record) => host.boundList.keyOf(record)));
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      if (!signal.aborted) this.#fetching = undefined;
      host.requestUpdate();
    }
  }

  #stopFetching(): void {
    this.#fetching?.abort();
    this.#fetching = undefined;
  }
}
