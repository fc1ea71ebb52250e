import { property } from 'lit/decorators/property.js';
import { showsRecord, type ItemContainer, type ItemType } from '../../base/item-container.js';
import { giveClasses } from '../../base/styles/classes.js';
import { tableStyles } from '../../base/styles/table.js';
import type { Regions } from '../../binding/outlet.js';
import { h, setAttribute, setAttributes } from '../../core/dom.js';
import type { ColumnPlan } from '../../features/columns/column-plan.js';
import { Columns } from '../../features/columns/columns.js';
import { LazyFeature } from '../../features/lazy/lazy-feature.js';
import { listText } from '../../features/templates/default-templates.js';
import type { Recipe } from '../../features/templates/generated-templates.js';
import { SelectableList } from '../../list/selectable-list.js';
import { CompiledTemplate, instantiateInside } from '../../template/block.js';
import type { Template, TemplateInstance } from '../../template/template.js';
import { datagridStyles } from './datagrid.styles.js';
import { addExtras, type Extras } from './extras.js';
import { Frame } from './frame.js';
import type { OwnTable } from './own-table/own-table.js';
import { generateRow } from './rows.js';
import { watchShiftKey } from './shift-key.js';

const OUTSIDE_TABLE = new Set(['layout', 'empty', 'loading', 'error']);
/** The page's own table, also where a snapshot has brought it back inside the frame. */
const OWN_TABLE = ':scope > table, :scope > .x-grid table[data-own]';
const DESCRIBES_ROWS = 'x-column, template:is(:not([slot]), [slot=item]), script[type="application/json"]';
/** From this many columns on, a table is often wider than a laptop's screen. */
const DENSE_FROM = 8;
const GENERATED = new Set(['item', 'header', 'footer', 'group', 'edit-item', 'insert-item']);

/**
 * Shows records as a real table, with sorting, paging, grouping, selection and editing. Its columns
 * come from the records' fields, or from `<x-column>` children.
 * @tag x-datagrid
 * @slot detail - Under a record's row, once the visitor has opened it.
 * @cssprop --x-sticky-top - How far below the top of the window the header sticks.
 * @cssprop --x-max-height - The greatest height of a table that scrolls sideways.
 */
export class DataGrid extends SelectableList {
  static override styles = [SelectableList.styles, tableStyles, datagridStyles];

  /** @internal */
  static override slots = [...SelectableList.slots, 'detail'];

  /** @internal Registering is left to define/, which sets this. */
  static defineToolbarTags?: () => Promise<unknown>;

  /** Makes the headers sort buttons. With Shift, a button adds a key to the order. */
  @property({ type: Boolean }) sortable = false;

  /** Puts a search box above the table, with the number of matches. */
  @property({ type: Boolean }) searchable = false;

  /** Puts a filter in each header, by the field's type. Those in use show above the table. */
  @property({ type: Boolean }) filterable = false;

  /** Puts a button above the table that downloads the rows of all pages as CSV. */
  @property({ type: Boolean }) exportable = false;

  /** With `selection="multiple"`: puts a tick in each row, and the count and Delete above the table. */
  @property({ type: Boolean }) checkboxes = false;

  /** Lets the visitor set the widths of the columns. */
  @property({ type: Boolean }) resizable = false;

  /** Puts a menu above the table in which the visitor shows, hides and reorders columns. */
  @property({ type: Boolean, attribute: 'column-menu' }) columnMenu = false;

  /** The name under which the visitor's widths, order and hidden columns are kept in `localStorage`. */
  @property() remember = '';

  /** With `group-by`: groups fold, and their headings show the columns' totals. */
  @property({ type: Boolean }) collapsible = false;

  /** Where the table does not fit, each row becomes a card of labels and values. */
  @property({ type: Boolean }) responsive = false;

  /** Classes for the `<table>`, such as those of a CSS framework. */
  @property({ attribute: 'table-class' }) tableClass = '';

  readonly #ownTable: LazyFeature<OwnTable> = new LazyFeature(
    this.boundList,
    () => this.#wantsOwnTable,
    async () =>
      new (await import('./own-table/own-table.js')).OwnTable(this, this.querySelector(OWN_TABLE)!, {
        clearOutput: () => this.clearOutput(),
        unhide: (control) => this.#extras.unhide(control),
      }),
  );
  readonly #extras: Extras = addExtras(this, {
    surface: this.surface,
    editing: this.editing,
    defineToolbarTags: () => DataGrid.defineToolbarTags?.(),
  });
  readonly #columns = new Columns(this.boundList, this.fields);
  readonly #frame = new Frame(this);
  #shownColumns: readonly ColumnPlan[] = [];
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

  /** @internal */
  get table(): HTMLTableElement | undefined {
    return this.#frame.table;
  }

  /** With data or columns of its own, a table in the grid is only a placeholder. */
  get #wantsOwnTable(): boolean {
    const { dataSource, src, source, boundList } = this;
    const hasData = Boolean(dataSource ?? (src || source));
    if (hasData || boundList.declarations(DESCRIBES_ROWS).length) return false;
    return Boolean(this.#ownTable.current ?? this.querySelector(OWN_TABLE));
  }

  /** @internal */
  override findData(): unknown {
    return this.#ownTable.current?.source ?? super.findData();
  }

  /** @internal */
  override keepsChild(child: Element): boolean {
    return (child.localName === 'table' && this.#wantsOwnTable) || super.keepsChild(child);
  }

  /** @internal */
  override templateFor(type: ItemType): Template | undefined {
    // The page's table has its own head and foot, and stands as it is until the code for it is here.
    const isLeftToTable = /^(header|footer|loading)$/.test(type) && this.#wantsOwnTable;
    if (type === 'empty' && this.#ownTable.current?.saysItIsEmpty) return undefined;
    return isLeftToTable ? undefined : super.templateFor(type);
  }

  /** @internal The columns on show, for what needs them before the render does. */
  planColumns(): readonly ColumnPlan[] {
    if (this.#ownTable.current) return this.#ownTable.current.columns;
    this.#columns.beforeRender();
    return this.#columns.all;
  }

  /** @internal Those that the visitor has not hidden, in the visitor's order. */
  shownColumns(): readonly ColumnPlan[] {
    return this.#arranged(this.planColumns());
  }

  /** @internal */
  override beforeRender(): void {
    // The columns have been planned in this step already.
    this.#shownColumns = this.#arranged(this.#ownTable.current?.columns ?? this.#columns.all);
    super.beforeRender();
  }

  /** @internal */
  override createWrapper(item: ItemContainer): HTMLElement | undefined {
    const { type } = item;
    if (OUTSIDE_TABLE.has(type)) return super.createWrapper(item);
    return document.createElement(type === 'header' ? 'thead' : type === 'footer' ? 'tfoot' : 'tr');
  }

  /** @internal */
  instantiateWrapped(item: ItemContainer, template: Template): TemplateInstance | undefined {
    if (showsRecord(item) && this.#ownTable.current) return this.#ownTable.current.adoptRow(item);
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
    giveClasses(table, this.tableClass);
    setAttribute(box, 'hidden', !table.querySelector('tr'));
    const name = this.#ownTable.current?.name ?? (isSelectable && !table.caption && listText(this, 'items'));
    setAttributes(table, {
      role: isSelectable && 'grid',
      'data-dense': this.#shownColumns.length >= DENSE_FROM,
      'aria-label': this.label || name,
      'data-clickable': isSelectable && this.surface.selectsOnClick && !this.surface.hasTicks,
    });
  }

  protected override createBody({ header, status, items, footer }: Regions): Node[] {
    // The body has the tab stop, so that Tab passes the sort buttons on its way to the rows.
    const table = this.#ownTable.current?.table ?? h('table', {}, h('tbody'));
    const body = (this.surface.entry = table.tBodies[0]!);
    body.append(this.editing.createInsertPlace(), items.end);
    body.before(header.end);
    table.append(footer.end);
    const frame = this.#frame.create(table);
    this.surface.box = table;
    return [h('div', { class: 'x-grid' }, frame, status.end)];
  }

  protected override recipeFor(type: ItemType, own: Template | undefined): Recipe | undefined {
    const isRow = own ? !OUTSIDE_TABLE.has(type) : GENERATED.has(type);
    if (!isRow) return own ? undefined : this.#extras.toolbar.current?.recipeFor(type);
    if (this.#ownTable.current && type !== 'group' && type !== 'detail')
      return this.#ownTable.current.rowRecipe;
    const list = this.boundList;
    const plan = {
      list,
      columns: this.#shownColumns,
      showsGroupTotals: this.collapsible,
      isSortable: this.sortable,
      states: this.#extras.states.current,
      summaries: this.#extras.summaries.current,
      editorTools: this.editing.tools,
    };
    const ofHeader = type === 'header' ? [plan.isSortable, list.slots.has('item')] : [];
    return {
      inputs: [
        plan.states,
        plan.showsGroupTotals,
        (type === 'group' || type === 'footer') && plan.summaries,
        ...ofHeader,
        ...this.#columns.inputsFor(type, plan.columns),
      ],
      make: () => generateRow(type, plan),
    };
  }

  #arranged(planned: readonly ColumnPlan[]): readonly ColumnPlan[] {
    return this.#extras.arrangement.current?.arrange(planned) ?? planned;
  }
}
