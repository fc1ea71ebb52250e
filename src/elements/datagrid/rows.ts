import { isEditor, type ItemType } from '../../base/item-container.js';
import type { BoundList } from '../../binding/bound-list.js';
import { fragmentOf, h } from '../../core/dom.js';
import { DataboundError } from '../../core/errors.js';
import { USES_LIST } from '../../expression/scope.js';
import type { ColumnPlan } from '../../features/columns/column-plan.js';
import type { EditorTools } from '../../features/editing/editor-tools.js';
import { embed } from '../../features/templates/embed.js';
import { TemplateBuilder } from '../../template/builder.js';
import { childrenOfTemplate, isTemplate } from '../../template/content.js';
import type { Template } from '../../template/template.js';
import { createCell, createItemCells } from './cells.js';
import { createHeaderCells } from './header.js';
import type { RowStates } from './row-states.js';
import type { Summaries } from './summaries/summaries.js';

export interface GridPlan {
  list: BoundList;
  columns: readonly ColumnPlan[];
  isSortable: boolean;
  /** Rows begin with a cell for their row state. */
  states?: RowStates;
  /** Headings show the totals of their groups. */
  showsGroupTotals: boolean;
  /** It is there before the records of a grid with groups or totals are. */
  summaries?: Summaries;
  /** They are there whenever an editor is to be shown. */
  editorTools?: EditorTools;
}

function firstTagOf(template: HTMLTemplateElement): string | undefined {
  const first = [...childrenOfTemplate(template)].find((node) => node instanceof Element);
  return first && isTemplate(first) ? firstTagOf(first) : first?.localName;
}

/** Whether the author's template for a slot is a row's cells, and not content for one wide cell. */
export function holdsCells({ slots }: BoundList, type: ItemType): boolean {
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

/** The template for a slot of the grid: rows for `header` and `footer`, and otherwise the cells of one row. */
export function generateRow(type: ItemType, plan: GridPlan): Template | undefined {
  const { list, columns, states, summaries } = plan;
  const { slots } = list;
  const builder = new TemplateBuilder();
  const own = slots.get(type);
  const content = own && embed(builder, own);
  const cells = content && holdsCells(list, type) ? [content] : undefined;
  const colspan = Math.max(columns.length, 1) + (states ? 1 : 0);
  const wide = content && !cells ? h('td', { colspan }, content) : undefined;
  const afterState = (others: Node[]): Node[] =>
    states && others.length ? [states.createCell(builder, type), ...others] : others;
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
            afterState(cells ?? createHeaderCells(builder, described, plan.isSortable, list.element)),
          ]
        : [
            afterState(cells ?? summaries?.createFooterCells(builder, columns, list) ?? []),
            wide ? [wide] : [],
          ];
    return build(...rows.filter((row) => row.length).map((row) => h('tr', {}, ...row)));
  }
  if (wide) return build(wide);
  if (type === 'group' && !cells) {
    builder.uses |= USES_LIST;
    return build(...(summaries?.createHeadingCells(builder, plan, colspan) ?? []));
  }
  const row =
    cells ??
    (isEditor(type)
      ? plan.editorTools!.createEditorCells(
          columns,
          { builder, list, isInsert: type === 'insert-item' },
          (column) => createCell(builder, column),
        )
      : createItemCells(builder, columns, list.element));
  // Records with no fields are still rows.
  return build(...afterState(row.length ? row : [h('td')]));
}
