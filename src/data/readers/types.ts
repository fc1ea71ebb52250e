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
}

export interface ReadResult {
  /** `null` if the file holds `null` where the list should be. */
  records: unknown[] | null;
  /** The fields in the file's order, with their types. JSON has none: its values carry their own. */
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
}

/** The text of one field, over all records. */
export interface Column {
  name: string;
  cells: string[];
  /** Where a cell is, for errors: `line 12`. */
  placeOf(index: number): string;
}
