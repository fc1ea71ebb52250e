// Sorts the rows below a header into records and the rest. A row that fits badly is kept, with a
// warning, since it may be a record. It is left out only if a note or a heading gives it away.
import { looseName } from '../../descriptors/read.js';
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
  type Profile,
} from './csv-fit.js';
import { filledOf, reachOf, type Row } from './csv-rows.js';
import { opensTable } from './csv-top.js';
import { judgeTotals } from './csv-totals.js';
import type { Verdict } from './types.js';

export interface Body {
  records: Row[];
  /** What became of the rows that got a closer look. */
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
}

/** Rows in succession that lack what the records have. */
interface Run {
  /** Empty rows too. */
  rows: Row[];
  isFirst: boolean;
  isLast: boolean;
}

/** A record has no more different words than this in place of its values. */
const MOST_WORDS = 3;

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

/** Tests for what every record has: a value, or in a table of text a second cell and no gap above it. */
function fullnessTest(columns: Columns): (row: Row, above?: Row) => boolean {
  const { profile, width } = columns;
  const places = profile.flatMap((column, at) => (holdsValues(column) ? at : []));
  const needsValue = places.some((at) => profile[at]!.isFilled);
  // `Number` spares most cells a closer look, as the length does most dates.
  const isLike = (cell = '', at: number): boolean => {
    const { form, cells } = profile[at]!;
    const isUsual = form === 'number' ? !Number.isNaN(Number(cell)) : cell.length === cells[0]!.length;
    return (isDigit(cell[0]) && isDigit(cell.at(-1)) && isUsual) || formOf(cell) === form;
  };
  return (row, above) => {
    if (isHeaderAgain(row, columns) || (row[0]![0] === '#' && isComment(row, columns))) return false;
    if (needsValue) return places.some((at) => isLike(row[at], at));
    return reachOf(row) >= Math.min(width, 2) && above !== undefined && reachOf(above) > 0;
  };
}

/** Whether the rows above the first record go on with the header: with names, units or its blank corner. */
function isHeading(rows: readonly Row[], { header, profile }: Columns): boolean {
  const echoes = (cell: string, at: number): boolean => {
    const [own, name] = [looseName(cell), looseName(header[at] ?? '')];
    return name !== '' && (own === name || (isCaption(cell) && own.endsWith(name)));
  };
  const words = rows.flatMap((row) => wordsAmongValues(row, profile).map((at) => row[at]!));
  if (!words.length || !rows.every((row) => hasOnlyStrangeText(row, scoresOf(row, profile)))) return false;
  if (header[0] === '' && profile[0]!.isFilled && !rows[0]![0]!.trim()) return true;
  if (words.some(isPlaceholder)) return false;
  const hasOnlyWords = words.length === rows.flatMap(filledOf).length;
  if (words.some(isMeasure) && hasOnlyWords) return true;
  const tells =
    words.some((word) => isCaption(word) || isMeasure(word)) || rows.some((row) => row.some(echoes));
  return tells ? words.length > 1 : new Set(words).size > MOST_WORDS;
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

function judgeRun(run: Run, columns: Columns): [Row, Verdict][] {
  const { profile, width } = columns;
  const rows = run.rows.filter((row) => reachOf(row) && !isComment(row, columns));
  const isAllHeading = run.isFirst && !run.isLast && isHeading(rows, columns);
  // Amid the records, sentences add up to nothing, since a long description may go on in further rows.
  const noteScores = rows.map((row) => noteScoreOf(row, profile));
  const holdsNotes =
    (run.isLast ? fitOf(noteScores) <= NOTE : noteScores.includes(NOTE)) ||
    rows.some((row) => isHeaderAgain(row, columns));

  // A gap or a note sets off all that follows it.
  let isSetOff = false;
  return run.rows.map((row) => {
    if (!reachOf(row)) isSetOff ||= !run.isFirst;
    if (!reachOf(row) || isHeaderAgain(row, columns) || isComment(row, columns)) return [row, 'skipped'];
    isSetOff ||= holdsNotes && noteScoreOf(row, profile) < 0;
    const isMisfit = fitInRun(row, run, isSetOff, columns) <= CLASH;
    const isLone = filledOf(row).length === 1;
    const isWithNotes = isSetOff ? isLone || profile.some(holdsValues) : isLone && isMisfit;
    if (isAllHeading || (holdsNotes && width > 1 && isWithNotes)) return [row, 'left-out'];
    return [row, isMisfit ? 'doubted' : 'record'];
  });
}

/** Reads one table, from the row below its header on. */
export function readBody(rows: readonly Row[], start: number, header: Row, profile: Profile): Body {
  const width = Math.max(profile.findLastIndex(({ isFilled }) => isFilled) + 1, 1);
  const columns = { header, profile, width };
  const isFull = fullnessTest(columns);
  const verdicts = new Map<Row, Verdict>();
  const runs: Run[] = [];
  let run: Run | undefined;
  let hasRecord = false;
  let end = start;
  for (; end < rows.length; end++) {
    const row = rows[end]!;
    if (isFull(row, end > start ? rows[end - 1] : undefined)) {
      if (row.length < width && wordsAmongValues(row, profile).length) verdicts.set(row, 'uneven');
      if (run) run.isLast = false;
      run = undefined;
      hasRecord = true;
      continue;
    }
    const mayEnd = end > start && width > 1 && !isHeaderAgain(row, columns);
    if (mayEnd && opensTable(rows, end, header.length || width, hasRecord)) break;
    if (!run) runs.push((run = { rows: [], isFirst: !hasRecord, isLast: true }));
    run.rows.push(row);
  }

  for (const [row, verdict] of runs.flatMap((one) => judgeRun(one, columns))) verdicts.set(row, verdict);
  const keptOf = (some: Row[]): Row[] => some.filter((row) => isKept(verdicts.get(row)));
  const kept = keptOf(rows.slice(start, end));
  const totals = judgeTotals(kept, profile);
  for (const [row, verdict] of totals) verdicts.set(row, verdict);
  const records = totals.size ? keptOf(kept) : kept;
  return { records, verdicts, next: end < rows.length ? end : undefined };
}
