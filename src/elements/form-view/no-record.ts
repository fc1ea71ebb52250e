import { ItemContainer } from '../../base/item-container.js';
import type { BoundList } from '../../binding/bound-list.js';
import type { HttpError } from '../../data/http.js';
import { scopeOf } from '../../template/ownership.js';

/** A 404 from a URL with a parameter in it says that there is no such record. */
export function isNotFound({ loadError, source, element }: BoundList): boolean {
  const url = (source ?? element).src;
  return (loadError as HttpError | undefined)?.reply?.status === 404 && Boolean(url?.includes('{'));
}

/**
 * Shows the `empty` slot while a URL waits for its parameter. A list shows nothing then, but to the
 * reader of a form, no record chosen is the same as no record found.
 */
export class NoRecord {
  readonly #list: BoundList;
  #item?: ItemContainer;

  constructor(list: BoundList) {
    this.#list = list;
  }

  /** Call it after the host has rendered. */
  render(): void {
    const list = this.#list;
    const host = list.element;
    const isWaiting = Boolean(host.src || list.source) && !list.regions && !list.isLoading;
    if (isWaiting && !list.environment.error && host.templateFor('empty')) {
      const item = (this.#item ??= new ItemContainer(list, scopeOf(host)));
      list.stamp(item, 'empty', -1, undefined);
      if (item.wrapper!.parentNode !== host) host.append(item.wrapper!);
    } else this.#item?.wrapper!.remove();
  }
}
