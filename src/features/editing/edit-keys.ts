import { containerOf, showsRecord, type ItemContainer } from '../../base/item-container.js';
import type { BoundList } from '../../binding/bound-list.js';

export const EDIT_BUTTONS = ['edit', 'update', 'cancel', 'delete', 'insert', 'new']
  .map((name) => `[data-command=${name} i]`)
  .join();

export const SAVE_BUTTONS = '[data-command=update i], [data-command=insert i]';

/** Enter means something else in these. */
const USES_ENTER =
  'a, button, summary, textarea, [contenteditable], [type=button], [type=submit], [type=file]';

/** Safari reports the Enter that confirms a composition only by this key code. */
const COMPOSITION_KEY_CODE = 229;

/**
 * Has Enter save and Escape cancel.
 * @param usesUpEscape Whether Escape in this editor is for the editor alone, and not for a dialog around it.
 */
export function listenForEditKeys(list: BoundList, usesUpEscape: (item: ItemContainer) => boolean): void {
  list.element.addEventListener('click', dropSecondClick, true);
  list.element.addEventListener('keydown', (event) => {
    const target = event.target as Element;
    const item = containerOf(target, list.element);
    const isComposing = event.isComposing || event.keyCode === COMPOSITION_KEY_CODE;
    if (!item || isComposing || event.defaultPrevented) return;
    const isInEditor = item.editing || (target.closest('[bind]') && item.find(SAVE_BUTTONS));
    const saves = event.key === 'Enter' && (event.ctrlKey || event.metaKey || !target.matches(USES_ENTER));
    if (!isInEditor || (!saves && event.key !== 'Escape')) return;

    // Enter would also submit a form around the list, and Escape close a dialog.
    if (saves || usesUpEscape(item)) event.preventDefault();
    if (!saves && event.defaultPrevented) event.stopPropagation();
    if (event.repeat) return;
    const saveCommand = showsRecord(item) ? 'update' : 'insert';
    const name = saves ? saveCommand : 'cancel';
    // Through the button, if there is one, so that its `data-confirm` is asked.
    const button = item.find(`button[data-command=${name} i]`);
    if (button) button.click();
    else list.raiseCommand(name, item, target);
  });
}

/** The first click has put another button, or another record's, under the pointer. */
function dropSecondClick(event: MouseEvent): void {
  if (event.detail < 2 || !(event.target as Element).closest('[data-command]')?.matches(EDIT_BUTTONS)) return;
  event.preventDefault();
  event.stopPropagation();
}
