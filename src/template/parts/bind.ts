import { uniqueId } from '../../core/dom.js';
import { DataboundError } from '../../core/errors.js';
import { toText } from '../../core/text.js';
import { isPlainObject } from '../../core/values.js';
import { holdsNumbers } from '../../descriptors/fields.js';
import { findProperty, MISSING, orUndefined, readPath } from '../../descriptors/read.js';
import type { PropertyAttributes } from '../../descriptors/types.js';
import { checkFieldExists } from '../../expression/names.js';
import type { Scope } from '../../expression/scope.js';
import { controlText, decimalMarkIn, writeControl, type Control } from '../controls.js';
import { dateSliceOf } from '../date-parts.js';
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

/** The limits of a field that HTML has an attribute for. */
const LIMITS = ['min', 'max', 'step', 'minLength', 'maxLength', 'pattern'];

export function applyLimits(control: Control, attributes: PropertyAttributes = {}): void {
  if (attributes.required && control.type !== 'checkbox') control.toggleAttribute('required', true);
  for (const name of LIMITS) {
    const limit = attributes[name];
    if (limit !== undefined && !control.hasAttribute(name))
      control.setAttribute(name, controlText(control, limit));
  }
}

/** What each control was last filled with, and the text that it made of that. It has none while it shows a draft. */
export const filledWith = new WeakMap<Control, { value: unknown; text: unknown }>();

/** Has a control show the value of its record. */
export function fillControl(control: Control, value: unknown, item: Scope, path: string): void {
  const mark = holdsNumbers(findProperty(item.list.descriptor, path), value) && decimalMarkIn(control, item);
  writeControl(control, mark === ',' ? toText(value).replace('.', mark) : value);
  filledWith.set(control, { value, text: control.value });
}

/** `bind="field"`: fills a control from the record, or with what was typed and is not saved yet. */
export const bindPart: Part<Control> = (control, scope, written) => {
  const { item, path } = bindingOf(scope, control.getAttribute('bind') ?? '');
  const { dataItem, list, draft } = item;
  const stored = readPath(dataItem, path, list.descriptor);
  const isNew = written === UNSET;
  if (isNew) {
    if (control.type === 'radio') separateRadioGroup(control as HTMLInputElement, item, path);
    applyLimits(control, findProperty(list.descriptor, path)?.attributes);
    if (stored === MISSING && !path.includes('.')) checkFieldExists(list, path, `bind="${path}"`);
  }
  // The draft of a date and a time input that share a field has a text for each that was typed in.
  const whole = draft?.get(path);
  const isPart = dateSliceOf(control) !== undefined && isPlainObject(whole);
  if (isPart ? control.type! in whole : draft?.has(path)) {
    // Only new nodes get the draft, because the user is ahead of it while a number or a date is half typed.
    if (isNew) writeControl(control, isPart ? whole[control.type!] : whole);
    filledWith.delete(control);
    return draft;
  }
  const value = orUndefined(stored);
  // A new record has no value yet, so the control keeps the default that its markup gives it.
  const keepsDefault = isNew && value === undefined;
  if (!Object.is(value, written) && !keepsDefault) fillControl(control, value, item, path);
  return value;
};
