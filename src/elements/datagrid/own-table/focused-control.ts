import { focusedNear } from '../../../core/lookup.js';

/** The controls of a table that go by the same id and name, in the order in which the server gave their rows. */
function namesakesIn(table: Element, { id, name, localName }: HTMLInputElement): HTMLInputElement[] {
  const positionOf = (control: Element): number => Number(control.closest('tr')?.dataset.xPosition ?? 0);
  return [...table.querySelectorAll<HTMLInputElement>(localName)]
    .filter((control) => control.id === id && control.name === name)
    .sort((a, b) => positionOf(a) - positionOf(b));
}

/** Gives what the visitor is typing in one table to the same control of the next. Returns that control. */
export function carryFocusedControl(from: Element, to: Element): Element | undefined {
  const focused = focusedNear(from) as HTMLInputElement | null;
  if (!focused?.matches('input, textarea') || !from.contains(focused)) return undefined;
  const [before, after] = [namesakesIn(from, focused), namesakesIn(to, focused)];
  // With other rows, only a name of its own tells which record a control is for.
  const twin = before.length === after.length ? after[before.indexOf(focused)] : undefined;
  if (twin?.type !== focused.type) return undefined;
  if (focused.value !== focused.defaultValue && twin.type !== 'file') twin.value = focused.value;
  if (focused.selectionStart !== null) twin.setSelectionRange(focused.selectionStart, focused.selectionEnd);
  return twin;
}
