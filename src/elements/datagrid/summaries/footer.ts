import { hasAllItems, type BoundList } from '../../../binding/bound-list.js';
import { h } from '../../../core/dom.js';
import { defineMessages } from '../../../core/messages.js';
import { isEmpty } from '../../../core/values.js';
import type { Scope } from '../../../expression/scope.js';
import { valuesOf, type ColumnPlan } from '../../../features/columns/column-plan.js';
import { callFunction } from '../../../features/columns/value-style.js';
import { boundText, embed } from '../../../features/templates/embed.js';
import type { TemplateBuilder } from '../../../template/builder.js';
import { createCell, fill } from '../cells.js';

const text = defineMessages({
  sumLabel: 'Total',
  avgLabel: 'Average',
  minLabel: 'Lowest',
  maxLabel: 'Highest',
  countLabel: 'Count',
  pageTotalLabel: '{label} on this page',
});

/** The records on a server's other pages cannot be counted in, and the label must say so. */
function labelOfTotal({ total }: ColumnPlan, { list }: Scope): string {
  const label = text(list.environment.culture, `${total!}Label`);
  const isPartial = !hasAllItems(list);
  return isPartial ? text(list.environment.culture, 'pageTotalLabel', { label }) : label;
}

function totalOf({ total, read, style, format }: ColumnPlan, scope: Scope, list: BoundList): unknown {
  const { items, environment } = list;
  const records = (scope.group?.items ?? items).filter(
    (record) => environment.rowStateOf?.(record) !== 'deleted',
  );
  const values = valuesOf(read!, records, list);
  if (total === 'count')
    return callFunction(
      'format',
      scope,
      values.filter((value) => !isEmpty(value) && value !== false).length,
      'n0',
    );
  const result = callFunction(total!, scope, values);
  return total === 'avg' && !format ? callFunction('format', scope, result, 'n2') : style.show(result, scope);
}

/** A column's total: of the group in a heading, and else of all records. */
export function createTotalCell(builder: TemplateBuilder, column: ColumnPlan, list: BoundList): HTMLElement {
  const cell = createCell(builder, column);
  if (!column.total) return cell;
  const label = h(
    'small',
    { class: 'x-total' },
    boundText(builder, (scope) => labelOfTotal(column, scope)),
  );
  return fill(
    cell,
    label,
    ' ',
    boundText(builder, (scope) => totalOf(column, scope, list)),
  );
}

/** The cells of the footer row, or none if no column has a total or a footer. */
export function createFooterCells(
  builder: TemplateBuilder,
  columns: readonly ColumnPlan[],
  list: BoundList,
): HTMLElement[] {
  if (!columns.some(({ total, templates }) => total ?? templates.footer)) return [];
  return columns.map((column) =>
    column.templates.footer
      ? fill(createCell(builder, column), embed(builder, column.templates.footer))
      : createTotalCell(builder, column, list),
  );
}
