export const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [tabindex]';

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

/** Writes only if the text differs, so that a live region does not say it again. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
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

/** Whether a click on a link asks for another tab or window, which is the browser's business. */
export function opensElsewhere(event: MouseEvent): boolean {
  return event.ctrlKey || event.metaKey || event.shiftKey;
}
