// Picks the table out of a file's rows, and says in one warning what it doubts about the choice.
import { DataboundError } from '../../core/errors.js';
import { findProperty } from '../../descriptors/read.js';
import { isKept, readBody, type Body } from './csv-body.js';
import { isCaption, isValue } from './csv-cells.js';
import { profileOf, type Profile } from './csv-fit.js';
import { judgeFirstRow, readHeader } from './csv-header.js';
import { declaredHeader } from './csv-names.js';
import { filledOf, isMostly, lineOf, reachOf, startsWithHash, type Row } from './csv-rows.js';
import type { HeaderSetting } from './csv-settings.js';
import { findTableAmong, findTop, sampleFrom } from './csv-top.js';
import { namesTotal } from './csv-totals.js';
import { excerpt } from './position.js';
import type { ReaderContext, Verdict } from './types.js';

export interface Table {
  header: Row;
  records: Row[];
  /** Every other row that holds anything. */
  skippedRows: Row[];
}

interface Start {
  /** The index of the header, or else of the first record. */
  at: number;
  hasHeader: boolean;
  doubt?: string;
}

const MAY_BE_RECORD = 'may be a record. Set csv-header="none" if it is one.';
const MAY_BE_TITLE = `${MAY_BE_RECORD} If it is a title, give csv-header the header's line.`;

/** What the author is told of a row, after its line. */
const DOUBTS = {
  'left-out':
    'was left out as a heading, a total or a note. Give csv-header that line if it is the header. If it is a record, fill its empty cells, or give the columns of its words type="text".',
  doubted:
    'was read as a record, but may be a heading, a total or a note. If so, delete it, or give csv-header that line if it is the header.',
  uneven:
    'has more or fewer cells than most lines, so they may be in the wrong columns. Add a separator for each missing cell, and put quotes around a cell that holds one.',
  total: 'was read as a record, but may be a total or a note. If so, delete it or hide it with filter.',
};

const cite = (row: Row, rows: readonly Row[]): string =>
  `line ${lineOf(row, rows)} (${excerpt(filledOf(row).join(', '))})`;

const settingFor = (row: Row, rows: readonly Row[]): string => `csv-header="${lineOf(row, rows)}"`;

/** The rows that a table is judged by. Totals, and the header in files that were joined, would blur them. */
function recordsBelow(rows: readonly Row[], at: number): Row[] {
  const header = rows[at]!;
  const sample = sampleFrom(rows, at + 1);
  const isRepeat = (row: Row): boolean =>
    row.length > 1 && row.every((cell, index) => cell === header[index]);
  // A header does not come twice in succession, but a record may.
  const mayBeJoined = !isRepeat(sample[0] ?? []);
  const records = sample.filter((row) => !(mayBeJoined && isRepeat(row)) && !namesTotal(row.find(Boolean)));
  return records.length > 1 ? records : sample;
}

/** What the records are like. A column that the page declares to be text may hold any word. */
function profileFor(names: Row, sample: readonly Row[], { declared }: ReaderContext): Profile {
  return profileOf(sample, names.length).map((column, at) =>
    findProperty(declared, names[at]!)?.type === 'string'
      ? { ...column, form: 'empty', rows: [], cells: [] }
      : column,
  );
}

/** The first row of the table is a record. What stands above it may be a header all the same. */
function startAtRecord(rows: readonly Row[], at: number): Start {
  const title = rows.slice(0, at).findLast((row) => reachOf(row) && !startsWithHash(row));
  if (!title) return { at, hasHeader: false };
  const hasHeader = title === rows[at - 1] && title.length >= rows[at]!.length;
  const doubt = hasHeader
    ? 'the header, though it names few columns. Set csv-header="none" if it is a title.'
    : `a title above records with no header. Set ${settingFor(title, rows)} if it is the header.`;
  return { at: hasHeader ? at - 1 : at, hasHeader, doubt: `${cite(title, rows)} was taken for ${doubt}` };
}

/** Whether a title has a word for each column, as a header has. */
const mayNameColumns = (title: Row, { length }: Row): boolean =>
  length > 1 && filledOf(title).length === length && !startsWithHash(title) && !title.some(isValue);

/** A row above the header that may be the header too: one with blank names, a lone title, or that of another table. */
function findRivalHeader(rows: readonly Row[], at: number): Row | undefined {
  const [above = [], header] = [rows[at - 1], rows[at]!];
  const hasBlankNames = above.length === header.length && isCaption(above[0]!) && !header.some(isCaption);
  if (hasBlankNames) return above;
  const [title, secondTitle] = rows.slice(0, at).filter(reachOf);
  return title && !secondTitle && mayNameColumns(title, header) ? title : findTableAmong(rows.slice(0, at));
}

function detectStart(rows: readonly Row[], { declared }: ReaderContext): Start {
  const isDeclared = (cell: string): boolean => Boolean(cell && findProperty(declared, cell));
  const at = findTop(rows, isDeclared);
  const row = rows[at];
  if (!row || row.some(isDeclared)) return { at, hasHeader: true };

  const verdict = judgeFirstRow(row, recordsBelow(rows, at));
  if (verdict === 'record') return startAtRecord(rows, at);
  const rival = findRivalHeader(rows, at);
  const reason = rival
    ? `there may be another header above it. Set ${settingFor(rival, rows)} for that one.`
    : verdict === 'either' && (row.length > 1 ? MAY_BE_RECORD : MAY_BE_TITLE);
  const doubt = reason ? `${cite(row, rows)} was taken for the header, but ${reason}` : undefined;
  return { at, hasHeader: true, doubt };
}

function findStart(rows: readonly Row[], setting: HeaderSetting, context: ReaderContext): Start {
  if (setting === undefined) return detectStart(rows, context);
  if (setting !== 'none') return { at: setting - 1, hasHeader: true };
  // With no header, a first row that has little in it is a record too, if it has all its separators.
  let at = findTop(rows);
  const isRecord = (row?: Row): boolean =>
    row !== undefined && reachOf(row) > 0 && !startsWithHash(row) && row.length === rows[at]!.length;
  while (isRecord(rows[at - 1])) at--;
  return { at, hasHeader: false };
}

function readWithHeader(rows: readonly Row[], at: number, context: ReaderContext): Body & { header: Row } {
  const first = rows[at]!;
  const below = recordsBelow(rows, at);
  const { header, extraRows } = readHeader(first, below);
  const profile = profileFor(header, below.slice(extraRows.length), context);
  const body = readBody(rows, rows.indexOf(extraRows.at(-1) ?? first) + 1, first, profile);
  const skipped = extraRows.map((row) => [row, 'skipped'] as const);
  return { ...body, header, verdicts: new Map([...skipped, ...body.verdicts]) };
}

function readWithoutHeader(rows: readonly Row[], at: number, context: ReaderContext): Body & { header: Row } {
  const { length } = rows[at]!;
  const profile = profileFor(declaredHeader(length, context.declared), sampleFrom(rows, at), context);
  const body = readBody(rows, at, [], profile);
  const { records, verdicts } = body;
  // With no header to check the rows against, one that is longer than most may have lost its quotes.
  const usual = records[records.length >> 1]?.length ?? 0;
  const uneven = records.find((row, index) => reachOf(row) > usual || (!index && row.length < usual));
  if (uneven && isMostly(records, (row) => row.length === usual)) verdicts.set(uneven, 'uneven');
  // A separator at the end of each line makes no column, unless a field is declared for it.
  const declared = Math.min(length, context.declared?.properties.length ?? 0);
  const width = records.reduce((most, row) => Math.max(most, reachOf(row)), declared);
  return { ...body, header: declaredHeader(width, context.declared) };
}

/** Only a table that is longer than all that follows it can be taken for the one that is meant. */
function doubtAboutNext({ records, next }: Body, rows: readonly Row[], setting: string, origin: string) {
  if (next === undefined) return undefined;
  const line = lineOf(rows[next]!, rows);
  if (records.length > rows.slice(next + 1).filter((row) => reachOf(row) > 1).length)
    return `there are several tables, and the one that starts on line ${line} was left out. Set csv-header="${line}" for that one.`;
  throw new DataboundError(
    'bad-csv',
    `${origin} holds several tables: another starts on line ${line}. Set csv-header="${line}" for that one, or ${setting} for the one before it.`,
  );
}

/** Cites the first row with a verdict, and counts the others. */
function doubtAboutRows({ verdicts }: Body, rows: readonly Row[], verdict: Verdict & keyof typeof DOUBTS) {
  const [first, ...rest] = [...verdicts.keys()].filter((row) => verdicts.get(row) === verdict);
  return (
    first && `${cite(first, rows)}${rest.length ? `, like ${rest.length} more,` : ''} ${DOUBTS[verdict]}`
  );
}

export function findTable(rows: readonly Row[], setting: HeaderSetting, context: ReaderContext): Table {
  const { origin, warn } = context;
  const { at, hasHeader, doubt } = findStart(rows, setting, context);
  const first = rows[at];
  if (!first) return { header: [], records: [], skippedRows: [] };
  const table = (hasHeader ? readWithHeader : readWithoutHeader)(rows, at, context);

  // An author who has set `csv-header` has seen what is left out and what is kept.
  const confirmation = hasHeader ? settingFor(first, rows) : 'csv-header="none"';
  const doubts = (
    setting === undefined
      ? [
          doubt,
          doubtAboutNext(table, rows, confirmation, origin),
          doubtAboutRows(table, rows, 'left-out'),
          doubtAboutRows(table, rows, 'doubted'),
          doubtAboutRows(table, rows, 'uneven'),
        ]
      : []
  ).filter(Boolean);
  if (doubts.length)
    warn?.(
      'doubtful-csv',
      `in ${origin}, ${doubts.join(' Also, ')} Set ${confirmation} to confirm this reading.`,
    );
  // No setting ends this warning, since a total among the records makes every sum of them wrong.
  const total = doubtAboutRows(table, rows, 'total');
  if (total) warn?.('doubtful-csv', `in ${origin}, ${total}`);

  const { header, records, verdicts, next = rows.length } = table;
  const within = [...verdicts.keys()].filter((row) => !isKept(verdicts.get(row)));
  const skippedRows = [...rows.slice(0, at), ...within, ...rows.slice(next)].filter(reachOf);
  return { header, records, skippedRows };
}
