import type { Fields } from '../core/values.js';
import { getProperty } from '../descriptors/read.js';
import type { Scope } from '../expression/scope.js';
import { isCheckable, readControls, writeControl } from './controls.js';
import { isSplitDate } from './date-parts.js';
import { boundControls, exampleOf } from './extract.js';
import { filledWith } from './parts/bind.js';
import type { NodeRange } from './template.js';

/** What was typed in an item's controls, and what the record had there before. Both are by path. */
export interface Typing {
  draft?: Map<string, unknown>;
  bases: Map<string, unknown>;
}

/** Notes what the control that raised an event now holds. */
export function keepDraft(item: Scope & NodeRange, target: Node, startTyping: () => Typing): void {
  for (const [path, controls] of boundControls(item)) {
    const control = controls.find((candidate) => candidate.contains(target));
    if (!control) continue;
    const typing = startTyping();
    const draft = (item.draft = typing.draft ??= new Map());
    const filled = filledWith.get(control);
    if (!draft.has(path)) typing.bases.set(path, filled ? filled.value : getProperty(item.dataItem, path));
    if (isSplitDate(controls)) {
      // Only the part that was typed, so that the other goes on following the record.
      draft.set(path, { ...(draft.get(path) as Fields), [control.type!]: control.value });
      continue;
    }
    const isGroup = isCheckable(control);
    const typed = readControls(isGroup ? controls : [control], Array.isArray(exampleOf(item, path)));
    draft.set(path, typed);
    // A slider and a box for the same field show the same.
    if (!isGroup) for (const twin of controls) if (twin !== control) writeControl(twin, typed);
  }
}
