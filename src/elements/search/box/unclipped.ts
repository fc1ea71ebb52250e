import { setStyle } from '../../../core/dom.js';
import { layoutAncestors } from '../../../features/virtual/viewport.js';

/** The space between the box and its list, and the least between the list and the window's edge. */
const GAP = 5;

const PLACEMENT = ['top', 'left', 'width', 'max-height'];

/** The root and the body give their overflow to the window. */
const clips = (element: Element): boolean =>
  !element.matches('html, body') && getComputedStyle(element).overflow !== 'visible';

/** Under the box, or over it where only that has room for all of it. */
function place(list: HTMLElement, box: Element): void {
  const { top, bottom, left, width } = box.getBoundingClientRect();
  const { clientHeight } = document.documentElement;
  setStyle(list, 'left', `${left}px`);
  setStyle(list, 'width', `${width}px`);
  const [above, below] = [top - 2 * GAP, Math.min(clientHeight, innerHeight) - bottom - 2 * GAP];
  const goesAbove = list.scrollHeight > below && above > below;
  setStyle(list, 'max-height', `${goesAbove ? above : below}px`);
  setStyle(list, 'top', `${goesAbove ? top - GAP - list.offsetHeight : bottom + GAP}px`);
}

/**
 * Lifts a box's list into the top layer, if a dialog or another box that scrolls would cut it off.
 * Elsewhere it stays where the page's CSS puts it. The function that it returns puts the list back.
 */
export function showUnclipped(list: HTMLElement, box: Element): (() => void) | undefined {
  if (!list.isConnected || !layoutAncestors(box).some(clips)) return undefined;
  list.popover = 'manual';
  list.showPopover();
  let frame = 0;
  // No event tells of every way in which the box may move, as when its dialog grows.
  const follow = (): void => {
    if (!list.isConnected) return;
    place(list, box);
    frame = requestAnimationFrame(follow);
  };
  follow();
  return () => {
    cancelAnimationFrame(frame);
    list.popover = null;
    for (const name of PLACEMENT) list.style.removeProperty(name);
  };
}
