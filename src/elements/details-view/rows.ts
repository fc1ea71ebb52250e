import { isEditor, type ItemType } from '../../base/item-container.js';
import type { BoundList } from '../../binding/bound-list.js';
import { fragmentOf, h } from '../../core/dom.js';
import { isCommandsOnly, type ColumnPlan } from '../../features/columns/column-plan.js';
import { createDisplay, createEditor, createLabel } from '../../features/columns/content.js';
import { createCommands, editorCommands, type BuiltInCommand } from '../../features/templates/commands.js';
import { DEFAULT_TEMPLATES } from '../../features/templates/default-templates.js';
import type { EditorContext } from '../../features/templates/editor-context.js';
import { embed } from '../../features/templates/embed.js';
import { TemplateBuilder } from '../../template/builder.js';
import type { Template } from '../../template/template.js';

export interface DetailsPlan {
  list: BoundList;
  /** It is there whenever an editor is to be shown. */
  createControl?: EditorContext['createControl'];
  columns: readonly ColumnPlan[];
  commands: readonly BuiltInCommand[];
}

function createRow(
  column: ColumnPlan,
  columns: readonly ColumnPlan[],
  type: ItemType,
  context: EditorContext,
): HTMLElement[] {
  const { builder, isInsert } = context;
  const editor = isEditor(type) ? createEditor(column, columns, context) : undefined;
  // A new record has no value for what cannot be entered.
  if (isInsert && !editor) return [];
  const value = h('dd', {}, ...(editor ? [editor] : createDisplay(builder, column)));
  const title = column.templates.header ? embed(builder, column.templates.header) : column.header;
  const term = h('dt', {}, editor ? createLabel(builder, title) : title);
  return [h('div', { class: `x-row ${column.settings.cellClass ?? ''}`.trim() }, term, value)];
}

/** The template for a slot of the details view: a row for each column, and the buttons under them. */
export function generateDetails(
  type: ItemType,
  { columns, commands, list, createControl }: DetailsPlan,
): Template {
  const builder = new TemplateBuilder();
  const isInsert = type === 'insert-item';
  const rows = (): HTMLElement[] =>
    columns
      .filter((column) => !isCommandsOnly(column))
      .flatMap((column) =>
        createRow(column, columns, type, { list, builder, isInsert, createControl: createControl! }),
      );
  const body = type === 'empty' ? embed(builder, DEFAULT_TEMPLATES.empty!) : h('dl', {}, ...rows());
  const names = isEditor(type) ? editorCommands(isInsert) : commands;
  return builder.build(
    fragmentOf(
      h('div', { class: 'x-details' }, body, names.length ? createCommands(list.element, names) : ''),
    ),
  );
}
