import { DataBindingEvent, DataBoundEvent, PageChangedEvent, SortChangedEvent } from '../base/events.js';
import type { ListHost } from './bound-list.js';

/** Raises the events around a bind, once each, although a load may hold its start and its end apart. */
export class BindEvents {
  /** Between `data-binding` and `data-bound`. */
  isOpen = false;
  #announced?: { pageIndex: number; sort: string };
  readonly #host: ListHost;

  constructor(host: ListHost) {
    this.#host = host;
  }

  start(): void {
    if (!this.isOpen) this.#host.dispatchEvent(new DataBindingEvent());
    this.isOpen = true;
  }

  /** The page and the order count as changed only from one bind with data to another. */
  finish(count: number, hasData: boolean): void {
    const host = this.#host;
    const before = this.#announced;
    const { index: pageIndex, count: pageCount } = host.boundList.page;
    const sort = host.sort ?? '';
    this.isOpen = false;
    if (hasData) this.#announced = { pageIndex, sort };
    host.dispatchEvent(new DataBoundEvent(count));
    if (!before || !hasData) return;
    if (before.sort !== sort) host.dispatchEvent(new SortChangedEvent(sort));
    if (before.pageIndex !== pageIndex) host.dispatchEvent(new PageChangedEvent(pageIndex, pageCount));
  }
}
