import { toDate } from '../core/iso-dates.js';
import { toText } from '../core/text.js';
import { isEmpty, isObject, sameEntries, type Fields } from '../core/values.js';
import { holdsNumbers } from '../descriptors/fields.js';
import { typeOfValue } from '../descriptors/infer.js';
import { findProperty, getProperty, orUndefined, readPath } from '../descriptors/read.js';
import { getTypeDescriptor } from '../descriptors/registry.js';
import type { FieldType } from '../descriptors/types.js';
import type { Scope } from '../expression/scope.js';
import { controlText, decimalMarkIn, isCheckable, isOn, readControls, type Control } from './controls.js';
import { dateSliceOf, isSplitDate } from './date-parts.js';
import { toDateValue, toFieldType } from './field-values.js';
import { scopeOf } from './ownership.js';
import { bindingOf, filledWith } from './parts/bind.js';
import { findAllIn } from './ranges.js';
import type { NodeRange } from './template.js';

/** The item's own `bind` controls, by path. Those of a nested list belong to that list. */
export function boundControls(item: Scope & NodeRange): Map<string, Control[]> {
  const byPath = new Map<string, Control[]>();
  for (const control of findAllIn<Control>(item, '[bind]')) {
    const binding = bindingOf(scopeOf(control)!, control.getAttribute('bind')!);
    if (binding.item === item) byPath.set(binding.path, [...(byPath.get(binding.path) ?? []), control]);
  }
  return byPath;
}

/** A value of the field to take the type from: the record's own, else another record's, else `fallback`. */
export function exampleOf({ dataItem, list }: Scope, path: string, fallback?: unknown): unknown {
  const isTelling = (value: unknown): boolean => !isEmpty(value) && !(Array.isArray(value) && !value.length);
  const values = [dataItem, ...list.records.slice(0, 1000)].map((record) => getProperty(record, path));
  return values.find(isTelling) ?? fallback ?? values[0];
}

const textsOf = (values: unknown): string[] => [values ?? []].flat().map((entry) => toText(entry));

/** The entries of a list for which these controls have no box or option, and which they therefore cannot take away. */
function notOffered(controls: readonly Control[], stored: unknown): unknown[] {
  const [first] = controls;
  const natives = first instanceof HTMLSelectElement ? [...first.options] : controls.filter(isCheckable);
  const offered = natives.map(({ value }) => value);
  return offered.length && Array.isArray(stored)
    ? stored.filter((entry) => !offered.includes(toText(entry)))
    : [];
}

/** An untouched control may show less than it was given: no seconds, no line breaks, no null, no more than its `max`. */
function isUntouched(controls: readonly Control[], input: unknown, stored: unknown): boolean {
  const control = controls[0]!;
  const filled = filledWith.get(control);
  // The record may have changed in place since the control was filled.
  const given = filled ? filled.value : stored;
  if (given === undefined) return false;
  if (typeof input === 'boolean') return input === isOn(given);
  if (Array.isArray(input))
    return sameEntries(textsOf([...input, ...notOffered(controls, given)]).sort(), textsOf(given).sort());
  if (control.matches('input:not([type=radio]), textarea') && filled) return input === filled.text;
  return input === controlText(control, given).replace(/\r\n?|\n/g, control.type === 'textarea' ? '\n' : '');
}

/**
 * The value of the controls that are bound to one path, in the field's type. Untouched, they give the record's own.
 * @param knownType The type that the field had in earlier records, for when none at hand shows it.
 */
export function extractValue(
  item: Scope,
  path: string,
  controls: readonly Control[],
  knownType?: FieldType,
): unknown {
  const { dataItem, list } = item;
  const declared = findProperty(list.descriptor, path);
  const stored = orUndefined(readPath(dataItem, path, list.descriptor));
  const example = exampleOf(item, path, controls[0]!.exampleValue);
  let type =
    declared?.type ??
    findProperty(getTypeDescriptor(dataItem), path)?.type ??
    typeOfValue(example) ??
    knownType;
  const isNumberInput = /^(number|range)$/.test(controls[0]!.type ?? '');
  if (type !== 'integer' && (holdsNumbers(declared, example) || (isNumberInput && !type))) type = 'number';

  // Boxes and radio buttons give one value together. Other controls on one path each give their own.
  const groups = isCheckable(controls[0]!) ? [controls] : controls.map((control) => [control]);
  const read = (group: readonly Control[]): unknown => readControls(group, type === 'array');
  const touched = groups.filter(
    (group) => read(group) !== undefined && !isUntouched(group, read(group), stored),
  );
  const [group] = touched;
  if (!group) return stored;

  const control = group[0]!;
  const editsDatePart = dateSliceOf(control) && (toDate(stored) ?? isSplitDate(controls));
  if (editsDatePart) return toDateValue(touched.flat(), stored, example);
  const value = toFieldType(read(group), { path, type, example, mark: decimalMarkIn(control, item) });
  return Array.isArray(value) ? [...value, ...notOffered(group, stored)] : value;
}

/** The item's `bind` controls whose fields can be written. */
export function writableControls(item: Scope & NodeRange): [path: string, controls: Control[]][] {
  const { dataItem, list } = item;
  const types = [list.descriptor, isObject(dataItem) ? getTypeDescriptor(dataItem) : undefined];
  return [...boundControls(item)].filter(
    ([path]) => !types.some((type) => findProperty(type, path)?.readOnly),
  );
}

/** The values of an item's `bind` controls, by path, in their fields' types. Read-only fields are left out. */
export function extractValues(item: Scope & NodeRange): Fields {
  const entries = writableControls(item).map(([path, controls]) => [
    path,
    extractValue(item, path, controls),
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
