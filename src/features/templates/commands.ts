import { h } from '../../core/dom.js';
import { defineMessages } from '../../core/messages.js';

const commandText = defineMessages({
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

export function createCommands(list: Element, names: readonly BuiltInCommand[]): HTMLElement {
  const button = (name: BuiltInCommand): HTMLElement =>
    h(
      'button',
      {
        type: 'button',
        'data-command': name,
        'data-confirm': name === 'delete' && commandText(list, 'confirmDelete'),
      },
      commandText(list, name),
    );
  return h('div', { class: 'x-commands' }, ...names.map(button));
}

export const editorCommands = (isInsert: boolean): BuiltInCommand[] => [
  isInsert ? 'insert' : 'update',
  'cancel',
];
