// Picks the table out of a file's rows, and says what it doubts about the choice.
import { DataboundError } from '../../core/errors.js';
import { findProperty } from '../../descriptors/read.js';
import { BodyReader, type Body } from './csv-body.js';
import { readHeaderRows } from './csv-header.js';
import { declaredHeader } from './csv-names.js';
import { compare, isMostly, isValue, profileOf, sampleFrom, type Profile } from './csv-profile.js';
import { lineOf, reachOf, type Row } from './csv-rows.js';
import type { HeaderSetting } from './csv-settings.js';
import { cite, doubt, findStart, type Sheet } from './csv-start.js';
import { namesTotal } from './csv-totals.js';
import type { ReaderContext, Verdict } from './types.js';

export interface Table {
  header: Row;
  records: Row[];
  /** Every other row that holds anything. */
  skippedRows: Row[];
}

/** A profile without the totals, and without values in a column that the page declares to be text. */
function profileOfRecords(sample: readonly Row[], names: Row, { declared }: ReaderContext): Profile {
  const records = sample.filter((row) => !namesTotal(row.find(Boolean)));
  return profileOf(records.length ? records : sample, names.length).map((column, at) =>
    findProperty(declared, names[at]!)?.type === 'string' ? { ...column, form: undefined } : column,
  );
}

/** A short row lacks its last cells, unless its text lands in a column of values. */
function reportShiftedRow({ records, others }: Body, { length }: Row, profile: Profile, sheet: Sheet): void {
  const isShifted = (row: Row): boolean =>
    row.length < length && reachOf(row) > 2 && compare(row, profile).clashes.length > 0;
  const shifted = records.find(isShifted);
  if (
    !shifted ||
    others.some(({ row }) => row === shifted) ||
    !isMostly(records, (row) => row.length >= length)
  )
    return;
  doubt(
    sheet,
    `${cite(shifted, sheet)} has ${shifted.length} cells of ${length}, and they seem to be in the wrong columns. Add a separator for each missing cell.`,
  );
}

function readWithHeader(sheet: Sheet, at: number): Body & { header: Row } {
  const { rows, context } = sheet;
  const first = rows[at]!;
  const sample = sampleFrom(rows, at + 1);
  const profile = profileOfRecords(sample, first, context);
  const { header, others, doubted } = readHeaderRows(first, sample, profile);
  const start = rows.indexOf(others.at(-1)?.row ?? first) + 1;
  const body = new BodyReader(rows, start, first, profile).read();
  if (doubted && !body.others.some(({ row }) => row === doubted))
    others.push({ row: doubted, verdict: 'doubted' });
  const table = { ...body, header, others: [...others, ...body.others] };
  reportShiftedRow(table, first, profile, sheet);
  return table;
}

/** With no header to check the rows against, one that is unlike most may be a slip, or no record. */
function reportUnevenRow(records: readonly Row[], sheet: Sheet): void {
  const usual = records[records.length >> 1]?.length ?? 0;
  const uneven = records.find((row, at) => reachOf(row) > usual || (at === 0 && row.length < usual));
  if (!uneven || !isMostly(records, ({ length }) => length === usual)) return;
  doubt(
    sheet,
    `${cite(uneven, sheet)} has ${uneven.length} cells, and most lines have ${usual}. Put quotes around a cell that holds the separator, or check csv-header and csv-separator.`,
  );
}

function readWithoutHeader(sheet: Sheet, at: number): Body & { header: Row } {
  const { rows, context } = sheet;
  const { length } = rows[at]!;
  const profile = profileOfRecords(sampleFrom(rows, at), declaredHeader(length, context.declared), context);
  const body = new BodyReader(rows, at, undefined, profile).read();
  reportUnevenRow(body.records, sheet);
  // A separator at the end of each line makes no column, unless a field is declared for it.
  const declared = Math.min(length, context.declared?.properties.length ?? 0);
  const width = body.records.reduce((most, row) => Math.max(most, reachOf(row)), declared);
  return { ...body, header: declaredHeader(width, context.declared) };
}

/** Only a table that is longer than all that follows it can be taken for the one that is meant. */
function reportNextTable({ records, next }: Body, setting: string, sheet: Sheet): void {
  if (next === undefined) return;
  const { rows, context } = sheet;
  const line = lineOf(rows[next]!, rows);
  const mend = `Set csv-header="${line}" for that one, or ${setting} for the one before it.`;
  if (records.length <= rows.slice(next + 1).filter((row) => reachOf(row) > 1).length) {
    throw new DataboundError(
      'bad-csv',
      `${context.origin} holds several tables: another starts on line ${line}. ${mend}`,
    );
  }
  doubt(sheet, `there are several tables, and the one that starts on line ${line} was left out. ${mend}`);
}

/** Cites the first of some rows, and counts the others. */
function citeAll([first, ...rest]: readonly Row[], sheet: Sheet): string {
  return cite(first!, sheet) + (rest.length ? `, like ${rest.length} more,` : '');
}

const rowsWith = ({ others }: Body, wanted: Verdict): Row[] =>
  others.filter(({ verdict }) => verdict === wanted).map(({ row }) => row);

function reportLeftOut(rows: readonly Row[], setting: string, sheet: Sheet): void {
  if (!rows.length) return;
  doubt(
    sheet,
    `${citeAll(rows, sheet)} was left out as a heading, a total or a note. Set ${setting} to confirm that, or give csv-header that line if it is the header. If it is a record, fill its empty cells, or give the columns of its words type="text".`,
  );
}

function reportDoubted(rows: readonly Row[], setting: string, sheet: Sheet): void {
  if (!rows.length) return;
  doubt(
    sheet,
    `${citeAll(rows, sheet)} was read as a record, but may be a heading or a note. Set ${setting} to confirm that it is a record. If not, delete it, or give csv-header that line if it is a header.`,
  );
}

/** No setting ends this warning, since a total among the records makes every sum of them wrong. */
function reportTotals(rows: readonly Row[], sheet: Sheet): void {
  if (!rows.length) return;
  doubt(
    sheet,
    `${citeAll(rows, sheet)} was read as a record, but may be a total. If so, delete it or hide it with filter.`,
  );
}

export function findTable(rows: readonly Row[], setting: HeaderSetting, context: ReaderContext): Table {
  const sheet = { rows, context };
  const { at, hasHeader } = findStart(sheet, setting);
  if (!rows[at]) return { header: [], records: [], skippedRows: [] };
  const table = (hasHeader ? readWithHeader : readWithoutHeader)(sheet, at);

  const doubted = rowsWith(table, 'doubted');
  const isTotal = (row: Row): boolean => row.some(namesTotal) && row.some(isValue);
  // An author who has set `csv-header` has seen what is left out and what is kept.
  if (setting === undefined) {
    const confirmation = `csv-header="${hasHeader ? lineOf(rows[at], rows) : 'none'}"`;
    reportNextTable(table, confirmation, sheet);
    reportLeftOut(rowsWith(table, 'left-out'), confirmation, sheet);
    reportDoubted(
      doubted.filter((row) => !isTotal(row)),
      confirmation,
      sheet,
    );
  }
  reportTotals(doubted.filter(isTotal), sheet);

  const { header, records, others, next = rows.length } = table;
  const within = others.filter(({ verdict }) => verdict !== 'doubted').map(({ row }) => row);
  return {
    header,
    records,
    skippedRows: [...rows.slice(0, at), ...within, ...rows.slice(next)].filter(reachOf),
  };
}
