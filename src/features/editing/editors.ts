import type { BoundList } from '../../binding/bound-list.js';
import { fragmentOf, h } from '../../core/dom.js';
import { toText } from '../../core/text.js';
import { isEmpty, isObject } from '../../core/values.js';
import { holdsNumbers, isKeyField, isNumberType, labelOf, visibleFields } from '../../descriptors/fields.js';
import { getProperty, looseName } from '../../descriptors/read.js';
import type { PropertyDescription } from '../../descriptors/types.js';
import { USES_STATE } from '../../expression/scope.js';
import { decimalMarkOf } from '../../format/typed-numbers.js';
import { TemplateBuilder } from '../../template/builder.js';
import { applyLimits, bindPart } from '../../template/parts/bind.js';
import type { Template } from '../../template/template.js';
import { choicesOf } from '../fields/choices.js';
import { createCommands, editorCommands } from '../templates/commands.js';
import type { EditorContext } from '../templates/editor-context.js';

const INPUT_TYPES: Record<string, string | undefined> = {
  boolean: 'checkbox',
  date: 'date',
  datetime: 'datetime-local',
};

/** Text longer than this is easier to edit on several lines. */
const LONG_TEXT = 80;

/** Enough records to tell what kind of values a field has. */
const SAMPLED_RECORDS = 200;

function createNumberInput(
  { type, attributes = {} }: PropertyDescription,
  list: BoundList,
): HTMLInputElement {
  const step = attributes.step ?? (type !== 'integer' && 'any');
  if (decimalMarkOf(list.environment.culture ?? '') === '.') return h('input', { type: 'number', step });
  // A number input would show the browser's decimal mark, and not the page's. A phone's number pad has no minus.
  const inputmode = Number(attributes.min) >= 0 && (type === 'integer' ? 'numeric' : 'decimal');
  return h('input', { type: 'text', inputmode, autocomplete: 'off', 'data-number': true });
}

function createElementFor(
  field: PropertyDescription,
  samples: readonly unknown[],
  list: BoundList,
): HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement {
  const { type = 'string', attributes = {} } = field;
  const editor = attributes.editor?.toLowerCase();
  if (editor && editor !== 'number')
    return editor === 'textarea' ? h('textarea', { rows: 3 }) : h('input', { type: editor });
  if (!editor && choicesOf(list, field)) return h('select', { multiple: type === 'array' });
  const example = samples.find((value) => !isEmpty(value));
  if (editor || holdsNumbers(field, example)) return createNumberInput(field, list);
  const isLong = (value: unknown): boolean =>
    toText(value).length > LONG_TEXT || toText(value).includes('\n');
  return type === 'string' && samples.some(isLong)
    ? h('textarea', { rows: 3 })
    : h('input', { type: INPUT_TYPES[type] ?? 'text' });
}

/** The control for a field, or nothing if the field cannot be edited as text. */
export function createControl(
  field: PropertyDescription,
  { builder, list, isInsert }: Omit<EditorContext, 'createControl'>,
): HTMLElement | undefined {
  const { name, type = 'string', attributes } = field;
  const isKey = isKeyField(name, list.keyField);
  // A lone key that is a number or a plain `id` is given out by whoever stores the record.
  const isLoneKey = !list.keyField?.includes(',') && !attributes?.lookup;
  const isGivenOut = isLoneKey && (isNumberType(type) || looseName(name) === 'id');
  const isFixed = isKey && (!isInsert || isGivenOut);
  const samples = list.records.slice(0, SAMPLED_RECORDS).map((record) => getProperty(record, name));
  const isStructured = type === 'object' || (type === 'array' && samples.flat().some(isObject));
  if (field.readOnly || isFixed || isStructured) return undefined;

  const control = createElementFor(field, samples, list);
  control.setAttribute('bind', name);
  control.required = type !== 'boolean' && Boolean(attributes?.required || isKey);
  // The limits of a record's own class are not in the list's descriptor, where `bind` looks for them.
  applyLimits(control, attributes);
  builder.uses |= USES_STATE;
  return builder.add(control, bindPart);
}

/** A labelled control for each field that can be edited, and the buttons that save and cancel. */
export function generateEditors(
  fields: readonly PropertyDescription[],
  given: Omit<EditorContext, 'builder' | 'createControl'>,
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
    fragmentOf(
      h(
        'div',
        { class: 'x-editors' },
        ...editors,
        createCommands(given.list.element, editorCommands(given.isInsert)),
      ),
    ),
  );
}
