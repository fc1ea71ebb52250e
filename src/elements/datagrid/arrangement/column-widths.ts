import { h, setAttribute, setAttributes, setStyle } from '../../../core/dom.js';
import { defineMessages } from '../../../core/messages.js';
import type { GridHost } from '../grid-host.js';
import { columnCellsOf } from '../lead-cells.js';
import { MAX_WIDTH, MIN_WIDTH, type Chooser } from './column-choices.js';
import { createResizeHandle } from './resize-handle.js';

const text = defineMessages({ columnWidth: 'Width of {label}' });

/** A number alone is pixels, as in a table's own `width`. */
const toLength = (width: string): string => (/^[\d.]+$/.test(width) ? `${width}px` : width);

/** The widths of a grid's columns: the author's, and with `resizable` the visitor's. */
export class ColumnWidths {
  readonly #host: GridHost;
  readonly #chooser: Chooser;
  /** Once the visitor has set one width, all are fixed, so that setting one moves no other. */
  readonly #group = h('colgroup', { class: 'x-widths' });
  /** What the browser made of the cells that the visitor has set no width for. */
  #natural = new WeakMap<Element, number>();
  /** By column, since a header cell is made anew whenever a column is moved. */
  readonly #handles = new Map<string, HTMLElement>();
  /** The widths during a drag, which are stored only at its end. */
  #dragged?: ReadonlyMap<string, number>;
  #headerRow?: HTMLTableRowElement;

  constructor(host: GridHost, chooser: Chooser) {
    this.#host = host;
    this.#chooser = chooser;
  }

  get #chosen(): ReadonlyMap<string, number> {
    return this.#dragged ?? this.#chooser.choices.widths;
  }

  /** Each column's id with its header cell. There are none if the header is not one cell for each column. */
  get #headers(): [id: string, cell: HTMLElement][] {
    const { shown } = this.#chooser;
    const cells = this.#headerRow ? columnCellsOf(this.#headerRow) : [];
    return cells.length === shown.length ? shown.map(({ id }, at) => [id, cells[at]!]) : [];
  }

  show(table: HTMLTableElement, headerRow: HTMLTableRowElement | undefined): void {
    this.#headerRow = headerRow;
    this.#headers.forEach(([id, cell], at) => {
      const { header, settings } = this.#chooser.shown[at]!.plan;
      if (settings.width) this.#setAuthorsWidth(cell, toLength(settings.width));
      if (this.#host.resizable && header) this.#showHandle(id, cell, header);
      else this.#handles.get(id)?.remove();
    });
    this.#fix(table);
  }

  remove(table: HTMLTableElement | undefined): void {
    for (const handle of this.#handles.values()) handle.remove();
    if (table) this.#release(table);
  }

  #setAuthorsWidth(cell: HTMLElement, width: string): void {
    if (!CSS.supports('width', width))
      this.#host.boundList.environment.warn(
        'bad-attribute',
        `<x-column width="${width}"> is no length. Write it as in 12em or 160px.`,
      );
    setAttribute(cell, 'data-sized', true);
    setStyle(cell, '--_chosen-width', width);
  }

  #showHandle(id: string, cell: HTMLElement, label: string): void {
    let handle = this.#handles.get(id);
    if (!handle) {
      handle = createResizeHandle((width, isFinal) => this.#resize(id, width, isFinal));
      this.#handles.set(id, handle);
    }
    if (handle.parentNode !== cell) cell.append(handle);
    // Or the handle's name would be read with every cell of the column.
    cell.ariaLabel ??= label;
    setAttribute(handle, 'aria-label', text(this.#host, 'columnWidth', { label }));
  }

  #resize(id: string, width: number, isFinal: boolean): void {
    const measured = this.#headers.map(
      ([other, cell]) => [other, Math.ceil(cell.getBoundingClientRect().width)] as const,
    );
    const widths = new Map([...measured, ...this.#chosen]);
    widths.set(id, Math.round(Math.min(Math.max(width, MIN_WIDTH), MAX_WIDTH)));
    this.#dragged = isFinal ? undefined : widths;
    if (isFinal) this.#chooser.choose({ widths });
    this.#fix(this.#host.table!);
  }

  #fix(table: HTMLTableElement): void {
    const chosen = new Map(this.#headers.map(([id, cell]) => [cell, this.#chosen.get(id)]));
    if (!this.#host.resizable || ![...chosen.values()].some(Boolean)) return this.#release(table);
    const cells = [...this.#headerRow!.cells].filter((cell) => !cell.hasAttribute('data-x-hidden'));
    const widthOf = (cell: HTMLElement): number | undefined => chosen.get(cell) ?? this.#natural.get(cell);
    if (!cells.every((cell) => widthOf(cell) !== undefined)) {
      this.#release(table);
      if (!table.offsetWidth || table.hasAttribute('data-cards')) return;
      for (const cell of cells) this.#natural.set(cell, Math.ceil(cell.getBoundingClientRect().width));
    }
    if (this.#group.children.length !== cells.length)
      this.#group.replaceChildren(...cells.map(() => h('col')));
    // The last column takes what is left of the box.
    cells.forEach((cell, at) =>
      setStyle(
        this.#group.children[at] as HTMLElement,
        'width',
        at < cells.length - 1 ? `${widthOf(cell)}px` : '',
      ),
    );
    const sum = cells.reduce((total, cell) => total + widthOf(cell)!, 0);
    if (this.#group.parentNode !== table) table.querySelector(':scope > :not(caption)')!.before(this.#group);
    setAttributes(table, { 'data-fixed': true });
    setStyle(table, '--_sum', `${sum}px`);
  }

  #release(table: HTMLTableElement): void {
    this.#group.remove();
    this.#natural = new WeakMap();
    setAttribute(table, 'data-fixed', false);
  }
}
