import { focusedNear } from '../../../core/lookup.js';
import { LEAD } from '../lead-cells.js';
import { HOLDS_VALUE, readCell, textIn, type CellReading } from './cell-text.js';
import type { TableParts } from './table-parts.js';

/** The attributes that can change what a cell says. Not `class`, which pages change on every hover. */
const READ_ATTRIBUTES = ['data-value', 'datetime', 'alt', 'hidden', 'value', 'checked', 'selected'];

/** Knows what each cell says, and tells when the page or the visitor has made one say something else. */
export class CellWatcher {
  labels: string[] = [];
  /** By row, in the server's order of rows and columns. */
  readings = new Map<HTMLTableRowElement, CellReading[]>();
  readonly #table: HTMLTableElement;
  readonly #onChange: (hasSameCells: boolean) => void;
  readonly #observer = new MutationObserver((changes) => this.#check(changes.map(({ target }) => target)));
  readonly #listening = new AbortController();
  #isOutdated = false;

  constructor(table: HTMLTableElement, onChange: (hasSameCells: boolean) => void) {
    this.#table = table;
    this.#onChange = onChange;
    const { signal } = this.#listening;
    // A page's script often fills other inputs of the row, or of all rows, and those raise no event.
    const checkAll = (): unknown =>
      setTimeout(() => signal.aborted || this.#check(table.querySelectorAll(HOLDS_VALUE)));
    const onChangeEvent = ({ target }: Event): unknown =>
      (target as Element).closest(`.${LEAD}, x-search-facet`) ?? checkAll();
    table.addEventListener('change', onChangeEvent, { signal });
    table.closest('form')?.addEventListener('reset', checkAll, { signal });
    table.addEventListener('input', ({ target }) => this.#check([target as Node]), { signal });
    table.addEventListener('focusout', ({ relatedTarget }) => this.#tell(relatedTarget as Element | null), {
      signal,
    });
  }

  /** The cells must be in the server's order, with none of the grid's own among them. */
  watch({ headers, rows }: TableParts): void {
    this.labels = headers.map(textIn);
    this.readings = new Map(rows.map((row) => [row, Array.from(row.cells, readCell)]));
    this.#isOutdated = false;
    this.#observer.observe(this.#table, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: READ_ATTRIBUTES,
    });
  }

  stop(): void {
    this.#observer.disconnect();
    this.#listening.abort();
  }

  /** The row of a record that a node is in, also through a table inside a cell. */
  #rowOf(node: Node | null): HTMLTableRowElement | undefined {
    while (node && !this.readings.has(node as HTMLTableRowElement)) node = node.parentNode;
    return (node as HTMLTableRowElement | null) ?? undefined;
  }

  #check(touched: Iterable<Node>): void {
    for (const row of new Set(Array.from(touched, (node) => this.#rowOf(node)))) {
      if (!row) continue;
      const known = this.readings.get(row)!;
      if (known.some(({ cell }) => cell.parentNode !== row)) return this.#onChange(false);
      const now = known.map(({ cell }) => readCell(cell));
      if (now.every(({ text, value }, at) => text === known[at]!.text && value === known[at]!.value))
        continue;
      this.readings.set(row, now);
      this.#isOutdated = true;
    }
    this.#tell(focusedNear(this.#table));
  }

  /** Not while the visitor works in the rows, which an order or a filter would take from under their hands. */
  #tell(focused: Element | null): void {
    const isAtWork = focused?.matches(HOLDS_VALUE) && this.#rowOf(focused);
    if (!this.#isOutdated || isAtWork) return;
    this.#isOutdated = false;
    this.#onChange(true);
  }
}
