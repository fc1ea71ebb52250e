// Rows that sum up other rows.
import { formOf, isSparse, type Profile } from './csv-profile.js';
import type { Row } from './csv-rows.js';
import { numberReaders } from './numbers.js';
import type { Verdict } from './types.js';

const WORDS = 'totals?|totale|totaal|totalt|totaux|sum|summe|summa|gesamt(ergebnis|summe)?|insgesamt';
const PART = '(sub|sous|zwischen)[- ]?';
const HAS_TOTAL = new RegExp(`\\b(${PART})?(${WORDS})\\b|[合总總小][计計]|Итого`, 'i');
const ONLY_TOTAL = new RegExp(`^((grand ?|${PART})?(${WORDS})|[合总總小][计計]|Итого)\\s*:?$`, 'i');
const SUBTOTAL = new RegExp(`\\b${PART}(${WORDS})`, 'i');

/** How far a total of rounded cells may be off, for each record. */
const ROUNDING = 0.005;

/** By what share a published total may be off, when small counts in it are rounded or withheld. */
const WITHHELD = 0.1;

export const namesTotal = (cell?: string): boolean => cell !== undefined && HAS_TOTAL.test(cell);

export const namesAverage = (cell: string): boolean =>
  /^(average|avg|mean|median|durchschnitt|mittelwert|moyenne|promedio):?$/i.test(cell);

/** Whether one of a row's numbers is the sum of the records' numbers, to within rounding or a share of it. */
function addsUp(row: Row, records: readonly Row[], share = 0): boolean {
  return numberReaders('declared').some((read) =>
    row.some((cell, at) => {
      const total = Number(read(cell));
      if (!total) return false;
      const sum = records.reduce((sofar, record) => sofar + Number(read(record[at] ?? '') ?? 0), 0);
      const rounding = Math.min(ROUNDING * (records.length + 1), Math.abs(total) / 100);
      return Math.abs(sum - total) <= Math.max(rounding, Math.abs(total) * share);
    }),
  );
}

/**
 * Judges a row that has a word for a total in it. A firm named Total is a record. So may be the line
 * for both sexes in a table of statistics, which fills every cell as the others do.
 * @param group The records since the last total.
 * @param all Every record, if none follows.
 */
export function judgeTotal(row: Row, profile: Profile, group: readonly Row[], all?: readonly Row[]): Verdict {
  const label = row.find(namesTotal)!;
  const isBare = ONLY_TOTAL.test(label);
  if (!isBare && row.some((cell) => formOf(cell) === 'date')) return 'record';
  const isFirstCell = row.find(Boolean) === label;
  const isMisplaced = Boolean(profile[row.indexOf(label)]?.form);
  const standsOut = isSparse(row, profile) || isMisplaced || SUBTOTAL.test(label);

  if (all && all.length > 1 && addsUp(row, all))
    return standsOut || (isBare && isFirstCell) ? 'skipped' : 'doubted';
  if (group.length > (standsOut ? 0 : 1) && addsUp(row, group))
    return standsOut && isFirstCell ? 'left-out' : 'doubted';
  if (SUBTOTAL.test(label) || (standsOut && isFirstCell && (isBare || all))) return 'doubted';
  return all && isBare && addsUp(row, all, WITHHELD) ? 'doubted' : 'record';
}

/** Statistics offices often put the total above its parts. */
export function isLeadingTotal(records: readonly Row[]): boolean {
  const [first = []] = records;
  return records.length > 2 && ONLY_TOTAL.test(first[0]!) && addsUp(first, records.slice(1));
}

/** Whether a row has numbers that add up, and nothing where the records have their text or date. */
export function isUnlabelledTotal(row: Row, profile: Profile, records: readonly Row[]): boolean {
  const isFigure = (cell: string): boolean => formOf(cell) === 'number' || /^[\d:]*$/.test(cell);
  return (
    !row[0] &&
    row.every(isFigure) &&
    records.length > 1 &&
    Boolean(profile[0]?.isFilled) &&
    addsUp(row, records)
  );
}
