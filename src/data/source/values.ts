import { isObject, isPlainObject, type Fields } from '../../core/values.js';
import { looseFieldName, MISSING, readField, readPath } from '../../descriptors/read.js';
import type { TypeDescriptor } from '../../descriptors/types.js';
import { writePath } from '../../descriptors/write.js';

/** What was at each path before it was written. `MISSING` marks a field that was not there. */
export type Originals = Map<string, unknown>;

export function isSameValue(a: unknown, b: unknown): boolean {
  const isData = (value: unknown): boolean => value instanceof Date || Array.isArray(value);
  return Object.is(a, b) || (isData(a) && isData(b) && JSON.stringify(a) === JSON.stringify(b));
}

/** The path whose value a write replaces: a shorter one, if the write has to make the objects on its way. */
function replacedPath(record: unknown, path: string): string {
  if (readPath(record, path) !== MISSING) return path;
  const parent = path.slice(0, Math.max(path.lastIndexOf('.'), 0));
  return !parent || isObject(readPath(record, parent)) ? path : replacedPath(record, parent);
}

export function restore(record: unknown, originals: Originals, descriptor?: TypeDescriptor): void {
  for (const [path, value] of [...originals].reverse()) {
    const dot = path.lastIndexOf('.');
    const holder = dot < 0 ? record : readPath(record, path.slice(0, dot));
    if (value === MISSING && isPlainObject(holder)) delete holder[path.slice(dot + 1)];
    else writePath(record, path, value === MISSING ? undefined : value, descriptor);
  }
}

/** Writes all of the values that differ, or none if one cannot be written. Returns what they replaced. */
export function writeValues(record: unknown, values: Fields, descriptor?: TypeDescriptor): Originals {
  const originals: Originals = new Map();
  try {
    for (const [path, value] of Object.entries(values)) {
      if (isSameValue(readPath(record, path, descriptor), value)) continue;
      const replaced = replacedPath(record, path);
      const original = readPath(record, replaced, descriptor);
      writePath(record, path, value, descriptor);
      if (!originals.has(replaced)) originals.set(replaced, original);
    }
  } catch (error) {
    restore(record, originals, descriptor);
    throw error;
  }
  return originals;
}

/** The record's own spelling of the top-level field that a path leads into. */
function fieldOf(record: unknown, path: string): string {
  const name = readField(record, path) === MISSING ? path.split('.')[0]! : path;
  return isObject(record) && Object.hasOwn(record, name) ? name : (looseFieldName(record, name) ?? name);
}

/** The body of a PATCH. Most servers replace a nested object whole, so it goes with all of its fields. */
export function patchOf(record: unknown, paths: Iterable<string>): Fields {
  return Object.fromEntries(
    Array.from(paths, (path) => fieldOf(record, path))
      .map((field) => [field, readField(record, field)])
      .map(([field, value]) => [field, value === MISSING ? null : value]),
  );
}

/** Whether a path leads into an object, and is not a field that has a dot in its name. */
export function isNestedPath(record: unknown, path: string): boolean {
  return path.includes('.') && readField(record, path) === MISSING;
}

function defineField(record: unknown, name: string, value: unknown): void {
  Object.defineProperty(record, name, { value, writable: true, enumerable: true, configurable: true });
}

/** Gives a record the values that its server has. Their names are fields, never paths. */
export function takeOver(record: unknown, values: Fields): void {
  for (const [name, value] of Object.entries(structuredClone(values))) {
    if (isNestedPath(record, name)) defineField(record, name, value);
    else if (!isSameValue(readField(record, name), value)) writePath(record, name, value);
  }
}

/** A new record, with its fields spelled as in `example`. */
export function createRecord(values: Fields, example: unknown): Fields {
  const record: Fields = {};
  for (const [path, value] of Object.entries(values)) {
    const field = fieldOf(example, path);
    if (readField(example, path) !== MISSING) defineField(record, field, value);
    else writePath(record, [field, ...path.split('.').slice(1)].join('.'), value);
  }
  return record;
}
