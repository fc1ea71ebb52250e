// The one measure by which headers, titles and notes are told from records: how well a row fits
// the columns of a table. Each cell scores above zero if it is like the others in its column, and
// below zero if it is not. The sum of the scores is the row's fit.
import { formOf, isCaption, isValue, isWhole, isYear, type Form } from './csv-cells.js';
import { isMostly, reachOf, type Row } from './csv-rows.js';

/** A number, a date or an address, in a column of such values. */
export const VALUE = 3;

/** A text that its column has again. */
const RECURS = 1;

/** For each way of writing in which a cell differs from every other in its column. */
const DIFFERS = -1;

/** A word in a column of values, or a caption in a column that does not list captions. */
export const CLASH = -3;

/** A row that fits no better than this is unlike the records. One difference alone is common by chance. */
export const MISFIT = -2;

/** No more rows than this stand between a header and the first record: units, translations and the like. */
export const MOST_HEADER_ROWS = 4;

/** A column with a greater share of captions than this is a list of them. */
const LEAST_CAPTIONS = 0.1;

/** A value that is not quite one: `<5`, `10A` or `EC1 4SD`. */
const NEAR_VALUE = /^[<>]?\s?\d|\d[-\s]\d/;

type Trait = (cell: string) => unknown;

const NUMBER_TRAITS: Trait[] = [isYear, isWhole, (cell) => cell.replace(/[^%\p{Sc}]/gu, '')];
const hasCapital = (text: string): boolean => text !== text.toLowerCase();
const hasSmallLetter = (text: string): boolean => text !== text.toUpperCase();
const TEXT_TRAITS: Trait[] = [
  hasCapital,
  hasSmallLetter,
  (cell) => hasSmallLetter(cell[0]!),
  (cell) => /\d/.test(cell),
];

const sizeOfNumber = (cell: string): number => /\d+/.exec(cell)?.[0].length ?? 0;
const sizeOfText = (cell: string): number => Math.log2(cell.length);

export interface ColumnProfile {
  /** What most of its cells are. */
  form: Form;
  isFilled: boolean;
  /** The rows that have anything in it, and what they have. */
  rows: readonly Row[];
  cells: readonly string[];
}

export type Profile = readonly ColumnProfile[];

export const holdsValues = ({ form }: ColumnProfile): boolean => form !== 'text' && form !== 'empty';

/** What the records among some rows have in each column. */
export function profileOf(sample: readonly Row[], width: number): Profile {
  // Further rows of the header, and notes, would blur what the records are like.
  const start = sample.slice(0, MOST_HEADER_ROWS + 1).findIndex((row) => row.some(isValue));
  const records = sample.slice(Math.max(start, 0)).filter((row) => width < 2 || reachOf(row) > 1);
  const reach = Math.min(width, Math.max(0, ...records.map(reachOf)));
  return Array.from({ length: reach }, (_, at) => {
    const allForms = records.map((row) => formOf(row[at]));
    const forms = allForms.filter((form) => form !== 'empty');
    const usual = [...new Set(forms)].find((form) => isMostly(forms, (other) => other === form));
    const rows = records.filter((_row, index) => allForms[index] !== 'empty');
    return {
      form: forms.length ? (usual ?? 'text') : 'empty',
      isFilled: isMostly(records, (row) => row[at]),
      rows,
      cells: rows.map((row) => row[at]!.trim()),
    };
  });
}

/** In how many ways a cell is written like none of the others. Sizes are alike within one digit, or a factor of two. */
function countDifferences(cell: string, others: readonly string[], form: Form): number {
  if (form !== 'number' && form !== 'text') return 0;
  const [traits, sizeOf] = form === 'number' ? [NUMBER_TRAITS, sizeOfNumber] : [TEXT_TRAITS, sizeOfText];
  const size = sizeOf(cell);
  const hasOwnSize = others.every((other) => Math.abs(sizeOf(other) - size) > 1);
  const isOwn = (trait: Trait): boolean => {
    const own = trait(cell);
    return others.every((other) => trait(other) !== own);
  };
  return traits.filter(isOwn).length + Number(hasOwnSize);
}

/** As a data dictionary does. One caption alone may be the header of a second table. */
const listsCaptions = (cells: readonly string[]): boolean =>
  cells.filter(isCaption).length > Math.max(1, cells.length * LEAST_CAPTIONS);

function scoreCell(cell: string, others: readonly string[], column: ColumnProfile): number {
  const form = formOf(cell);
  if (form === 'empty') return 0;
  if (form === 'text' && others.includes(cell)) return RECURS;
  const captionScore = isCaption(cell) && !listsCaptions(others) ? CLASH : 0;
  if (!others.length) return captionScore;
  if (holdsValues(column) && form !== column.form)
    return captionScore + (form === 'text' && NEAR_VALUE.test(cell) ? DIFFERS : CLASH);
  const differences = countDifferences(cell, others, column.form);
  if (holdsValues(column) && !differences) return VALUE;
  return captionScore || Math.max(differences * DIFFERS, MISFIT);
}

/** The score of each cell of a row, against the other rows of its column. */
export function scoresOf(row: Row, profile: Profile): number[] {
  return profile.map((column, at) => {
    const own = column.rows.indexOf(row);
    const others = own < 0 ? column.cells : column.cells.filter((_cell, index) => index !== own);
    return scoreCell(row[at]?.trim() ?? '', others, column);
  });
}

export const fitOf = (scores: readonly number[]): number => scores.reduce((sum, score) => sum + score, 0);

/** The columns of values in which a row has a word. */
export function wordsAmongValues(row: Row, profile: Profile): number[] {
  return profile.flatMap((column, at) => (holdsValues(column) && formOf(row[at]) === 'text' ? at : []));
}

/** The cells of a row that are values of their column's form. */
export function valuesOf(row: Row, profile: Profile): string[] {
  return profile.flatMap((column, at) =>
    holdsValues(column) && formOf(row[at]) === column.form ? row[at]!.trim() : [],
  );
}

/** Whether every text in a row is unlike its column. */
export function hasOnlyStrangeText(row: Row, scores: readonly number[]): boolean {
  return scores.every((score, at) => score < 0 || formOf(row[at]) !== 'text');
}

/** Whether a row leaves out a cell that most records fill. */
export function isSparse(row: Row, profile: Profile): boolean {
  return profile.some(({ isFilled }, at) => isFilled && !row[at]);
}
