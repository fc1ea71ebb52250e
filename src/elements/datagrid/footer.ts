import { h } from '../../core/dom.js';
import { defineMessages } from '../../core/messages.js';
import { isEmpty } from '../../core/values.js';
import type { Scope } from '../../expression/scope.js';
import { valuesOf, type ColumnPlan } from '../../features/columns/columns.js';
import { boundText, embed } from '../../features/columns/content.js';
import { callFunction } from '../../features/columns/value-style.js';
import type { EditableList } from '../../list/editable-list.js';
import type { TemplateBuilder } from '../../template/builder.js';
import { createCell, fill } from './cells.js';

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
  const label = text(`${total!}Label`);
  const isPartial = list.count > list.items.length || !list.environment.page?.isCountExact;
  return isPartial ? text('pageTotalLabel', { label }) : label;
}

function totalOf({ total, read, look, format }: ColumnPlan, scope: Scope): unknown {
  const { items, environment } = scope.list;
  const records = items.filter((record) => environment.rowStateOf?.(record) !== 'deleted');
  const values = valuesOf(read!, records, environment.element as EditableList);
  if (total === 'count')
    return callFunction(
      'format',
      scope,
      values.filter((value) => !isEmpty(value) && value !== false).length,
      'n0',
    );
  const result = callFunction(total!, scope, values);
  return total === 'avg' && !format ? callFunction('format', scope, result, 'n2') : look.show(result, scope);
}

/** The cells of the footer row, or none if no column has a total or a footer. */
export function createFooterCells(builder: TemplateBuilder, columns: readonly ColumnPlan[]): HTMLElement[] {
  if (!columns.some(({ total, templates }) => total ?? templates.footer)) return [];
  return columns.map((column) => {
    const cell = createCell(builder, column);
    if (column.templates.footer) return fill(cell, embed(builder, column.templates.footer));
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
      boundText(builder, (scope) => totalOf(column, scope)),
    );
  });
}
