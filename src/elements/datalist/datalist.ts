import { property } from 'lit/decorators/property.js';
import type { ItemContainer, ItemType } from '../../base/item-container.js';
import { tableStyles } from '../../base/styles/table.js';
import type { Regions } from '../../binding/outlet.js';
import { fragmentOf, h, setAttribute, setAttributes, setStyle } from '../../core/dom.js';
import { LayoutController, oneOf, type RepeatLayout } from '../../features/layout/layout.js';
import { layoutStyles } from '../../features/layout/layout.styles.js';
import type { RepeatDirection } from '../../features/layout/placement.js';
import { listText } from '../../features/templates/default-templates.js';
import { SelectableList } from '../../list/selectable-list.js';
import { TemplateBuilder } from '../../template/builder.js';
import type { Template } from '../../template/template.js';
import { datalistStyles } from './datalist.styles.js';
import { extractRows } from './extract-rows.js';
import { applyRoles } from './roles.js';

/** Slots that stand outside the table of `extract-template-rows`. */
const OUTSIDE_TABLE = ['layout', 'empty', 'loading', 'error'];

/** A bare number means pixels. */
const cssLength = (length: string | null): string => `${length ?? ''}`.replace(/^[\d.]+$/, '$&px');

/**
 * Lays items out in rows and columns, with selection, in-place editing and paging.
 * @tag x-datalist
 */
export class DataList extends SelectableList {
  static override styles = [SelectableList.styles, layoutStyles, tableStyles, datalistStyles];

  /** How many columns the items fill. 0 gives a single column, or a single row when horizontal. */
  @property({ type: Number, attribute: 'repeat-columns' }) repeatColumns = 0;

  /** Whether items run down the columns or along the rows. */
  @property({ attribute: 'repeat-direction' }) repeatDirection: RepeatDirection = 'vertical';

  /** `table` gives equal, framed cells. `flow` gives bare items at their natural size. */
  @property({ attribute: 'repeat-layout' }) repeatLayout: RepeatLayout = 'table';

  /** The lines between cells. The attribute alone means `both`. */
  @property({ attribute: 'grid-lines' }) gridLines: 'none' | 'horizontal' | 'vertical' | 'both' | '' = 'none';

  /** The space inside each cell: a number of pixels, or a CSS length. */
  @property({ attribute: 'cell-padding' }) cellPadding = '';

  /** The space between cells: a number of pixels, or a CSS length. */
  @property({ attribute: 'cell-spacing' }) cellSpacing = '';

  /** How items are aligned across the list. */
  @property({ attribute: 'horizontal-align' }) horizontalAlign:
    'start' | 'end' | 'left' | 'center' | 'right' | 'justify' | '' = '';

  /** Merges the rows of every template into one real table, so that their columns line up. */
  @property({ type: Boolean, attribute: 'extract-template-rows' }) extractTemplateRows = false;

  readonly #layout = new LayoutController(this);
  #frame?: { root: HTMLElement; cells?: HTMLElement; isTable: boolean };

  /** @internal */
  override createWrapper(item: ItemContainer): HTMLElement | undefined {
    if (!this.#isInTable(item.type)) return super.createWrapper(item);
    return h(item.type === 'header' ? 'thead' : item.type === 'footer' ? 'tfoot' : 'tbody');
  }

  /** @internal */
  override beforeRender(): void {
    if (this.#frame?.isTable !== this.extractTemplateRows) this.binder.renderer.clear();
    this.#layout.read();
    oneOf('grid-lines', this.gridLines, ['both', 'horizontal', 'vertical', 'none']);
    oneOf('horizontal-align', this.horizontalAlign, ['start', 'end', 'left', 'center', 'right', 'justify']);
    super.beforeRender();
  }

  /** @internal */
  override afterRender(): void {
    super.afterRender();
    const { renderer, slots } = this.binder;
    const rows = renderer.regions?.items.rows;
    if (!rows) return;
    const { root, cells } = this.#frame!;
    const box = this.surface.box!;
    const isSelectable = this.surface.mode !== 'none';
    const lines = this.gridLines === '' ? 'both' : this.gridLines?.toLowerCase();
    setAttributes(root, {
      'data-lines': lines !== 'none' && lines,
      'data-clickable': isSelectable && this.surface.selectsOnClick,
    });
    setStyle(root, '--_cell-padding', cssLength(this.cellPadding));
    setStyle(root, '--_spacing', cssLength(this.cellSpacing));
    setStyle(root, '--_align', this.horizontalAlign ?? '');

    if (cells) {
      this.#layout.apply(cells, rows);
      applyRoles(box, cells, rows, isSelectable, slots.has('selected-item') || slots.has('edit-item'));
    } else {
      setAttribute(box, 'role', isSelectable && rows.length > 0 && 'grid');
      box.parentElement!.hidden = !box.childElementCount;
    }
    setAttribute(
      box,
      'aria-label',
      (rows.length > 0 || !cells) && (this.label || (isSelectable && listText('items'))),
    );
  }

  protected override createBody({ header, status, items, footer }: Regions): Node[] {
    const insert = this.editing.createInsertPlace();
    const isTable = this.extractTemplateRows;
    const cells = isTable ? undefined : h('div', { class: 'x-items' }, items.end);
    const box = cells
      ? h('div', {}, cells)
      : h('table', { class: 'x-table x-items' }, header.end, insert, items.end, footer.end);
    const parts = cells
      ? [header.end, status.end, insert, box, footer.end]
      : [status.end, h('div', { class: 'x-frame', tabindex: 0 }, box)];
    const root = h('div', { class: 'x-list' }, ...parts);
    this.#frame = { root, cells, isTable };
    this.surface.box = box;
    return [root];
  }

  protected override slotTemplate(type: ItemType): Template | undefined {
    return this.#isInTable(type) ? extractRows(this.binder.slots, type) : super.slotTemplate(type);
  }

  protected override generate(type: ItemType): Template | undefined {
    const editors = super.generate(type)!;
    if (!this.extractTemplateRows) return editors;
    const builder = new TemplateBuilder();
    return builder.build(fragmentOf(h('tr', {}, h('td', { colspan: 1000 }, builder.include(editors)))));
  }

  protected override generatorInputs(): unknown[] {
    return [...super.generatorInputs(), this.extractTemplateRows];
  }

  protected override neighbour(index: number, key: string): number | undefined {
    return this.extractTemplateRows ? super.neighbour(index, key) : this.#layout.neighbour(index, key);
  }

  #isInTable(type: ItemType): boolean {
    return this.extractTemplateRows && !OUTSIDE_TABLE.includes(type);
  }
}
