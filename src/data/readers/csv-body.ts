// Sorts the rows below a header into records and the rest. A row that fits badly is kept, with a
// warning, since it may be a record. It is left out only if a note or a heading gives it away.
import { formOf, isCaption, isMeasure, isPlaceholder } from './csv-cells.js';
import {
  CLASH,
  fitOf,
  hasOnlyStrangeText,
  holdsValues,
  MISFIT,
  NOTE,
  noteScoreOf,
  scoresOf,
  wordsAmongValues,
  type ColumnProfile,
  type Profile,
} from './csv-fit.js';
import { filledOf, reachOf, startsWithHash, type Row } from './csv-rows.js';
import { opensTable } from './csv-top.js';
import { judgeTotals } from './csv-totals.js';
import type { Verdict } from './types.js';

export interface Body {
  records: Row[];
  /** What became of the rows that are not simply records. */
  verdicts: Map<Row, Verdict>;
  /** The index of the next table's header. */
  next?: number;
}

interface Columns {
  /** Empty, if the table has none. */
  header: Row;
  profile: Profile;
  /** How many cells a full record has. */
  width: number;
  /** The columns of values. None, unless most records fill one of them. */
  valuePlaces: number[];
}

/** Rows in succession that lack what the records have. */
interface Run {
  /** Empty rows too. */
  rows: Row[];
  isFirst: boolean;
  isLast: boolean;
}

export const isKept = (verdict?: Verdict): boolean => verdict !== 'skipped' && verdict !== 'left-out';

const isDigit = (character = ''): boolean => character >= '0' && character <= '9';

/** Files that were joined, and reports of several pages, repeat their header. */
function isHeaderAgain(row: Row, { header }: Columns): boolean {
  return row[0] === header[0] && reachOf(header) > 1 && header.every((name, at) => name === (row[at] ?? ''));
}

/** A hash alone does not make a comment, since colours and ranks begin with one. */
function isComment(row: Row, { header, profile, width }: Columns): boolean {
  const start = profile[0] && holdsValues(profile[0]) ? /^#(?!\d)/ : /^#(?!\w)/;
  return width > 1 && row.length !== header.length && start.test(row[0]!);
}

/** Digits at both ends spare most cells a closer look, with `Number` or with the length of a date. */
function isLike(cell = '', { form, cells }: ColumnProfile): boolean {
  const isUsual = form === 'number' ? !Number.isNaN(Number(cell)) : cell.length === cells[0]!.length;
  return (isUsual && isDigit(cell[0]) && isDigit(cell[cell.length - 1])) || formOf(cell) === form;
}

/** Whether a row has what every record has: a value, or in a table of text a second cell and no gap above it. */
function isFull(row: Row, above: Row | undefined, columns: Columns): boolean {
  const { profile, width, valuePlaces } = columns;
  if (isHeaderAgain(row, columns) || (startsWithHash(row) && isComment(row, columns))) return false;
  for (const at of valuePlaces) if (isLike(row[at], profile[at]!)) return true;
  return (
    !valuePlaces.length && reachOf(row) >= Math.min(width, 2) && above !== undefined && reachOf(above) > 0
  );
}

/** Whether the rows above the first record go on with the header: with names, units or its blank corner. */
function isHeading(rows: readonly Row[], { header, profile }: Columns): boolean {
  const words = rows.flatMap((row) => wordsAmongValues(row, profile).map((at) => row[at]!));
  if (!words.length || !rows.every((row) => hasOnlyStrangeText(row, scoresOf(row, profile)))) return false;
  if (header[0] === '' && profile[0]!.isFilled && !rows[0]![0]!.trim()) return true;
  if (words.some(isPlaceholder)) return false;
  const hasOnlyWords = words.length === rows.flatMap(filledOf).length;
  if (words.some(isMeasure) && hasOnlyWords) return true;
  return words.length > 1 && words.some((word) => isCaption(word) || isMeasure(word));
}

/** The fit of a row with no values, by its cells and by where it stands. */
function fitInRun(row: Row, run: Run, isSetOff: boolean, { profile, width }: Columns): number {
  const scores = scoresOf(row, profile);
  // The title of a section, or a footer. In a table of two columns, a lone cell with its separator is common.
  const isTitle = filledOf(row).length === 1 && (row.length < width || width > 2);
  // A row with a label like the others has words such as `absent` for its values, unless it is at an end.
  const isAtEnd = (run.isFirst || run.isLast) && profile.some(holdsValues);
  const isLabelled = !isAtEnd && !isSetOff && !hasOnlyStrangeText(row, scores);
  const cellFit = fitOf(scores.filter((score) => score > 0 || !isLabelled));
  return cellFit + (isSetOff ? MISFIT : 0) + (isTitle ? CLASH : 0);
}

/**
 * Whether there are notes among a run's rows. The titles of books and films read like sentences too,
 * so sentences alone are sure to be notes only below a gap, or without their separators.
 */
function findNotes(rows: readonly Row[], run: Run, columns: Columns): 'sure' | 'maybe' | undefined {
  if (columns.width < 2) return undefined;
  const scores = rows.map((row) => noteScoreOf(row, columns.profile));
  if (scores.includes(NOTE) || rows.some((row) => isHeaderAgain(row, columns))) return 'sure';
  // Amid the records, sentences add up to nothing, since a long description may go on in further rows.
  if (!run.isLast || fitOf(scores) > NOTE) return undefined;
  return run.rows[0] !== rows[0] || rows.some(({ length }) => length < columns.width) ? 'sure' : 'maybe';
}

function judgeRun(run: Run, columns: Columns, verdicts: Map<Row, Verdict>): void {
  const { profile } = columns;
  const rows = run.rows.filter((row) => reachOf(row) && !isComment(row, columns));
  const isAllHeading = run.isFirst && !run.isLast && isHeading(rows, columns);
  const notes = findNotes(rows, run, columns);

  // A gap or a note sets off all that follows it.
  let isSetOff = false;
  for (const row of run.rows) {
    if (!reachOf(row)) isSetOff ||= !run.isFirst;
    else if (isHeaderAgain(row, columns) || isComment(row, columns)) verdicts.set(row, 'skipped');
    else {
      const readsAsNote = notes !== undefined && noteScoreOf(row, profile) < 0;
      isSetOff ||= readsAsNote;
      const isMisfit = fitInRun(row, run, isSetOff, columns) <= CLASH;
      const isWithNotes =
        filledOf(row).length === 1
          ? isSetOff || isMisfit
          : isSetOff && (isMisfit || readsAsNote) && profile.some(holdsValues);
      if (isAllHeading || (notes === 'sure' && isWithNotes)) verdicts.set(row, 'left-out');
      else if (isMisfit || (notes && isSetOff)) verdicts.set(row, 'doubted');
    }
  }
}

/** Reads one table, from the row below its header on. */
export function readBody(rows: readonly Row[], start: number, header: Row, profile: Profile): Body {
  const width = Math.max(profile.findLastIndex(({ isFilled }) => isFilled) + 1, 1);
  const places = profile.flatMap((column, at) => (holdsValues(column) ? at : []));
  const valuePlaces = places.some((at) => profile[at]!.isFilled) ? places : [];
  const columns = { header, profile, width, valuePlaces };
  const verdicts = new Map<Row, Verdict>();
  const filled: Row[] = [];
  const runs: Run[] = [];
  let run: Run | undefined;
  let hasRecord = false;
  let end = start;
  for (; end < rows.length; end++) {
    const row = rows[end]!;
    if (isFull(row, end > start ? rows[end - 1] : undefined, columns)) {
      if (row.length < width && wordsAmongValues(row, profile).length) verdicts.set(row, 'uneven');
      if (run) run.isLast = false;
      run = undefined;
      hasRecord = true;
      filled.push(row);
      continue;
    }
    const mayEnd = end > start && width > 1 && !isHeaderAgain(row, columns);
    if (mayEnd && opensTable(rows, end, header.length || width, hasRecord)) break;
    if (!run) runs.push((run = { rows: [], isFirst: !hasRecord, isLast: true }));
    run.rows.push(row);
    if (reachOf(row)) filled.push(row);
  }

  for (const one of runs) judgeRun(one, columns, verdicts);
  const keptRows = (): Row[] => (verdicts.size ? filled.filter((row) => isKept(verdicts.get(row))) : filled);
  for (const [row, verdict] of judgeTotals(keptRows(), profile)) verdicts.set(row, verdict);
  return { records: keptRows(), verdicts, next: end < rows.length ? end : undefined };
}
