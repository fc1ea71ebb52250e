const given = new WeakMap<Element, string>();

const namesIn = (classes: string | null | undefined): string[] => classes?.match(/\S+/g) ?? [];

/** Gives an element an author's classes, in place of the last ones. Those that others added stay. */
export function giveClasses(element: Element, classes: string): void {
  const former = given.get(element) ?? '';
  if (classes === former) return;
  given.set(element, classes);
  element.classList.remove(...namesIn(former));
  element.classList.add(...namesIn(classes));
  // A control has the built-in look only while it has no such attribute.
  if (!element.className) element.removeAttribute('class');
}
