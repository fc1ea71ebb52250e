import { h } from '../../../core/dom.js';
import { defineMessages } from '../../../core/messages.js';
import { isEmpty } from '../../../core/values.js';
import { textReaderOf } from '../../../data/view/shown-values.js';
import { looseName } from '../../../descriptors/read.js';
import { boundText } from '../../../features/templates/embed.js';
import type { TemplateBuilder } from '../../../template/builder.js';
import type { GridPlan } from '../rows.js';
import { createTotalCell } from './footer.js';

const text = defineMessages({ emptyGroup: '(none)' });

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

/** The cells of a group's heading, which span `colspan` columns in all. */
export function createHeadingCells(builder: TemplateBuilder, plan: GridPlan, colspan: number): HTMLElement[] {
  const { list, columns } = plan;
  // The title takes the room before the first total, and at least the first column.
  const firstTotal = plan.showsGroupTotals ? columns.findIndex(({ total }, at) => total && at) : -1;
  const totalled = firstTotal < 0 ? [] : columns.slice(firstTotal);
  const title = h(
    'th',
    { colspan: colspan - totalled.length, scope: 'colgroup' },
    h('span', { class: 'x-group-title' }, ...createGroupTitle(builder, plan)),
  );
  return [title, ...totalled.map((column) => createTotalCell(builder, column, list))];
}
