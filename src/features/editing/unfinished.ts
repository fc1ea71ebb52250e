// Half a date, or a number that lost its comma, exists only in the control that it was typed in. A draft has
// "" or 15 for it, so a control that is made again from the draft must not pass for what the visitor meant.
import type { ItemContainer } from '../../base/item-container.js';
import type { Control } from '../../template/controls.js';
import { boundControls } from '../../template/extract.js';
import { holdsDoubtfulNumber } from './number-inputs.js';
import type { Session, Sessions } from './sessions.js';

const holdsUnfinished = (control: Control): boolean =>
  Boolean((control as Partial<HTMLInputElement>).validity?.badInput) || holdsDoubtfulNumber(control);

/**
 * Notes whether a control holds typing that its value does not tell.
 * @param wasEdited False for a key that may have only moved the focus.
 */
export function noteUnfinished(
  sessions: Sessions,
  item: ItemContainer,
  control: Control,
  wasEdited: boolean,
): void {
  const isUnfinished = holdsUnfinished(control);
  if (!isUnfinished && !sessions.find(item)?.unfinished?.size) return;
  const [path] = [...boundControls(item)].find(([, controls]) => controls.includes(control)) ?? [];
  if (path === undefined) return;
  const unfinished = (sessions.of(item).unfinished ??= new Map<string, Control[]>());
  // A date and a time input may share the path.
  const isDealtWith = (other: Control): boolean =>
    other === control || (wasEdited && other.type === control.type);
  const others = (unfinished.get(path) ?? []).filter((other) => !isDealtWith(other));
  unfinished.set(path, isUnfinished ? [...others, control] : others);
}

/** Whether a field's unfinished typing went with a control that has since been replaced. */
export function hasLostTyping(session: Session, path: string, controls: readonly Control[]): boolean {
  return Boolean(session.unfinished?.get(path)?.some((control) => !controls.includes(control)));
}
