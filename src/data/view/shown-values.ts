import { fieldReader, findProperty, orUndefined } from '../../descriptors/read.js';
import type { List } from '../../expression/scope.js';

/** Turns a field's value into what stands for it on the page: a look-up's text, else the value itself. */
export function textReaderOf(
  { descriptor, environment }: List,
  name: string,
): ((value: unknown) => unknown) | undefined {
  const field = findProperty(descriptor, name);
  return field?.attributes?.lookup ? environment.lookups?.textReaderOf(field) : undefined;
}

/** Reads a field of any record as it is sorted and searched, which for a look-up is by its text. */
export function shownValueReader(list: List, name: string): (record: unknown) => unknown {
  const read = fieldReader(name);
  const textOf = textReaderOf(list, name);
  const { descriptor } = list;
  const stored = (record: unknown): unknown => orUndefined(read(record, descriptor));
  return textOf ? (record) => textOf(stored(record)) : stored;
}
