import type { NodeRange } from '../../template/template.js';

/** Positions in the window, measured in the list's own pixels, which a transform may have scaled. */
export interface Span {
  top: number;
  bottom: number;
}

export interface Viewport extends Span {
  scroller: Element | Window;
  /** How many of the scroller's pixels make one of the list's. */
  ratio: number;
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

/** How many of the window's pixels make one of the element's. */
export function zoomOf(element: Element): number {
  const { offsetHeight } = element as HTMLElement;
  const { height } = element.getBoundingClientRect();
  // `offsetHeight` is rounded.
  return offsetHeight && height && Math.abs(height - offsetHeight) > 1 ? height / offsetHeight : 1;
}

/** What can be seen through the nearest ancestor that really scrolls, or through the window. */
export function viewportOf(box: Element, zoom: number): Viewport {
  const scroller = layoutAncestors(box).find(scrolls);
  if (!scroller) return { scroller: window, ratio: zoom, top: 0, bottom: innerHeight / zoom };
  const ratio = zoom / zoomOf(scroller);
  const top = scroller.getBoundingClientRect().top / zoom + scroller.clientTop / ratio;
  return { scroller, ratio, top, bottom: top + scroller.clientHeight / ratio };
}

/** How many items a CSS grid puts side by side. */
export function columnsOf(box: Element): number {
  const { display, gridTemplateColumns } = getComputedStyle(box);
  return display.endsWith('grid') ? (gridTemplateColumns.match(/px/g)?.length ?? 1) : 1;
}

function rectOf({ first, last }: NodeRange): DOMRect {
  if (first === last && first instanceof Element) return first.getBoundingClientRect();
  const range = new Range();
  range.setStartBefore(first);
  range.setEndAfter(last);
  return range.getBoundingClientRect();
}

export function spanOf(range: NodeRange, zoom: number): Span {
  const { top, bottom } = rectOf(range);
  return { top: top / zoom, bottom: bottom / zoom };
}
