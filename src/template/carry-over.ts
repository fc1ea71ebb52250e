import { FOCUSABLE } from '../core/dom.js';
import { focusedNear } from '../core/lookup.js';
import { findAllIn } from './ranges.js';
import { chooseOptions } from './select-value.js';
import type { NodeRange } from './template.js';

const kindOf = (control: HTMLInputElement): string =>
  `${control.localName} ${control.type} ${control.getAttribute('bind')}`;

/**
 * Notes the focus, caret and typing in a row that is about to change template. The function that
 * it returns puts them into the matching controls of the new nodes.
 */
export function noteUserState(before: NodeRange): (after: NodeRange) => void {
  const focused = focusedNear(before.first);
  const controls = findAllIn<HTMLInputElement>(before, FOCUSABLE);
  return (after) =>
    findAllIn<HTMLInputElement>(after, FOCUSABLE).forEach((twin, at) => {
      const control = controls[at];
      if (!control || kindOf(control) !== kindOf(twin)) return;
      if (control instanceof HTMLSelectElement) {
        chooseOptions(
          twin as Element as HTMLSelectElement,
          Array.from(control.selectedOptions, ({ value }) => value),
        );
      } else if (control.type === 'file') twin.files = control.files;
      else if ('defaultValue' in control && control.value !== control.defaultValue)
        twin.value = control.value;
      if (control.checked !== control.defaultChecked) twin.checked = control.checked;
      if (control !== focused) return;
      twin.focus({ preventScroll: true });
      if (typeof control.selectionStart === 'number')
        twin.setSelectionRange(control.selectionStart, control.selectionEnd);
    });
}
