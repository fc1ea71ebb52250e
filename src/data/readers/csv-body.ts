// Sorts the rows below a header into records and the rest: totals, notes and further tables.
import { findNotes, isComment, judgeNote, type Placement } from './csv-notes.js';
import {
  compare,
  formOf,
  hasTextOfRecord,
  isMostly,
  isNames,
  isValue,
  standsOverValues,
  type Profile,
} from './csv-profile.js';
import { reachOf, SAMPLE_ROWS, type Row } from './csv-rows.js';
import { startsWithHash } from './csv-top.js';
import { isLeadingTotal, namesAverage, isUnlabelledTotal, judgeTotal, namesTotal } from './csv-totals.js';
import type { Verdict } from './types.js';

export interface Body {
  records: Row[];
  /** The rows that are not simply records. */
  others: { row: Row; verdict: Verdict }[];
  /** The index of the next table's header. */
  next?: number;
}

const STARTS_WITH_DIGIT = /^-?\d/;

/** How far below the last record a total of all of them is looked for. */
const MOST_CLOSING_ROWS = 10;

function usualLengthOf(rows: readonly Row[], header: Row | undefined): number {
  const records = rows.filter((row) => reachOf(row) > 1);
  const length = records[0]?.length ?? 1;
  return !header || isMostly(records, (row) => row.length === length) ? length : header.length;
}

/** Reads one table, from its first record on. */
export class BodyReader {
  readonly #rows: readonly Row[];
  readonly #start: number;
  readonly #header: Row | undefined;
  readonly #profile: Profile;
  /** How many cells most records have. A separator at the end of each line makes that differ from the header. */
  readonly #width: number;
  /** A column that nearly every record has a value in, and the first of text. They spare most rows a closer look. */
  readonly #valueColumn: number;
  readonly #textColumn: number;
  /** In a file with an empty line after each row, those set nothing off. */
  readonly #isDoubleSpaced: boolean;
  readonly #records: Row[] = [];
  /** How many of the records came before the last total. */
  #totalled = 0;

  constructor(rows: readonly Row[], start: number, header: Row | undefined, profile: Profile) {
    this.#rows = rows;
    this.#start = start;
    this.#header = header;
    this.#profile = profile;
    this.#width = usualLengthOf(rows.slice(start, start + SAMPLE_ROWS), header);
    const filled = profile.findIndex(({ form, isFilled }) => form && isFilled);
    this.#valueColumn = filled < 0 ? profile.findIndex(({ form }) => form) : filled;
    this.#textColumn = profile.findIndex(({ form }) => !form);
    const first = rows.slice(start, start + 6).map((row) => reachOf(row) > 0);
    this.#isDoubleSpaced = first.length > 3 && first.every((isFilled, at) => isFilled !== first[at - 1]);
  }

  read(): Body {
    const next = this.#findNextTable();
    const end = next ?? this.#rows.length;
    const tail = findNotes(this.#rows, this.#start, end, this.#profile, this.#width);
    const placement: Placement = { isBelow: false, isSetOff: false, followsNote: false };
    const others: Body['others'] = [];
    for (let at = this.#start; at < end; at++) {
      const row = this.#rows[at]!;
      if (at < tail - 1 && this.#isOrdinary(row) && !this.#hasTotalLabel(row) && !this.#opensText(at)) {
        this.#records.push(row);
      } else if (reachOf(row)) {
        // Below the records, one gap or one sure note sets off all that follows.
        placement.isSetOff = this.#isSetOff(at) || (placement.isBelow && placement.isSetOff);
        placement.isBelow = at >= tail;
        const verdict = this.#judge(at, at >= tail - 1 && at < tail + MOST_CLOSING_ROWS, placement);
        placement.followsNote ||=
          placement.isBelow && verdict === 'skipped' && reachOf(row) === 1 && !startsWithHash(row);
        if (verdict === 'record' || verdict === 'doubted') this.#records.push(row);
        if (verdict !== 'record') others.push({ row, verdict });
      }
    }
    if (isLeadingTotal(this.#records)) others.unshift({ row: this.#records[0]!, verdict: 'doubted' });
    return { records: this.#records, others, next };
  }

  #isOrdinary(row: Row): boolean {
    if (row[0] === this.#header?.[0] || row.length < this.#width) return false;
    if (this.#valueColumn < 0) return row.length === this.#width && reachOf(row) > 1;
    const cell = row[this.#valueColumn]!;
    return STARTS_WITH_DIGIT.test(cell) || formOf(cell) === 'number';
  }

  #hasTotalLabel(row: Row): boolean {
    const isFirstUnseen = this.#textColumn !== 0 && this.#valueColumn !== 0;
    return namesTotal(row[this.#textColumn]) || (isFirstUnseen && namesTotal(row[0]));
  }

  /** Files that were joined, and reports of several pages, repeat their header. */
  #isHeaderAgain(row: Row): boolean {
    const header = this.#header ?? [];
    return reachOf(header) > 1 && header.every((name, at) => name === (row[at] ?? ''));
  }

  #isSetOff(at: number): boolean {
    return !this.#isDoubleSpaced && at > this.#start && !reachOf(this.#rows[at - 1]!);
  }

  #rowAfter(at: number): Row {
    return this.#rows.slice(at + 1, at + 4).find(reachOf) ?? [];
  }

  /** How many different names a row has in the columns of values. */
  #countNames(row: Row): number {
    const { clashes } = compare(row, this.#profile);
    return clashes.length && isNames(row) ? new Set(clashes.map((at) => row[at])).size : 0;
  }

  #opensTable(at: number): boolean {
    const row = this.#rows[at]!;
    if (!standsOverValues(row, this.#rowAfter(at)) || this.#isHeaderAgain(row)) return false;
    const isShapedAlike =
      row.length === this.#width && !compare(this.#rowAfter(at), this.#profile).clashes.length;
    if (isShapedAlike && hasTextOfRecord(row, this.#profile)) return false;
    const signs = [
      this.#isSetOff(at) || (reachOf(this.#rows[at - 1]!) === 1 && this.#width > 1),
      row.length !== this.#width && row.length === this.#rowAfter(at).length,
      this.#countNames(row) > (isShapedAlike && this.#isSetOff(at) ? 0 : 1) || reachOf(row) > this.#width,
    ];
    // Each sign alone is found in records too.
    return signs.filter(Boolean).length > 1;
  }

  /** Among text, another header shows only by a gap above it, and by words that are unlike their columns. */
  #opensText(at: number): boolean {
    if (this.#valueColumn >= 0 || !this.#isSetOff(at)) return false;
    const row = this.#rows[at]!;
    return isNames(row) && !hasTextOfRecord(row, this.#profile) && reachOf(this.#rowAfter(at)) > 1;
  }

  #findNextTable(): number | undefined {
    for (let at = this.#start + 1; at < this.#rows.length; at++) {
      if (!this.#isOrdinary(this.#rows[at]!) && this.#opensTable(at)) return at;
    }
    return undefined;
  }

  #judgeAsTotal(row: Row, isLast: boolean): Verdict {
    const isLabelled = (namesTotal(row.find(Boolean)) || this.#hasTotalLabel(row)) && row.some(isValue);
    if (!isLabelled)
      return isLast && isUnlabelledTotal(row, this.#profile, this.#records) ? 'left-out' : 'record';
    const group = this.#records.slice(this.#totalled);
    const verdict = judgeTotal(row, this.#profile, group, isLast ? this.#records : undefined);
    this.#totalled = this.#records.length + Number(verdict === 'record' || verdict === 'doubted');
    return verdict;
  }

  #judge(at: number, isLast: boolean, placement: Placement): Verdict {
    const row = this.#rows[at]!;
    if (this.#isHeaderAgain(row)) return 'skipped';
    const asTotal = this.#judgeAsTotal(row, isLast);
    if (asTotal !== 'record' || this.#width < 2) return asTotal;
    if (row.length !== this.#width && isComment(row, this.#profile)) return 'skipped';
    const isTitle = reachOf(row) === 1 && !isValue(row[0]) && this.#isHeaderAgain(this.#rowAfter(at));
    if (isTitle && placement.isSetOff) return 'left-out';
    const asNote = judgeNote(row, this.#profile, this.#width, placement);
    if (asNote !== 'record') return asNote;
    const isHeading = this.#countNames(row) > (placement.isSetOff ? 0 : 1) || this.#opensText(at);
    // Such as `Mean` below a column of dates or numbers.
    const isMisplaced = this.#profile[0]?.form && formOf(row[0]) === 'text' && !/\d/.test(row[0]!);
    const isSummary = isLast && (isMisplaced || (namesAverage(row[0]!) && row.some(isValue)));
    return isHeading || isSummary ? 'doubted' : 'record';
  }
}
