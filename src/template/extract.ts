import { DataboundError } from '../core/errors.js';
import { toLocalIso, parseIsoDate } from '../core/iso-dates.js';
import { toText } from '../core/text.js';
import { isEmpty, isObject, type Fields } from '../core/values.js';
import { typeOfValue } from '../descriptors/infer.js';
import { findProperty, getProperty, orUndefined, readPath } from '../descriptors/read.js';
import { getTypeDescriptor } from '../descriptors/registry.js';
import type { FieldType } from '../descriptors/types.js';
import type { Scope } from '../expression/scope.js';
import { controlText, readControls, type Control } from './controls.js';
import { scopeOf } from './ownership.js';
import { bindingOf } from './parts/bind.js';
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

/** An untouched control may show less than the record holds: no seconds, no line breaks, no null. */
function showsTheSame(control: Control, input: unknown, stored: unknown): boolean {
  if (input === false) return !stored;
  return input === controlText(control, stored).replace(/\r\n?|\n/g, control.type === 'textarea' ? '\n' : '');
}

function toType(input: unknown, path: string, type: FieldType | undefined, example: unknown): unknown {
  if (Array.isArray(input)) {
    const [entryExample] = [example].flat();
    return input.map((entry) => toType(entry, path, typeOfValue(entryExample), entryExample));
  }
  if (typeof input !== 'string' || !type || type === 'string' || type === 'object') return input;
  const text = input.trim();
  if (type === 'array') return toType(text.split(/\s*,\s*/).filter(Boolean), path, type, example);
  if (!text) return null;
  if (type === 'boolean') return !/^(false|no|off|0)$/i.test(text);
  if (type === 'number' || type === 'integer') {
    const number = Number(text);
    if (typeof example === 'bigint' && Number.isInteger(number)) return BigInt(text);
    if (type === 'number' ? Number.isFinite(number) : Number.isInteger(number)) return number;
    throw new DataboundError(
      'bad-value',
      `"${text}" is not a ${type === 'number' ? '' : 'whole '}number, which ${path} must be.`,
    );
  }
  const date = parseIsoDate(text.length === 7 ? `${text}-01` : text);
  if (!date)
    throw new DataboundError(
      'bad-value',
      `"${text}" is not a date, which ${path} must be. Write it as 2026-12-31.`,
    );
  if (example instanceof Date) return date;
  if (text.length <= 10) return text;
  // The server gets back the form that it sent: an instant, or a time on the wall clock.
  return /(Z|:\d\d[+-][\d:]+)$/.test(toText(example)) ? date.toISOString() : toLocalIso(date).slice(0, 19);
}

/** The values of an item's `bind` controls, by path, in their fields' types. Read-only fields are left out. */
export function extractValues(item: Scope & NodeRange): Fields {
  const entries = [...boundControls(item)].flatMap(([path, controls]): [string, unknown][] => {
    const { dataItem, list } = item;
    const declared = findProperty(list.descriptor, path);
    const own = findProperty(getTypeDescriptor(dataItem), path);
    if (declared?.readOnly || (own?.readOnly && isObject(dataItem))) return [];

    const control = controls[0]!;
    const stored = orUndefined(readPath(dataItem, path, list.descriptor));
    const example = exampleOf(item, path, control.exampleValue);
    const isNumeric = /^(number|range)$/.test(control.type ?? '');
    const type = declared?.type ?? own?.type ?? typeOfValue(example) ?? (isNumeric ? 'number' : undefined);
    const input = readControls(controls, type === 'array');
    if (input === undefined) return stored === undefined ? [] : [[path, stored]];
    const isUntouched = stored !== undefined && showsTheSame(control, input, stored);
    return [[path, isUntouched ? stored : toType(input, path, type, example)]];
  });
  return Object.fromEntries(entries);
}
