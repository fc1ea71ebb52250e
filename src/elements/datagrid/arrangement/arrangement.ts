import type { ItemContainer } from '../../../base/item-container.js';
import { adoptStyles } from '../../../base/styles/adopt.js';
import type { Feature } from '../../../binding/feature.js';
import { setAttribute } from '../../../core/dom.js';
import type { ColumnPlan } from '../../../features/columns/column-plan.js';
import type { Editing } from '../../../features/editing/editing.js';
import { arrangeCells, restoreCells } from '../cell-order.js';
import type { GridHost } from '../grid-host.js';
import { bodyRowOf, columnCellsOf, headerRowOf, outerRowsOf } from '../lead-cells.js';
import { holdsCells } from '../rows.js';
import { arrangementStyles } from './arrangement.styles.js';
import { Cards } from './cards.js';
import { cardStyles } from './cards.styles.js';
import { loadChoices, NO_CHOICES, saveChoices, type ColumnChoices } from './column-choices.js';
import { ColumnMenu } from './column-menu.js';
import { isPinned, nameColumns, orderColumns, type NamedColumn } from './column-order.js';
import { ColumnWidths } from './column-widths.js';
import { PinnedCells } from './pinned-cells.js';

const ROW_SLOTS = [
  'header',
  'item',
  'alternating-item',
  'selected-item',
  'edit-item',
  'insert-item',
  'footer',
] as const;

/** Which columns show, in what order and how wide: `column-menu`, `resizable`, `remember`, `responsive`, `pinned`. */
export class Arrangement implements Feature {
  readonly menu: ColumnMenu;
  /** All columns in their order, and those of them that are on show. */
  ordered: NamedColumn[] = [];
  shown: NamedColumn[] = [];
  choices = NO_CHOICES;
  readonly #host: GridHost;
  readonly #editing: Editing;
  readonly #widths: ColumnWidths;
  readonly #pinned = new PinnedCells();
  readonly #cards = new Cards();
  #rememberedAs = '';
  /** What each row was last marked for, so that an update leaves it alone. */
  #marked = new WeakMap<Element, string>();

  constructor(host: GridHost, editing: Editing) {
    this.#host = host;
    this.#editing = editing;
    this.menu = new ColumnMenu(host, this);
    this.#widths = new ColumnWidths(host, this);
  }

  /** Cells that the author lays out belong to no column, so they cannot follow one. */
  get canRearrange(): boolean {
    const list = this.#host.boundList;
    return !ROW_SLOTS.some((type) => list.slots.has(type) && holdsCells(list, type));
  }

  /** The columns to show, of those that are planned. */
  arrange(plans: readonly ColumnPlan[]): ColumnPlan[] {
    const { remember } = this.#host;
    if (remember !== this.#rememberedAs) this.choices = loadChoices((this.#rememberedAs = remember));
    const columns = nameColumns(plans);
    const { order, hidden } = this.#host.columnMenu ? this.choices : NO_CHOICES;
    this.ordered = this.canRearrange ? orderColumns(columns, order) : columns;
    const shown = this.ordered.filter((column) => !hidden.includes(column.id) || this.#holdsTyping(column));
    this.shown = this.canRearrange && shown.some(({ plan }) => plan.header) ? shown : this.ordered;
    return this.shown.map(({ plan }) => plan);
  }

  choose(changes: Partial<ColumnChoices>): void {
    this.choices = { ...this.choices, ...changes };
    saveChoices(this.#rememberedAs, this.choices);
    this.#host.boundList.requestBind();
  }

  beforeRender(): void {
    const host = this.#host;
    if (host.columnMenu && !this.canRearrange)
      host.boundList.environment.warn(
        'bad-attribute',
        'column-menu cannot move the cells of a row template. Give each <x-column> its own template instead.',
      );
  }

  /** A row that is stamped again has new cells. */
  decorateItem(item: ItemContainer): void {
    const row = bodyRowOf(item);
    if (row) this.#marked.delete(row);
  }

  afterUpdate(): void {
    const host = this.#host;
    const { table } = host;
    this.menu.show();
    if (!table?.isConnected) return;
    for (const styles of [arrangementStyles, cardStyles]) adoptStyles(host, styles);
    const signature = JSON.stringify([
      host.responsive,
      this.shown.map(({ id, plan }) => [id, plan.header, plan.settings.pinned]),
    ]);
    for (const row of outerRowsOf(table)) this.#markRow(row);
    for (const row of table.tBodies[0]?.rows ?? []) {
      const wanted = `${row.cells.length} ${signature}`;
      if (this.#marked.get(row) !== wanted && !row.hasAttribute('data-spacer')) this.#markRow(row);
      this.#marked.set(row, wanted);
    }
    const headerRow = headerRowOf(table);
    this.#widths.show(table, headerRow);
    this.#pinned.follow(table, headerRow);
    this.#cards.follow(host.responsive ? table : undefined, signature);
  }

  disconnect(): void {
    this.#pinned.follow(undefined, undefined);
    this.#cards.follow(undefined, '');
  }

  dispose(): void {
    const { table } = this.#host;
    this.disconnect();
    this.#widths.remove(table);
    if (!table) return;
    if (table.hasAttribute('data-own')) restoreCells(table);
    for (const row of table.rows) this.#pinned.mark(row, undefined);
  }

  /** Hiding its editor would leave what was typed out of the save. */
  #holdsTyping({ plan: { field } }: NamedColumn): boolean {
    return field !== undefined && this.#editing.sessions.here.some(({ draft }) => draft?.has(field.name));
  }

  #markRow(row: Element): void {
    const host = this.#host;
    const isPagesOwn =
      host.table!.hasAttribute('data-own') && !row.matches('[data-item-type=group], [data-item-type=detail]');
    if (isPagesOwn && host.columnMenu && this.shown.length)
      arrangeCells(
        row,
        this.shown.map(({ index }) => index),
      );
    const cells = columnCellsOf(row);
    const isOneEach =
      cells.length >= this.shown.length && !cells.some((cell) => cell.hasAttribute('colspan'));
    const pinnedCount = this.shown.findLastIndex(isPinned) + 1;
    this.#pinned.mark(row, isOneEach ? cells[pinnedCount - 1] : undefined);
    if (!host.responsive) return;
    cells.forEach((cell, at) =>
      setAttribute(cell, 'data-label', isOneEach && (this.shown[at]?.plan.header || false)),
    );
  }
}
