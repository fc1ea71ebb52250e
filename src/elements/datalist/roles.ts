import type { ItemContainer } from '../../base/item-container.js';
import { setAttribute, setAttributes } from '../../core/dom.js';

/** Children of an option are hidden from assistive technology, so items with these need a grid. */
const INTERACTIVE =
  ':scope > * :is(a[href], button, input, select, textarea, summary, [tabindex], [bind], [data-command])';

/**
 * Gives wrappers the roles of a list, a listbox, or a grid whose one row wraps.
 * @param mayHoldControls A template that is not on show yet may bring controls. Deciding now means
 * that selecting or editing one item changes no other.
 */
export function applyRoles(
  box: HTMLElement,
  cells: HTMLElement,
  rows: readonly ItemContainer[],
  isSelectable: boolean,
  mayHoldControls: boolean,
): void {
  const isGrid =
    isSelectable && (mayHoldControls || rows[0]?.type === 'group' || cells.querySelector(INTERACTIVE));
  const [boxRole, itemRole] = isGrid
    ? ['grid', 'gridcell']
    : isSelectable
      ? ['listbox', 'option']
      : ['list', 'listitem'];
  setAttribute(box, 'role', rows.length > 0 && boxRole);
  setAttribute(cells, 'role', rows.length > 0 && (isGrid ? 'row' : 'none'));
  for (const { wrapper, type } of rows)
    setAttributes(wrapper!, type === 'separator' ? { 'aria-hidden': 'true' } : { role: itemRole });
}
