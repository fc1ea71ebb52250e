import { toText } from '../core/text.js';
import type { DescriptorInit } from './types.js';

/** A type that keeps its fields somewhere other than in JavaScript properties. */
export interface KeyedType<Instance = never> extends Pick<DescriptorInit, 'getProperty'> {
  names(instance: Instance): Iterable<unknown>;
}

const oneOrAll = (values: unknown[]): unknown => (values.length > 1 ? values : values[0]);

const childrenNamed = (element: Element, name: string): Element[] =>
  [...element.children].filter((child) => child.localName === name);

const mapType: KeyedType<Map<unknown, unknown>> = {
  names: (map) => map.keys(),
  getProperty: (map: Map<unknown, unknown>, name) =>
    name === 'size' && !map.has(name) ? map.size : map.get(name),
};

const formDataType: KeyedType<FormData> = {
  names: (form) => form.keys(),
  getProperty: (form: FormData, name) => oneOrAll(form.getAll(name)),
};

const xmlType: KeyedType<Element> = {
  names: (element) => [
    ...element.getAttributeNames(),
    ...[...element.children].map((child) => child.localName),
  ],
  getProperty: (element: Element, name) =>
    element.getAttribute(name) ??
    oneOrAll(
      childrenNamed(element, name).map((child) =>
        child.childElementCount || child.hasAttributes() ? child : child.textContent,
      ),
    ),
};

export function isElement(value: unknown): value is Element {
  return typeof Element !== 'undefined' && value instanceof Element;
}

export function keyedTypeOf(instance: unknown): KeyedType | undefined {
  if (instance instanceof Map) return mapType;
  if (instance instanceof FormData) return formDataType;
  return isElement(instance) && !(instance instanceof HTMLElement) ? xmlType : undefined;
}

/** Writes to an instance that has a keyed type. Apart from reading, which is all that most pages need. */
export function writeKeyed(instance: object, name: string, value: unknown): void {
  if (instance instanceof Map) instance.set(name, value);
  else if (instance instanceof FormData) {
    instance.delete(name);
    for (const entry of [value].flat()) instance.append(name, entry instanceof Blob ? entry : toText(entry));
  } else if (isElement(instance)) {
    const [child] = childrenNamed(instance, name);
    if (child && !instance.hasAttribute(name)) child.textContent = toText(value);
    else instance.setAttribute(name, toText(value));
  }
}
