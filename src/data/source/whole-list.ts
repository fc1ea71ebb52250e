import { isThenable } from '../../core/values.js';
import { toRecords } from '../../descriptors/records.js';
import type { SelectRequest, SelectResult } from '../data-source.js';
import { loadFile } from '../load-records.js';
import type { DataFile, ReadResult } from '../readers/types.js';
import type { Holdings, HoldingsOwner } from './holdings.js';

const fileOf = (data: unknown): DataFile => ({ list: (member) => ({ records: toRecords(data, member) }) });

/** Holds every record of a file, or of the data that the page gave. */
export class WholeList implements Holdings {
  loading: Promise<void> | undefined;
  readonly isPaged = false;
  readonly #owner: HoldingsOwner;
  readonly #lists = new Map<string, ReadResult>();
  readonly #controller = new AbortController();
  #file = fileOf(null);
  #failure?: { error: unknown };

  constructor(owner: HoldingsOwner) {
    this.#owner = owner;
    const { origin, http } = owner.settings;
    const { data, url, fileType, descriptor } = origin;
    const { signal } = this.#controller;
    if (isThenable(data)) this.#await(Promise.resolve(data).then(fileOf));
    else if (data !== undefined) this.#file = fileOf(data);
    else if (url) this.#await(loadFile(url, { ...http, fileType, descriptor, signal }));
  }

  select({ member }: Partial<SelectRequest>): SelectResult | Promise<SelectResult> {
    const read = (): SelectResult => ({ ...this.list(member || this.#owner.settings.origin.member) });
    return this.loading?.then(read) ?? read();
  }

  members(): string[] {
    return [...this.#lists.keys()];
  }

  list(member: string): ReadResult {
    if (this.#failure) throw this.#failure.error;
    if (this.loading) return { records: null };
    if (!this.#lists.has(member)) this.#lists.set(member, this.#open(member));
    return this.#lists.get(member)!;
  }

  stop(): boolean {
    if (this.loading) this.#controller.abort();
    return Boolean(this.loading);
  }

  #open(member: string): ReadResult {
    const list = this.#file.list(member);
    const { pending, settings, keyOf } = this.#owner;
    const { data, url } = settings.origin;
    // The page's own array has the changes in it already.
    if (!list.records || data !== undefined || !pending.size) return list;
    return {
      ...list,
      records: [...pending.overlay(list.records, keyOf, url, member), ...pending.addedTo(url, member)],
    };
  }

  #await(file: Promise<DataFile>): void {
    const { signal } = this.#controller;
    const stopped = new Promise<never>((_, reject) => signal.addEventListener('abort', reject));
    this.loading = Promise.race([file, stopped]).then(
      (loaded) => {
        this.loading = undefined;
        this.#file = loaded;
      },
      (error: unknown) => {
        this.loading = undefined;
        if (signal.aborted) return;
        this.#failure = { error };
        this.#owner.onLoadError(error);
      },
    );
  }
}
