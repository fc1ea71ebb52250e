// The one measure by which headers, titles and notes are told from records: how well a row fits
// the columns of a table. Each cell scores above zero if it is like the others in its column, and
// below zero if it is not. The sum of the scores is the row's fit.
import {
  formOf,
  isCaption,
  isNote,
  isProse,
  isValue,
  isWhole,
  isYear,
  namesBalance,
  type Form,
} from './csv-cells.js';
import { filledOf, isMostly, reachOf, type Row } from './csv-rows.js';

/** A number, a date or an address, in a column of such values. */
export const VALUE = 3;

/** A text that its column has again, or that begins as most of it does. */
const RECURS = 1;

/** For each way of writing in which a cell differs from every other in its column. */
const DIFFERS = -1;

/** A word in a column of values, or a caption in a column that does not list captions. */
export const CLASH = -3;

/** A text that is marked as a note. It takes two sentences to weigh as much, or one in place of a value. */
export const NOTE = 2 * CLASH;

/** A row that fits no better than this is unlike the records. One difference alone is common by chance. */
export const MISFIT = -2;

/** No more rows than this stand between a header and the first record: units, translations and the like. */
export const MOST_HEADER_ROWS = 4;

/** A column with a greater share of captions than this is a list of them. */
const LEAST_CAPTIONS = 0.1;

/** Among this many cells with no text that occurs only once, a new text is unlikely. */
const MANY_CELLS = 8;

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
  // `Home Team` is a name for a column, but `Ohio State` is none.
  (cell) => isCaption(cell.slice(cell.lastIndexOf(' ') + 1)),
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

const recursIn = (cell: string, _at: number, cells: readonly string[]): boolean =>
  cells.indexOf(cell) !== cells.lastIndexOf(cell);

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
  const isNew = form === 'text' && others.length >= MANY_CELLS && others.every(recursIn);
  return traits.filter(isOwn).length + Number(hasOwnSize) + Number(isNew);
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
  const prefix = !captionScore && column.form === 'text' && /^\w+[-_/]/.exec(cell)?.[0];
  if (prefix && isMostly(others, (other) => other.startsWith(prefix))) return RECURS;
  if (holdsValues(column) && form !== column.form)
    return captionScore + (form === 'text' && NEAR_VALUE.test(cell) ? DIFFERS : CLASH);
  const differences = countDifferences(cell, others, column.form);
  if (holdsValues(column) && !differences) return VALUE;
  return captionScore || Math.max(differences * DIFFERS, MISFIT);
}

const othersIn = ({ rows, cells }: ColumnProfile, row: Row): readonly string[] =>
  rows.includes(row) ? cells.filter((_cell, at) => rows[at] !== row) : cells;

/** The score of each cell of a row, against the other rows of its column. */
export function scoresOf(row: Row, profile: Profile): number[] {
  return profile.map((column, at) => scoreCell(row[at]?.trim() ?? '', othersIn(column, row), column));
}

export const fitOf = (scores: readonly number[]): number => scores.reduce((sum, score) => sum + score, 0);

/** How much a row reads like a note. Sentences count for nothing in a column that has others. */
export function noteScoreOf(row: Row, profile: Profile): number {
  if (isNote(row[0]!) || (profile[0]?.form === 'date' && namesBalance(row[0]!))) return NOTE;
  const at = row.findIndex(isProse);
  if (at < 0 || filledOf(row).length > 2) return 0;
  const column = profile[at];
  if (column && holdsValues(column)) return hasOnlyStrangeText(row, scoresOf(row, profile)) ? NOTE : 0;
  return column && othersIn(column, row).some(isProse) ? 0 : CLASH;
}

/** The columns of values in which a row has a word. */
export function wordsAmongValues(row: Row, profile: Profile): number[] {
  return profile.flatMap((column, at) => (holdsValues(column) && formOf(row[at]) === 'text' ? at : []));
}

/** Whether every text in a row is unlike its column. */
export function hasOnlyStrangeText(row: Row, scores: readonly number[]): boolean {
  return scores.every((score, at) => score < 0 || formOf(row[at]) !== 'text');
}

/** Whether a row leaves out a cell that most records fill. */
export function isSparse(row: Row, profile: Profile): boolean {
  return profile.some(({ isFilled }, at) => isFilled && !row[at]);
}
