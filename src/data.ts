// The parts that need no page. Importing this module registers nothing.
export { configure, type Configuration, type Message } from './core/config.js';
export { DataboundError } from './core/errors.js';
export type {
  DataSource,
  FieldFilter,
  Filters,
  RecordChange,
  RowState,
  SelectRequest,
  SelectResult,
  SortKey,
  SourceChange,
} from './data/data-source.js';
export { readRecords } from './data/read-records.js';
export type { ReadOptions, ReadResult, ReadWarning } from './data/readers/types.js';
export { registerDialect } from './data/source/dialects/registry.js';
export type { Dialect, PageRequest, ServerPage, WriteRequest } from './data/source/dialects/types.js';
export { invokeMethod } from './descriptors/invoke.js';
export { getAttribute, getProperty } from './descriptors/read.js';
export { descriptors, getTypeDescriptor } from './descriptors/registry.js';
export type * from './descriptors/types.js';
export { setProperty } from './descriptors/write.js';
export { registerFunction } from './expression/functions.js';
export type { Group, Page } from './expression/scope.js';
export { format, type FormatOptions } from './format/format.js';
