import { setAttribute, setStyle } from '../../../core/dom.js';
import { sameEntries } from '../../../core/values.js';

/** Pinned columns that took more of the box would leave no room for the others, so they then scroll too. */
const MOST_PINNED_SHARE = 0.6;

/** Keeps the cells of pinned columns in view while the table scrolls sideways. */
export class PinnedCells {
  #table?: HTMLTableElement;
  #headers: Element[] = [];
  // A frame later, because a change of size made in the callback is reported as an error.
  readonly #observer = new ResizeObserver(() => requestAnimationFrame(() => this.#measure()));

  /** Pins a row's cells from its first one up to `last`. */
  mark(row: Element, last: Element | undefined): void {
    const cells = [...row.querySelectorAll<HTMLElement>(':scope > :is(td, th):not([data-x-hidden])')];
    const count = last ? cells.indexOf(last as HTMLElement) + 1 : 0;
    cells.forEach((cell, at) => {
      if (at >= count && !cell.hasAttribute('data-pinned')) return;
      setAttribute(cell, 'data-pinned', at < count && (cell === last ? 'last' : ''));
      setStyle(cell, '--_pin', at < count ? `var(--_pin-${at}, 0)` : '');
    });
  }

  /** Each pinned cell sticks where the ones before it end, which their headers tell. */
  follow(table: HTMLTableElement | undefined, headerRow: Element | undefined): void {
    const headers = [...(headerRow?.querySelectorAll(':scope > [data-pinned]') ?? [])];
    if (table === this.#table && sameEntries(headers, this.#headers)) return;
    this.#observer.disconnect();
    this.#table = table;
    this.#headers = headers;
    for (const part of headers.length ? [...headers, table!.parentElement!] : [])
      this.#observer.observe(part);
  }

  #measure(): void {
    const table = this.#table;
    const frame = table?.parentElement;
    if (!frame) return;
    const widths = this.#headers.map((header) => header.getBoundingClientRect().width);
    let offset = 0;
    widths.forEach((width, at) => {
      setStyle(table, `--_pin-${at}`, `${offset}px`);
      offset += width;
    });
    const hasRoom = offset <= frame.offsetWidth * MOST_PINNED_SHARE;
    setAttribute(table, 'data-pins', hasRoom);
    // The keyboard must not leave a control under the pinned cells.
    setStyle(frame, '--_pinned', hasRoom ? `${offset}px` : '');
  }
}
