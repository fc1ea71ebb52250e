import { exactText } from '../../core/text.js';
import { isThenable } from '../../core/values.js';
import type { SelectRequest, SelectResult } from '../data-source.js';
import type { ReadResult } from '../readers/types.js';
import { parseSort } from '../view/sort.js';
import type { HeldList, ListOwner } from './held-list.js';
import type { ListQuery, ListReader } from './paging/list-reader.js';
import type { Server } from './server.js';
import { listIdOf } from './settings.js';
import { SharedRequests } from './shared-requests.js';

/** An editor may stay open while the visitor pages or scrolls on. Its record is known for this many more. */
const MOST_REMEMBERED = 10_000;

/** Holds the latest pages of a list that a server pages, sorts and filters. */
export class PagedList implements HeldList {
  readonly loading = undefined;
  readonly isPaged = true;
  readonly isComplete = false;
  readonly id: unknown;
  readonly #owner: ListOwner;
  readonly #onLoaded: (records: readonly unknown[]) => void;
  readonly #requests = new SharedRequests<SelectResult>();
  #reader?: Promise<ListReader>;
  /** The records from before `stop`, which lists still show. */
  #earlier: unknown[] = [];
  /** The latest copy of each record that a page has had, by key. */
  readonly #remembered = new Map<unknown, unknown>();

  constructor(
    owner: ListOwner,
    readonly server: Server,
    onLoaded: (records: readonly unknown[]) => void,
  ) {
    this.#owner = owner;
    this.#onLoaded = onLoaded;
    this.id = listIdOf(server.origin);
  }

  select(request: Partial<SelectRequest>): SelectResult | Promise<SelectResult> {
    const { start = 0, count, signal } = request;
    const { url, pageUrl } = this.server.origin;
    if (!url && !pageUrl) return { records: null };
    const query = this.#queryOf(request);
    const page = this.#requests.get(exactText([start, count, query]), signal, (shared) =>
      this.#load(start, count, query, shared),
    );
    const finish = (loaded: SelectResult): SelectResult => this.#withChanges(loaded, start, count);
    if (!isThenable(page)) return finish(page);
    return page.then(finish, (error: unknown) => {
      const isReplaced = error instanceof DOMException && error.name === 'AbortError';
      if (isReplaced) return { records: null };
      throw error;
    });
  }

  members(): string[] {
    return [this.server.origin.member];
  }

  read(): ReadResult {
    const latest = new Map(this.#loaded().map((record) => [this.#owner.keyOf(record), record]));
    return { records: this.#withPending([...latest.values()]) };
  }

  shown(): readonly unknown[] {
    return this.#withPending([...this.#remembered.values()]);
  }

  copiesOf(key: unknown): unknown[] {
    const copies = this.#loaded().filter((record) => this.#owner.keyOf(record) === key);
    return this.#remembered.has(key) ? [...copies, this.#remembered.get(key)] : copies;
  }

  add(record: unknown): void {
    // Until it is saved, it is among the pending changes.
    if (!this.#owner.pending.has(record)) this.#remember([record]);
  }

  remove(record: unknown): void {
    for (const [key, known] of this.#remembered) if (known === record) this.#remembered.delete(key);
  }

  /** Also forgets the pages, which are loaded again as lists ask for them. */
  stop(): boolean {
    this.#earlier = this.#loaded();
    this.#requests.clear();
    return false;
  }

  #queryOf({
    count,
    sort = '',
    sortKeys = parseSort(sort),
    query,
    searchFields = [],
    filters,
  }: Partial<SelectRequest>): ListQuery {
    const { dialect, pageUrl } = this.server.origin;
    // Links alone cannot carry an order, but a list that takes every record sorts them itself.
    const isLeftToList = !dialect && !pageUrl && count === undefined;
    const words = query?.trim() ?? '';
    return {
      sortKeys: isLeftToList ? [] : sortKeys,
      query: words,
      searchFields: words ? searchFields : [],
      filters: filters ?? {},
    };
  }

  #loaded(): unknown[] {
    const { results } = this.#requests;
    return results.length ? results.flatMap(({ records }) => records ?? []) : this.#earlier;
  }

  async #load(
    start: number,
    count: number | undefined,
    query: ListQuery,
    signal: AbortSignal,
  ): Promise<SelectResult> {
    try {
      const reader = await (this.#reader ??= this.#createReader());
      const result = await reader.read(start, count, query, signal);
      // A write may have been answered while the reply was being parsed.
      signal.throwIfAborted();
      this.#remember(result.records ?? []);
      return result;
    } catch (error) {
      signal.throwIfAborted();
      this.#owner.onLoadError(error);
      throw error;
    }
  }

  /** A dialect's code that failed to arrive is asked for again on the next load. */
  async #createReader(): Promise<ListReader> {
    try {
      return await this.server.createReader();
    } catch (error) {
      this.#reader = undefined;
      throw error;
    }
  }

  #remember(records: readonly unknown[]): void {
    const remembered = this.#remembered;
    for (const record of records) {
      const key = this.#owner.keyOf(record);
      remembered.delete(key);
      remembered.set(key, record);
    }
    for (const key of remembered.keys()) {
      if (remembered.size <= MOST_REMEMBERED + records.length) break;
      remembered.delete(key);
    }
    this.#onLoaded(records);
  }

  #withPending(records: readonly unknown[]): unknown[] {
    const { pending, keyOf } = this.#owner;
    const { member } = this.server.origin;
    return [
      ...pending.overlay(records, keyOf, this.id, member),
      ...pending.addedTo(records, keyOf, this.id, member),
    ];
  }

  #withChanges(loaded: SelectResult, start: number, count?: number): SelectResult {
    const { pending, keyOf } = this.#owner;
    const { member } = this.server.origin;
    const { records } = loaded;
    if (!records || !pending.size) return { ...loaded };
    const shown = pending.overlay(records, keyOf, this.id, member);
    const added = start ? [] : pending.addedTo(records, keyOf, this.id, member);
    // The server cannot place records that it has not seen, so they stand at the top of the first page.
    const page = added.length && count ? { index: 0, size: count } : undefined;
    return { ...loaded, records: [...added, ...shown], page };
  }
}
