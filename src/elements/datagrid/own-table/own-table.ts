import { ItemContainer } from '../../../base/item-container.js';
import { adoptStyles } from '../../../base/styles/adopt.js';
import type { ListHost } from '../../../binding/bound-list.js';
import type { Feature } from '../../../binding/feature.js';
import { h, setAttribute } from '../../../core/dom.js';
import { DataboundError } from '../../../core/errors.js';
import { whenTranslated } from '../../../core/languages.js';
import { focusedNear } from '../../../core/lookup.js';
import type { Fields } from '../../../core/values.js';
import type { DataSource, SelectResult } from '../../../data/data-source.js';
import { mergeDescriptors } from '../../../descriptors/merge.js';
import type { PropertyDescription } from '../../../descriptors/types.js';
import type { ColumnPlan } from '../../../features/columns/column-plan.js';
import type { Recipe } from '../../../features/templates/generated-templates.js';
import { templateFromCode } from '../../../template/code-template.js';
import { claimRange, releaseNode, scopeOf } from '../../../template/ownership.js';
import type { TemplateInstance } from '../../../template/template.js';
import { addSortButton, showSortState } from '../header.js';
import { CellWatcher } from './cell-watcher.js';
import { carryFocusedControl } from './focused-control.js';
import { repeatsNames } from './form-order.js';
import { revealInvalidInputs, type RowFinder } from './invalid-inputs.js';
import { ownTableStyles } from './own-table.styles.js';
import { putInServersOrder } from './row-order.js';
import { readColumns } from './table-columns.js';
import { findParts, GRIDS_OWN_ROWS, PARKED, type TableParts } from './table-parts.js';

/** A grid as the table inside it sees it. */
export interface OwnTableHost extends ListHost {
  sortable: boolean;
}

export interface OwnTableContext extends Pick<RowFinder, 'unhide'> {
  clearOutput(): void;
}

/** The page may add or remove rows, or swap the whole body. */
const touchesRows = ({ target, addedNodes }: MutationRecord): boolean =>
  target.nodeName === 'TBODY' || [...addedNodes].some(({ nodeName }) => nodeName === 'TBODY');

/** Makes the `<table>` inside a grid that grid's data and its rows. The rows are moved, and never copied. */
export class OwnTable implements Feature {
  table: HTMLTableElement;
  /** There is none if the table cannot be read, which then stays as it is. */
  readonly source?: DataSource;
  /** The `aria-label` that the table came with. */
  readonly name: string | undefined;
  /** Every container has the same template, because each takes its record's own row. */
  readonly rowRecipe: Recipe = { inputs: [], make: () => templateFromCode(() => () => {}, 0) };
  columns: ColumnPlan[] = [];
  /** The table has a row that says that it has no others. */
  saysItIsEmpty = false;

  readonly #host: OwnTableHost;
  readonly #clearOutput: () => void;
  readonly #unhide: RowFinder['unhide'];
  readonly #parked = h('tbody', { [PARKED]: true, hidden: true });
  readonly #observer: MutationObserver;
  #cells: CellWatcher;
  /** The bind was asked for because cells say something new, and the rows can stay where they are. */
  #hasSameRows = false;
  #headers: HTMLTableCellElement[] = [];
  #rows = new Map<unknown, HTMLTableRowElement>();
  /** A row keeps its record through every reading, since ticks and open details go by that. */
  readonly #records = new WeakMap<Element, Fields>();
  #focused?: Element | null;
  /** The rows that are not known to be parked. */
  #shown: HTMLTableRowElement[] = [];

  constructor(host: OwnTableHost, table: HTMLTableElement, { clearOutput, unhide }: OwnTableContext) {
    this.#host = host;
    this.#clearOutput = clearOutput;
    this.#unhide = unhide;
    this.table = table;
    this.name = table.getAttribute('aria-label') ?? undefined;
    this.#observer = new MutationObserver((changes) => changes.some(touchesRows) && this.#readAgain(false));
    this.#cells = new CellWatcher(table, this.#readAgain);
    const parts = findParts(table);
    if (typeof parts === 'string') {
      host.boundList.environment.warn('bad-template', `the table is left as it is, because ${parts}.`);
      return;
    }
    this.#takeOver(parts);
    this.#revealInvalidInputs();
    table.closest('form')?.addEventListener('submit', () => this.#orderForSending(), true);
    this.source = { holdsAllRecords: true, select: () => this.#read() };
  }

  /** Reading takes the rows off the screen, so it waits for the language, as the render does. */
  whenReady(): Promise<void> | undefined {
    if (!this.source) return undefined;
    const translated = whenTranslated(this.#host);
    if (!translated) this.#followReplacement();
    return translated;
  }

  /** Gives a container the row of its record. */
  adoptRow(item: ItemContainer): TemplateInstance {
    const row = this.#rows.get(item.dataItem)!;
    releaseNode(row);
    claimRange({ first: row, last: row }, item);
    return { first: row.firstChild!, last: row.lastChild!, update: () => {} };
  }

  afterRender(): void {
    if (!this.source) return;
    const host = this.#host;
    adoptStyles(host, ownTableStyles);
    const { containers, environment } = host.boundList;
    const wanted = new Set(containers.map(({ wrapper }) => wrapper as HTMLTableRowElement));
    // With a fault in the grid's settings, the visitor gets the plain table.
    if (environment.error && !wanted.size)
      this.table.tBodies[0]!.prepend(
        ...(this.#shown = [...this.#rows.values()].filter((row) => this.table.contains(row))),
      );
    else {
      for (const row of this.#shown) if (!wanted.has(row)) this.#parked.append(row);
      this.#shown = [...wanted];
    }
    this.#headers.forEach((cell, at) => this.#showHeader(cell, this.columns[at]));
    this.#observer.takeRecords();
    if (this.#focused instanceof HTMLElement && this.table.contains(this.#focused))
      this.#focused.focus({ preventScroll: true });
    this.#focused = undefined;
  }

  /** The grid has been given data, so the table was a placeholder. */
  dispose(): void {
    this.#observer.disconnect();
    this.#cells.stop();
    this.#clearOutput();
    this.table.remove();
  }

  readonly #readAgain = (hasSameRows: boolean): void => {
    this.#hasSameRows = hasSameRows && (this.#hasSameRows || !this.#host.isUpdatePending);
    this.#host.dataBind();
  };

  /** A morph or a swap may have brought another table, or have given this one the server's markup again. */
  #followReplacement(): void {
    const host = this.#host;
    const tables = [
      ...host.querySelectorAll<HTMLTableElement>(':scope > table, :scope > .x-grid > .x-frame > table'),
    ];
    const table = tables.find((other) => other !== this.table) ?? this.table;
    if (table.contains(this.#parked)) return;
    const parts = findParts(table);
    if (table !== this.table) {
      this.#focused = carryFocusedControl(this.table, table);
      this.table.remove();
      this.table = table;
      this.#cells.stop();
      this.#cells = new CellWatcher(table, this.#readAgain);
      this.#revealInvalidInputs();
    }
    this.#parked.replaceChildren();
    // Reading it will say what is wrong.
    if (typeof parts === 'string') table.append(this.#parked);
    else this.#takeOver(parts);
    this.#readAgain(false);
  }

  #revealInvalidInputs(): void {
    const rowOf = (record: unknown): Element | undefined => this.#rows.get(record);
    revealInvalidInputs(this.table, { host: this.#host, unhide: this.#unhide, rowOf });
  }

  #takeOver({ headers }: TableParts): void {
    const { table } = this;
    const list = this.#host.boundList;
    const [body = table.createTBody(), ...formerlyParked] = table.tBodies;
    if (!table.tHead) table.createTHead().append(headers[0]!.parentNode!);
    for (const former of formerlyParked) {
      body.append(...former.rows);
      former.remove();
    }
    const leftOvers = `:scope > tbody > :is(${GRIDS_OWN_ROWS}), :scope > .x-widths, :scope > thead :is(x-search-facet, .x-resize)`;
    for (const leftOver of table.querySelectorAll(leftOvers)) leftOver.remove();
    body.after(this.#parked);
    setAttribute(table, 'data-own', true);
    // So that the sort buttons raise this list's commands.
    const head = Object.assign(new ItemContainer(list, scopeOf(this.#host)), {
      type: 'header' as const,
      wrapper: table.tHead!,
    });
    claimRange(head, head);
  }

  #read(): SelectResult {
    const hasSameRows = this.#hasSameRows;
    this.#hasSameRows = false;
    if (!hasSameRows) this.#findRows();
    return this.#readRecords();
  }

  #findRows(): void {
    const host = this.#host;
    const { regions } = host.boundList;
    // A body that was emptied or swapped has taken the grid's mark with it, and the other pages are outdated too.
    if (regions && !this.table.contains(regions.items.end)) this.#parked.replaceChildren();
    for (const parent of [this.table, ...this.table.tBodies])
      this.#observer.observe(parent, { childList: true });
    const parts = findParts(this.table);
    if (typeof parts === 'string')
      throw new DataboundError('bad-template', `the table cannot be read, because ${parts}.`);
    putInServersOrder(parts.rows);
    this.#cells.watch(parts);

    // Rows that the page has added or removed are not where the last render left them, so the next starts afresh.
    this.#focused ??= focusedNear(host);
    this.saysItIsEmpty = !parts.rows.length && parts.notes.length > 0;
    this.#parked.append(...parts.rows, ...parts.notes);
    this.table.tBodies[0]!.replaceChildren(...(parts.rows.length ? [] : parts.notes));
    if (regions) this.#clearOutput();
    this.#shown = [];
    this.#headers = parts.headers;
  }

  #readRecords(): SelectResult {
    const list = this.#host.boundList;
    const { labels, readings } = this.#cells;
    const fields = list.declarations<Element & { describe(): PropertyDescription }>('x-field');
    const declared = mergeDescriptors({ properties: fields.map((field) => field.describe()) });
    const columns = readColumns(labels, [...readings.values()], list.environment.culture ?? '', declared);
    const rows = [...readings.keys()];
    const records = rows.map((row, at) => {
      const values = Object.fromEntries(columns.map(({ property, values: all }) => [property.name, all[at]]));
      this.#records.set(row, Object.assign(this.#records.get(row) ?? values, values));
      return this.#records.get(row)!;
    });
    this.#rows = new Map(records.map((record, at) => [record, rows[at]!]));
    const positions = new Map<unknown, number>(records.map((record, at) => [record, at]));
    this.columns = columns.map(({ plan, texts }) => ({
      ...plan,
      textOf: (record) => texts[positions.get(record)!]!,
    }));
    return { records, descriptor: mergeDescriptors({ properties: columns.map(({ property }) => property) }) };
  }

  /** A form sends its inputs in the order of the page, so the rows take the server's until the next frame. */
  #orderForSending(): void {
    const rows = [...this.#rows.values()];
    if (!this.table.isConnected || !repeatsNames(rows)) return;
    this.#focused = focusedNear(this.#host);
    this.#parked.append(...rows);
    this.#observer.takeRecords();
    requestAnimationFrame(() => this.#host.dataBind());
  }

  #showHeader(cell: HTMLTableCellElement, { sortField }: Partial<ColumnPlan> = {}): void {
    const { sortable, sort } = this.#host;
    const button = cell.querySelector('.x-sort');
    setAttribute(cell, 'data-field', sortField);
    if (button && !(sortable && sortField)) button.replaceWith(...button.childNodes);
    else if (!button && sortable && sortField) addSortButton(cell, sortField);
    if (sortField) showSortState(cell, sort, sortField);
  }
}
