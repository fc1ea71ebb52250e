import type { BoundList } from '../../binding/bound-list.js';
import { toDate, toLocalIso } from '../../core/iso-dates.js';
import { toText } from '../../core/text.js';
import { isEmpty } from '../../core/values.js';
import { shownValueReader } from '../../data/view/shown-values.js';
import { describeRecords } from '../../descriptors/describe-records.js';
import { holdsNumbers, labelOf, visibleFields } from '../../descriptors/fields.js';
import { typeOfValue } from '../../descriptors/infer.js';
import { findProperty } from '../../descriptors/read.js';
import type { PropertyDescription } from '../../descriptors/types.js';
import { toDecimal } from '../../format/format.js';
import { valuesOf, type ColumnPlan } from '../columns/column-plan.js';
import type { QueryHost } from '../query/query-host.js';
import { listScope } from '../query/searched-fields.js';
import { Amount, type Cell } from './csv-text.js';

/** One column of a file. */
export interface ExportedColumn {
  header: string;
  cells: Cell[];
}

/** ISO, with a space before the time, which spreadsheets in every language read as a date. */
function dateText(value: unknown): string | undefined {
  const date = toDate(value);
  if (!date) return undefined;
  const text = toLocalIso(date);
  return typeOfValue(value) === 'date' ? text.slice(0, 10) : text.slice(0, 19).replace('T', ' ');
}

/** Many servers send decimals as text. Codes and versions are told from them by a padding zero or unequal places. */
function areDecimalTexts(values: readonly unknown[]): boolean {
  const texts = values.filter((value) => !isEmpty(value));
  const places = new Set(
    texts
      .map((text) => typeof text === 'string' && /^-?(?:0|[1-9]\d*)(\.\d+)?$/.exec(text))
      .map((match) => (match ? (match[1]?.length ?? 0) : -1)),
  );
  return places.size === 1 && !places.has(-1) && texts.some((text) => /[-.]/.test(text as string));
}

/** Numbers, dates and flags keep their types. Anything else is the text that the list shows for it. */
function cellOf(value: unknown, isAmount: boolean, show: (value: unknown) => unknown): Cell {
  if (isEmpty(value)) return '';
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (isAmount && (typeof value === 'number' || toDecimal(value))) return new Amount(toText(value));
  const shown = dateText(value) ?? show(value);
  return typeof shown === 'number' || typeof shown === 'bigint' ? new Amount(String(shown)) : toText(shown);
}

function ofField(
  list: BoundList,
  field: PropertyDescription,
  records: readonly unknown[],
  header = '',
): ExportedColumn {
  const values = records.map(shownValueReader(list, field.name));
  const example = values.find((value) => !isEmpty(value));
  const isAmount = !field.attributes?.lookup && (holdsNumbers(field, example) || areDecimalTexts(values));
  return {
    header: header || labelOf(field),
    cells: values.map((value) => cellOf(value, isAmount, (same) => same)),
  };
}

/** A column that is only a template has its `sort-field` for a value, and else is left out, as buttons are. */
function ofColumn(list: BoundList, column: ColumnPlan, records: readonly unknown[]): ExportedColumn | [] {
  const { read, header, style, sortField } = column;
  if (!read) {
    const field = sortField && (findProperty(list.descriptor, sortField) ?? { name: sortField });
    return field ? ofField(list, field, records, header) : [];
  }
  const scope = listScope(list);
  const values = valuesOf(read, records, list);
  const isAmount = Boolean(style.isAmount) || (!column.textOf && areDecimalTexts(values));
  const showAt =
    (at: number) =>
    (value: unknown): unknown =>
      column.textOf?.(records[at]) ?? style.show(value, scope);
  return { header, cells: values.map((value, at) => cellOf(value, isAmount, showAt(at))) };
}

/** A grid's columns on show, or any other list's fields that are not hidden. */
export function exportedColumns(host: QueryHost, records: readonly unknown[]): ExportedColumn[] {
  const list = host.boundList;
  const columns = host.shownColumns?.().flatMap((column) => ofColumn(list, column, records));
  if (columns?.length) return columns;
  return visibleFields(describeRecords(records, list.descriptor).properties).map((field) =>
    ofField(list, field, records),
  );
}
