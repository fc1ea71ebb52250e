// Rows that sum up other rows. They fit their columns well, so it takes a label or arithmetic to find them.
import { formOf } from './csv-cells.js';
import { isSparse, type Profile } from './csv-fit.js';
import type { Row } from './csv-rows.js';
import { numberReaders } from './numbers.js';
import type { Verdict } from './types.js';

const WORDS = 'totals?|totale|totaal|totalt|totaux|sum|summe|summa|gesamt(ergebnis|summe)?|insgesamt';
const PART = '(sub|sous|zwischen)[- ]?';
const HAS_TOTAL = new RegExp(`\\b(${PART})?(${WORDS})\\b|[合总總小][计計]|Итого`, 'i');
const ONLY_TOTAL = new RegExp(`^((grand ?|${PART})?(${WORDS})|[合总總小][计計]|Итого)\\s*:?$`, 'i');
const AVERAGE = /^(average|avg|mean|median|durchschnitt|mittelwert|moyenne|promedio):?$/i;

/** How far a total of rounded cells may be off, for each record. */
const ROUNDING = 0.005;

export const namesTotal = (cell?: string): boolean => cell !== undefined && HAS_TOTAL.test(cell);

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
 * Judges a row with numbers. A firm named Total is a record. So may be the line for both sexes in a
 * table of statistics, which fills every cell as the others do.
 * @param group The records since the last total.
 * @param all Every record, if none follows.
 */
export function judgeTotal(row: Row, profile: Profile, group: readonly Row[], all?: readonly Row[]): Verdict {
  const sumsAll = (): boolean => all !== undefined && all.length > 1 && addsUp(row, all);
  const hasDate = row.some((cell) => formOf(cell) === 'date');
  const label = row.find(namesTotal);
  if (!label) {
    const isOnlyFigures = !row[0] && profile[0]?.isFilled && !row.some((cell) => /\p{L}/u.test(cell));
    // Small numbers add up by chance, as the ids 1, 2 and 3 do.
    if (isOnlyFigures && sumsAll()) return hasDate ? 'doubted' : 'left-out';
    return all && AVERAGE.test(row[0]!) ? 'doubted' : 'record';
  }
  const isBare = ONLY_TOTAL.test(label);
  if (!isBare && hasDate) return 'record';
  const isFirstCell = row.find(Boolean) === label;
  const isMisplaced = profile[row.indexOf(label)]?.form !== 'text';
  const standsOut = isFirstCell && (isSparse(row, profile) || isMisplaced || /^sub/i.test(label));

  if (sumsAll()) return isBare && isFirstCell ? 'skipped' : standsOut ? 'left-out' : 'total';
  if (group.length > (standsOut ? 0 : 1) && addsUp(row, group)) return standsOut ? 'left-out' : 'total';
  return (isBare && isFirstCell) || (standsOut && all) ? 'doubted' : 'record';
}

/** Statistics offices often put the total above its parts. */
export function isLeadingTotal(records: readonly Row[]): boolean {
  const [first = []] = records;
  return records.length > 2 && ONLY_TOTAL.test(first[0]!) && addsUp(first, records.slice(1));
}
