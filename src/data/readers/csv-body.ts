// Sorts the rows below a header into records and the rest: totals, notes and further tables.
import { formOf } from './csv-cells.js';
import {
  CLASH,
  fitOf,
  hasOnlyStrangeText,
  holdsValues,
  isSparse,
  MISFIT,
  scoresOf,
  valuesOf,
  wordsAmongValues,
  type ColumnProfile,
  type Profile,
} from './csv-fit.js';
import { filledOf, isMostly, reachOf, type Row } from './csv-rows.js';
import { opensTable } from './csv-top.js';
import { isLeadingTotal, judgeTotal, namesTotal } from './csv-totals.js';
import type { Verdict } from './types.js';

export interface Body {
  records: Row[];
  /** What became of the rows that are not simply records. */
  verdicts: Map<Row, Verdict>;
  /** The index of the next table's header. */
  next?: number;
}

/** What it adds to a row's fit that a gap sets it off, and that it lacks the separators which the records have. */
const OUT_OF_LINE = -2;

/** It takes more than one clash for a row to be left out. */
const NO_RECORD = CLASH - 1;

/** How far below the last record a total of all of them is looked for. */
const MOST_CLOSING_ROWS = 10;

const isDigit = (character = ''): boolean => character >= '0' && character <= '9';
const startsWithDigit = (cell: string): boolean => isDigit(cell[cell[0] === '-' ? 1 : 0]);

const isFilledWithValues = (column: ColumnProfile): boolean => holdsValues(column) && column.isFilled;

export const isKept = (verdict: Verdict): boolean => verdict !== 'skipped' && verdict !== 'left-out';

/** A quick test, by one column of values and one of text, that spares most records a closer look. */
function plainRecordTest(header: Row, profile: Profile, width: number): (row: Row) => boolean {
  const valueAt = profile.findIndex(isFilledWithValues);
  const textAt = profile.findIndex((column) => !holdsValues(column));
  const isFirstUnseen = textAt !== 0 && valueAt !== 0;
  const mostCells = header.length || width;
  return (row) => {
    if (row[0] === header[0] || row.length < width) return false;
    if (namesTotal(row[textAt]) || (isFirstUnseen && namesTotal(row[0]))) return false;
    if (valueAt < 0) return row.length <= mostCells && reachOf(row) >= Math.min(width, 2);
    return startsWithDigit(row[valueAt]!) || formOf(row[valueAt]) === profile[valueAt]!.form;
  };
}

/** Reads one table, from its first record on. */
export class BodyReader {
  readonly #rows: readonly Row[];
  readonly #header: Row;
  readonly #profile: Profile;
  /** How many cells a full record has. */
  readonly #width: number;
  readonly #records: Row[] = [];
  readonly #verdicts = new Map<Row, Verdict>();
  /** How many of the records came before the last total. */
  #totalled = 0;

  /** @param header Empty, if the table has none. */
  constructor(rows: readonly Row[], header: Row, profile: Profile) {
    this.#rows = rows;
    this.#header = header;
    this.#profile = profile;
    this.#width = Math.max(profile.findLastIndex(({ isFilled }) => isFilled) + 1, 1);
  }

  read(start: number): Body {
    const rows = this.#rows;
    const isPlain = rows.map(plainRecordTest(this.#header, this.#profile, this.#width));
    const next = this.#findNextTable(start, isPlain);
    const end = next ?? rows.length;
    const last = this.#findLastRecord(start, end);
    // In a file with an empty line after each row, those set nothing off.
    const isDoubleSpaced = this.#isDoubleSpaced(start);
    const records = this.#records;
    let isSetOff = false;
    for (let at = start; at < end; at++) {
      const row = rows[at]!;
      const isClosing = at >= last && at <= last + MOST_CLOSING_ROWS;
      if (isPlain[at] && !isSetOff && !isClosing && records.length) {
        records.push(row);
      } else if (!reachOf(row)) {
        isSetOff = !isDoubleSpaced && at > start;
      } else {
        const verdict = this.#judge(at, isSetOff, isClosing);
        if (isKept(verdict)) records.push(row);
        if (verdict !== 'record') this.#verdicts.set(row, verdict);
        // Below the records, one gap or one note sets off all that follows.
        isSetOff = at > last && (isSetOff || verdict === 'left-out');
      }
    }
    if (isLeadingTotal(records)) this.#verdicts.set(records[0]!, 'total');
    return { records, verdicts: this.#verdicts, next };
  }

  #isDoubleSpaced(start: number): boolean {
    const outline = this.#rows.slice(start, start + 6).map((row) => reachOf(row) > 0);
    return outline.length > 3 && outline.every((isFilled, at) => isFilled !== outline[at - 1]);
  }

  /** Files that were joined, and reports of several pages, repeat their header. */
  #isHeaderAgain(row: Row = []): boolean {
    return reachOf(this.#header) > 1 && this.#header.every((name, at) => name === (row[at] ?? ''));
  }

  #rowAfter(at: number): Row | undefined {
    return this.#rows.slice(at + 1, at + MOST_CLOSING_ROWS).find(reachOf);
  }

  /** A hash alone does not make a comment, since colours and ranks begin with one. */
  #isComment(row: Row): boolean {
    if (!row[0]!.startsWith('#') || this.#width < 2 || row.length === this.#header.length) return false;
    const isHashUsual = isMostly(this.#profile[0]!.cells, (cell) => cell.startsWith('#'));
    return /^#(\s|#|$)/.test(row[0]!) || (!isHashUsual && !valuesOf(row, this.#profile).length);
  }

  #findNextTable(start: number, isPlain: readonly boolean[]): number | undefined {
    const width = this.#header.length || this.#width;
    if (width < 2) return undefined;
    for (let at = isPlain.indexOf(false, start + 1); at >= 0; at = isPlain.indexOf(false, at + 1)) {
      if (!this.#isHeaderAgain(this.#rows[at]) && opensTable(this.#rows, at, width)) return at;
    }
    return undefined;
  }

  /** The index of the last row with values, or with all its cells in a table of text. */
  #findLastRecord(start: number, end: number): number {
    const hasValues = this.#profile.some(isFilledWithValues);
    const isFull = (row: Row): boolean =>
      hasValues ? valuesOf(row, this.#profile).length > 0 : reachOf(row) >= this.#width;
    let at = end - 1;
    while (at > start && !isFull(this.#rows[at]!)) at--;
    return at;
  }

  #judge(at: number, isSetOff: boolean, isClosing: boolean): Verdict {
    const row = this.#rows[at]!;
    if (this.#isHeaderAgain(row) || this.#isComment(row)) return 'skipped';
    if (isSetOff && reachOf(row) === 1 && this.#isHeaderAgain(this.#rowAfter(at))) return 'left-out';
    if (!valuesOf(row, this.#profile).length) return this.#judgeByFit(row, isSetOff);

    const asTotal = isClosing || row.some(namesTotal) ? this.#judgeAsTotal(row, isClosing) : 'record';
    if (asTotal !== 'record') return asTotal;
    // Such as `Closing balance` or `Mean`, below a column of dates or numbers.
    const hasLabel = wordsAmongValues(row, this.#profile)[0] === 0 && !/\d/.test(row[0]!);
    if (hasLabel && (isClosing || isSetOff)) return this.#judgeByFit(row, isSetOff);
    const isShifted = row.length < this.#width && wordsAmongValues(row, this.#profile).length > 0;
    return isShifted ? 'uneven' : 'record';
  }

  #judgeAsTotal(row: Row, isClosing: boolean): Verdict {
    const group = this.#records.slice(this.#totalled);
    const verdict = judgeTotal(row, this.#profile, group, isClosing ? this.#records : undefined);
    this.#totalled = this.#records.length + Number(isKept(verdict));
    return verdict;
  }

  /** Among text a short row is usual, so only a lone cell counts there. */
  #lacksCells(row: Row): boolean {
    const profile = this.#profile;
    const isUneven = row.length < this.#width || reachOf(row) > profile.length;
    if (!profile.some(holdsValues)) return isUneven && row.length === 1;
    return isUneven || (isSparse(row, profile) && wordsAmongValues(row, profile).length > 0);
  }

  /** Such as `Enterprise,Call us,` in a list of prices: it has every separator, and a label like those of the records. */
  #hasWordsForValues(row: Row, scores: readonly number[]): boolean {
    const labelScores = scores.filter((_, at) => row[at] && this.#profile[at]!.form === 'text');
    const isLabelled = labelScores.length > 0 && labelScores.every((score) => score > MISFIT);
    return isLabelled && row.length >= this.#width && filledOf(row).length > 1;
  }

  #judgeByFit(row: Row, isSetOff: boolean): Verdict {
    const profile = this.#profile;
    const scores = scoresOf(row, profile);
    const against = fitOf(scores.filter((score) => score < 0));
    const lacksCells = this.#lacksCells(row);
    const layout = OUT_OF_LINE * (Number(isSetOff) + Number(lacksCells));
    const isStrange = hasOnlyStrangeText(row, scores);
    const isBelowHeader = !this.#records.length && this.#header.length > 0;

    // A record may have a gap above it, or words such as `absent` for its values.
    if (!against && !lacksCells) return 'record';
    const clashes = against <= NO_RECORD || scores.some((score) => score <= CLASH);
    if (!layout && !(clashes && (isStrange || isBelowHeader))) return 'record';

    // Only a note or a further header is left out. Any other row may be a record, however badly it fits.
    if (!isSetOff && this.#hasWordsForValues(row, scores)) return 'doubted';
    const isNote = this.#width > 1 && (reachOf(row) === 1 || (layout < 0 && profile.some(holdsValues)));
    const isHeading = isBelowHeader && new Set(wordsAmongValues(row, profile).map((at) => row[at])).size > 1;
    return isStrange && against + layout <= NO_RECORD && (isNote || isHeading) ? 'left-out' : 'doubted';
  }
}
