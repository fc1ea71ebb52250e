import type { DataboundError } from '../core/errors.js';
import type { Fields } from '../core/values.js';
import type { PropertyDescription, TypeDescriptor } from '../descriptors/types.js';

/** `$page`. */
export interface Page {
  /** From 0. */
  index: number;
  /** From 1. */
  number: number;
  /** The pages known so far, which is all of them when `isCountExact`. */
  count: number;
  isCountExact: boolean;
  /** 0 when the list is not paged. */
  size: number;
  /** How many records come before this page. */
  start: number;
  items: readonly unknown[];
}

/** `$group`. */
export interface Group {
  key: unknown;
  items: readonly unknown[];
  count: number;
}

/** One of the values that a field may have, with the text that stands for it. */
export interface FieldChoice {
  value: unknown;
  text: string;
}

/** The records that a list's `lookup` fields point at. */
export interface Lookups {
  /** Turns a key into its record's text. A key that has no record comes back as it is. */
  textReaderOf(field: PropertyDescription): (key: unknown) => unknown;
  /** Every key, in the order of their texts. It is the same array until the records change. */
  choicesOf(field: PropertyDescription): readonly FieldChoice[];
}

/** What an element lends to every expression below it. */
export interface Environment {
  /** The element that renders, from which ids are looked up. Expressions never touch it. */
  element?: Element;
  /** The page's own values and functions: the element's `scope`, then those of the lists around it. */
  values: readonly object[];
  params: Fields;
  culture?: string;
  currency?: string;
  /** The marks around expressions, which a nested list takes over. */
  delimiters?: readonly [open: string, close: string];
  /** The lists inside the element's items, for which its `updateComplete` waits. */
  nestedLists?: Set<{ updateComplete: Promise<unknown> }>;
  /** Which list the element shows, of which the lists inside its items are a part. */
  origin?: string;
  page?: Page;
  error?: DataboundError;
  /** From a source that holds changes until they are saved. */
  rowStateOf?: (record: unknown) => string;
  /** The record with this key in the source with this id, once that is loaded. */
  lookUp?(key: unknown, sourceId: string): unknown;
  /** Set once a field has a look-up. It is another object whenever any of their records have changed. */
  lookups?: Lookups;
  warn(code: string, message: string): void;
  fail(error: DataboundError): void;
}

/** What the items of one list or inner loop share. */
export interface List {
  environment: Environment;
  /** Every record, before filtering. */
  records: readonly unknown[];
  /** The filtered records over all pages, as far as they are loaded. */
  items: readonly unknown[];
  count: number;
  /** What is declared about the records. */
  descriptor?: TypeDescriptor;
}

/** Everything that a name in an expression can mean. */
export interface Scope {
  dataItem: unknown;
  index: number;
  key: unknown;
  list: List;
  /** The scope of the item around this one. */
  outer?: Scope;
  selected?: boolean;
  editing?: boolean;
  group?: Group;
  error?: DataboundError;
  /** The messages at the item's fields, by path. */
  errors?: Readonly<Record<string, string>>;
  /** What was typed into the item's `bind` controls and is not saved yet, by path. */
  draft?: ReadonlyMap<string, unknown>;
}

export type Evaluator = (scope: Scope) => unknown;

/** Bits for what can change around an item. A row that uses none of the changes is left alone. */
export const USES_INDEX = 1;
export const USES_LIST = 2;
export const USES_STATE = 4;
/** Any expression may read the record, the page's values or the culture. */
export const USES_DATA = 8;
export const USES_ALL = 15;
