import type { ColumnPlan } from '../../features/columns/column-plan.js';
import type { ToolbarHost } from '../../features/toolbar/toolbar.js';

/** A grid as the parts that load on first use see it. */
export interface GridHost extends ToolbarHost {
  selection: string;
  selectedKeys: unknown[];
  sortable: boolean;
  checkboxes: boolean;
  resizable: boolean;
  columnMenu: boolean;
  remember: string;
  collapsible: boolean;
  responsive: boolean;
  virtual: boolean;
  templates: Partial<Record<string, unknown>> | undefined;
  readonly table: HTMLTableElement | undefined;
  findData(): unknown;
  planColumns(): readonly ColumnPlan[];
  chooseKeys(keys: readonly unknown[]): void;
}
