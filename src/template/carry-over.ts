import { focusedNear } from '../core/lookup.js';
import { findAllIn } from './ranges.js';
import type { NodeRange } from './template.js';

export const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [tabindex]';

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
      if (control?.localName !== twin.localName || control.type !== twin.type) return;
      if ('defaultValue' in control && control.type !== 'file' && control.value !== control.defaultValue)
        twin.value = control.value;
      if (control.checked !== control.defaultChecked) twin.checked = control.checked;
      if (control !== focused) return;
      twin.focus({ preventScroll: true });
      if (typeof control.selectionStart === 'number')
        twin.setSelectionRange(control.selectionStart, control.selectionEnd);
    });
}
