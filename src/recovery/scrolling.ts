// Output that is away for a moment loses its own scroll positions, and the boxes around it shrink and lose theirs.

/** As of each box's last `scroll` event. A loss raises its event only with the next frame, after the repair. */
const positions = new WeakMap<Element, { top: number; left: number }>();

/** The boxes that are to be scrolled back once every element of this morph is repaired. */
const due = new Set<Element>();

function note(box: Element): void {
  positions.set(box, { top: box.scrollTop, left: box.scrollLeft });
}

function onScroll({ target }: Event): void {
  note(target instanceof Document ? target.scrollingElement! : (target as Element));
}

export function watchScrolling(area: Element): void {
  // Adding the same listener again does nothing.
  for (const root of [area.getRootNode(), document])
    root.addEventListener('scroll', onScroll, { capture: true, passive: true });
  if (!positions.has(document.scrollingElement!)) note(document.scrollingElement!);
}

function scrollBackSoon(box: Element): void {
  if (!due.size) queueMicrotask(scrollBack);
  due.add(box);
}

function scrollBack(): void {
  for (const box of due) box.scrollTo({ ...positions.get(box), behavior: 'instant' });
  due.clear();
}

/** Call it while the output is away. A box that is not at its end was scrolled by the page, on purpose. */
export function holdScrollingAround(area: Element): void {
  for (let box: Element | null = area; box; box = box.parentElement) {
    const top = positions.get(box)?.top;
    if (!top || due.has(box)) continue;
    const isAtEnd = box.scrollTop + box.clientHeight >= box.scrollHeight - 1;
    if (box.scrollTop < top && isAtEnd) scrollBackSoon(box);
  }
}

/** Call it once the output is back. */
export function restoreScrollingWithin(area: Element): void {
  for (const box of area.querySelectorAll('*'))
    if (positions.has(box) && !box.scrollTop && !box.scrollLeft) scrollBackSoon(box);
}
