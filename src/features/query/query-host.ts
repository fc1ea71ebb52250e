import type { ListHost } from '../../binding/bound-list.js';
import type { ColumnPlan } from '../columns/column-plan.js';
import type { ListQuery } from './list-query.js';

/** A list as its query, its search boxes and its facets see it. */
export interface QueryHost extends ListHost {
  virtual: boolean;
  loadQuery(): Promise<ListQuery>;
  /** A grid's columns on show. */
  planColumns?(): readonly ColumnPlan[];
  /** Those of them that the visitor has not hidden, in the visitor's order. */
  shownColumns?(): readonly ColumnPlan[];
}
