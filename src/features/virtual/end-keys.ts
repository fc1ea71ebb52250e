import { layoutAncestors, viewportOf } from './viewport.js';

/** A scroll that starts later than this is not the key's doing. */
const KEY_TO_SCROLL_MS = 500;

/**
 * Makes Home and End arrive. The browser glides to an offset that it works out at the start, and
 * rows that turn out higher or lower than estimated would leave it short.
 */
export function finishEndKeys(box: Element, signal: AbortSignal): void {
  let pressed: KeyboardEvent | undefined;
  const note = (event: KeyboardEvent): void => {
    const isTyping = (event.composedPath()[0] as Element).matches?.('input, textarea, select, :read-write');
    pressed = /^(Home|End)$/.test(event.key) && !event.defaultPrevented && !isTyping ? event : undefined;
  };
  const finish = ({ target, timeStamp }: Event): void => {
    if (!pressed || timeStamp - pressed.timeStamp > KEY_TO_SCROLL_MS) return;
    const { scroller } = viewportOf(box, 1);
    if (target !== (scroller === window ? document : scroller)) return;
    const { scrollHeight } = scroller instanceof Element ? scroller : document.documentElement;
    scroller.scrollTo({ top: pressed.key === 'End' ? scrollHeight : 0, behavior: 'instant' });
    pressed = undefined;
  };
  addEventListener('keydown', note, { signal });
  for (const target of [...layoutAncestors(box), document])
    target.addEventListener('scroll', finish, { signal });
}
