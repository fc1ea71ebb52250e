// What goes inside a cell of the grid, or beside a label of the details view.
import { h, uniqueId } from '../../core/dom.js';
import type { TemplateBuilder } from '../../template/builder.js';
import { UNSET, type Part } from '../../template/template.js';
import type { EditorContext } from '../templates/editor-context.js';
import { boundText, embed } from '../templates/embed.js';
import type { ColumnPlan } from './column-plan.js';

/** The column's `item` template, or else its formatted value. */
export function createDisplay(
  builder: TemplateBuilder,
  { templates, read, uses, style }: ColumnPlan,
): Node[] {
  if (templates.item) return [embed(builder, templates.item)];
  builder.uses |= uses;
  return read ? [boundText(builder, (scope) => style.show(read(scope), scope))] : [];
}

/** The column's own editor, or else a generated one. `columns` are all of them, since a field gets only one. */
export function createEditor(
  column: ColumnPlan,
  columns: readonly ColumnPlan[],
  context: EditorContext,
): Node | undefined {
  const { templates, field } = column;
  const own = (context.isInsert && templates['insert-item']) || templates['edit-item'];
  if (own) return embed(context.builder, own);
  const candidates = columns.filter((other) => other.field?.name === field?.name && !other.settings.readOnly);
  const editing = candidates.find((other) => other.templates['edit-item']) ?? candidates[0];
  const control = field && editing === column && context.createControl(field, context);
  return control ? h('div', { class: 'x-editor' }, control) : undefined;
}

/** Ids differ from copy to copy, so the link is made when the template is stamped. */
const linkLabel: Part<HTMLLabelElement> = (label, _, state) => {
  if (state !== UNSET) return;
  const control = label.closest('td, .x-row')!.querySelector('[bind]');
  if (control && !control.closest('label')) label.htmlFor = control.id ||= uniqueId();
};

/** A label for the first `bind` control of its cell or row. Add it after the editor, whose parts must run first. */
export const createLabel = (builder: TemplateBuilder, ...content: (Node | string)[]): HTMLLabelElement =>
  builder.add(h('label', {}, ...content), linkLabel);
