import type { Fields } from '../../../core/values.js';
import type { FieldType } from '../../../descriptors/types.js';
import type { Filters, SortKey } from '../../data-source.js';
import type { QueryWord } from '../../query-words.js';
import type { DataFile, ReadResult } from '../../readers/types.js';

/** How a server is told which page is wanted: by its first record, by its number, or by the link before it. */
export type PagedBy = 'position' | 'number' | 'link';

/** A field, as it is declared or as the records so far show it. */
export interface ServerField {
  name: string;
  type?: FieldType;
  isDeclared: boolean;
  /** Some of its values, none of them empty. */
  samples: readonly unknown[];
}

export interface ServerReply extends DataFile {
  headers: Headers;
  /** The address of the next page: `null` if the reply says that there is none. */
  next?: string | null;
}

export interface PageRequest {
  /** `src`, with its parameters filled in. */
  url: string;
  member: string;
  /** How many records to skip, for a server that pages by position. */
  start: number;
  /** The page from 0, for a server that pages by number. */
  pageIndex: number;
  count: number;
  /** Unset until the dialect has said it. Only the first page is asked for until then. */
  pagedBy?: PagedBy;
  sortKeys: readonly SortKey[];
  /** The visitor's words as they were typed. */
  query: string;
  /** The same words, parsed. */
  words: readonly QueryWord[];
  filters: Filters;
  /** For what the dialect learns about this server. Writes get the same object. */
  notes: Fields;
  /** This and `searchFields` first read a long page of the list, if those so far have not shown a type. */
  fieldOf(name: string): Promise<ServerField>;
  searchFields(): Promise<ServerField[]>;
  /**
   * Fetches an address, or `url` with these parameters. Empty ones are left out, and a list repeats its name.
   * When the page is to come from a link, that link is fetched instead.
   */
  load(address: string | Fields, headers?: Record<string, string>): Promise<ServerReply>;
}

export interface ServerPage extends ReadResult {
  /** The number of matching records over all pages. */
  total?: number;
  /** For a dialect that learns it from the reply. */
  pagedBy?: PagedBy;
}

export interface FieldValue {
  field: string;
  value: unknown;
  /** Set if it is declared, or if the server writes the value as a number. */
  type?: FieldType;
}

export interface WriteRequest {
  method: string;
  url: string;
  headers: Record<string, string>;
  /** It is sent as JSON. */
  body?: Fields;
  /** Empty for an insert. */
  key: readonly FieldValue[];
  /** With `version-field`, the version that the change was made to. */
  version?: FieldValue;
  notes: Fields;
}

/** How to talk to one kind of server. Without the optional members, writes are plain REST with JSON. */
export interface Dialect {
  /** Leave it out if the first page tells. */
  pagedBy?: PagedBy;
  /** For `Accept` and `Content-Type`, in place of `application/json`. */
  mediaType?: string;
  /** Asks for one page, of any size. It must throw if the server cannot be told the order, the words or a filter. */
  readPage(request: PageRequest): Promise<ServerPage>;
  /** Makes a record of an item in a page, or in the reply to a write. */
  toRecord?(item: Fields, notes: Fields): Fields;
  /** The address of one record. `listUrl` is `src` without its query. */
  recordUrl?(listUrl: string, key: readonly FieldValue[]): string;
  adaptWrite?(write: WriteRequest): WriteRequest;
  /** For a server that reports success when it found no record to change. */
  wroteNothing?(json: unknown): boolean;
}
