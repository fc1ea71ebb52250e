import { showsRecord, type ItemContainer } from '../../base/item-container.js';
import type { Feature } from '../../binding/feature.js';
import { setAttribute } from '../../core/dom.js';

/** Marks each wrapper with its type and row state, and gives it the classes that the author asked for. */
export class WrapperMarks implements Feature {
  /** By slot. */
  #classes?: Partial<Record<string, string | null>>;
  /** It stays true, so that marks go when the source that had states does. */
  #hasRowStates = false;

  setClasses(slot: string, classes: string | null): void {
    (this.#classes ??= {})[slot] = classes;
  }

  decorateItem(item: ItemContainer): void {
    const { wrapper, type } = item;
    if (!wrapper) return;
    setAttribute(wrapper, 'data-item-type', type);
    // Styled by an attribute of its own: a rule on the type would restyle every row whose parity changes.
    if (type === 'error' || type === 'group') setAttribute(wrapper, `data-${type}`, true);
    const { rowStateOf } = item.list.environment;
    if (rowStateOf) this.#hasRowStates = true;
    if (this.#hasRowStates && showsRecord(item)) {
      const state = rowStateOf?.(item.dataItem);
      setAttribute(wrapper, 'data-row-state', state !== 'unchanged' && state);
    }
    if (this.#classes) giveClasses(item, wrapper, this.#classes);
  }
}

function giveClasses(
  item: ItemContainer,
  wrapper: HTMLElement,
  classes: Partial<Record<string, string | null>>,
): void {
  // As in ASP.NET, the classes of a row's states add up.
  const names = showsRecord(item)
    ? [
        classes.item,
        item.index % 2 && classes['alternating-item'],
        item.selected && classes['selected-item'],
        item.editing && classes['edit-item'],
      ]
    : [classes[item.type]];
  const given = names.filter(Boolean).join(' ');
  if (given === item.classes) return;
  // The page may have added classes of its own.
  wrapper.classList.remove(...(item.classes.match(/\S+/g) ?? []));
  wrapper.classList.add(...(given.match(/\S+/g) ?? []));
  item.classes = given;
}
