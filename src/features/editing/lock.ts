import type { ItemContainer } from '../../base/item-container.js';
import { boundControls } from '../../template/extract.js';

/** Controls on which `readonly` has an effect. Unlike `inert`, it leaves them the focus. */
const TAKES_READONLY =
  'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=color], [type=file])';

const unlocks = new WeakMap<ItemContainer, (() => void)[]>();

/** Stops an item's controls from taking input, or lets them again. */
export function lockControls(item: ItemContainer, isLocked: boolean): void {
  if (isLocked === unlocks.has(item)) return;
  if (!isLocked) {
    for (const unlock of unlocks.get(item)!) unlock();
    unlocks.delete(item);
    return;
  }
  const locks = [...boundControls(item).values()]
    .flat()
    .map((control) => ({ control, name: control.matches(TAKES_READONLY) ? 'readonly' : 'inert' }))
    .filter(({ control, name }) => !control.hasAttribute(name));
  for (const { control, name } of locks) control.toggleAttribute(name, true);
  unlocks.set(
    item,
    locks.map(
      ({ control, name }) =>
        () =>
          control.removeAttribute(name),
    ),
  );
}
