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
  entity subject topic word language brand model site division job unit level user message summary price amount
  datum ort stadt nom ville pays nombre nome naam namn navn`;
const COMMON_NAME = new RegExp(`^(${COMMON_NAMES.replace(/\s+/g, '|')})\\d*$`, 'i');
const NAME_ENDING = /[ .](name|id|code|type)$/i;

const UNIT =
  /^(\p{Sc}|%|°[CF]|[[(][^\d][^\])]*[\])]|[kcm]?[gml]|m[²³]|lbs?|pcs|ms|s|min|h|kWh?|USD|EUR|GBP|[Dd]eg(rees?)?([ _]\w+)?|[Pp]ercent|[Pp]ersons)$/u;

/** What else is written below a column's name to say how it is measured. */
const MEASURE =
  /^(in \W|per )|^\D*%|\d=100|^\S{1,4}\/\S{1,4}$|\b(thousand|million|index|number|count|anzahl|aantal)s?\b/i;

/** What a record has in place of a value. */
const PLACEHOLDER = /\b(tb[acd]|unknown|pending|free|unlimited|custom|varies|other|absent|call|request)\b/i;

/** How a note on the data begins: with a footnote's mark, a ruled line, a count of rows or its source. */
const NOTE_START =
  /^(\*+\s|\*{3}|_{3}|©|\(\d+ rows?\b|(sources?|(foot)?notes?|quelle|bron|fuente|fonte)\b[^:]{0,9}:|(generated|exported|extracted|downloaded)\b.*[:\d]|(rows|records): ?\d|end of (file|report|data)$)/i;

const BALANCE = /\b(balance|kontostand|saldo|solde)\b/i;

/** A sentence, a few words before a colon, or the heading of notes. */
const PROSE = /^(Notes|Footnotes|Legend)$|^(\S+ ){6}|^(\S+ ){3}.*[a-z]{3}\.$|^[^\d:]{3,30}:( |$)/;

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

export const isUnit = (cell: string): boolean => UNIT.test(cell);
export const isMeasure = (cell: string): boolean => isUnit(cell) || MEASURE.test(cell);
export const isPlaceholder = (cell: string): boolean => PLACEHOLDER.test(cell);
export const isNote = (cell: string): boolean => NOTE_START.test(cell);
export const namesBalance = (cell: string): boolean => BALANCE.test(cell);
export const isProse = (cell: string): boolean => PROSE.test(cell);

/** Whether a text is a common name for a column, or ends with one, as `shipCountry` does. */
export function isCaption(cell: string): boolean {
  const lastPart = cell.split(/_|(?<=[a-z])(?=[A-Z])/).at(-1)!;
  return COMMON_NAME.test(lastPart) || NAME_ENDING.test(cell);
}
