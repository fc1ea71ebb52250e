import { property } from 'lit/decorators/property.js';
import type { ItemContainer, ItemType } from '../../base/item-container.js';
import { tableStyles } from '../../base/styles/table.js';
import type { Regions } from '../../binding/outlet.js';
import { h, setAttribute, setAttributes, setStyle } from '../../core/dom.js';
import { oneOf } from '../../core/one-of.js';
import { Layout } from '../../features/layout/layout.js';
import { layoutStyles } from '../../features/layout/layout.styles.js';
import { listText } from '../../features/templates/default-templates.js';
import type { Recipe } from '../../features/templates/generated-templates.js';
import { withRepeatLayout } from '../../list/repeat-layout.js';
import { SelectableList } from '../../list/selectable-list.js';
import type { Template } from '../../template/template.js';
import { datalistStyles } from './datalist.styles.js';
import { extractRows, inWideRow } from './extract-rows.js';
import { applyRoles } from './roles.js';

/** Slots that stand outside the table of `extract-template-rows`. */
const OUTSIDE_TABLE = ['layout', 'empty', 'loading', 'error'];

/** A bare number means pixels. */
const cssLength = (length: string | null): string => `${length ?? ''}`.replace(/^[\d.]+$/, '$&px');

/**
 * Lays items out in rows and columns, with selection, in-place editing and paging.
 * @tag x-datalist
 */
export class DataList extends withRepeatLayout(SelectableList) {
  static override styles = [SelectableList.styles, layoutStyles, tableStyles, datalistStyles];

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

  readonly #layout = new Layout(this.boundList, this);
  #frame?: { root: HTMLElement; cells?: HTMLElement; isTable: boolean };

  /** @internal */
  override createWrapper(item: ItemContainer): HTMLElement | undefined {
    if (!this.#isInTable(item.type)) return super.createWrapper(item);
    return h(item.type === 'header' ? 'thead' : item.type === 'footer' ? 'tfoot' : 'tbody');
  }

  /** @internal */
  override beforeRender(): void {
    if (this.#frame?.isTable !== this.extractTemplateRows) this.clearOutput();
    oneOf('grid-lines', this.gridLines, ['both', 'horizontal', 'vertical', 'none']);
    oneOf('horizontal-align', this.horizontalAlign, ['start', 'end', 'left', 'center', 'right', 'justify']);
    super.beforeRender();
  }

  /** @internal */
  override afterRender(): void {
    super.afterRender();
    const { regions, slots } = this.boundList;
    const rows = regions?.items.rows;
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
      (rows.length > 0 || !cells) && (this.label || (isSelectable && listText(this, 'items'))),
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

  protected override recipeFor(type: ItemType, own: Template | undefined): Recipe | undefined {
    const editors = super.recipeFor(type, own);
    if (!this.#isInTable(type)) return editors;
    if (editors) return { inputs: [...editors.inputs, 'table'], make: () => inWideRow(editors.make()!) };
    return own && { inputs: [], make: () => extractRows(this.boundList.slots, type) ?? own };
  }

  protected override neighbour(index: number, key: string): number | undefined {
    return this.extractTemplateRows ? super.neighbour(index, key) : this.#layout.neighbour(index, key);
  }

  #isInTable(type: ItemType): boolean {
    return this.extractTemplateRows && !OUTSIDE_TABLE.includes(type);
  }
}
