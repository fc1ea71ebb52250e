import { setAttribute, setAttributes } from '../../../core/dom.js';

/** `responsive`: shows each row as a card of labels and values, while the table does not fit its box. */
export class Cards {
  #table?: HTMLTableElement;
  /** The box's width and the columns for which the table was last found too wide. */
  #decidedFor = '';
  #columns = '';
  // A frame later, because a change of size made in the callback is reported as an error.
  readonly #observer = new ResizeObserver(() => requestAnimationFrame(() => this.#decide()));

  /** @param columns Any text that changes when the columns do. */
  follow(table: HTMLTableElement | undefined, columns: string): void {
    if (table !== this.#table) {
      this.#observer.disconnect();
      if (this.#table) setAttributes(this.#table, { 'data-responsive': false, 'data-cards': false });
      table?.setAttribute('data-responsive', '');
      if (table) this.#observer.observe(table.parentElement!);
    }
    this.#table = table;
    this.#columns = columns;
    this.#decide();
  }

  #decide(): void {
    const table = this.#table;
    const width = table?.parentElement?.offsetWidth;
    if (!table || !width) return;
    const inputs = `${width} ${this.#columns}`;
    // Editors widen a table, which must not change its form under the visitor's hands.
    const isEditing = table.querySelector(
      ':scope > tbody > :is([data-item-type=edit-item], [data-item-type=insert-item])',
    );
    if (inputs === this.#decidedFor && (isEditing || table.hasAttribute('data-cards'))) return;
    this.#decidedFor = inputs;
    table.removeAttribute('data-cards');
    setAttribute(table, 'data-cards', table.offsetWidth > width);
  }
}
