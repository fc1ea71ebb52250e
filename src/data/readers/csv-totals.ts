// Rows that sum up other rows. They fit their columns well, so it takes a label or arithmetic to find them.
import { formOf, namesBalance } from './csv-cells.js';
import { holdsValues, isSparse, MISFIT, scoresOf, type Profile } from './csv-fit.js';
import type { Row } from './csv-rows.js';
import { numberReaders } from './numbers.js';
import type { Verdict } from './types.js';

const WORDS = 'totals?|totale|totaal|totalt|totaux|sum|summe|summa|gesamt(ergebnis|summe)?|insgesamt';
const PART = '(sub|sous|zwischen)[- ]?';
const HAS_TOTAL = new RegExp(`\\b(${PART})?(${WORDS})\\b|[合总總小][计計]|Итого`, 'i');
const ONLY_TOTAL = new RegExp(`^((grand ?|${PART})?(${WORDS})|[合总總小][计計]|Итого)\\s*:?$`, 'i');
/** A part of each of those words, which is found several times as fast. */
const MAY_HAVE_TOTAL = /tota|sum|samt|[计計]|Итого/i;
const SUMMARY = /^(all|overall|average|avg|mean|median|durchschnitt|mittelwert|moyenne|promedio):?$/i;

/** How far a total of rounded cells may be off, for each record. */
const ROUNDING = 0.005;

export const namesTotal = (cell = ''): boolean => MAY_HAVE_TOTAL.test(cell) && HAS_TOTAL.test(cell);

/** Whether one of a row's numbers is the sum of the records' numbers. */
function addsUp(row: Row, records: readonly Row[]): boolean {
  return numberReaders('declared').some((read) =>
    row.some((cell, at) => {
      const total = Number(read(cell));
      if (!total) return false;
      const sum = records.reduce((sofar, record) => sofar + Number(read(record[at] ?? '') ?? 0), 0);
      return Math.abs(sum - total) <= Math.min(ROUNDING * (records.length + 1), Math.abs(total) / 100);
    }),
  );
}

/**
 * A firm named Total is a record. So may be the line for both sexes in a table of statistics, which
 * fills every cell as the others do.
 * @param group The records since the last total.
 * @param all Every record, if none follows.
 */
function judgeLabelled(row: Row, profile: Profile, group: readonly Row[], all?: readonly Row[]): Verdict {
  const label = row.find(namesTotal)!;
  const isFirstCell = row.find(Boolean) === label;
  const isBare = ONLY_TOTAL.test(label);
  if (!isBare && row.some((cell) => formOf(cell) === 'date')) return 'record';
  const isMisplaced = profile[row.indexOf(label)]?.form !== 'text';
  const standsOut = isFirstCell && (isSparse(row, profile) || isMisplaced || /^sub/i.test(label));

  const sumsAll = all !== undefined && all.length > 1 && addsUp(row, all);
  if (sumsAll && isBare && isFirstCell) return 'skipped';
  if (sumsAll || (group.length > (standsOut ? 0 : 1) && addsUp(row, group)))
    return standsOut ? 'left-out' : 'total';
  return (isBare && isFirstCell) || (standsOut && all) ? 'doubted' : 'record';
}

/** A last row that is not called a total may be one all the same, or a balance, a mean or a footer. */
function judgeLast(row: Row, profile: Profile, records: readonly Row[]): Verdict {
  const [column] = profile;
  const label = row[0]!;
  if (!column?.isFilled || records.length < 2) return 'record';
  if (!label) return !row.some((cell) => /\p{L}/u.test(cell)) && addsUp(row, records) ? 'doubted' : 'record';
  if (column.form === 'date' && namesBalance(label)) return 'left-out';
  const isMisplaced = holdsValues(column) && formOf(label) === 'text' && !/\d/.test(label);
  const isFooter = isSparse(row, profile) && scoresOf(row, profile)[0]! <= MISFIT;
  // Among dates or amounts its label turns the whole column into text, which no setting should hide.
  if (isMisplaced && isSparse(row, profile)) return 'total';
  return isMisplaced || isFooter || SUMMARY.test(label) ? 'doubted' : 'record';
}

/** The verdicts on those among the rows that may be totals. */
export function judgeTotals(rows: readonly Row[], profile: Profile): Map<Row, Verdict> {
  const verdicts = new Map<Row, Verdict>();
  // To search every cell would take longer than to parse it. A label is the first cell, or the first text.
  const textAt = profile.findIndex((column) => !holdsValues(column));
  let groupStart = 0;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at]!;
    const isLast = at === rows.length - 1;
    if (!isLast && !namesTotal(row[0]) && !(textAt > 0 && namesTotal(row[textAt]))) continue;
    const above = isLast ? rows.slice(0, at) : undefined;
    const all = verdicts.size ? above?.filter((other) => verdicts.get(other) !== 'left-out') : above;
    const verdict = row.some(namesTotal)
      ? judgeLabelled(row, profile, rows.slice(groupStart, at), all)
      : judgeLast(row, profile, all!);
    if (verdict !== 'record') verdicts.set(row, verdict);
    groupStart = at + 1;
  }
  // Statistics offices often put the total above its parts.
  const [first = []] = rows;
  if (rows.length > 2 && ONLY_TOTAL.test(first[0]!) && addsUp(first, rows.slice(1)))
    verdicts.set(first, 'total');
  return verdicts;
}
