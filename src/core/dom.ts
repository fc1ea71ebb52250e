/** Makes an element. Children are nodes or text, and never markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, AttributeValue> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  setAttributes(element, attributes);
  element.append(...children);
  return element;
}

type AttributeValue = string | number | boolean | null | undefined;

/** Writes only if the value differs. `true` gives an empty attribute, and `false` or nothing removes it. */
export function setAttribute(element: Element, name: string, value: AttributeValue): void {
  const text =
    value === true ? '' : value === false || value === null || value === undefined ? null : String(value);
  if (element.getAttribute(name) === text) return;
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
}

export function setAttributes(element: Element, attributes: Record<string, AttributeValue>): void {
  for (const name in attributes) setAttribute(element, name, attributes[name]);
}

/** Sets a style through the style object, which a content security policy allows. */
export function setStyle(element: HTMLElement, name: string, value: string): void {
  if (element.style.getPropertyValue(name) !== value) element.style.setProperty(name, value);
}

export function fragmentOf(...children: (Node | string)[]): DocumentFragment {
  const fragment = new DocumentFragment();
  fragment.append(...children);
  return fragment;
}

/** An id that another copy of the package, or restored markup, will not have used. */
export function uniqueId(): string {
  return `x-${Math.random().toString(36).slice(2)}`;
}
