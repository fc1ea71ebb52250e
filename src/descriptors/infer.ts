import { parseIsoDate } from '../core/iso-dates.js';
import { isEmpty, isObject, type Fields } from '../core/values.js';
import { isElement, keyedTypeOf } from './built-in.js';
import type { DescriptorInit, FieldType, MethodDescription, PropertyDescription } from './types.js';

export function typeOfValue(value: unknown): FieldType | undefined {
  if (isEmpty(value)) return undefined;
  if (typeof value === 'string')
    return parseIsoDate(value) ? (value.length > 10 ? 'datetime' : 'date') : 'string';
  if (value instanceof Date) return value.getHours() || value.getMinutes() ? 'datetime' : 'date';
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  return Array.isArray(value) ? 'array' : 'object';
}

/** The prototypes of an instance, base class first, without the one that every object shares. */
export function prototypesOf(instance: object): object[] {
  const prototype: object | null = Object.getPrototypeOf(instance);
  return prototype && prototype !== Object.prototype ? [...prototypesOf(prototype), prototype] : [];
}

function describeValue(name: string, read: () => unknown, readOnly = false): PropertyDescription {
  try {
    const value = read();
    return { name, type: typeOfValue(value), readOnly, isDomElement: isElement(value) };
  } catch {
    // A getter that throws is still a property. The template that reads it reports the error.
    return { name, readOnly };
  }
}

/** Describes an instance that has no declared descriptor, from its fields, getters and methods. */
export function inferDescriptor(instance: unknown): DescriptorInit {
  if (!isObject(instance)) return { properties: [describeValue('value', () => instance, true)] };
  const keyed = keyedTypeOf(instance);
  if (keyed) {
    const describeKey = (name: string): PropertyDescription =>
      describeValue(name, () => keyed.getProperty?.(instance as never, name));
    return { properties: [...keyed.names(instance as never)].map(String).map(describeKey) };
  }

  const properties: PropertyDescription[] = [];
  const methods: MethodDescription[] = [];
  const prototypes = prototypesOf(instance);
  for (const holder of [instance, ...prototypes]) {
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      // An underscore marks a class's private state, but is ordinary in plain data: `_id`.
      if (prototypes.length && /^(_|constructor$|set_)/.test(name)) continue;
      if (name === 'length' && Array.isArray(holder)) continue;
      if (typeof member.value !== 'function') {
        properties.push(describeValue(name, () => instance[name], !member.writable && !member.set));
      } else if (name.startsWith('get_')) {
        const field = name.slice(4);
        const read = (): unknown => (instance[name] as (this: Fields) => unknown).call(instance);
        properties.push(describeValue(field, read, !instance[`set_${field}`]));
      } else {
        const parameters = Array.from({ length: member.value.length }, (_, at) => ({ name: `arg${at}` }));
        methods.push({ name, parameters });
      }
    }
  }
  return { properties, methods };
}
