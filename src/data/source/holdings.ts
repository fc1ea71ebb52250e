import type { KeyReader } from '../../descriptors/records.js';
import type { SelectRequest, SelectResult } from '../data-source.js';
import type { ReadResult } from '../readers/types.js';
import type { PendingChanges } from './pending-changes.js';
import type { Settings } from './settings.js';

export interface HoldingsOwner {
  readonly settings: Settings;
  readonly pending: PendingChanges;
  readonly keyOf: KeyReader;
  onLoadError(error: unknown): void;
}

/** The records that a source has in hand: all of a file, or some pages of a server's list. */
export interface Holdings {
  /** The load that a write must wait for. It never rejects. */
  readonly loading: Promise<void> | undefined;
  /** Whether the server decides where a record stands, so that any write calls for loading again. */
  readonly isPaged: boolean;
  select(request: Partial<SelectRequest>): SelectResult | Promise<SelectResult>;
  /** The members of the lists that have been asked for. */
  members(): string[];
  /** The records of one list. Unless they are paged, changing the array changes the list. */
  list(member: string): ReadResult;
  /** Stops any request. Returns whether there is more to load. */
  stop(): boolean;
}
