import { toText } from '../core/text.js';
import type { DescriptorInit } from './types.js';

/** A type that keeps its fields somewhere other than in JavaScript properties. */
export interface KeyedType<Instance = never> extends Pick<DescriptorInit, 'getProperty' | 'setProperty'> {
  names(instance: Instance): Iterable<unknown>;
}

const oneOrAll = (values: unknown[]): unknown => (values.length > 1 ? values : values[0]);

const childrenNamed = (element: Element, name: string): Element[] =>
  [...element.children].filter((child) => child.localName === name);

const mapType: KeyedType<Map<unknown, unknown>> = {
  names: (map) => map.keys(),
  getProperty: (map: Map<unknown, unknown>, name) =>
    name === 'size' && !map.has(name) ? map.size : map.get(name),
  setProperty: (map: Map<unknown, unknown>, name, value) => map.set(name, value),
};

const formDataType: KeyedType<FormData> = {
  names: (form) => form.keys(),
  getProperty: (form: FormData, name) => oneOrAll(form.getAll(name)),
  setProperty(form: FormData, name, value) {
    form.delete(name);
    for (const entry of [value].flat()) form.append(name, entry instanceof Blob ? entry : toText(entry));
  },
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
  setProperty(element: Element, name, value) {
    const [child] = childrenNamed(element, name);
    if (child && !element.hasAttribute(name)) child.textContent = toText(value);
    else element.setAttribute(name, toText(value));
  },
};

export function isElement(value: unknown): value is Element {
  return typeof Element !== 'undefined' && value instanceof Element;
}

export function keyedTypeOf(instance: unknown): KeyedType | undefined {
  if (instance instanceof Map) return mapType;
  if (instance instanceof FormData) return formDataType;
  return isElement(instance) && !(instance instanceof HTMLElement) ? xmlType : undefined;
}
