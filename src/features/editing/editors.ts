import type { BoundList } from '../../binding/bound-list.js';
import { fragmentOf, h } from '../../core/dom.js';
import { toText } from '../../core/text.js';
import { isObject } from '../../core/values.js';
import { isKeyField, isNumberType, labelOf, visibleFields } from '../../descriptors/fields.js';
import { getProperty, looseName } from '../../descriptors/read.js';
import type { PropertyDescription } from '../../descriptors/types.js';
import { USES_STATE } from '../../expression/scope.js';
import { TemplateBuilder } from '../../template/builder.js';
import { bindPart } from '../../template/parts/bind.js';
import type { Template } from '../../template/template.js';
import { createCommands, editorCommands } from '../templates/commands.js';

const INPUT_TYPES: Record<string, string | undefined> = {
  number: 'number',
  integer: 'number',
  boolean: 'checkbox',
  date: 'date',
  datetime: 'datetime-local',
};

/** Text longer than this is easier to edit on several lines. */
const LONG_TEXT = 80;

/** Enough records to tell what kind of values a field has. */
const SAMPLED_RECORDS = 200;

/** What generating an editor needs to know. */
export interface EditorContext {
  builder: TemplateBuilder;
  list: BoundList;
  isInsert: boolean;
}

/** The control for a field, or nothing if the field cannot be edited as text. */
export function createControl(
  field: PropertyDescription,
  { builder, list, isInsert }: EditorContext,
): HTMLElement | undefined {
  const { name, type = 'string', attributes } = field;
  const isKey = isKeyField(name, list.keyField);
  // A lone key that is a number or a plain `id` is given out by whoever stores the record.
  const isGivenOut = !list.keyField?.includes(',') && (isNumberType(type) || looseName(name) === 'id');
  const isFixed = isKey && (!isInsert || isGivenOut);
  const samples = list.records.slice(0, SAMPLED_RECORDS).map((record) => getProperty(record, name));
  const isStructured = type === 'object' || (type === 'array' && samples.flat().some(isObject));
  if (field.readOnly || isFixed || isStructured) return undefined;

  const isLong =
    type === 'string' &&
    samples.some((value) => toText(value).length > LONG_TEXT || toText(value).includes('\n'));
  const control = isLong ? h('textarea', { rows: 3 }) : h('input', { type: INPUT_TYPES[type] ?? 'text' });
  control.setAttribute('bind', name);
  if (type === 'number') control.setAttribute('step', 'any');
  control.required = type !== 'boolean' && Boolean(attributes?.required || isKey);
  builder.uses |= USES_STATE;
  return builder.add(control, bindPart);
}

/** A labelled control for each field that can be edited, and the buttons that save and cancel. */
export function generateEditors(
  fields: readonly PropertyDescription[],
  given: Omit<EditorContext, 'builder'>,
): Template {
  const builder = new TemplateBuilder();
  const editors = visibleFields(fields).flatMap((field) => {
    const control = createControl(field, { ...given, builder });
    // The validation message goes beside the label, so that it is not part of the control's name.
    return control
      ? h('div', { class: 'x-editor' }, h('label', {}, h('span', {}, labelOf(field)), control))
      : [];
  });
  return builder.build(
    fragmentOf(h('div', { class: 'x-editors' }, ...editors, createCommands(editorCommands(given.isInsert)))),
  );
}
