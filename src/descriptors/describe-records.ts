import { mergeDescriptors } from './merge.js';
import { findProperty } from './read.js';
import { getTypeDescriptor } from './registry.js';
import type { FieldType, PropertyDescription, TypeDescriptor } from './types.js';

const SAMPLE_SIZE = 200;

function commonType(first?: FieldType, second?: FieldType): FieldType | undefined {
  if (!first || !second || first === second) return first ?? second;
  return first.startsWith('date') && second.startsWith('date') ? 'datetime' : 'string';
}

/**
 * One descriptor for a list whose records may differ: the fields of a sample spread over the
 * list, with what is `declared` on top.
 */
export function describeRecords(records: readonly unknown[], declared?: TypeDescriptor): TypeDescriptor {
  const found = new Map<string, PropertyDescription>();
  const step = Math.ceil(records.length / SAMPLE_SIZE);
  for (let at = 0; at < records.length; at += step) {
    for (const property of getTypeDescriptor(records[at]).properties) {
      const earlier = found.get(property.name);
      found.set(property.name, { ...property, type: commonType(earlier?.type, property.type) });
    }
  }
  const inferred = mergeDescriptors({ properties: [...found.values()] });
  // A declaration may spell a name loosely. The records' own spelling is the one to write back.
  const properties = declared?.properties.map((property) => ({
    ...property,
    name: findProperty(inferred, property.name)?.name ?? property.name,
  }));
  return mergeDescriptors(inferred, { ...declared, properties });
}
