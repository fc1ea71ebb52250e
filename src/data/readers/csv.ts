import { DataboundError } from '../../core/errors.js';
import type { Fields } from '../../core/values.js';
import { mergeDescriptors } from '../../descriptors/merge.js';
import { toRecords } from '../../descriptors/records.js';
import type { TypeDescriptor } from '../../descriptors/types.js';
import { typeColumns, type TypedColumn } from './columns.js';
import { detectDialect } from './csv-dialect.js';
import { nameColumns } from './csv-names.js';
import { warnOfSeparator } from './csv-one-column.js';
import { lineOf, NO_SEPARATOR, parseRows, previewRows, reachOf, type Row } from './csv-rows.js';
import { headerSettingOf, nameOfSeparator, separatorSettingOf, splitAtLine } from './csv-settings.js';
import { findTable, type Table } from './csv-table.js';
import type { Column, DataFile, ReaderContext, ReadOptions } from './types.js';

/** Excel's way to name the delimiter, on a line of its own. */
const SEPARATOR_LINE = /^"?sep=([^"\r\n])"?[,;\t ]*(?=[\r\n]|$)/i;

/** Excel's way to keep a code from becoming a number: `="00420"`. */
const TEXT_FORMULA = /^="([^"]*)"$/;

/** Short rows are filled up, by which a small file could otherwise take all the memory. */
const MOST_MISSING_CELLS = 20_000_000;

function toColumns(header: Row, body: readonly Row[], placeOf: Column['placeOf']): Column[] {
  const cellsByColumn = header.map(() => Array<string>(body.length));
  for (let index = 0; index < body.length; index++) {
    const row = body[index]!;
    for (let at = 0; at < cellsByColumn.length; at++) cellsByColumn[at]![index] = row[at] ?? '';
  }
  const columns = nameColumns(header).map((name, at) => ({ name, placeOf, cells: cellsByColumn[at]! }));
  return columns.filter(({ cells }, at) => header[at] || cells.some(Boolean));
}

function toObjects(columns: readonly TypedColumn[], count: number): Fields[] {
  // Copies of one object share a shape, which is fast, and a column named `__proto__` stays a field.
  const blank: Fields = Object.fromEntries(columns.map(({ property }) => [property.name, null]));
  const names = columns.map(({ property }) => property.name);
  const values = columns.map((column) => column.values);
  const records = Array<Fields>(count);
  for (let index = 0; index < count; index++) {
    const record = { ...blank };
    for (let at = 0; at < names.length; at++) record[names[at]!] = values[at]![index];
    records[index] = record;
  }
  return records;
}

function checkWidths(rows: Row[], { header, records: body }: Table, separator: string, origin: string): void {
  const isLong = (row: Row): boolean => row.length > header.length && reachOf(row) > header.length;
  const long = body.find(isLong);
  if (long) {
    const mend =
      body.length > 1 && body.every(isLong)
        ? "Every record is longer. Name the remaining columns (R leaves out the first, of row names), or set csv-header to the true header's line or to none"
        : `Put quotes around a cell that holds "${nameOfSeparator(separator)}", name the column, or check csv-header and csv-separator`;
    throw new DataboundError(
      'bad-csv',
      `${origin} has ${reachOf(long)} cells on line ${lineOf(long, rows)}, but its header has ${header.length}. ${mend}.`,
    );
  }
  if (header.length * body.length <= MOST_MISSING_CELLS) return;
  const missing = body.reduce((sum, row) => sum + header.length - row.length, 0);
  if (missing > MOST_MISSING_CELLS) {
    throw new DataboundError(
      'too-large',
      `the rows of ${origin} lack more than ${MOST_MISSING_CELLS} of the cells that its ${header.length} columns call for. Check the header.`,
    );
  }
}

export function readCsv(content: string, options: ReadOptions, context: ReaderContext): DataFile {
  const { origin } = context;
  const named = SEPARATOR_LINE.exec(content);
  const headerLine = headerSettingOf(options);
  const whole = content.slice(named?.[0].length);
  const [above, text] = typeof headerLine === 'number' ? splitAtLine(whole, headerLine, origin) : ['', whole];
  const given = (!options.csvSeparator && named?.[1]) || separatorSettingOf(options);
  const dialect = detectDialect(text.replace(/^[\r\n]+/, ''), given);
  const rows = parseRows(text, dialect, origin);

  // Other doubts would only follow from the one about the separator.
  const isInDoubt = !given && dialect.separator === NO_SEPARATOR && warnOfSeparator(text, rows, context);
  const table = findTable(rows, headerLine, isInDoubt ? { ...context, warn: undefined } : context);
  const { header, records: body } = table;
  if (text.includes('="'))
    for (const row of body) row.forEach((cell, at) => (row[at] = cell.replace(TEXT_FORMULA, '$1')));
  checkWidths(rows, table, dialect.separator, origin);

  const skippedRows = [...previewRows(above, dialect).filter(reachOf), ...table.skippedRows];
  const placeOf = (index: number): string => `line ${lineOf(body[index]!, rows)}`;
  // Semicolons are what spreadsheets use where the comma is the decimal mark.
  const columns = typeColumns(toColumns(header, body, placeOf), context, dialect.separator !== ';');
  const records = toObjects(columns, body.length);
  const descriptor = mergeDescriptors({
    properties: columns.map(({ property }) => property),
    attributes: { skippedRows },
  });
  return listOnly(records, descriptor);
}

/** Apart from `readCsv`, so that the file does not keep the rows alive. */
function listOnly(records: Fields[], descriptor: TypeDescriptor): DataFile {
  return { list: (member) => ({ records: toRecords(records, member), descriptor }) };
}
