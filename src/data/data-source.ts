import type { DataboundError } from '../core/errors.js';
import { isObject, type Fields } from '../core/values.js';
import type { TypeDescriptor } from '../descriptors/types.js';

export type RowState = 'added' | 'modified' | 'deleted' | 'unchanged';

/** A change that waits for `save()`. */
export interface RecordChange {
  state: Exclude<RowState, 'unchanged'>;
  /** The key that the record had before the change. */
  key: unknown;
  record: unknown;
  /** The fields of a new record, or those that differ in a modified one. */
  values: Fields;
  /** What the modified fields held before. */
  oldValues: Fields;
  /** Why the last `save()` could not save it. */
  error?: DataboundError;
}

export interface SortKey {
  field: string;
  descending: boolean;
}

/** What a visitor asks of one field. A record must meet every part that is given. */
export interface FieldFilter {
  /** The field has one of these values. */
  values?: readonly unknown[];
  /** The least number or ISO date, itself included. */
  min?: number | string;
  /** The greatest number or ISO date, itself included. */
  max?: number | string;
  /** Text that occurs somewhere in the field, whatever its case. */
  contains?: string;
}

/** A visitor's filters, by field. */
export type Filters = Readonly<Record<string, FieldFilter>>;

export interface SelectRequest {
  /** How many records to skip. */
  start: number;
  /** How many records are wanted, or `undefined` for all of them. */
  count?: number;
  /** As in the `sort` attribute: `country, name desc`. Empty for the source's own order. */
  sort: string;
  /** The same order, parsed. */
  sortKeys: readonly SortKey[];
  /** The visitor's words, for a source with `takesQuery`: `tea "gift box" -green origin:kenya`. */
  query?: string;
  /** The fields in which to look for those words. Without it, the source chooses. */
  searchFields?: readonly string[];
  /** The visitor's filters, for a source with `takesFilters`. */
  filters?: Filters;
  /** The element's `member`, for a source that holds several lists. */
  member?: string;
  signal: AbortSignal;
}

export interface SelectResult {
  /** `null` means that there is no data yet, which is not the same as an empty list. */
  records: readonly unknown[] | null;
  /** The number of records over all pages, if it is known. */
  total?: number;
  /** With no `total`: whether another page follows. A full page is taken to mean yes. */
  hasMore?: boolean;
  /** What the source knows about the fields. */
  descriptor?: TypeDescriptor;
  /** The page that these records are, from a source that has `goToPage`. */
  page?: { index: number; size: number; count?: number };
}

/** What changed in a source. Without `records`, anything may have. */
export interface SourceChange {
  /** Records that were changed in place, and so must be bound again. */
  records?: readonly unknown[];
  /** A parameter changed, so these are other records, which begin on the first page. */
  isNewQuery?: boolean;
}

type MaybePromise<Value> = Value | PromiseLike<Value>;

/** Anything that a list can read its records from. Only `select` is required. */
export interface DataSource {
  select(request: SelectRequest): MaybePromise<SelectResult>;
  /**
   * `values` has an entry for each `bind`, so a name may be a dotted path. `member` is the list's, if
   * it has one. Resolves to the new record.
   */
  insertRecord?(values: Fields, member?: string): MaybePromise<unknown>;
  updateRecord?(key: unknown, values: Fields, member?: string): MaybePromise<unknown>;
  deleteRecord?(key: unknown, member?: string): MaybePromise<unknown>;

  readonly keyField?: string | null;
  /** `select` gives every record whatever is asked, and leaves filtering, sorting and paging to the list. */
  readonly holdsAllRecords?: boolean;
  /** `select` applies the request's `query` to all of its records, or rejects. */
  readonly takesQuery?: boolean;
  /** `select` applies the request's `filters` to all of its records, or rejects. */
  readonly takesFilters?: boolean;
  /** Tells a list when to select again. Returns a function that stops it. */
  subscribe?(listener: (change?: SourceChange) => void): () => void;
  rowStateOf?(record: unknown): RowState;
  /** Loads again, past anything that the source has kept. */
  reload?(): unknown;
  /** For a source that keeps one page index for all of its lists. */
  goToPage?(index: number): void;
  /** The address of a page, which makes a pager's entries real links. */
  pageHref?(index: number): string | undefined;
}

/** What `<x-data-source>` tells its lists beyond its records. Any other source leaves it all out. */
export interface SourceDetails {
  /** Changes wait for `save()`, so rows have states to show. */
  readonly batch?: boolean;
  /** Changes go to a server. */
  readonly writable?: boolean;
  /** The address of the records, before its parameters are filled in. */
  readonly src?: string;
  /** The values of the source's parameters. It is the same object until one of them changes. */
  readonly params?: Fields;
  /** Whether a write of this record would carry its version, so that the server refuses an outdated one. */
  guardsVersionOf?(record: unknown): boolean;
  /** Whether a write would read other parameters than these. One may change with no event, as by `pushState`. */
  hasOtherParams?(known: Fields | undefined): boolean;
  /** The changes that wait for `save()`. */
  readonly changes?: readonly RecordChange[];
}

/** A source as a list sees it. */
export type ListSource = DataSource & SourceDetails;

export function isDataSource(value: unknown): value is DataSource {
  return isObject(value) && typeof value.select === 'function';
}
