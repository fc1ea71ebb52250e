import { property } from 'lit/decorators/property.js';
import { showsRecord, type ItemContainer, type ItemType } from '../../base/item-container.js';
import { tableStyles } from '../../base/styles/table.js';
import type { Regions } from '../../binding/outlet.js';
import { h, setAttribute, setAttributes } from '../../core/dom.js';
import type { ColumnPlan } from '../../features/columns/column-plan.js';
import { Columns } from '../../features/columns/columns.js';
import { listText } from '../../features/templates/default-templates.js';
import type { Recipe } from '../../features/templates/generated-templates.js';
import { SelectableList } from '../../list/selectable-list.js';
import { CompiledTemplate, instantiateInside } from '../../template/block.js';
import type { Template, TemplateInstance } from '../../template/template.js';
import { datagridStyles } from './datagrid.styles.js';
import { Frame } from './frame.js';
import { generateRow } from './rows.js';
import { watchShiftKey } from './shift-key.js';

const OUTSIDE_TABLE = new Set(['layout', 'empty', 'loading', 'error']);
const GENERATED = new Set(['item', 'header', 'footer', 'group', 'edit-item', 'insert-item']);

/**
 * Shows records as a real table, with sorting, paging, grouping, selection and editing. Its columns
 * come from the records' fields, or from `<x-column>` children.
 * @tag x-datagrid
 * @cssprop --x-sticky-top - How far below the top of the window the header sticks.
 * @cssprop --x-max-height - The greatest height of a table that scrolls sideways.
 */
export class DataGrid extends SelectableList {
  static override styles = [SelectableList.styles, tableStyles, datagridStyles];

  /** Makes the headers sort buttons. With Shift, a button adds a key to the order. */
  @property({ type: Boolean }) sortable = false;

  readonly #columns = new Columns(this.boundList, this.fields);
  readonly #frame = new Frame(this);
  #rowModel?: HTMLElement;

  constructor() {
    super();
    const isShiftDown = watchShiftKey(this);
    this.boundList.join({
      commands: {
        sort: (detail) => this.sortBy(detail, isShiftDown() && detail.source.matches('a, button')),
      },
    });
  }

  /** A source that saves each change at once has no states to show. */
  get #showsStates(): boolean {
    const { source } = this.boundList;
    return Boolean(source?.rowStateOf) && source?.batch !== false;
  }

  /** @internal The columns on show, for what needs them before the render does. */
  planColumns(): readonly ColumnPlan[] {
    this.#columns.beforeRender();
    return this.#columns.all;
  }

  /** @internal */
  override createWrapper(item: ItemContainer): HTMLElement | undefined {
    const { type } = item;
    if (OUTSIDE_TABLE.has(type)) return super.createWrapper(item);
    return document.createElement(type === 'header' ? 'thead' : type === 'footer' ? 'tfoot' : 'tr');
  }

  /** @internal */
  instantiateWrapped(item: ItemContainer, template: Template): TemplateInstance | undefined {
    if (!showsRecord(item) || !(template instanceof CompiledTemplate)) return undefined;
    // The features would write the same, but a clone gets its attributes for less.
    const isSelectable = this.surface.mode !== 'none';
    if (this.#rowModel?.hasAttribute('tabindex') !== isSelectable) {
      this.#rowModel = h('tr', {
        'data-item-type': 'item',
        'aria-selected': isSelectable && 'false',
        tabindex: isSelectable && -1,
      });
    }
    return instantiateInside(template, this.#rowModel, item);
  }

  /** @internal */
  override afterRender(): void {
    super.afterRender();
    const { box, table } = this.#frame;
    if (!box || !table) return;
    const isSelectable = this.surface.mode !== 'none';
    setAttribute(box, 'hidden', !table.querySelector('tr'));
    setAttributes(table, {
      role: isSelectable && 'grid',
      'aria-label': this.label || (isSelectable && listText('items')),
      'data-clickable': isSelectable && this.surface.selectsOnClick,
    });
  }

  protected override createBody({ header, status, items, footer }: Regions): Node[] {
    // The body has the tab stop, so that Tab passes the sort buttons on its way to the rows.
    const body = (this.surface.entry = h('tbody', {}, this.editing.createInsertPlace(), items.end));
    const frame = this.#frame.create(header.end, body, footer.end);
    this.surface.box = this.#frame.table;
    return [h('div', { class: 'x-grid' }, frame, status.end)];
  }

  protected override recipeFor(type: ItemType, own: Template | undefined): Recipe | undefined {
    const isRow = own ? !OUTSIDE_TABLE.has(type) : GENERATED.has(type);
    if (!isRow) return undefined;
    const list = this.boundList;
    const plan = {
      list,
      columns: this.#columns.all,
      isSortable: this.sortable,
      showsStates: this.#showsStates,
      createControl: this.editing.tools?.createControl,
    };
    const ofHeader = type === 'header' ? [plan.isSortable, list.slots.has('item')] : [];
    return {
      inputs: [plan.showsStates, ...ofHeader, ...this.#columns.inputsFor(type)],
      make: () => generateRow(type, plan),
    };
  }
}
