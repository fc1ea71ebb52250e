import { isThenable } from '../../core/values.js';
import { looseFieldName } from '../../descriptors/read.js';
import type { SelectRequest, SelectResult } from '../data-source.js';
import { loadFile } from '../load-records.js';
import type { ReadResult } from '../readers/types.js';
import { parseSort } from '../view/sort.js';
import { dialectFor, type Dialect, type ServerPage } from './dialects.js';
import type { Holdings, HoldingsOwner } from './holdings.js';
import { readWindow } from './server-pages.js';
import { SharedRequests } from './shared-requests.js';

/** Holds the latest pages of a list that a server pages and sorts. */
export class PagedList implements Holdings {
  readonly loading = undefined;
  readonly isPaged = true;
  readonly #owner: HoldingsOwner;
  readonly #dialect: Dialect;
  readonly #requests = new SharedRequests<ServerPage>();
  /** The records from before `stop`, which lists still show and may ask to change. */
  #earlier: unknown[] = [];

  constructor(owner: HoldingsOwner) {
    this.#owner = owner;
    this.#dialect = dialectFor(owner.settings.origin);
  }

  select({
    start = 0,
    count,
    sort = '',
    sortKeys = parseSort(sort),
    signal,
  }: Partial<SelectRequest>): SelectResult | Promise<SelectResult> {
    const { url, pageUrl } = this.#owner.settings.origin;
    if (!url && !pageUrl) return { records: null };
    const page = this.#requests.get(JSON.stringify([start, count, sortKeys]), signal, (shared) =>
      this.#load({ start, count, sortKeys }, shared),
    );
    const finish = (loaded: ServerPage): SelectResult => this.#withChanges(loaded, start, count);
    if (!isThenable(page)) return finish(page);
    return page.then(finish, (error: unknown) => {
      const isReplaced = error instanceof DOMException && error.name === 'AbortError';
      if (isReplaced) return { records: null };
      throw error;
    });
  }

  members(): string[] {
    return [this.#owner.settings.origin.member];
  }

  list(): ReadResult {
    const { pending, keyOf, settings } = this.#owner;
    const { url, member } = settings.origin;
    const loaded = this.#loaded();
    const latest = new Map(loaded.map((record) => [keyOf(record), record]));
    return {
      records: [
        ...pending.overlay([...latest.values()], keyOf, url, member),
        ...pending.addedTo(url, member),
      ],
    };
  }

  /** Also forgets the pages, which are loaded again as lists ask for them. */
  stop(): boolean {
    this.#earlier = this.#loaded();
    this.#requests.clear();
    return false;
  }

  #loaded(): unknown[] {
    const { results } = this.#requests;
    return results.length ? results.flatMap(({ records }) => records ?? []) : this.#earlier;
  }

  async #load(
    window: Pick<SelectRequest, 'start' | 'count' | 'sortKeys'>,
    signal: AbortSignal,
  ): Promise<ServerPage> {
    const { origin, http } = this.#owner.settings;
    const options = { ...http, fileType: origin.fileType, descriptor: origin.descriptor, signal };
    // A list may spell a name loosely, which a server does not allow.
    const [example] = this.#loaded();
    const sortKeys = window.sortKeys.map((key) => ({
      ...key,
      field: looseFieldName(example, key.field) ?? key.field,
    }));
    try {
      return await readWindow(this.#dialect, { ...window, sortKeys }, (url, wanted) =>
        loadFile(url, options, wanted),
      );
    } catch (error) {
      if (!signal.aborted) this.#owner.onLoadError(error);
      throw error;
    }
  }

  #withChanges({ records, total, descriptor }: ServerPage, start: number, count?: number): SelectResult {
    const { pending, keyOf, settings } = this.#owner;
    const { url, member } = settings.origin;
    if (!records || !pending.size) return { records, total, descriptor };
    const shown = pending.overlay(records, keyOf, url, member);
    const added = start ? [] : pending.addedTo(url, member);
    // The server cannot place records that it has not seen, so they stand at the top of the first page.
    const page = added.length && count ? { index: 0, size: count } : undefined;
    return { records: [...added, ...shown], total, descriptor, page };
  }
}
