import type { Row } from './csv-rows.js';
import { numberReaders } from './numbers.js';

const TOTAL_LABEL = /^((grand|sub) ?)?(totals?|totale|totaal|totalt|sum|summe|gesamt|gesamtergebnis)\s*:?$/i;
const UNIT =
  /^(\p{Sc}|%|°[CF]|[[(][^\d][^\])]*[\])]|[kcm]?[gml]|m[²³]|lbs?|pcs|ms|s|min|h|kWh?|USD|EUR|GBP)$/u;
const NO_UNIT = /^[-–]?$/;

/** How far a total of rounded cells may be off, for each record. */
const ROUNDING = 0.005;

/** Whether the first row only says what the numbers below it are measured in. */
function isUnitsRow([first = [], ...rest]: readonly Row[]): boolean {
  const isOverNumbers = (at: number): boolean =>
    rest.length > 0 && rest.every((row) => !row[at] || /\d/.test(row[at]));
  return (
    first.some((cell) => UNIT.test(cell)) &&
    first.every((cell, at) => NO_UNIT.test(cell) || (UNIT.test(cell) && isOverNumbers(at)))
  );
}

/** Whether the last row is labelled as a total, and adds up. A firm named Total is a record. */
function isTotalRow(body: readonly Row[]): boolean {
  const last = body.at(-1) ?? [];
  if (body.length < 3 || !TOTAL_LABEL.test(last.find(Boolean) ?? '')) return false;
  return numberReaders(true).some((read) =>
    last.some((cell, at) => {
      const sum = body.reduce(
        (sofar, row) => sofar + (row === last ? 0 : Number(read(row[at] ?? '') ?? 0)),
        0,
      );
      const total = Number(read(cell));
      return sum !== 0 && Math.abs(sum - total) <= Math.min(ROUNDING * body.length, Math.abs(total) / 100);
    }),
  );
}

/** Takes out the rows below the header that are not records, and returns them. */
export function takeExtraRows(body: Row[]): Row[] {
  const units = isUnitsRow(body.slice(0, 100)) ? body.splice(0, 1) : [];
  return isTotalRow(body) ? [...units, body.pop()!] : units;
}
