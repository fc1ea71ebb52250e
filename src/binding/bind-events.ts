import {
  DataBindingEvent,
  DataBoundEvent,
  PageChangedEvent,
  QueryChangedEvent,
  SortChangedEvent,
} from '../base/events.js';
import type { Filters } from '../data/data-source.js';
import type { ListHost } from './bound-list.js';

/** Raises the events around a bind, once each, although a load may hold its start and its end apart. */
export class BindEvents {
  /** Between `data-binding` and `data-bound`. */
  isOpen = false;
  #announced?: { pageIndex: number; sort: string; query: string; filters: Filters };
  readonly #host: ListHost;

  constructor(host: ListHost) {
    this.#host = host;
  }

  start(): void {
    if (!this.isOpen) this.#host.dispatchEvent(new DataBindingEvent());
    this.isOpen = true;
  }

  /** The page, the order and the query count as changed only from one bind with data to another. */
  finish(count: number, hasData: boolean): void {
    const host = this.#host;
    const before = this.#announced;
    const { index: pageIndex, count: pageCount } = host.boundList.page;
    const sort = host.sort ?? '';
    const { query, filters } = host;
    this.isOpen = false;
    if (hasData) this.#announced = { pageIndex, sort, query, filters };
    host.dispatchEvent(new DataBoundEvent(count));
    if (!before || !hasData) return;
    if (before.query !== query || before.filters !== filters)
      host.dispatchEvent(new QueryChangedEvent(query, filters));
    if (before.sort !== sort) host.dispatchEvent(new SortChangedEvent(sort));
    if (before.pageIndex !== pageIndex) host.dispatchEvent(new PageChangedEvent(pageIndex, pageCount));
  }
}
