import type { ReactiveController, ReactiveElement } from 'lit';
import { h, setAttributes } from '../../core/dom.js';

/**
 * The box around the table. A header sticks to the nearest box that scrolls, so this one scrolls
 * only while the table does not fit in it, and otherwise leaves the header to stick to the window.
 */
export class Frame implements ReactiveController {
  box?: HTMLElement;
  table?: HTMLTableElement;
  // A frame later, because a change of size made in the callback is reported as an error.
  readonly #observer = new ResizeObserver(() => requestAnimationFrame(() => this.#measure()));

  constructor(host: ReactiveElement) {
    host.addController(this);
  }

  create(table: HTMLTableElement): HTMLElement {
    this.hostDisconnected();
    this.table = table;
    table.classList.add('x-table', 'x-items');
    this.box = h('div', { class: 'x-frame', tabindex: 0 }, this.table);
    this.hostConnected();
    return this.box;
  }

  hostConnected(): void {
    for (const element of [this.box, this.table]) if (element) this.#observer.observe(element);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  #measure(): void {
    const [box, table] = [this.box!, this.table!];
    if (!box.offsetWidth) return;
    // Not the client size, or a scroll bar would keep itself needed. One pixel is lost to rounding.
    const isWide = table.offsetWidth > box.offsetWidth - 1;
    const fits = !isWide && table.offsetHeight < box.offsetHeight;
    setAttributes(box, { 'data-wide': isWide, 'data-fits': fits, tabindex: !fits && 0 });
  }
}
