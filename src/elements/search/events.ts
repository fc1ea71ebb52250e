import { DataboundEvent } from '../../base/events.js';
import type { DataboundError } from '../../core/errors.js';
import type { SearchResponse } from '../../search/types.js';

/** A search is about to run. Cancel it to keep the present query and results. */
export class SearchStartEvent extends DataboundEvent<{ query: string; pageIndex: number }> {
  constructor(query: string, pageIndex: number) {
    super('search-start', { query, pageIndex }, true);
  }
}

/** The latest search was answered. A search that a newer one replaced raises nothing. */
export class SearchCompleteEvent extends DataboundEvent<{ response: SearchResponse }> {
  constructor(response: SearchResponse) {
    super('search-complete', { response });
  }
}

/** The latest search failed. */
export class SearchErrorEvent extends DataboundEvent<{ query: string; error: DataboundError }> {
  constructor(query: string, error: DataboundError) {
    super('search-error', { query, error });
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'search-start': SearchStartEvent;
    'search-complete': SearchCompleteEvent;
    'search-error': SearchErrorEvent;
  }
}
