import { renderAgain } from '../core/config.js';
import { pageWide } from '../core/page-wide.js';
import { isObject } from '../core/values.js';
import { inferDescriptor, prototypesOf } from './infer.js';
import { mergeDescriptors } from './merge.js';
import type { DescriptorInit, SelfDescribing, TypeDescriptor } from './types.js';

type Class = abstract new (...parameters: never[]) => unknown;

interface DescribedClass {
  descriptor?: DescriptorInit;
  /** Lit's list of an element's reactive properties. */
  elementProperties?: Map<string, { type?: { name: string }; state?: boolean }>;
}

const registry = pageWide('descriptors', () => ({
  registered: new Map<unknown, DescriptorInit>(),
  /** By prototype, or by the descriptor that an instance provided. `null`: nothing is declared. */
  declared: new WeakMap<object, TypeDescriptor | null>(),
  /** The latest inference for each prototype, which records of the same shape share. */
  inferred: new WeakMap<object, { shape: string; descriptor: TypeDescriptor }>(),
}));

function layersOf(prototype: object): (DescriptorInit | undefined)[] {
  if (!Object.hasOwn(prototype, 'constructor')) return [];
  const type = prototype.constructor as DescribedClass;
  const reactive = [...(type.elementProperties ?? [])].filter(([, options]) => !options.state);
  return [
    reactive.length
      ? { properties: reactive.map(([name, options]) => ({ name, type: options.type })) }
      : undefined,
    Object.hasOwn(type, 'descriptor') ? type.descriptor : undefined,
    registry().registered.get(type),
  ];
}

function mergeOnce(cacheKey: object, instance: object, own?: DescriptorInit): TypeDescriptor | undefined {
  const { declared } = registry();
  if (!declared.has(cacheKey)) {
    const layers = [...prototypesOf(instance).flatMap(layersOf), own];
    declared.set(cacheKey, layers.some(Boolean) ? mergeDescriptors(...layers) : null);
  }
  return declared.get(cacheKey) ?? undefined;
}

/** The descriptor that the instance or its classes declare, if any does. */
export function declaredDescriptorOf(instance: unknown): TypeDescriptor | undefined {
  if (!isObject(instance)) return undefined;
  const self = instance as SelfDescribing;
  const own = typeof self.getDescriptor === 'function' ? self.getDescriptor() : undefined;
  return mergeOnce(own ?? Object.getPrototypeOf(instance) ?? Object.prototype, instance, own);
}

/** The declared descriptor of an instance, else one inferred from it. */
export function getTypeDescriptor(instance: unknown): TypeDescriptor {
  const declared = declaredDescriptorOf(instance);
  if (declared) return declared;
  const { inferred } = registry();
  const prototype: object = Object.getPrototypeOf(Object(instance)) ?? Object.prototype;
  const description = inferDescriptor(instance);
  const shape = JSON.stringify(description);
  let latest = inferred.get(prototype);
  if (latest?.shape !== shape)
    inferred.set(prototype, (latest = { shape, descriptor: mergeDescriptors(description) }));
  return latest.descriptor;
}

export function descriptorNamed(name: string): TypeDescriptor | undefined {
  const named = registry().registered.get(name);
  return named && mergeOnce(named, {}, named);
}

export const descriptors = {
  /** Describes a class, or names a descriptor that `record-type` applies to plain records. */
  register(classOrName: Class | string, descriptor: DescriptorInit): void {
    registry().registered.set(classOrName, descriptor);
    registry().declared = new WeakMap();
    renderAgain();
  },

  /** The descriptor declared for a class or registered under a name. */
  get(classOrName: Class | string): TypeDescriptor | undefined {
    if (typeof classOrName === 'string') return descriptorNamed(classOrName);
    return mergeOnce(classOrName.prototype, Object.create(classOrName.prototype));
  },
};
