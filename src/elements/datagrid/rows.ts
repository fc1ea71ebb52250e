import { isEditor, type ItemType } from '../../base/item-container.js';
import type { BoundList } from '../../binding/bound-list.js';
import { fragmentOf, h } from '../../core/dom.js';
import { DataboundError } from '../../core/errors.js';
import { defineMessages } from '../../core/messages.js';
import { isEmpty } from '../../core/values.js';
import { textReaderOf } from '../../data/view/shown-values.js';
import { looseName } from '../../descriptors/read.js';
import { USES_LIST } from '../../expression/scope.js';
import type { ColumnPlan } from '../../features/columns/column-plan.js';
import type { EditorContext } from '../../features/templates/editor-context.js';
import { boundText, embed } from '../../features/templates/embed.js';
import { TemplateBuilder } from '../../template/builder.js';
import { childrenOfTemplate, isTemplate } from '../../template/content.js';
import type { Template } from '../../template/template.js';
import { createEditorCells, createItemCells, createStateCell } from './cells.js';
import { createFooterCells, createTotalCell } from './footer.js';
import { createHeaderCells, createStateHeader } from './header.js';

const text = defineMessages({ emptyGroup: '(none)' });

const ROW_SLOTS = [
  'header',
  'item',
  'alternating-item',
  'selected-item',
  'edit-item',
  'insert-item',
  'footer',
] as const;

export interface GridPlan {
  list: BoundList;
  columns: readonly ColumnPlan[];
  isSortable: boolean;
  /** Rows begin with a cell for their row state. */
  showsStates: boolean;
  /** Headings show the totals of their groups. */
  showsGroupTotals: boolean;
  /** It is there whenever an editor is to be shown. */
  createControl?: EditorContext['createControl'];
}

function firstTagOf(template: HTMLTemplateElement): string | undefined {
  const first = [...childrenOfTemplate(template)].find((node) => node instanceof Element);
  return first && isTemplate(first) ? firstTagOf(first) : first?.localName;
}

/** Whether the author's template for a slot is a row's cells, and not content for one wide cell. */
function holdsCells({ slots }: BoundList, type: ItemType): boolean {
  const element = slots.elementOf(type);
  // A template from code cannot be looked into.
  if (!element) return type.endsWith('item');
  const tag = firstTagOf(element) ?? '';
  if (!/^t(r|head|body|foot)$/.test(tag)) return /^t[dh]$/.test(tag);
  throw new DataboundError(
    'bad-template',
    `the grid makes each row itself, so the ${type} template must hold cells. Leave out its <${tag}>.`,
  );
}

/** Whether the author lays out the cells of any row, in place of the columns. */
export const laysOutOwnCells = (list: BoundList): boolean =>
  ROW_SLOTS.some((type) => list.slots.has(type) && holdsCells(list, type));

/** A group's key, formatted as its column is, and the number of its records. */
function createGroupTitle(builder: TemplateBuilder, { list, columns }: GridPlan): Node[] {
  const key = boundText(builder, (scope) => {
    const column = columns.find(
      ({ field }) => field && looseName(field.name) === looseName(list.element.groupBy),
    );
    const textOf = textReaderOf(list, list.element.groupBy);
    const value = textOf ? textOf(scope.group?.key) : scope.group?.key;
    return isEmpty(value) ? text(list.element, 'emptyGroup') : (column?.style.show(value, scope) ?? value);
  });
  return [
    key,
    new Text(' '),
    h(
      'small',
      {},
      boundText(builder, ({ group }) => group?.count),
    ),
  ];
}

/** The template for a slot of the grid: rows for `header` and `footer`, and otherwise the cells of one row. */
export function generateRow(type: ItemType, plan: GridPlan): Template | undefined {
  const { list, columns, showsStates } = plan;
  const { slots } = list;
  const builder = new TemplateBuilder();
  const own = slots.get(type);
  const content = own && embed(builder, own);
  const cells = content && holdsCells(list, type) ? [content] : undefined;
  const colspan = Math.max(columns.length, 1) + Number(showsStates);
  const wide = content && !cells ? h('td', { colspan }, content) : undefined;
  const afterState = (createState: () => Node, others: Node[]): Node[] =>
    showsStates && others.length ? [createState(), ...others] : others;
  const build = (...nodes: Node[]): Template | undefined =>
    nodes.length ? builder.build(fragmentOf(...nodes)) : undefined;

  if (type === 'header' || type === 'footer') {
    builder.uses |= USES_LIST;
    // The columns say nothing about cells that the author lays out.
    const described = slots.has('item') && !list.declarations('x-column').length ? [] : columns;
    const rows =
      type === 'header'
        ? [
            wide ? [wide] : [],
            afterState(
              () => createStateHeader(list.element),
              cells ?? createHeaderCells(builder, described, plan.isSortable, list.element),
            ),
          ]
        : [
            afterState(
              () => h('td', { class: 'x-state' }),
              cells ?? createFooterCells(builder, columns, list),
            ),
            wide ? [wide] : [],
          ];
    return build(...rows.filter((row) => row.length).map((row) => h('tr', {}, ...row)));
  }
  if (wide) return build(wide);
  if (type === 'group' && !cells) {
    builder.uses |= USES_LIST;
    // The title takes the room before the first total, and at least the first column.
    const firstTotal = plan.showsGroupTotals ? columns.findIndex(({ total }, at) => total && at) : -1;
    const totalled = firstTotal < 0 ? [] : columns.slice(firstTotal);
    const title = h(
      'th',
      { colspan: colspan - totalled.length, scope: 'colgroup' },
      h('span', { class: 'x-group-title' }, ...createGroupTitle(builder, plan)),
    );
    return build(title, ...totalled.map((column) => createTotalCell(builder, column, list)));
  }
  const row =
    cells ??
    (isEditor(type)
      ? createEditorCells(columns, {
          builder,
          list,
          isInsert: type === 'insert-item',
          createControl: plan.createControl!,
        })
      : createItemCells(builder, columns, list.element));
  const createState = (): Node =>
    type.endsWith('item') ? createStateCell(builder) : h('td', { class: 'x-state' });
  // Records with no fields are still rows.
  return build(...afterState(createState, row.length ? row : [h('td')]));
}
