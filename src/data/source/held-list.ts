import type { KeyReader } from '../../descriptors/records.js';
import type { SelectRequest, SelectResult } from '../data-source.js';
import type { ReadResult } from '../readers/types.js';
import type { PendingChanges } from './pending-changes.js';
import type { Server } from './server.js';

export interface ListOwner {
  readonly pending: PendingChanges;
  readonly keyOf: KeyReader;
  onLoadError(error: unknown): void;
}

/** The records that a source has in hand: all of a file, or some pages of a server's list. */
export interface HeldList {
  /** The same for each load of the same records. */
  readonly id: unknown;
  readonly server: Server;
  /** The load that a write must wait for. It never rejects. */
  readonly loading: Promise<void> | undefined;
  /** Whether the server decides where a record stands, so that any write calls for loading again. */
  readonly isPaged: boolean;
  /** Whether a record that is not in hand is not in the list. */
  readonly isComplete: boolean;
  select(request: Partial<SelectRequest>): SelectResult | Promise<SelectResult>;
  /** The members that have been asked for. */
  members(): string[];
  /** The records of one member. Unless they are paged, changing the array changes the list. */
  read(member: string): ReadResult;
  /** The records that lists may be showing: those in hand, or earlier ones while these load or have failed. */
  shown(member: string): readonly unknown[];
  /** Every object in hand that stands for the record with this key. Overlapping pages each have their own. */
  copiesOf(key: unknown, member: string): unknown[];
  add(record: unknown, member: string): void;
  remove(record: unknown, member: string): void;
  /** Stops any request. Returns whether there is more to load. */
  stop(): boolean;
}
