// Which fields a list's words are looked for in, and how each of them reads on the page.
import type { BoundList } from '../../binding/bound-list.js';
import { shownValueReader } from '../../data/view/shown-values.js';
import { describeRecords } from '../../descriptors/describe-records.js';
import { labelOf, visibleFields } from '../../descriptors/fields.js';
import { findProperty, looseName } from '../../descriptors/read.js';
import { checkFieldExists } from '../../expression/names.js';
import type { Scope } from '../../expression/scope.js';
import { format } from '../../format/format.js';
import { scopeOf } from '../../template/ownership.js';
import { valuesOf, type ColumnPlan } from '../columns/column-plan.js';
import type { ColumnSettings } from '../columns/column-settings.js';
import { DistinctValues } from './distinct-values.js';
import type { QueryHost } from './query-host.js';
import type { Show } from './searched-column.js';

export interface SearchedField {
  /** What `field:value` may call it, as loose names: the field's own and its label. */
  names: string[];
  /** It is equal for two fields that read and show their values alike. */
  id: unknown;
  readAll(records: readonly unknown[]): DistinctValues;
  show?: Show;
}

const namesIn = (searchFields: string | null): string[] =>
  (searchFields ?? '').split(',').flatMap((name) => name.trim() || []);

/** A name may have spaces in it, so they part names only where no field is called that. */
function listedFields({ searchFields, boundList }: QueryHost): string[] {
  const names = namesIn(searchFields);
  if (!names.some((name) => /\s/.test(name))) return names;
  const described = describeRecords(boundList.records, boundList.descriptor);
  const isField = (name: string): boolean => Boolean(findProperty(described, name.split('.')[0]!));
  return names.flatMap((name) =>
    !isField(name) && name.split(/\s+/).every(isField) ? name.split(/\s+/) : name,
  );
}

/** The fields that the page names, for a server. They are the same before its first reply as after. */
export function declaredSearchFields(host: QueryHost): string[] {
  const listed = namesIn(host.searchFields);
  if (listed.length || !host.planColumns) return listed;
  const columns = host.boundList.declarations<ColumnSettings>('x-column');
  return columns.flatMap(({ field, hidden }) => (field && !hidden ? field : []));
}

/** A scope with no record, which is all that formatting a value needs. */
export function listScope(list: BoundList): Scope {
  return { dataItem: undefined, index: 0, key: undefined, list, outer: scopeOf(list.element) };
}

/** How a field's values read on the page, if not as they are stored. */
export function showerOf(list: BoundList, name: string, column: ColumnPlan | undefined): Show | undefined {
  const scope = listScope(list);
  if (column?.read) return (value) => column.style.show(value, scope);
  const pattern = findProperty(list.descriptor, name)?.attributes?.format;
  return pattern ? (value): string => format(value, pattern, list.environment) : undefined;
}

export function columnOf(columns: readonly ColumnPlan[] | undefined, name: string): ColumnPlan | undefined {
  return columns?.find(
    ({ field, settings }) => !settings.value && looseName(field?.name ?? '') === looseName(name),
  );
}

function ofField(list: BoundList, name: string, column?: ColumnPlan): SearchedField {
  const label = column?.header || labelOf(findProperty(list.descriptor, name) ?? { name });
  return {
    names: [name, label].map(looseName),
    id: column?.read ? column.style : name,
    readAll: (records) => new DistinctValues(records, column?.textOf ?? shownValueReader(list, name)),
    show: column?.textOf ? undefined : showerOf(list, name, column),
  };
}

/** A column that is only a template is searched by its `sort-field`. */
function ofColumn(list: BoundList, column: ColumnPlan): SearchedField | [] {
  const { field, read, settings, sortField, header } = column;
  const name = field?.name ?? sortField;
  if (!settings.value) return name ? ofField(list, name, column) : [];
  return {
    names: [name ?? '', header].map(looseName),
    id: column.style,
    readAll: (records) => new DistinctValues(valuesOf(read!, records, list), (value) => value),
    show: showerOf(list, '', column),
  };
}

export function searchedFieldsOf(host: QueryHost): SearchedField[] {
  const list = host.boundList;
  const columns = host.planColumns?.();
  const listed = listedFields(host);
  for (const name of listed) checkFieldExists(list, name, 'search-fields');
  if (listed.length) return listed.map((name) => ofField(list, name, columnOf(columns, name)));
  const ofColumns = columns?.flatMap((column) => ofColumn(list, column));
  if (ofColumns?.length) return ofColumns;
  const { properties } = describeRecords(list.records, list.descriptor);
  return visibleFields(properties).map(({ name }) => ofField(list, name));
}
