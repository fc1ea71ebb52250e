import type { ColumnPlan } from '../../../features/columns/column-plan.js';

/** A column with the name by which the visitor's choices know it. */
export interface NamedColumn {
  id: string;
  plan: ColumnPlan;
  /** Its position as declared. */
  index: number;
}

/** A field outlasts a change of the header's wording or language, so it comes first. */
export function nameColumns(plans: readonly ColumnPlan[]): NamedColumn[] {
  const uses = new Map<string, number>();
  return plans.map((plan, index) => {
    const { field, settings, header } = plan;
    const name = field?.name || settings.value || header || settings.commands || '';
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    return { id: use > 1 ? `${name} ${use}` : name, plan, index };
  });
}

export const isPinned = ({ plan }: NamedColumn): boolean => Boolean(plan.settings.pinned);

/** Pinned columns first. Of the others, those in `order` swap places, and the rest keep theirs. */
export function orderColumns(columns: readonly NamedColumn[], order: readonly string[]): NamedColumn[] {
  const free = columns.filter((column) => !isPinned(column));
  const chosen = order.flatMap((id) => free.find((column) => column.id === id) ?? []);
  const queue = [...chosen];
  return [
    ...columns.filter(isPinned),
    ...free.map((column) => (chosen.includes(column) ? queue.shift()! : column)),
  ];
}
