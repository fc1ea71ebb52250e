import type { ListHost } from '../../binding/bound-list.js';
import { h, setAttribute, setAttributes, setStyle } from '../../core/dom.js';
import { defineMessages } from '../../core/messages.js';
import { parseSort } from '../../data/view/sort.js';
import { looseName } from '../../descriptors/read.js';
import type { ColumnPlan } from '../../features/columns/column-plan.js';
import { createCommands } from '../../features/templates/commands.js';
import { embed } from '../../features/templates/embed.js';
import type { TemplateBuilder } from '../../template/builder.js';
import type { Part } from '../../template/template.js';
import { createCell, fill } from './cells.js';

const text = defineMessages({ commandsHeader: 'Actions' });

export const unseen = (content: string): HTMLElement => h('span', { class: 'x-hidden' }, content);

/** A field's name as `sort` can hold it. In "Item desc" the last word would be taken for a direction. */
const sortName = (field: string): string => field.replace(/\s+(?=(asc|desc)(ending)?$)/i, '_');

/** Marks a header cell as its column stands in the order. */
export function showSortState(cell: Element, sort: string, sortField = ''): void {
  const keys = parseSort(sort);
  const rank = keys.findIndex(({ field }) => looseName(field) === looseName(sortField));
  setAttribute(cell, 'aria-sort', rank >= 0 && (keys[rank]!.descending ? 'descending' : 'ascending'));
  const button = cell.querySelector('.x-sort');
  if (button) setAttribute(button, 'data-rank', rank >= 0 && keys.length > 1 && rank + 1);
}

export function addSortButton(cell: Element, sortField: string): void {
  // A button cannot hold the controls of a header template, and a comma would end the field's name.
  if (sortField.includes(',') || cell.querySelector('a, button, input, select')) return;
  const attributes = {
    type: 'button',
    class: 'x-sort',
    'data-command': 'sort',
    'data-argument': sortName(sortField),
  };
  cell.append(h('button', attributes, ...cell.childNodes));
}

/** Keeps a header's width and its sort marks up to date. */
function headerPart({ style, sortField }: ColumnPlan): Part<HTMLElement> {
  return (cell, { list }) => {
    showSortState(cell, (list.environment.element as ListHost).sort, sortField);
    setStyle(cell, '--_width', style.width ? `${style.width}ch` : '');
  };
}

function createHeaderCell(
  builder: TemplateBuilder,
  column: ColumnPlan,
  isSortable: boolean,
  grid: Element,
): HTMLElement {
  const { header, templates, commands, sortField, field } = column;
  const title = templates.header
    ? embed(builder, templates.header)
    : header || (commands.length && unseen(text(grid, 'commandsHeader')));
  // A header with no text would be announced as a blank.
  if (!title) return createCell(builder, column);
  const cell = fill(createCell(builder, column, 'th'), title);
  setAttributes(cell, { scope: 'col', 'data-field': field?.name });
  if (isSortable && sortField) addSortButton(cell, sortField);
  if (commands.includes('new')) cell.append(createCommands(grid, ['new']));
  return builder.add(cell, headerPart(column));
}

export const createHeaderCells = (
  builder: TemplateBuilder,
  columns: readonly ColumnPlan[],
  isSortable: boolean,
  grid: Element,
): HTMLElement[] => columns.map((column) => createHeaderCell(builder, column, isSortable, grid));
