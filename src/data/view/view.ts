import { DataboundError } from '../../core/errors.js';
import { toText } from '../../core/text.js';
import { isEmpty, isObject } from '../../core/values.js';
import { fieldReader, looseName, MISSING, orUndefined } from '../../descriptors/read.js';
import type { KeyReader } from '../../descriptors/records.js';
import { compileExpression } from '../../expression/compile.js';
import type { Environment, Evaluator, Group, List, Scope } from '../../expression/scope.js';
import type { SortKey } from '../data-source.js';
import { textReaderOf } from './shown-values.js';
import { sortByColumns, sortRecords } from './sort.js';

export interface ViewOptions {
  filter?: string | null;
  sortKeys: readonly SortKey[];
  groupBy?: string | null;
  /** The states to show, as in `added modified`. The default is every state but `deleted`. */
  rowState?: string | null;
  /** The records came in order from a server, so groups keep the order in which they appear. */
  isOrdered: boolean;
  keyOf: KeyReader;
  outer?: Scope;
}

export interface View {
  items: readonly unknown[];
  /** The group of each item, by position, when there is a `group-by`. */
  groups?: readonly Group[];
}

const ROW_STATES = ['added', 'modified', 'deleted', 'unchanged'];

/** Reads the key only if an expression asks for it. */
class RecordScope implements Scope {
  dataItem: unknown = undefined;
  index = 0;
  readonly #keyOf: KeyReader;

  constructor(
    readonly list: List,
    readonly outer: Scope | undefined,
    keyOf: KeyReader,
  ) {
    this.#keyOf = keyOf;
  }

  get key(): unknown {
    return this.#keyOf(this.dataItem);
  }
}

/** Evaluates an expression for record after record, through one scope that it reuses. */
function forEachRecord(
  evaluate: Evaluator,
  list: List,
  options: ViewOptions,
): (record: unknown, index: number) => unknown {
  const scope = new RecordScope(list, options.outer, options.keyOf);
  return (record, index) => {
    scope.dataItem = record;
    scope.index = index;
    return evaluate(scope);
  };
}

function withRowState(
  records: readonly unknown[],
  { rowState }: ViewOptions,
  { rowStateOf }: Environment,
): readonly unknown[] {
  if (!rowState && !rowStateOf) return records;
  const wanted: string[] = rowState?.toLowerCase().match(/[^\s,]+/g) ?? ['added', 'modified', 'unchanged'];
  const stray = wanted.find((state) => !ROW_STATES.includes(state));
  if (stray)
    throw new DataboundError(
      'unknown-row-state',
      `"${stray}" is not a row state. Use: ${ROW_STATES.join(', ')}.`,
    );
  return records.filter((record) => wanted.includes(rowStateOf?.(record) ?? 'unchanged'));
}

/** Brings the records of each group together, if there is a `group-by`. */
export function groupView(records: readonly unknown[], list: List, options: ViewOptions): View {
  const { groupBy } = options;
  if (!groupBy) return { items: records };
  // A field such as `Ship Country` is no expression, so the name is tried first.
  const read = fieldReader(groupBy);
  const isField = !records.length || records.some((record) => read(record, list.descriptor) !== MISSING);
  const keyOf = isField
    ? (record: unknown): unknown => orUndefined(read(record, list.descriptor))
    : forEachRecord(compileExpression(groupBy, `group-by="${groupBy}"`).evaluate, list, options);

  const byKey = new Map<unknown, Group & { items: unknown[]; toString(): string }>();
  records.forEach((record, index) => {
    const key = keyOf(record, index);
    const identity = isEmpty(key) ? null : isObject(key) ? toText(key) : key;
    let group = byKey.get(identity);
    if (!group) byKey.set(identity, (group = { key, items: [], count: 0, toString: () => toText(key) }));
    group.count = group.items.push(record);
  });

  let groups = [...byKey.values()];
  if (!options.isOrdered) {
    const descending = options.sortKeys.some(
      (key) => key.descending && looseName(key.field) === looseName(groupBy),
    );
    const textOf = textReaderOf(list, groupBy);
    groups = sortByColumns(
      groups,
      [{ values: groups.map(({ key }) => (textOf ? textOf(key) : key)), descending }],
      list.environment.culture,
    );
  }
  return {
    items: groups.flatMap(({ items }) => items),
    groups: groups.flatMap((group) => group.items.map(() => group)),
  };
}

/** Filters and sorts `list.records`, and leaves them as they are. */
export function buildView(list: List, options: ViewOptions): View {
  const { filter, sortKeys } = options;
  let items = withRowState(list.records, options, list.environment);
  if (filter?.trim())
    items = items.filter(
      forEachRecord(compileExpression(filter, `filter="${filter}"`).evaluate, list, options),
    );
  return { items: options.isOrdered ? items : sortRecords(items, sortKeys, list) };
}
