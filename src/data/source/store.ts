import { DataboundError } from '../../core/errors.js';
import { sameEntries } from '../../core/values.js';
import { keyReader, type KeyReader } from '../../descriptors/records.js';
import type { SourceChange } from '../data-source.js';
import { DIALECTS } from './dialects.js';
import type { Holdings, HoldingsOwner } from './holdings.js';
import { PagedList } from './paged-list.js';
import { PendingChanges } from './pending-changes.js';
import type { Settings } from './settings.js';
import { WholeList } from './whole-list.js';

export interface StoreListener {
  onChange(change: SourceChange): void;
  onLoadError(error: unknown): void;
}

function check({ origin, writable, hasSrc }: Settings): void {
  if (origin.dialect && !DIALECTS.includes(origin.dialect)) {
    throw new DataboundError(
      'unknown-dialect',
      `"${origin.dialect}" is not a dialect. Use ${DIALECTS.join(' or ')}, or describe the server with page-url.`,
    );
  }
  if (!hasSrc && (writable || (origin.dialect && !origin.pageUrl)))
    throw new DataboundError(
      'missing-src',
      `${writable ? 'writable' : 'dialect'} needs the address of the list on the server. Add src.`,
    );
}

/** A source's records and pending changes, kept in step with its settings. */
export class Store implements HoldingsOwner {
  settings!: Settings;
  keyOf: KeyReader = keyReader();
  holdings!: Holdings;
  readonly pending = new PendingChanges();
  /** Counts the loads, so that a write can tell whether one overtook it. */
  generation = 0;
  #isInterrupted = false;

  constructor(readonly listener: StoreListener) {}

  /** Takes the current settings, and loads again if the records would be others. */
  configure(settings: Settings): void {
    check(settings);
    const earlier = this.settings as Settings | undefined;
    const { origin, keyField } = (this.settings = settings);
    this.keyOf = keyReader(keyField, origin.descriptor);
    if (!this.holdings) return this.#open();
    const { data, url, params } = earlier!.origin;
    if (origin.data !== data) this.pending.clear();
    if (this.#isInterrupted || !sameEntries(Object.values(origin), Object.values(earlier!.origin))) {
      this.#open();
      this.listener.onChange({ isNewQuery: origin.url !== url || origin.params !== params });
    } else if (keyField !== earlier!.keyField) this.listener.onChange({});
  }

  /** Loads again. Pending changes stay, and show over the new records. */
  reload(changed?: readonly unknown[]): void {
    if (this.holdings.isPaged) this.holdings.stop();
    else this.#open();
    this.listener.onChange({ records: changed });
  }

  /** Stops loading until the next `configure`. */
  suspend(): void {
    this.#isInterrupted = Boolean(this.holdings?.stop()) || Boolean(this.holdings?.isPaged);
  }

  onLoadError(error: unknown): void {
    this.listener.onLoadError(error);
  }

  #open(): void {
    const { data, dialect, pageUrl } = this.settings.origin;
    this.holdings?.stop();
    this.generation++;
    // If the settings are faulty, the next attempt must not take the old records for theirs.
    this.#isInterrupted = true;
    this.holdings = data === undefined && (dialect || pageUrl) ? new PagedList(this) : new WholeList(this);
    this.#isInterrupted = false;
  }
}
