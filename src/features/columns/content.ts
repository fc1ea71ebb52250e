// What goes inside a cell of the grid, or beside a label of the details view.
import { h, uniqueId } from '../../core/dom.js';
import type { Evaluator } from '../../expression/scope.js';
import { CompiledTemplate } from '../../template/block.js';
import type { TemplateBuilder } from '../../template/builder.js';
import { textPart } from '../../template/parts/text.js';
import { UNSET, type Part, type Template } from '../../template/template.js';
import { createControl, type EditorContext } from '../editing/editors.js';
import type { ColumnPlan } from './columns.js';

export const boundText = (builder: TemplateBuilder, evaluate: Evaluator): Text =>
  builder.addAnchor(new Text(), textPart(evaluate));

/** Makes another template part of the one being built, so that a row is still one clone. */
export function embed(builder: TemplateBuilder, template: Template): Node {
  if (!(template instanceof CompiledTemplate)) return builder.include(template);
  const copy = template.prepared.cloneNode(true);
  for (const { part, path } of template.parts)
    builder.add(
      path.reduce<Node>((node, index) => node.childNodes[index]!, copy),
      part,
    );
  builder.uses |= template.uses;
  return copy;
}

/** The column's `item` template, or else its formatted value. */
export function createDisplay(builder: TemplateBuilder, { templates, read, uses, look }: ColumnPlan): Node[] {
  if (templates.item) return [embed(builder, templates.item)];
  builder.uses |= uses;
  return read ? [boundText(builder, (scope) => look.show(read(scope), scope))] : [];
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
  const candidates = columns.filter((other) => other.field?.name === field?.name && !other.readOnly);
  const editing = candidates.find((other) => other.templates['edit-item']) ?? candidates[0];
  const control = field && editing === column && createControl(field, context);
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
