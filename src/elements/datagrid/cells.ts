import { h } from '../../core/dom.js';
import type { ColumnPlan } from '../../features/columns/column-plan.js';
import { createDisplay } from '../../features/columns/content.js';
import { createCommands } from '../../features/templates/commands.js';
import type { TemplateBuilder } from '../../template/builder.js';
import type { Part } from '../../template/template.js';

/** An empty cell with its column's classes. */
export function createCell(
  builder: TemplateBuilder,
  column: ColumnPlan,
  tag: 'td' | 'th' = 'td',
): HTMLElement {
  const { style, read, commands, settings } = column;
  const align = column.align || (style.isAmount && 'end');
  const classes = [
    align && `x-${align}`,
    column.align && 'x-aligned',
    !read && commands.length && 'x-narrow',
    settings.cellClass,
  ];
  const cell = h(tag, { class: classes.filter(Boolean).join(' ') || undefined });
  // Only a column whose values have all been empty pays for finding out later.
  const alignLater: Part<Element> = (element) => element.classList.toggle('x-end', Boolean(style.isAmount));
  return read && align === undefined ? builder.add(cell, alignLater) : cell;
}

export function fill(cell: HTMLElement, ...content: (Node | string)[]): HTMLElement {
  cell.append(...content);
  return cell;
}

export function createItemCells(
  builder: TemplateBuilder,
  columns: readonly ColumnPlan[],
  grid: Element,
): HTMLElement[] {
  return columns.map((column) => {
    // New belongs to no record, so it is in the header.
    const commands = column.commands.filter((name) => name !== 'new');
    const cell = fill(createCell(builder, column), ...createDisplay(builder, column));
    return commands.length ? fill(cell, createCommands(grid, commands)) : cell;
  });
}
