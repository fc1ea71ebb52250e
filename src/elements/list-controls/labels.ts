import { uniqueId } from '../../core/dom.js';

/** The `<label for>` elements that point at an element. */
export function labelsFor(element: Element): HTMLLabelElement[] {
  const root = element.getRootNode() as ParentNode;
  return element.id
    ? [...root.querySelectorAll<HTMLLabelElement>(`label[for="${CSS.escape(element.id)}"]`)]
    : [];
}

/** The attributes that give a native control the name and description of the element around it. */
export function namingAttributes(element: Element, ownName: string): Record<string, string | null> {
  const around = element.closest('label');
  // The whole of a wrapping label would include the text of every item.
  const textAround = [...(around?.childNodes ?? [])]
    .filter((node) => !node.contains(element) && !(node instanceof Comment))
    .map(({ textContent }) => textContent)
    .join('')
    .trim();
  const ids = labelsFor(element)
    .filter((label) => label !== around)
    .map((label) => (label.id ||= uniqueId()));
  return {
    'aria-label': ownName || element.ariaLabel || textAround || null,
    'aria-labelledby': element.getAttribute('aria-labelledby') ?? (ids.join(' ') || null),
    'aria-describedby': element.getAttribute('aria-describedby'),
  };
}

/** Whether a click was on a label of the element, and not on something that acts by itself. */
export function isLabelClick({ target, defaultPrevented }: Event, element: Element): boolean {
  const label = (target as Element).closest?.('label, a[href], button, input, select, textarea');
  return (
    label instanceof HTMLLabelElement &&
    !defaultPrevented &&
    (label.htmlFor ? label.htmlFor === element.id : label.contains(element))
  );
}
