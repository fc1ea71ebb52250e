import { h, setAttribute } from '../../../core/dom.js';
import { MAX_WIDTH, MIN_WIDTH } from './column-choices.js';

const KEY_STEP = 16;

/** The edge of a header cell, which a pointer drags and the arrow keys move. */
export function createResizeHandle(resize: (width: number, isFinal: boolean) => void): HTMLElement {
  const handle = h('span', {
    class: 'x-resize',
    role: 'separator',
    tabindex: 0,
    'aria-orientation': 'vertical',
    'aria-valuemin': MIN_WIDTH,
    'aria-valuemax': MAX_WIDTH,
    // Measured when it gets the focus, so that no render has to lay the table out for it.
    'aria-valuenow': MIN_WIDTH,
  });
  const width = (): number => handle.parentElement!.getBoundingClientRect().width;
  const direction = (): number => (handle.matches(':dir(rtl)') ? -1 : 1);
  const announce = (): void => setAttribute(handle, 'aria-valuenow', Math.round(width()));

  handle.addEventListener('focus', announce);
  handle.addEventListener('keydown', (event) => {
    const step = { ArrowLeft: -KEY_STEP, ArrowRight: KEY_STEP }[event.key];
    if (!step || event.altKey || event.metaKey) return;
    event.preventDefault();
    resize(width() + step * direction(), true);
    announce();
  });
  handle.addEventListener('pointerdown', (down) => {
    if (down.button) return;
    // Or the drag would select text.
    down.preventDefault();
    handle.setPointerCapture(down.pointerId);
    const start = width();
    const drag = new AbortController();
    let dragged: number | undefined;
    const move = ({ clientX }: PointerEvent): void => {
      dragged = start + (clientX - down.clientX) * direction();
      resize(dragged, false);
    };
    const end = (): void => {
      drag.abort();
      if (dragged !== undefined) resize(dragged, true);
    };
    handle.addEventListener('pointermove', move, { signal: drag.signal });
    handle.addEventListener('lostpointercapture', end, { signal: drag.signal });
  });
  return handle;
}
