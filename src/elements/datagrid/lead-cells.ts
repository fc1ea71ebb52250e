import { h } from '../../core/dom.js';

/** Cells that the grid puts in front of a row's own. They are no column's, so any template or table can have them. */
export const LEAD = 'x-lead';

/** The rows of a table's head and foot, and its groups of `<col>`s, which must all stay in line with the body. */
export function outerRowsOf(table: HTMLTableElement): Element[] {
  return [...table.querySelectorAll(':scope > :is(thead, tfoot) > tr, :scope > colgroup:not(.x-widths)')];
}

/** The row of the head that names the columns. */
export const headerRowOf = (table: HTMLTableElement | undefined): HTMLTableRowElement | undefined =>
  table?.tHead ? [...table.tHead.rows].at(-1) : undefined;

/** One column of such cells. */
export class LeadCells {
  readonly #kind: string;
  readonly #isFirst: boolean;

  /** @param isFirst They stand before those of any other kind. */
  constructor(kind: string, isFirst = false) {
    this.#kind = kind;
    this.#isFirst = isFirst;
  }

  /** The row's cell, which it gets if it has none. */
  in(row: Element, tag: 'td' | 'th' = 'td'): HTMLElement {
    const known = this.#find(row);
    if (known) return known;
    const cell = h(row.localName === 'colgroup' ? 'col' : tag, { class: `${LEAD} ${this.#kind}` });
    const before = this.#isFirst ? null : row.querySelector(`:scope > .${LEAD}`);
    if (before) before.after(cell);
    else row.prepend(cell);
    return cell;
  }

  /** Gives the head and the foot their cells, and returns the one among the column headers. */
  inOuterRows(table: HTMLTableElement | undefined): HTMLElement | undefined {
    const headerRow = headerRowOf(table);
    const header = headerRow && this.in(headerRow, 'th');
    for (const row of table ? outerRowsOf(table) : []) this.in(row);
    return header;
  }

  remove(table: HTMLTableElement | undefined): void {
    for (const row of table ? [...table.rows, ...outerRowsOf(table)] : []) this.#find(row)?.remove();
  }

  #find(row: Element): HTMLElement | null {
    return row.querySelector(`:scope > .${this.#kind}`);
  }
}

/** The `<tr>` of a container in the table's body, if it has one. */
export const bodyRowOf = ({
  wrapper,
}: {
  wrapper: HTMLElement | undefined;
}): HTMLTableRowElement | undefined => (wrapper instanceof HTMLTableRowElement ? wrapper : undefined);

/** What a row is called where a control in it needs a name: the first of its cells that says something. */
export function nameOfRow(row: HTMLTableRowElement): string {
  return (
    columnCellsOf(row)
      .map((cell) => cell.textContent.trim().replace(/\s+/g, ' '))
      .find(Boolean) ?? ''
  );
}

/** The cells of a row that stand for the columns on show. */
export const columnCellsOf = (row: Element): HTMLElement[] => [
  ...row.querySelectorAll<HTMLElement>(`:scope > :is(td, th):not(.${LEAD}, .x-state, [data-x-hidden])`),
];
