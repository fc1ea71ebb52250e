import { uniqueId } from '../../core/dom.js';
import { DataboundError } from '../../core/errors.js';
import { findProperty, MISSING, orUndefined, readPath } from '../../descriptors/read.js';
import { checkFieldExists } from '../../expression/names.js';
import type { Scope } from '../../expression/scope.js';
import { writeControl, type Control } from '../controls.js';
import { UNSET, type Part } from '../template.js';
import { LoopRow } from './structure.js';

/** The list item that a control edits, and the path from it. Inner loops add to the path. */
export function bindingOf(scope: Scope, path: string): { item: Scope; path: string } {
  if (!(scope instanceof LoopRow)) return { item: scope, path };
  if (!scope.path)
    throw new DataboundError('bad-template', `bind="${path}" needs its each to be a plain field name.`);
  return bindingOf(scope.outer, `${scope.path}.${scope.index}${path === '$item' ? '' : `.${path}`}`);
}

const radioGroups = new WeakMap<Scope, string>();

/** Radio buttons with one name are one group across the page, so each row needs its own name. */
function separateRadioGroup(radio: HTMLInputElement, item: Scope, path: string): void {
  if (!radioGroups.has(item)) radioGroups.set(item, uniqueId());
  radio.name = `${path}-${radioGroups.get(item)}`;
}

/** `bind="field"`: fills a control from the record, or with what was typed and is not saved yet. */
export const bindPart: Part<Control> = (control, scope, written) => {
  const { item, path } = bindingOf(scope, control.getAttribute('bind') ?? '');
  const { dataItem, list, draft } = item;
  const stored = readPath(dataItem, path, list.descriptor);
  if (written === UNSET) {
    if (control.type === 'radio') separateRadioGroup(control as HTMLInputElement, item, path);
    if (findProperty(list.descriptor, path)?.attributes?.required && !/checkbox/.test(control.type ?? '')) {
      control.toggleAttribute('required', true);
    }
    if (stored === MISSING && !path.includes('.')) checkFieldExists(list, path, `bind="${path}"`);
  }
  const value = draft?.has(path) ? draft.get(path) : orUndefined(stored);
  // The user is ahead of the draft while a number or a date is only half typed.
  const isBeingTyped = written !== UNSET && draft?.has(path);
  // A new record has no value yet, so the control keeps the default that its markup gives it.
  const keepsDefault = written === UNSET && value === undefined;
  if (!Object.is(value, written) && !isBeingTyped && !keepsDefault) writeControl(control, value);
  return value;
};
