import { isPlainObject } from '../core/values.js';
import { withDeclarations } from './declarations.js';
import { typeOfValue } from './infer.js';
import { mergeDescriptors } from './merge.js';
import { getTypeDescriptor } from './registry.js';
import type { FieldType, PropertyDescription, TypeDescriptor } from './types.js';

const SAMPLE_SIZE = 200;

/** Records from all over a list. A short list gives all of its own. */
export function sampleOf(records: readonly unknown[]): unknown[] {
  const step = Math.ceil(records.length / SAMPLE_SIZE);
  const sample = [];
  for (let at = 0; at < records.length; at += step) sample.push(records[at]);
  return sample;
}

/** Describing a record is slow, so those that show no new field and no new type are left out. */
function telling(records: readonly unknown[]): unknown[] {
  const seen = new Map<string, Set<unknown>>();
  return records.filter((record) => {
    if (!isPlainObject(record) || record.getDescriptor) return true;
    let tellsMore = false;
    for (const name in record) {
      const types = seen.get(name) ?? new Set();
      const { size } = types;
      if (types.add(typeOfValue(record[name])).size === size) continue;
      seen.set(name, types);
      tellsMore = true;
    }
    return tellsMore;
  });
}

function commonType(first?: FieldType, second?: FieldType): FieldType | undefined {
  if (!first || !second || first === second) return first ?? second;
  return first.startsWith('date') && second.startsWith('date') ? 'datetime' : 'string';
}

/** An object lists names such as `1990` first. A descriptor of all its fields, as a file has, knows better. */
function inTrueOrder(
  found: Map<string, PropertyDescription>,
  declared?: TypeDescriptor,
): PropertyDescription[] {
  const listed = [...found.values()];
  const ordered = declared?.properties.flatMap(({ name }) => found.get(name) ?? []);
  return /^\d+$/.test(listed[0]?.name ?? '') && ordered?.length === found.size ? ordered : listed;
}

/**
 * One descriptor for a list whose records may differ: the fields of a sample spread over the
 * list, with what is `declared` on top.
 */
export function describeRecords(records: readonly unknown[], declared?: TypeDescriptor): TypeDescriptor {
  const found = new Map<string, PropertyDescription>();
  for (const record of telling(sampleOf(records))) {
    for (const property of getTypeDescriptor(record).properties) {
      const earlier = found.get(property.name);
      found.set(property.name, { ...property, type: commonType(earlier?.type, property.type) });
    }
  }
  return withDeclarations(mergeDescriptors({ properties: inTrueOrder(found, declared) }), declared)!;
}
