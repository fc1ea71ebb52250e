import type { NodeRange } from '../../template/template.js';

/** Positions in the window's coordinates. */
export interface Span {
  top: number;
  bottom: number;
}

export interface Viewport extends Span {
  scroller: Element | Window;
}

/** The element and those around it as they are laid out, through slots and shadow roots. */
export function layoutAncestors(element: Element | null | undefined): Element[] {
  if (!element) return [];
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return [element, ...layoutAncestors(parent)];
}

/** The element that lays out the children of `parent`, which a repeater does not do itself. */
export function boxOf(parent: Element): HTMLElement {
  return layoutAncestors(parent).find(
    (element) => getComputedStyle(element).display !== 'contents',
  ) as HTMLElement;
}

function scrolls(element: Element): boolean {
  const { body, documentElement } = document;
  // The root's overflow, or failing that the body's, is the window's.
  if (
    element === documentElement ||
    (element === body && getComputedStyle(documentElement).overflowY === 'visible')
  )
    return false;
  return (
    element.scrollHeight > element.clientHeight + 1 && /auto|scroll/.test(getComputedStyle(element).overflowY)
  );
}

/** What can be seen through the nearest ancestor that really scrolls, or through the window. */
export function viewportOf(box: Element): Viewport {
  const scroller = layoutAncestors(box).find(scrolls);
  if (!scroller) return { scroller: window, top: 0, bottom: innerHeight };
  const top = scroller.getBoundingClientRect().top + scroller.clientTop;
  return { scroller, top, bottom: top + scroller.clientHeight };
}

/** How many items a CSS grid puts side by side. */
export function columnsOf(box: Element): number {
  const { display, gridTemplateColumns } = getComputedStyle(box);
  return display.endsWith('grid') ? (gridTemplateColumns.match(/px/g)?.length ?? 1) : 1;
}

export function spanOf({ first, last }: NodeRange): Span {
  if (first === last && first instanceof Element) return first.getBoundingClientRect();
  const range = new Range();
  range.setStartBefore(first);
  range.setEndAfter(last);
  return range.getBoundingClientRect();
}
