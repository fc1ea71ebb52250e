import { toDate, toLocalIso } from '../core/iso-dates.js';
import { toText } from '../core/text.js';
import type { Scope } from '../expression/scope.js';
import { decimalMarkOf } from '../format/typed-numbers.js';
import { dateSliceOf } from './date-parts.js';
import { chooseOptions } from './select-value.js';

/** A form control, or a custom element that has a `value`. */
export type Control = HTMLElement & {
  value?: unknown;
  values?: unknown;
  checked?: boolean;
  type?: string;
  multiple?: boolean;
  /** From a list control: its values, with those that it has no items for. */
  boundValues?: string[];
  /** From a list control: one of its values, in the type that its records have. */
  exampleValue?: unknown;
};

const isNative = (control: Control): boolean => !control.localName.includes('-');

/** A checkbox with a `value` is one of a group that edits a list. Without one it edits a flag. */
const isGrouped = (control: Control): boolean => control.type === 'radio' || control.hasAttribute('value');

export const isCheckable = (control: Control): boolean =>
  isNative(control) ? /^(checkbox|radio)$/.test(control.type ?? '') : typeof control.checked === 'boolean';

/** The text that a native control shows for a value. */
export function controlText(control: Control, value: unknown): string {
  const slice = dateSliceOf(control);
  const date = slice && toDate(value);
  return date ? toLocalIso(date).slice(...slice) : toText(value);
}

/** The decimal mark of a control's numbers. Only a text box has the language's own: the others take a point. */
export function decimalMarkIn(control: Control, { list }: Scope): string {
  if (!/^(text|search|tel)$/.test(control.type ?? '') || !isNative(control)) return '.';
  return decimalMarkOf(control.closest('[lang]')?.getAttribute('lang') ?? list.environment.culture ?? '');
}

export const isOn = (value: unknown): boolean => Boolean(value) && value !== 'false';

export function writeControl(control: Control, value: unknown): void {
  if (isCheckable(control)) {
    const isNamed = [value].flat().some((entry) => toText(entry) === control.value);
    control.checked = isGrouped(control)
      ? isNamed || (value === true && control.type !== 'radio')
      : isOn(value);
  } else if (control instanceof HTMLSelectElement) {
    chooseOptions(control, value);
  } else if (!isNative(control)) {
    control[control.multiple && 'values' in control ? 'values' : 'value'] =
      value ?? (control.multiple ? [] : '');
  } else {
    const text = controlText(control, value);
    // Writing the same text again would move the caret.
    if (control.value !== text) control.value = text;
  }
}

/**
 * What the controls bound to one field hold, before it is given the field's type. `undefined` means
 * that they cannot say, as when a select's options have not arrived.
 */
export function readControls(controls: readonly Control[], wantsList: boolean): unknown {
  const control = controls[0]!;
  if (isCheckable(control)) {
    const chosen = controls.filter(({ checked }) => checked).map(({ value }) => value);
    if (control.type === 'radio') return chosen[0];
    return isGrouped(control) && (wantsList || controls.length > 1) ? chosen : control.checked;
  }
  if (control instanceof HTMLSelectElement) {
    const chosen = Array.from(control.selectedOptions, ({ value }) => value);
    return control.multiple && control.length ? chosen : chosen[0];
  }
  const { boundValues } = control;
  if (boundValues) return control.multiple ? boundValues : boundValues[0];
  return control.multiple && 'values' in control ? control.values : control.value;
}
