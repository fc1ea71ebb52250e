import type { ItemContainer } from '../../base/item-container.js';
import type { Scene } from '../../binding/list-renderer.js';

/**
 * The first of these rows whose record is now at another index, together with the next that is left.
 * A record that has moved alone, as by a new value in the sorted field, does not take the view with it.
 */
export function findShift(
  rows: readonly ItemContainer[],
  { records, keyOf }: Scene,
): { item: ItemContainer; index: number } | undefined {
  if (!records || !rows[0] || keyOf(records[rows[0].index]) === rows[0].key) return undefined;
  const indexes = new Map(rows.map(({ key }) => [key, -1]));
  // It skips the holes in a server's list.
  records.forEach((record, index) => {
    const key = keyOf(record);
    if (indexes.get(key) === -1) indexes.set(key, index);
  });
  const left = rows
    .map((item) => ({ item, index: indexes.get(item.key)! }))
    .filter(({ index }) => index >= 0);
  const found = left.find(({ index }, at) => left[at + 1]?.index === index + 1);
  return found && found.index !== found.item.index ? found : undefined;
}
