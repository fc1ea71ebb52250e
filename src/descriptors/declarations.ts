import { mergeDescriptors } from './merge.js';
import { findProperty } from './read.js';
import type { TypeDescriptor } from './types.js';

/**
 * What was found out about some records, with what the page declares on top. A declaration may spell
 * a name loosely. The records' own spelling is kept, because it is the one to write back.
 */
export function withDeclarations(
  found: TypeDescriptor | undefined,
  declared: TypeDescriptor | undefined,
): TypeDescriptor | undefined {
  if (!found || !declared) return found ?? declared;
  const properties = declared.properties.map((field) => ({
    ...field,
    name: findProperty(found, field.name)?.name ?? field.name,
  }));
  return mergeDescriptors(found, { ...declared, properties });
}
