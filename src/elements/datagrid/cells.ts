import { h } from '../../core/dom.js';
import { defineMessages } from '../../core/messages.js';
import type { ColumnPlan } from '../../features/columns/column-plan.js';
import { createDisplay, createEditor, createLabel } from '../../features/columns/content.js';
import { SAVE_BUTTONS } from '../../features/editing/edit-keys.js';
import { createCommands, editorCommands } from '../../features/templates/commands.js';
import type { EditorContext } from '../../features/templates/editor-context.js';
import { boundText } from '../../features/templates/embed.js';
import type { TemplateBuilder } from '../../template/builder.js';
import type { Part } from '../../template/template.js';

const text = defineMessages({ rowAdded: 'Added', rowModified: 'Changed', rowDeleted: 'Deleted' });

const STATE_TEXTS = { added: 'rowAdded', modified: 'rowModified', deleted: 'rowDeleted' } as const;

/** An empty cell with its column's classes. */
export function createCell(
  builder: TemplateBuilder,
  column: ColumnPlan,
  tag: 'td' | 'th' = 'td',
): HTMLElement {
  const { style, read, commands, settings } = column;
  const align = column.align || (style.isAmount && 'end');
  const classes = [align && `x-${align}`, !read && commands.length && 'x-narrow', settings.cellClass];
  const cell = h(tag, { class: classes.filter(Boolean).join(' ') || undefined });
  // Only a column whose values have all been empty pays for finding out later.
  const alignLater: Part<Element> = (element) => element.classList.toggle('x-end', Boolean(style.isAmount));
  return read && align === undefined ? builder.add(cell, alignLater) : cell;
}

export function fill(cell: HTMLElement, ...content: (Node | string)[]): HTMLElement {
  cell.append(...content);
  return cell;
}

/** Says in words that a record was added, changed or deleted, and is not saved yet. */
export function createStateCell(builder: TemplateBuilder): HTMLElement {
  const state = boundText(builder, ({ list, dataItem }) => {
    const name = STATE_TEXTS[list.environment.rowStateOf?.(dataItem) as keyof typeof STATE_TEXTS];
    return name && text(list.environment.culture, name);
  });
  return h('td', { class: 'x-state' }, h('span', {}, state));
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

export function createEditorCells(columns: readonly ColumnPlan[], context: EditorContext): HTMLElement[] {
  const { builder, isInsert } = context;
  const cells = columns.map((column) => {
    const cell = createCell(builder, column);
    const editor = createEditor(column, columns, context);
    if (!editor) return isInsert && !column.field ? cell : fill(cell, ...createDisplay(builder, column));
    const label = createLabel(builder, column.header);
    label.className = 'x-hidden';
    return fill(cell, editor, column.header && label);
  });
  if (cells.some((cell) => cell.querySelector(SAVE_BUTTONS))) return cells;

  const opener = columns.findIndex(({ commands }) => commands.includes(isInsert ? 'new' : 'edit'));
  const at = opener < 0 ? columns.findLastIndex(({ commands }) => commands.length) : opener;
  // With no command column there must still be a way to save.
  if (at < 0) cells.push(h('td', { class: 'x-narrow' }));
  cells.at(at)!.append(createCommands(context.list.element, editorCommands(isInsert)));
  return cells;
}
