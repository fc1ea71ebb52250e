import { DataboundError } from '../core/errors.js';
import { isObject, type Fields } from '../core/values.js';
import { keyedTypeOf, writeKeyed } from './built-in.js';
import { findProperty, looseFieldName, MISSING, orUndefined, readExact, readField } from './read.js';
import { declaredDescriptorOf, getTypeDescriptor } from './registry.js';
import type { SelfDescribing, TypeDescriptor } from './types.js';

function readOnlyError(name: string): DataboundError {
  return new DataboundError('read-only', `"${name}" is read-only, so it cannot be written.`);
}

function assign(instance: Fields, name: string, value: unknown): void {
  const setter = instance[`set_${name}`];
  if (typeof setter === 'function') return void setter.call(instance, value);
  if (typeof instance[`get_${name}`] === 'function') throw readOnlyError(name);
  // Assigning to `__proto__` would swap the prototype. Defining it makes an ordinary field.
  const isWritten =
    name in Object.prototype
      ? Reflect.defineProperty(instance, name, {
          value,
          writable: true,
          enumerable: true,
          configurable: true,
        })
      : Reflect.set(instance, name, value);
  if (!isWritten) throw readOnlyError(name);
}

function writeField(instance: unknown, given: string, input: unknown, descriptor?: TypeDescriptor): void {
  if (!isObject(instance)) throw readOnlyError(given);
  const isExact = readExact(instance, given, descriptor) !== MISSING;
  const name = isExact ? given : (looseFieldName(instance, given) ?? given);
  const described = [descriptor, getTypeDescriptor(instance)].map((type) => findProperty(type, name));
  if (described.some((property) => property?.readOnly)) throw readOnlyError(name);

  const isId = typeof input === 'string' && described.some((property) => property?.isDomElement);
  const value = isId ? document.getElementById(input) : input;
  const writer = [descriptor, declaredDescriptorOf(instance)].find((type) => type?.setProperty);
  const self = instance as SelfDescribing;
  if (writer) writer.setProperty?.(instance as never, name, value);
  else if (keyedTypeOf(instance)) writeKeyed(instance, name, value);
  else if (typeof self.setProperty === 'function') self.setProperty(name, value);
  else assign(instance, name, value);
}

/** Writes to a dotted path, making the objects that are missing on the way. */
export function writePath(
  instance: unknown,
  path: string,
  value: unknown,
  descriptor?: TypeDescriptor,
): void {
  const dot = path.indexOf('.');
  if (dot < 0 || readField(instance, path, descriptor) !== MISSING) {
    return writeField(instance, path, value, descriptor);
  }
  const head = path.slice(0, dot);
  const existing = orUndefined(readField(instance, head, descriptor));
  const below = existing ?? {};
  writePath(below, path.slice(dot + 1), value);
  if (below !== existing) writeField(instance, head, below, descriptor);
}

/** Writes a property of any record. `key` is a dotted path below it. Throws if it is read-only. */
export function setProperty(instance: unknown, name: string, value: unknown, key?: string | number): void {
  writePath(instance, key === undefined || key === null || key === '' ? name : `${name}.${key}`, value);
}
