// Tells a header from a first record, and reads the rows that belong to it.
import { formOf, isCaption, isUnit, isValue, isWhole, isYear } from './csv-cells.js';
import {
  CLASH,
  fitOf,
  holdsValues,
  MISFIT,
  MOST_HEADER_ROWS,
  profileOf,
  scoresOf,
  VALUE,
  wordsAmongValues,
  type Profile,
} from './csv-fit.js';
import { joinHeaders } from './csv-names.js';
import { filledOf, isMostly, type Row } from './csv-rows.js';

/** A row that may be either is taken for the header, with a warning. */
export type FirstRow = 'header' | 'record' | 'either';

const NO_UNIT = /^[-–]?$/;

/** This many rows show too little of how a column may be written. */
const FEW_ROWS = 2;

const LETTERS = `,${[...'abcdefghijklmnopqrstuvwxyz'].join()},`;

/** The cells of a row that are values of their column's form. */
function valuesOf(row: Row, profile: Profile): string[] {
  return profile.flatMap((column, at) =>
    holdsValues(column) && formOf(row[at]) === column.form ? row[at]!.trim() : [],
  );
}

function stepsOf(values: readonly string[]): number[] {
  const numbers = values.map((cell) => parseFloat(cell.replace(',', '.')));
  return numbers.slice(1).map((number, at) => Number((number - numbers[at]!).toPrecision(6)));
}

/** Whether three numbers or more go in even steps, as years, hours and wavelengths in a header do. */
function isSeries(values: readonly string[]): boolean {
  const [step, ...others] = stepsOf(values);
  return Boolean(step) && others.length > 0 && others.every((other) => other === step);
}

const isLettered = (row: Row): boolean => row.length > 1 && LETTERS.includes(`,${row.join().toLowerCase()},`);

/** Whether a row's values could name columns, as in `Firm,1`, `Store,2024,2025` and `Dose,0.5,1.5,4`. */
function mayBeNames(row: Row, values: readonly string[]): boolean {
  const [form, otherForm] = new Set(values.map(formOf));
  if (otherForm || form === 'address' || new Set(values).size < values.length) return false;
  if (values.every(isYear)) return true;
  const isRising = stepsOf(values).every((step) => step > 0) && values.every((cell) => /^\d/.test(cell));
  if (isValue(row[0]))
    return values.length === filledOf(row).length && form === 'number' && isRising && values.length > 2;
  if (values.length === 1)
    return values[0] === filledOf(row).at(-1) && (form === 'date' || isWhole(values[0]!));
  const isCodes = values.every((cell) => isWhole(cell) && cell.length === values[0]!.length);
  return form === 'date' || isCodes || isRising;
}

/** A file of one row is mostly an export with no records, unless that row has what no header has. */
function judgeOnlyRow(row: Row): FirstRow {
  const values = row.filter(isValue);
  if (values.length && !mayBeNames(row, values)) return 'record';
  const isNamed = row.some(isCaption) && !row.some((cell) => /^\W?\d/.test(cell) && !isYear(cell));
  return isNamed || isSeries(values) || isLettered(row) ? 'header' : 'either';
}

/** Whether a row numbers or letters the columns, or leaves the corner of a cross table empty. */
function labelsColumns(row: Row, below: readonly Row[], profile: Profile): boolean {
  const values = valuesOf(row, profile);
  if (!values.length) return isLettered(row);
  if (!row[0] && profile[0]!.isFilled) return true;
  return isSeries(values) && !isMostly(below, (other) => isSeries(valuesOf(other, profile)));
}

/** Among many cells, or above few rows, some are written in a way of their own by chance. */
function isStrangeEnough(row: Row, below: readonly Row[], scores: number[], profile: Profile): boolean {
  if (scores.includes(VALUE)) return false;
  const strangeShare = scores.filter((score) => score < 0).length / filledOf(row).length;
  if (below.length > FEW_ROWS || profile.some(holdsValues)) return strangeShare >= 0.5;
  const isOneAgainstOne = row.length === 1 && below.length === 1;
  return strangeShare === 1 && !isOneAgainstOne;
}

export function judgeFirstRow(row: Row, below: readonly Row[]): FirstRow {
  if (!below.length) return judgeOnlyRow(row);
  const profile = profileOf(below, row.length);
  const scores = scoresOf(row, profile);
  const values = valuesOf(row, profile);
  const hasClash = scores.some((score) => score <= CLASH);
  if (values.length && !mayBeNames(row, values))
    return hasClash || fitOf(scores) <= MISFIT ? 'either' : 'record';
  if (labelsColumns(row, below, profile)) return 'header';

  // Values that may be names do not count for a record, however well they fit, unless its text recurs too.
  const fit = fitOf(scores.filter((score) => score < VALUE));
  if (fit > 0 && !hasClash && fitOf(scores) >= VALUE) return 'record';
  // A common name may be a value too, as `Region` is in a list of places.
  if (!profile.some(holdsValues) && scores.some((score) => score > 0) && fit > 2 * CLASH) return 'either';
  return fit <= MISFIT && (hasClash || isStrangeEnough(row, below, scores, profile)) ? 'header' : 'either';
}

/** The line that database consoles and Markdown draw below a header. */
const isRule = (row: Row): boolean =>
  /^[-=:+]+$/.test(row.join('')) && /[-=]{3}/.test(row.join('')) && row.some(({ length }) => length > 2);

/** Whether a row only says what the numbers below it are measured in. */
function isUnits(row: Row, below: readonly Row[]): boolean {
  const isOverNumbers = (at: number): boolean =>
    below.length > 0 && below.every((other) => !other[at] || /\d/.test(other[at]));
  return (
    row.some(isUnit) && row.every((cell, at) => NO_UNIT.test(cell) || (isUnit(cell) && isOverNumbers(at)))
  );
}

/** Whether a row names the columns below a merged cell of the header, or below a name that it repeats. */
function isLowerHeader(row: Row, header: Row, profile: Profile): boolean {
  const isYears = row.filter(isValue).every(isYear) && fitOf(scoresOf(row, profile)) <= MISFIT;
  const named = isYears ? row.flatMap((cell, at) => (isYear(cell) ? at : [])) : [];
  if (!row.some(isValue)) named.push(...wordsAmongValues(row, profile));
  return named.length > 1 && named.some((at) => at > 0 && (!header[at] || header[at] === header[at - 1]));
}

/** The names of the columns, and the rows below the first that belong to the header: units, rules and further names. */
export function readHeader(first: Row, below: readonly Row[]): { header: Row; extraRows: Row[] } {
  let header = first;
  const extraRows: Row[] = [];
  for (const [at, row] of below.slice(0, MOST_HEADER_ROWS).entries()) {
    const rest = below.slice(at + 1);
    if (!isRule(row) && !isUnits(row, rest)) {
      const hasGroups = header.some((name, column) => column && (!name || name === header[column - 1]));
      if (!hasGroups || !isLowerHeader(row, header, profileOf(rest, first.length))) break;
      header = joinHeaders(header, row);
    }
    extraRows.push(row);
  }
  return { header, extraRows };
}
