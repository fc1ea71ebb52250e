import { isThenable } from '../../core/values.js';
import { toRecords } from '../../descriptors/records.js';
import type { SelectRequest, SelectResult } from '../data-source.js';
import type { DataFile, ReadResult } from '../readers/types.js';
import type { HeldList, ListOwner } from './held-list.js';
import type { Server } from './server.js';
import { listIdOf } from './settings.js';

const fileOf = (data: unknown): DataFile => ({ list: (member) => ({ records: toRecords(data, member) }) });

/** Holds every record of a file, or of the data that the page gave. */
export class WholeList implements HeldList {
  loading: Promise<void> | undefined;
  readonly isPaged = false;
  readonly id: unknown;
  readonly #owner: ListOwner;
  readonly #lists = new Map<string, ReadResult>();
  readonly #controller = new AbortController();
  #file = fileOf(null);
  #failure?: { error: unknown };
  /** The last load of the same records that succeeded, until this one has. */
  #earlier?: WholeList;

  constructor(
    owner: ListOwner,
    readonly server: Server,
    replaced?: HeldList,
  ) {
    this.#owner = owner;
    this.id = listIdOf(server.origin);
    const { data, url } = server.origin;
    if (isThenable(data)) this.#await(Promise.resolve(data).then(fileOf));
    else if (data !== undefined) this.#file = fileOf(data);
    else if (url) this.#await(server.loadWhole(this.#controller.signal));
    if (this.loading && replaced instanceof WholeList && replaced.id === this.id)
      this.#earlier = replaced.#earlier ?? replaced;
  }

  get isComplete(): boolean {
    return !this.#earlier;
  }

  select({ member }: Partial<SelectRequest>): SelectResult | Promise<SelectResult> {
    const read = (): SelectResult => ({ ...this.read(member || this.server.origin.member) });
    return this.loading?.then(read) ?? read();
  }

  members(): string[] {
    return this.#earlier?.members() ?? [...this.#lists.keys()];
  }

  read(member: string): ReadResult {
    if (this.#failure) throw this.#failure.error;
    if (this.loading) return { records: null };
    if (!this.#lists.has(member)) this.#lists.set(member, this.#open(member));
    return this.#lists.get(member)!;
  }

  shown(member: string): readonly unknown[] {
    return this.#earlier?.shown(member) ?? this.read(member).records ?? [];
  }

  copiesOf(key: unknown, member: string): unknown[] {
    return this.#inHand(member).filter((record) => this.#owner.keyOf(record) === key);
  }

  add(record: unknown, member: string): void {
    this.#inHand(member).push(record);
  }

  remove(record: unknown, member: string): void {
    const records = this.#inHand(member);
    const at = records.indexOf(record);
    if (at >= 0) records.splice(at, 1);
  }

  stop(): boolean {
    if (this.loading) this.#controller.abort();
    return Boolean(this.loading);
  }

  #inHand(member: string): unknown[] {
    return (this.#earlier ?? this).#lists.get(member)?.records ?? [];
  }

  #open(member: string): ReadResult {
    const list = this.#file.list(member);
    const { records } = list;
    const { pending, keyOf } = this.#owner;
    // The page's own array has the changes in it already.
    if (!records || this.server.origin.data !== undefined || !pending.size) return list;
    return {
      ...list,
      records: [
        ...pending.overlay(records, keyOf, this.id, member),
        ...pending.addedTo(records, keyOf, this.id, member),
      ],
    };
  }

  #await(file: Promise<DataFile>): void {
    const { signal } = this.#controller;
    const stopped = new Promise<never>((_, reject) => signal.addEventListener('abort', reject));
    this.loading = Promise.race([file, stopped]).then(
      (loaded) => {
        this.loading = this.#earlier = undefined;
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
