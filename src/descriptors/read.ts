import { isObject, isPlainObject, memoize, type Fields } from '../core/values.js';
import { keyedTypeOf } from './built-in.js';
import { declaredDescriptorOf, getTypeDescriptor } from './registry.js';
import type { PropertyDescription, SelfDescribing, TypeDescriptor } from './types.js';

/** Tells a field that is absent from one that holds `undefined`. */
export const MISSING = Symbol('missing');

/** Inherited members that lead to `Function` or to a prototype. */
const isEscapeRoute = (name: string): boolean => name === 'constructor' || name.startsWith('__');

/** The form in which `Unit Price`, `unit_price` and `unitPrice` are one name. */
export const looseName = memoize((name) => name.replace(/[\s_]/g, '').toLowerCase());

const getterName = memoize((name) => `get_${name}`);

/** A JavaScript property, short of those that would let a template out of its data. */
export function readMember(instance: unknown, name: string): unknown {
  if (instance === null || instance === undefined) return MISSING;
  const holder: Fields = Object(instance);
  const isReachable = Object.hasOwn(holder, name)
    ? typeof instance !== 'function' || !/^(prototype|caller|arguments)$/.test(name)
    : typeof instance !== 'function' && name in holder && !isEscapeRoute(name);
  if (!isReachable) return MISSING;
  const value = holder[name];
  return value === Function || value === globalThis ? MISSING : value;
}

/** True for an object whose fields are simply its properties, as nearly every record's are. */
function isOrdinary(instance: unknown, descriptor?: TypeDescriptor): instance is Fields {
  const record = instance as Fields | null | undefined;
  return (
    record?.constructor === Object && !record.getProperty && !record.getDescriptor && !descriptor?.getProperty
  );
}

function readTakenOver(instance: Fields, name: string, descriptor?: TypeDescriptor): unknown {
  const reader = [descriptor, declaredDescriptorOf(instance), keyedTypeOf(instance)].find(
    (type) => type?.getProperty,
  );
  if (reader) return reader.getProperty?.(instance as never, name);
  const self = instance as SelfDescribing;
  return typeof self.getProperty === 'function' ? self.getProperty(name) : undefined;
}

/** Reads the field with exactly this name. `descriptor` is the one that a list applies to its records. */
export function readExact(instance: unknown, name: string, descriptor?: TypeDescriptor): unknown {
  if (!isObject(instance)) {
    if (instance === null || instance === undefined) return MISSING;
    // The methods of a string are not fields: `search` and `link` may be the page's own names.
    return name === 'value' ? instance : Object.hasOwn(instance, name) ? readMember(instance, name) : MISSING;
  }
  if (!isOrdinary(instance as unknown, descriptor)) {
    const value = readTakenOver(instance, name, descriptor);
    if (value !== undefined) return value;
    if (keyedTypeOf(instance)) return MISSING;
  }
  const getter = instance[getterName(name)];
  if (typeof getter === 'function') return getter.call(instance);
  return name in Object.prototype && !Object.hasOwn(instance, name) ? MISSING : readMember(instance, name);
}

export function fieldNamesOf(instance: unknown): string[] {
  return isPlainObject(instance) && !instance.getDescriptor
    ? Object.keys(instance)
    : getTypeDescriptor(instance).properties.map((property) => property.name);
}

/** The instance's own spelling of a name that differs only in case, spaces or underscores. */
export function looseFieldName(instance: unknown, name: string): string | undefined {
  const wanted = looseName(name);
  if (!isObject(instance) || Array.isArray(instance)) return undefined;
  return fieldNamesOf(instance).find((field) => looseName(field) === wanted);
}

export function readLoose(instance: unknown, name: string, descriptor?: TypeDescriptor): unknown {
  const actual = looseFieldName(instance, name);
  return actual === undefined ? MISSING : readExact(instance, actual, descriptor);
}

export function readField(instance: unknown, name: string, descriptor?: TypeDescriptor): unknown {
  const value = readExact(instance, name, descriptor);
  return value === MISSING ? readLoose(instance, name, descriptor) : value;
}

/** Reads a dotted path. A field whose own name has dots in it comes first. */
export function readPath(instance: unknown, path: string, descriptor?: TypeDescriptor): unknown {
  const whole = readField(instance, path, descriptor);
  const dot = path.indexOf('.');
  if (whole !== MISSING || dot < 0) return whole;
  const below = readField(instance, path.slice(0, dot), descriptor);
  return below === MISSING ? MISSING : readPath(below, path.slice(dot + 1));
}

export function orUndefined(value: unknown): unknown {
  return value === MISSING ? undefined : value;
}

export type FieldReader = (instance: unknown, descriptor?: TypeDescriptor) => unknown;

/** Puts a short cut for ordinary records in front of `read`. */
export function fieldReader(name: string, read = readPath): FieldReader {
  if (name in Object.prototype) return (instance, descriptor) => read(instance, name, descriptor);
  return (instance, descriptor) => {
    const value = isOrdinary(instance, descriptor) ? instance[name] : undefined;
    return value === undefined ? read(instance, name, descriptor) : value;
  };
}

export function findProperty(
  descriptor: TypeDescriptor | undefined,
  name: string,
): PropertyDescription | undefined {
  const properties = descriptor?.properties ?? [];
  return (
    properties.find((property) => property.name === name) ??
    properties.find((property) => looseName(property.name) === looseName(name))
  );
}

/** Reads a property of any record. `key` is a dotted path below it. */
export function getProperty(instance: unknown, name: string, key?: string | number): unknown {
  const value = orUndefined(readPath(instance, name));
  return key === undefined || key === null || key === '' ? value : orUndefined(readPath(value, String(key)));
}

/** Reads one of the attributes of the instance's type. */
export function getAttribute(instance: unknown, name: string): unknown {
  const { attributes } = getTypeDescriptor(instance);
  return Object.hasOwn(attributes, name) ? attributes[name] : undefined;
}
