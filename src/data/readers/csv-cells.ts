// What a cell looks like. This is looser than what reads as a number or a date, since it only tells values from names.
import { HAS_DIGIT, NO_VALUE } from './cells.js';

export type Form = 'empty' | 'number' | 'date' | 'address' | 'text';

const NUMBER =
  /^[-−+(]? ?(\p{Sc} ?)?[-−]?[.,]?\d[\d.,'’\s]*([eE][-+]?\d+)?([%\p{Sc}]|(?<=[.,]\d\d )[A-Z]{2,3})?([-)]|(?<=[.,]\d\d)\+)?$/u;
const FULL_WIDTH_NUMBER = /^[-－]?[０-９][０-９.,．，]*$/;

/** Latin, Greek or Cyrillic. `\p{L}` takes longer to compile than a small file takes to read. */
const LETTER = '[A-Za-zÀ-ӿ]';
const MONTH = `${LETTER}{3,9}\\.?`;
const DATE = new RegExp(
  String.raw`^(\d{1,4}([-/.])\d\d?\2\d{1,4}(\b|T)|\d{4}(-\d\d$|年\d)|\d\d?:\d\d|(${LETTER}+, )?\d\d?[-/ ]${MONTH}[-/ ]\d\d|(${LETTER}+,? )?${MONTH} \d\d?,? \d{4})`,
);

/** An e-mail address, a URL, a UUID or a hash. */
const ADDRESS = /^([^\s@]{1,64}@[\w.-]{1,255}\.\w+|https?:\/\/\S+|[\da-f]{8}[-\da-f]{24,})$/i;

/** No date, and hardly a number, is written with more characters. */
const LONGEST_VALUE = 80;

/** Words that head a column far more often than they stand in one. */
const COMMON_NAMES = `id key code name label title type kind category group class status item product sample
  gene region country land state city town place location address phone e-?mail url year month date time
  description text notes? comments? question answer term value field column col size metric colou?r company
  customer author role department team source target origin destination species sex gender
  datum ort stadt nom ville pays nombre nome naam namn navn`;
const COMMON_NAME = new RegExp(`^(${COMMON_NAMES.replace(/\s+/g, '|')})\\d*$`, 'i');
const NAME_ENDING = /[ .](name|id|code|type)$/i;
const NOTE_START = /^(\*\s|©|\(\d+ rows?\b|(sources?|notes?|quelle)\b.*:|(generated|exported)\b.*[:\d])/i;

export function formOf(padded = ''): Form {
  const cell = padded.trim();
  if (isWhole(cell)) return 'number';
  if (!cell || NO_VALUE.test(cell)) return 'empty';
  if (cell.length <= LONGEST_VALUE && HAS_DIGIT.test(cell)) {
    if (DATE.test(cell)) return 'date';
    if (NUMBER.test(cell) || FULL_WIDTH_NUMBER.test(cell)) return 'number';
  }
  return ADDRESS.test(cell) ? 'address' : 'text';
}

export function isValue(cell?: string): boolean {
  const form = formOf(cell);
  return form !== 'empty' && form !== 'text';
}

export const isYear = (cell: string): boolean => /^(1[89]|2[01])\d\d$/.test(cell);
export const isWhole = (cell: string): boolean => /^\d+$/.test(cell);

/** Whether a text is of the kind that tells about data: a column's name such as `shipCountry`, or the start of a note. */
export function isCaption(cell: string): boolean {
  const lastPart = cell.split(/_|(?<=[a-z])(?=[A-Z])/).at(-1)!;
  return COMMON_NAME.test(lastPart) || NAME_ENDING.test(cell) || NOTE_START.test(cell);
}
