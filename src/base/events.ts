import type { DataboundError } from '../core/errors.js';
import type { Filters } from '../data/data-source.js';
import type { OutgoingRequest } from '../data/http.js';
import type { ItemContainer } from './item-container.js';

/** An event that bubbles and crosses shadow roots. */
export class DataboundEvent<Detail> extends CustomEvent<Detail> {
  constructor(type: string, detail: Detail, cancelable = false) {
    super(type, { detail, cancelable, bubbles: true, composed: true });
  }
}

/** Before a bind. A listener may still set `dataSource`. */
export class DataBindingEvent extends DataboundEvent<object> {
  constructor() {
    super('data-binding', {});
  }
}

/** After a bind. `count` is the number of filtered records over all pages. */
export class DataBoundEvent extends DataboundEvent<{ count: number }> {
  constructor(count: number) {
    super('data-bound', { count });
  }
}

export interface ItemDetail {
  item: ItemContainer;
}

/** A container has new nodes. It does not bubble, because a page may have thousands. */
export class ItemCreatedEvent extends CustomEvent<ItemDetail> {
  constructor(detail: ItemDetail) {
    super('item-created', { detail });
  }
}

/** A container shows its record. It does not bubble. */
export class ItemDataBoundEvent extends CustomEvent<ItemDetail> {
  constructor(detail: ItemDetail) {
    super('item-data-bound', { detail });
  }
}

export interface CommandDetail extends ItemDetail {
  /** As the template spells it. */
  name: string;
  argument: string | undefined;
  dataItem: unknown;
  index: number;
  key: unknown;
  /** The element that was activated. */
  source: Element;
}

/** A `data-command` element was activated. Cancel it to stop the default action. */
export class ItemCommandEvent extends DataboundEvent<CommandDetail> {
  constructor(detail: CommandDetail) {
    super('item-command', detail, true);
  }
}

export class PageChangedEvent extends DataboundEvent<{ pageIndex: number; pageCount: number }> {
  constructor(pageIndex: number, pageCount: number) {
    super('page-changed', { pageIndex, pageCount });
  }
}

export class SortChangedEvent extends DataboundEvent<{ sort: string }> {
  constructor(sort: string) {
    super('sort-changed', { sort });
  }
}

/** The visitor's words or filters changed, and the list shows the first page of what they match. */
export class QueryChangedEvent extends DataboundEvent<{ query: string; filters: Filters }> {
  constructor(query: string, filters: Filters) {
    super('query-changed', { query, filters });
  }
}

/** Loading, saving or a template failed. */
export class DataErrorEvent extends DataboundEvent<{ error: DataboundError }> {
  constructor(error: DataboundError) {
    super('data-error', { error });
  }
}

/** A request is about to be sent. Change its `detail` to add headers, or cancel it. */
export class DataRequestEvent extends DataboundEvent<OutgoingRequest> {
  constructor(request: OutgoingRequest) {
    super('data-request', request, true);
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'data-binding': DataBindingEvent;
    'data-bound': DataBoundEvent;
    'item-created': ItemCreatedEvent;
    'item-data-bound': ItemDataBoundEvent;
    'item-command': ItemCommandEvent;
    'page-changed': PageChangedEvent;
    'sort-changed': SortChangedEvent;
    'query-changed': QueryChangedEvent;
    'data-error': DataErrorEvent;
    'data-request': DataRequestEvent;
  }
}
