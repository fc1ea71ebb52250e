import { DataboundError } from '../../core/errors.js';
import { isObject, sameEntries } from '../../core/values.js';
import { keyReader, type KeyReader } from '../../descriptors/records.js';
import type { SourceChange } from '../data-source.js';
import { checkDialect } from './dialects/built-in.js';
import type { HeldList, ListOwner } from './held-list.js';
import { PagedList } from './paged-list.js';
import { PendingChanges } from './pending-changes.js';
import { Server, type ServerOwner } from './server.js';
import { isPagedByServer, type Settings } from './settings.js';
import { WholeList } from './whole-list.js';

export interface StoreListener {
  onChange(change: SourceChange): void;
  onLoadError(error: unknown): void;
  onWarning(code: string, message: string): void;
}

/** Where a record was loaded. */
export interface RecordHome {
  list: HeldList;
  member: string;
}

function check({ origin, writable, hasSrc }: Settings): void {
  if (origin.dialect) checkDialect(origin.dialect);
  const readsSrc = !origin.pageUrl && ((origin.dialect && 'dialect') || (origin.followNext && 'follow-next'));
  const needsSrc = writable ? 'writable' : readsSrc;
  if (needsSrc && !hasSrc)
    throw new DataboundError(
      'missing-src',
      `${needsSrc} needs the address of the list on the server. Add src.`,
    );
}

/** A source's records and pending changes, kept in step with its settings. */
export class Store implements ListOwner, ServerOwner {
  settings!: Settings;
  keyOf: KeyReader = keyReader();
  list!: HeldList;
  readonly pending = new PendingChanges();
  /** A list goes on showing records that the source has let go of, until the next ones arrive. */
  readonly #homes = new WeakMap<object, RecordHome>();
  #isInterrupted = false;

  constructor(readonly listener: StoreListener) {}

  /** Takes the current settings, and loads again if the records would be others. */
  configure(settings: Settings): void {
    check(settings);
    const earlier = this.settings as Settings | undefined;
    const { origin, keyField } = (this.settings = settings);
    this.keyOf = keyReader(keyField, origin.descriptor);
    if (!this.list) return this.#open(new Server(origin, this));
    const { data, url, params } = earlier!.origin;
    if (origin.data !== data) this.pending.clear();
    if (this.#isInterrupted || !sameEntries(Object.values(origin), Object.values(earlier!.origin))) {
      this.#open(new Server(origin, this));
      this.listener.onChange({ isNewQuery: origin.url !== url || origin.params !== params });
    } else if (keyField !== earlier!.keyField) this.listener.onChange({});
  }

  /** Loads again. Pending changes stay, and show over the new records. */
  reload(changed?: readonly unknown[]): void {
    if (this.list.isPaged) this.list.stop();
    else this.#open(this.list.server);
    this.listener.onChange({ records: changed });
  }

  /** Stops loading until the next `configure`. */
  suspend(): void {
    this.#isInterrupted = Boolean(this.list?.stop()) || Boolean(this.list?.isPaged);
  }

  /** Where a record came from, if it is one that was loaded and may no longer be in hand. */
  homeOf(record: unknown): RecordHome | undefined {
    return isObject(record) ? this.#homes.get(record) : undefined;
  }

  /** The latest load of a list: the present one, unless the source has moved on to other records. */
  latest(list: HeldList): HeldList {
    return list.id === this.list.id ? this.list : list;
  }

  onLoadError(error: unknown): void {
    this.listener.onLoadError(error);
  }

  warn(code: string, message: string): void {
    this.listener.onWarning(code, message);
  }

  #open(server: Server): void {
    const replaced = this.list as HeldList | undefined;
    if (replaced) this.#letGo(replaced);
    this.#isInterrupted = false;
    const { origin } = server;
    const list: HeldList = isPagedByServer(origin)
      ? new PagedList(this, server, (records) => this.#noteHome(records, { list, member: origin.member }))
      : new WholeList(this, server, replaced);
    this.list = list;
  }

  #letGo(list: HeldList): void {
    list.stop();
    // A page that gives a new array means its old records to be found in it by their keys.
    if (list.server.origin.data !== undefined) return;
    for (const member of list.members()) this.#noteHome(list.shown(member), { list, member });
  }

  #noteHome(records: readonly unknown[], home: RecordHome): void {
    for (const record of records) if (isObject(record)) this.#homes.set(record, home);
  }
}
