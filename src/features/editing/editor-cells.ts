import { h } from '../../core/dom.js';
import type { ColumnPlan } from '../columns/column-plan.js';
import { createDisplay, createEditor, createLabel } from '../columns/content.js';
import { createCommands, editorCommands } from '../templates/commands.js';
import type { EditorContext } from '../templates/editor-context.js';
import { SAVE_BUTTONS } from './edit-keys.js';
import { createControl } from './editors.js';

function contentOf(column: ColumnPlan, columns: readonly ColumnPlan[], context: EditorContext): Node[] {
  const { builder, isInsert } = context;
  const editor = createEditor(column, columns, context);
  if (!editor) return isInsert && !column.field ? [] : createDisplay(builder, column);
  const label = createLabel(builder, column.header);
  label.className = 'x-hidden';
  return column.header ? [editor, label] : [editor];
}

/** The cells of a grid's row while it is edited. `createCell` gives a column's empty one. */
export function createEditorCells(
  columns: readonly ColumnPlan[],
  given: Omit<EditorContext, 'createControl'>,
  createCell: (column: ColumnPlan) => HTMLElement,
): HTMLElement[] {
  const { list, isInsert } = given;
  const cells = columns.map((column) => {
    const cell = createCell(column);
    cell.append(...contentOf(column, columns, { ...given, createControl }));
    return cell;
  });
  if (cells.some((cell) => cell.querySelector(SAVE_BUTTONS))) return cells;

  const opener = columns.findIndex(({ commands }) => commands.includes(isInsert ? 'new' : 'edit'));
  const at = opener < 0 ? columns.findLastIndex(({ commands }) => commands.length) : opener;
  // With no command column there must still be a way to save.
  if (at < 0) cells.push(h('td', { class: 'x-narrow' }));
  cells.at(at)!.append(createCommands(list.element, editorCommands(isInsert)));
  return cells;
}
