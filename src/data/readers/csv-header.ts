// The rows between a header and its first record: units, further names, or a ruled line.
import type { Body } from './csv-body.js';
import { joinHeaders } from './csv-names.js';
import {
  compare,
  formOf,
  hasTextOfRecord,
  isMostly,
  isValue,
  isYear,
  MOST_HEADER_ROWS,
  type Profile,
} from './csv-profile.js';
import { reachOf, type Row } from './csv-rows.js';
import type { Verdict } from './types.js';

const UNIT =
  /^(\p{Sc}|%|°[CF]|[[(][^\d][^\])]*[\])]|[kcm]?[gml]|m[²³]|lbs?|pcs|ms|s|min|h|kWh?|USD|EUR|GBP)$/u;
const NO_UNIT = /^[-–]?$/;

/** A bound or a range, such as `<5` or `10-19`, which stands in for a value. */
const BOUND = /^[<>]?\s?\d[-.\d+]*$/;

/** With fewer records than this, a column's one text is as likely a value as a name. */
const FEWEST_RECORDS = 3;

/** The line that database consoles and Markdown draw below a header. */
const isRule = (row: Row): boolean =>
  /^[-=:+]+$/.test(row.join('')) && /[-=]{3}/.test(row.join('')) && row.some(({ length }) => length > 2);

/** Whether a row only says what the numbers below it are measured in. */
function isUnits(row: Row, below: readonly Row[]): boolean {
  const isOverNumbers = (at: number): boolean =>
    below.length > 0 && below.every((other) => !other[at] || /\d/.test(other[at]));
  return (
    row.some((cell) => UNIT.test(cell)) &&
    row.every((cell, at) => NO_UNIT.test(cell) || (UNIT.test(cell) && isOverNumbers(at)))
  );
}

/** The columns of values that a row names, if it has no value of its own. */
function columnsNamedBy(row: Row, profile: Profile): number[] {
  const { fits, clashes } = compare(row, profile);
  const isYears =
    fits.length > 1 && fits.every((at) => isYear(row[at]) && !isMostly(profile[at]!.cells, isYear));
  if (isYears) return fits;
  // In a column that has text further down too, text is a value of sorts.
  const isName = (at: number): boolean =>
    !BOUND.test(row[at]!) && !profile[at]!.cells.some((cell) => formOf(cell) === 'text');
  return row.some(isValue) || !clashes.every(isName) ? [] : clashes;
}

/** Whether the header has a merged cell, or one name several times, over the columns that a row names. */
function isUpperHeader(header: Row, named: readonly number[]): boolean {
  return named.length > 1 && named.some((at) => at > 0 && (!header[at] || header[at] === header[at - 1]));
}

function judgeNames(row: Row, named: readonly number[], profile: Profile): Verdict {
  // A lone first cell is a note, if anything.
  if (!named.length || (reachOf(row) === 1 && profile.length > 1)) return 'record';
  if (row.some(isValue)) return row[0] ? 'record' : 'doubted';
  const records = Math.max(...named.map((at) => profile[at]!.cells.length));
  const isSeveralNames = new Set(named.map((at) => row[at])).size > 1;
  if (records > 1 && (isSeveralNames || (!row[0] && profile[0]!.isFilled)))
    return hasTextOfRecord(row, profile) ? 'doubted' : 'left-out';
  // With digits in it, one text is more likely a code, as a British postcode is among others' numbers.
  const isWord = !/^\d|\d.*\d/.test(row[named[0]!]!);
  return (records >= FEWEST_RECORDS && isWord) || isSeveralNames ? 'doubted' : 'record';
}

interface HeaderRows {
  /** The names of the columns. */
  header: Row;
  others: Body['others'];
  /** The first record, if it may belong to the header too. */
  doubted?: Row;
}

export function readHeaderRows(first: Row, sample: readonly Row[], profile: Profile): HeaderRows {
  let header = first;
  const others: Body['others'] = [];
  for (const [at, row] of sample.slice(0, MOST_HEADER_ROWS).entries()) {
    const named = columnsNamedBy(row, profile);
    const isRepeat = row.length > 1 && row.join() === first.join();
    const isExtra = isRepeat || isRule(row) || isUnits(row, sample.slice(at + 1));
    const isJoined = !isExtra && isUpperHeader(header, named);
    if (isJoined) header = joinHeaders(header, row);
    const verdict = isExtra || isJoined ? 'skipped' : judgeNames(row, named, profile);
    if (verdict === 'record') break;
    if (verdict === 'doubted') return { header, others, doubted: row };
    others.push({ row, verdict });
  }
  return { header, others };
}
