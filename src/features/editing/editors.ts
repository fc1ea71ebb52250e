import { fragmentOf, h } from '../../core/dom.js';
import { defineMessages } from '../../core/messages.js';
import { toText } from '../../core/text.js';
import { isObject } from '../../core/values.js';
import { getProperty, looseName } from '../../descriptors/read.js';
import type { FieldType, PropertyDescription } from '../../descriptors/types.js';
import { USES_STATE, type List } from '../../expression/scope.js';
import { TemplateBuilder } from '../../template/builder.js';
import { bindPart } from '../../template/parts/bind.js';
import type { Template } from '../../template/template.js';

export const commandText = defineMessages({
  select: 'Select',
  edit: 'Edit',
  update: 'Save',
  cancel: 'Cancel',
  delete: 'Delete',
  insert: 'Add',
  new: 'New',
  confirmDelete: 'Delete this record?',
});

export type BuiltInCommand = 'select' | 'edit' | 'update' | 'cancel' | 'delete' | 'insert' | 'new';

const INPUT_TYPES: Record<string, string | undefined> = {
  number: 'number',
  integer: 'number',
  boolean: 'checkbox',
  date: 'date',
  datetime: 'datetime-local',
};

export const isNumberType = (type: FieldType | undefined): boolean => type === 'number' || type === 'integer';

/** Text longer than this is easier to edit on several lines. */
const LONG_TEXT = 80;

/** The declared label, or the name as words: `unitPrice` gives "Unit price". */
export function labelOf({ name, attributes }: PropertyDescription): string {
  if (attributes?.label) return attributes.label;
  const words = name.includes(' ')
    ? name
    : name
        .replace(/[_.]+/g, ' ')
        .replace(/(?<=\p{Ll})\p{Lu}(?!\p{Lu})/gu, (letter) => ` ${letter.toLowerCase()}`)
        .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
  return words.trim().replace(/\b(id|url)\b|^./gu, (start) => start.toUpperCase());
}

/** The fields that generated columns and editors show. */
export function visibleFields(properties: readonly PropertyDescription[]): PropertyDescription[] {
  return properties.filter(({ attributes }) => !attributes?.hidden);
}

/** What generating an editor needs to know. */
export interface EditorContext {
  builder: TemplateBuilder;
  list: List;
  keyField: string | undefined;
  isInsert: boolean;
}

/** The control for a field, or nothing if the field cannot be edited as text. */
export function createControl(
  field: PropertyDescription,
  { builder, list, keyField, isInsert }: EditorContext,
): HTMLElement | undefined {
  const { name, type = 'string', attributes } = field;
  const keys = keyField?.split(',').map(looseName) ?? [];
  const isKey = keys.includes(looseName(name));
  // A lone key that is a number or a plain `id` is given out by whoever stores the record.
  const isGivenOut = keys.length === 1 && (isNumberType(type) || keys[0] === 'id');
  const isFixed = isKey && (!isInsert || isGivenOut);
  const samples = list.records.slice(0, 200).map((record) => getProperty(record, name));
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

export function createCommands(names: readonly BuiltInCommand[]): HTMLElement {
  const button = (name: BuiltInCommand): HTMLElement =>
    h(
      'button',
      {
        type: 'button',
        'data-command': name,
        'data-confirm': name === 'delete' && commandText('confirmDelete'),
      },
      commandText(name),
    );
  return h('div', { class: 'x-commands' }, ...names.map(button));
}

export const editorCommands = (isInsert: boolean): BuiltInCommand[] => [
  isInsert ? 'insert' : 'update',
  'cancel',
];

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
