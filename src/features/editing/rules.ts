// The checks that look at the whole record: a field's `rule`, and a descriptor's `validate`.
import { showsRecord, type ItemContainer } from '../../base/item-container.js';
import type { FieldFaults } from '../../core/errors.js';
import { fitsNumber } from '../../core/exact-numbers.js';
import { defineMessages } from '../../core/messages.js';
import { isEmpty, isPlainObject, isThenable, type Fields } from '../../core/values.js';
import { holdsNumbers } from '../../descriptors/fields.js';
import { mergeDescriptors } from '../../descriptors/merge.js';
import {
  fieldNamesOf,
  findProperty,
  getProperty,
  looseName,
  orUndefined,
  readPath,
} from '../../descriptors/read.js';
import { declaredDescriptorOf } from '../../descriptors/registry.js';
import type { PropertyDescription } from '../../descriptors/types.js';
import { writePath } from '../../descriptors/write.js';
import { compileExpression } from '../../expression/compile.js';

const text = defineMessages({ badValue: 'This value is not valid.' });

/** A plain copy of the record, with the editor's values in it. Numbers that come as text are numbers there. */
function asEdited({ dataItem, list }: ItemContainer, values: Fields): Fields {
  const names = [
    ...fieldNamesOf(dataItem ?? {}),
    ...(list.descriptor?.properties.map(({ name }) => name) ?? []),
  ];
  const copyOf = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(copyOf);
    return isPlainObject(value)
      ? Object.fromEntries(Object.entries(value).map(([name, below]) => [name, copyOf(below)]))
      : value;
  };
  const touchedNames = Object.keys(values).map((path) => looseName(path.split('.')[0]!));
  const record: Fields = {};
  for (const name of new Set(names)) {
    const value = orUndefined(readPath(dataItem, name, list.descriptor));
    writePath(record, name, touchedNames.includes(looseName(name)) ? copyOf(value) : value);
  }
  for (const [path, value] of Object.entries(values)) writePath(record, path, value);
  for (const [name, value] of Object.entries(record)) {
    const isNumberAsText =
      typeof value === 'string' && holdsNumbers(findProperty(list.descriptor, name), value);
    if (isNumberAsText && fitsNumber(value)) record[name] = Number(value);
  }
  return record;
}

/** The fields to check in an editor, each under the path of its control, or under its own name if it has none. */
function fieldsWith(item: ItemContainer, values: Fields, attribute: string): [string, PropertyDescription][] {
  const declared = [
    item.list.descriptor,
    declaredDescriptorOf(item.dataItem ?? {}),
    declaredDescriptorOf(item.list.records[0]),
  ];
  const fields = mergeDescriptors(...declared.reverse()).properties.filter(
    ({ attributes }) => attributes?.[attribute],
  );
  const pathOf = (name: string): string =>
    Object.keys(values).find((path) => looseName(path) === looseName(name)) ?? name;
  return fields.map((field) => [pathOf(field.name), field]);
}

export function ruleFaults(item: ItemContainer, values: Fields): [string, string][] {
  const holds = (field: PropertyDescription, given: Fields): boolean => {
    const { rule } = field.attributes!;
    const dataItem = asEdited(item, given);
    if (isEmpty(getProperty(dataItem, field.name))) return true;
    const { evaluate } = compileExpression(rule!, `<x-field name="${field.name}" rule="${rule}">`);
    return Boolean(
      evaluate({ dataItem, index: item.index, key: item.key, list: item.list, outer: item.outer }),
    );
  };
  // A rule that the record broke already, at a field with no editor, is nothing that the visitor could mend.
  const isBeyondReach = (path: string, field: PropertyDescription): boolean =>
    !Object.hasOwn(values, path) && showsRecord(item) && !holds(field, {});
  return fieldsWith(item, values, 'rule')
    .filter(([path, field]) => !holds(field, values) && !isBeyondReach(path, field))
    .map(([path, { attributes }]) => [
      path,
      attributes!.message || text(item.list.environment.culture, 'badValue'),
    ]);
}

/** The faults that the descriptor's own `validate` functions find: at once, unless one of them takes time. */
export function askValidators(item: ItemContainer, values: Fields): FieldFaults | Promise<FieldFaults> {
  const fields = fieldsWith(item, values, 'validate');
  const record = fields.length ? asEdited(item, values) : {};
  const verdicts = fields.map(([, { name, attributes }]) => {
    const value = getProperty(record, name);
    return isEmpty(value) || attributes!.validate!(value as never, record as never);
  });
  const toFaults = (given: unknown[]): FieldFaults =>
    Object.fromEntries(
      fields.flatMap(([path, { attributes }], at) => {
        const verdict = given[at];
        if (verdict === false)
          return [[path, attributes!.message || text(item.list.environment.culture, 'badValue')]];
        return verdict && typeof verdict === 'string' ? [[path, verdict]] : [];
      }),
    );
  return verdicts.some(isThenable) ? Promise.all(verdicts).then(toFaults) : toFaults(verdicts);
}
