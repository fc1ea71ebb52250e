import type { ItemContainer } from '../../base/item-container.js';
import { h, setAttributes, uniqueId } from '../../core/dom.js';
import { findAllIn } from '../../template/ranges.js';

type Validatable = HTMLElement &
  Partial<Pick<HTMLInputElement, 'validity' | 'validationMessage' | 'willValidate' | 'reportValidity'>>;

const isInvalid = (control: Validatable): boolean =>
  Boolean(control.willValidate) && !control.validity?.valid;

/** Marks a control as valid or not. A generated editor also gets the message, under the control. */
export function showValidity(control: Validatable): void {
  const message = isInvalid(control) && control.validationMessage;
  const editor = control.closest('.x-editor');
  editor?.querySelector('small')?.remove();
  setAttributes(control, { 'aria-invalid': message && 'true' });
  if (!editor) return;
  const id = message && uniqueId();
  setAttributes(control, { 'aria-describedby': id });
  if (message) editor.append(h('small', { id }, message));
}

/** Runs the browser's constraint validation on an item's controls, and leads the user to the first fault. */
export function validate(item: ItemContainer): boolean {
  const controls = findAllIn<Validatable>(item, 'input, select, textarea, [bind]');
  controls.forEach(showValidity);
  const first = controls.find(isInvalid);
  first?.focus();
  if (!first?.closest('.x-editor')) first?.reportValidity?.();
  return !first;
}
