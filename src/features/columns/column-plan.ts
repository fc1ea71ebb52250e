import type { BoundList } from '../../binding/bound-list.js';
import { oneOf } from '../../core/one-of.js';
import type { PropertyDescription } from '../../descriptors/types.js';
import type { Evaluator, Scope } from '../../expression/scope.js';
import { scopeOf } from '../../template/ownership.js';
import type { Template } from '../../template/template.js';
import type { BuiltInCommand } from '../templates/commands.js';
import type { ColumnSettings } from './column-settings.js';
import type { ValueStyle } from './value-style.js';

export const COLUMN_SLOTS = ['item', 'edit-item', 'insert-item', 'header', 'footer'] as const;
const TOTALS = ['sum', 'avg', 'min', 'max', 'count'] as const;

/** A column as it is shown, whether it was declared or comes from a field. */
export interface ColumnPlan {
  /** As the author gave them. The members below are those that need working out. */
  settings: Partial<ColumnSettings>;
  field?: PropertyDescription;
  /** Reads the column's value, if it has one. */
  read?: Evaluator;
  /** What a record's cell says, where that does not follow from its value. */
  textOf?(record: unknown): string;
  /** `USES_*` bits for `read`. */
  uses: number;
  style: ValueStyle;
  header: string;
  format?: string;
  commands: BuiltInCommand[];
  total?: (typeof TOTALS)[number];
  sortField?: string;
  align?: string;
  templates: Partial<Record<(typeof COLUMN_SLOTS)[number], Template>>;
}

export function parseCommands(commands: string | null | undefined): BuiltInCommand[] {
  const words = commands?.match(/[^\s,]+/g) ?? [];
  return words.map((word) => oneOf('commands', word, ['select', 'edit', 'delete', 'new']));
}

export function parseTotal(total: ColumnSettings['total'] | undefined): ColumnPlan['total'] {
  if (total === true) return 'sum';
  return typeof total === 'string' ? oneOf('total', total, TOTALS) : undefined;
}

export const isCommandsOnly = ({ read, commands, templates }: ColumnPlan): boolean =>
  commands.length > 0 && !read && !templates.item;

/** A column's value for each of these records. A record whose value fails is reported by its own row. */
export function valuesOf(read: Evaluator, records: readonly unknown[], list: BoundList): unknown[] {
  const { keyOf, element } = list;
  const scope: Scope = { dataItem: undefined, index: 0, key: undefined, list, outer: scopeOf(element) };
  return records.map((record, index) => {
    scope.dataItem = record;
    scope.index = index;
    scope.key = keyOf(record);
    try {
      return read(scope);
    } catch {
      return undefined;
    }
  });
}
