import { DataboundError } from '../../core/errors.js';
import type { Fields } from '../../core/values.js';
import { mergeDescriptors } from '../../descriptors/merge.js';
import { findProperty } from '../../descriptors/read.js';
import { toRecords } from '../../descriptors/records.js';
import type { TypeDescriptor } from '../../descriptors/types.js';
import { typeColumns, type TypedColumn } from './columns.js';
import { takeExtraRows } from './csv-extra-rows.js';
import { detectDelimiter, findHeader, nameColumns, reachOf } from './csv-layout.js';
import { lineOf, parseRows, type Row } from './csv-rows.js';
import { excerpt } from './position.js';
import type { Column, DataFile, ReaderContext } from './types.js';

/** Excel's way to name the delimiter, on a line of its own. */
const SEPARATOR_LINE = /^"?sep=([^"\r\n])"?[,;\t ]*(?=[\r\n]|$)/i;

/** Excel's way to keep a code from becoming a number: `="00420"`. */
const TEXT_FORMULA = /^="([^"]*)"$/;

/** Short rows are filled up, by which a small file could otherwise take all the memory. */
const MOST_MISSING_CELLS = 20_000_000;

function toColumns(header: Row, body: readonly Row[], placeOf: Column['placeOf']): Column[] {
  const columns = nameColumns(header).map((name) => ({ name, placeOf, cells: Array<string>(body.length) }));
  body.forEach((row, index) => {
    for (let at = 0; at < columns.length; at++) columns[at]!.cells[index] = row[at] ?? '';
  });
  return columns.filter(({ cells }, at) => header[at] || cells.some(Boolean));
}

function toObjects(columns: readonly TypedColumn[], count: number): Fields[] {
  // Copies of one object share a shape, which is fast, and a column named `__proto__` stays a field.
  const blank: Fields = Object.fromEntries(columns.map(({ property }) => [property.name, null]));
  const records = Array.from({ length: count }, () => ({ ...blank }));
  for (const { property, values } of columns) {
    const { name } = property;
    for (let index = 0; index < count; index++) records[index]![name] = values[index];
  }
  return records;
}

function checkWidths(rows: Row[], header: Row, body: Row[], delimiter: string, origin: string): void {
  const long = body.find((row) => row.length > header.length && reachOf(row) > header.length);
  if (long) {
    throw new DataboundError(
      'bad-csv',
      `${origin} has ${reachOf(long)} cells on line ${lineOf(long, rows)}, but its header has ${header.length}. Put quotes around a cell that holds ${excerpt(delimiter)}, or name the column.`,
    );
  }
  const missing = body.reduce((sum, row) => sum + header.length - row.length, 0);
  if (missing > MOST_MISSING_CELLS) {
    throw new DataboundError(
      'too-large',
      `the rows of ${origin} lack more than ${MOST_MISSING_CELLS} of the cells that its ${header.length} columns call for. Check the header.`,
    );
  }
}

export function readCsv(content: string, given: string | undefined, context: ReaderContext): DataFile {
  const named = SEPARATOR_LINE.exec(content);
  const text = content.slice(named?.[0].length);
  const delimiter = named?.[1] ?? given ?? detectDelimiter(text);
  const rows = parseRows(text, delimiter, context.origin);
  const headerAt = findHeader(rows, (cell) => Boolean(findProperty(context.declared, cell)));
  const header = rows[headerAt] ?? [];
  const body = rows.slice(headerAt + 1).filter(reachOf);
  if (text.includes('="'))
    for (const row of body) row.forEach((cell, at) => (row[at] = cell.replace(TEXT_FORMULA, '$1')));

  checkWidths(rows, header, body, delimiter, context.origin);

  const skippedRows = [...rows.slice(0, Math.max(headerAt, 0)).filter(reachOf), ...takeExtraRows(body)];
  const placeOf = (index: number): string => `line ${lineOf(body[index]!, rows)}`;
  // Semicolons are what spreadsheets use where the comma is the decimal mark.
  const columns = typeColumns(toColumns(header, body, placeOf), context, delimiter !== ';');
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
