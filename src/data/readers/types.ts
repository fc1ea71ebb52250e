import type { DescriptorInit, TypeDescriptor } from '../../descriptors/types.js';

export interface ReadOptions {
  /** The file's name or URL. Errors cite it, and its extension is a hint to the format. */
  name?: string | null;
  /** The `Content-Type` header: a hint to the format and to the encoding. */
  contentType?: string | null;
  /** The path to the list inside JSON or XML. */
  member?: string | null;
  /** `json`, `jsonl`, `csv`, `tsv` or `xml`. By default it is detected. */
  fileType?: string | null;
  /** What `record-type` and `<x-field>` declare, which overrides what would be inferred. */
  descriptor?: DescriptorInit;
  /** `none`, or the number of the line that names the columns, from 1. By default it is detected. */
  csvHeader?: string | number | null;
  /** What stands between the cells: any text, `tab`, `space`, or `none`. */
  csvSeparator?: string | null;
  /** The name of an encoding, such as `windows-1250`. Only a byte-order mark overrides it. */
  encoding?: string | null;
  /** Hears each doubt about a file that was read all the same. */
  warn?(code: string, message: string): void;
}

/** A doubt about a file that was read all the same. The message names the cause and the mend. */
export interface ReadWarning {
  code: string;
  message: string;
}

export interface ReadResult {
  /** `null` if the file holds `null` where the list should be. */
  records: unknown[] | null;
  /** The fields in the file's order, with their types. JSON needs none, unless an amount is kept as text. */
  descriptor?: TypeDescriptor;
}

/** A parsed file, which may hold several lists. */
export interface DataFile {
  list(member?: string | null): ReadResult;
  /** The whole of a JSON file, in which a server may say how many records there are and where. */
  json?: unknown;
}

export interface ReaderContext {
  /** How errors refer to the file. */
  origin: string;
  declared?: TypeDescriptor;
  warn?: ReadOptions['warn'];
}

/** The text of one field, over all records. */
export interface Column {
  name: string;
  cells: string[];
  /** Where a cell is, for errors: `line 12`. */
  placeOf(index: number): string;
}

/**
 * What becomes of a row of a table. One that is surely no record is `skipped`. One that is probably
 * none is `left-out`. The others are kept, though one that is `doubted` may be none, one that is
 * `uneven` may have its cells out of place, and a `total` adds up. The author is told of those four.
 */
export type Verdict = 'record' | 'doubted' | 'uneven' | 'total' | 'left-out' | 'skipped';
