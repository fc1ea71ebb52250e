import { ItemContainer } from '../../base/item-container.js';
import type { DataBoundElement } from '../../binding/binding-element.js';
import type { HttpError } from '../../data/http.js';
import { USES_ALL } from '../../expression/scope.js';

/** A 404 from a URL with a parameter in it says that there is no such record. */
export function isNotFound({ binder, src }: DataBoundElement): boolean {
  const { error, source } = binder.data;
  const url = source ? (source as { src?: string }).src : src;
  return (error as HttpError | undefined)?.reply?.status === 404 && Boolean(url?.includes('{'));
}

/**
 * Shows the `empty` slot while a URL waits for its parameter. A list shows nothing then, but to the
 * reader of a form, no record chosen is the same as no record found.
 */
export class NoRecord {
  readonly #host: DataBoundElement;
  #item?: ItemContainer;

  constructor(host: DataBoundElement) {
    this.#host = host;
  }

  /** Call it after the host has rendered. */
  render(): void {
    const host = this.#host;
    const { renderer, list, data, isLoading } = host.binder;
    const isWaiting = Boolean(host.src || data.source) && !renderer.regions && !isLoading;
    if (isWaiting && !list.environment.error && host.templateFor('empty')) {
      const item = (this.#item ??= new ItemContainer(list, renderer.outer));
      renderer.stamper.show(item, 'empty', -1, undefined, USES_ALL, false);
      if (item.wrapper!.parentNode !== host) host.append(item.wrapper!);
    } else this.#item?.wrapper!.remove();
  }
}
