import {
  fieldNamesOf,
  fieldReader,
  findProperty,
  MISSING,
  readExact,
  readLoose,
  readPath,
} from '../descriptors/read.js';
import {
  USES_ALL,
  USES_DATA,
  USES_INDEX,
  USES_LIST,
  USES_STATE,
  type Evaluator,
  type List,
  type Scope,
} from './scope.js';

/** Row state belongs to the list's item, also when it is read inside an inner loop. */
function inherited(
  scope: Scope | undefined,
  name: 'selected' | 'editing' | 'group' | 'error' | 'errors',
): unknown {
  const { outer, list } = scope ?? {};
  return (
    scope?.[name] ??
    (outer && outer.list.environment === list?.environment ? inherited(outer, name) : undefined)
  );
}

export const SPECIALS: Record<string, [read: Evaluator, uses: number] | undefined> = {
  $item: [(scope) => scope.dataItem, USES_DATA],
  $index: [(scope) => scope.index, USES_INDEX],
  $key: [(scope) => scope.key, USES_DATA],
  $parent: [(scope) => scope.outer?.dataItem, USES_ALL],
  $selected: [(scope) => inherited(scope, 'selected') ?? false, USES_STATE],
  $editing: [(scope) => inherited(scope, 'editing') ?? false, USES_STATE],
  $rowState: [(scope) => scope.list.environment.rowStateOf?.(scope.dataItem) ?? 'unchanged', USES_DATA],
  $count: [(scope) => scope.list.count, USES_LIST],
  $items: [(scope) => scope.list.items, USES_LIST],
  $page: [(scope) => scope.list.environment.page, USES_LIST],
  $group: [(scope) => inherited(scope, 'group'), USES_LIST],
  $params: [(scope) => scope.list.environment.params, USES_DATA],
  $error: [(scope) => inherited(scope, 'error') ?? scope.list.environment.error, USES_LIST | USES_STATE],
  $errors: [(scope) => inherited(scope, 'errors'), USES_STATE],
};

/** The object among the page's own values that has this name. */
export function pageValuesWith(scope: Scope, name: string): object | undefined {
  return scope.list.environment.values.find((values) => readExact(values, name) !== MISSING);
}

/** Warns if the list has records and none of them has the field. `place` says where it is used. */
export function checkFieldExists(
  { records, descriptor, environment }: List,
  name: string,
  place: string,
): void {
  const isDeclared = descriptor?.properties.some((property) => property.name === name);
  if (
    isDeclared ||
    !records.length ||
    records.some((record) => readPath(record, name, descriptor) !== MISSING)
  )
    return;
  const fields = new Set(records.slice(0, 100).flatMap(fieldNamesOf));
  environment.warn(
    'unknown-field',
    `no field "${name}" in ${place}. The records have: ${[...fields].join(', ')}.`,
  );
}

/** Warns if a reader left this field as text because it could mean two things, and says whether it did. */
export function warnIfAmbiguous({ descriptor, environment }: List, name: string): boolean {
  const reason = findProperty(descriptor, name)?.attributes?.ambiguity;
  if (reason) environment.warn('not-typed', String(reason));
  return Boolean(reason);
}

/** Resolves a name to the item's field, then to the page's values, then to a field spelled loosely. */
export function compileName(name: string, place: string): Evaluator {
  const read = fieldReader(name, readExact);
  let wasFound = false;
  const checked = new WeakSet<object>();

  function afterMiss(scope: Scope): unknown {
    const { dataItem, list } = scope;
    for (const values of list.environment.values) {
      const value = read(values);
      if (value !== MISSING) return value;
    }
    const value = readLoose(dataItem, name, list.descriptor);
    if (value !== MISSING) return value;
    if (!checked.has(list.records)) {
      checked.add(list.records);
      // Later, because another copy of a nested list may yet have the field.
      queueMicrotask(() => wasFound || checkFieldExists(list, name, place));
    }
    return undefined;
  }

  return (scope) => {
    const value = read(scope.dataItem, scope.list.descriptor);
    if (value === MISSING) return afterMiss(scope);
    wasFound = true;
    return value;
  };
}
