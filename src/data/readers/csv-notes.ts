// Rows of text among or below the records: comments, titles of sections and footnotes.
import { compare, filledOf, formOf, isMostly, isSparse, type Profile } from './csv-profile.js';
import { reachOf, type Row } from './csv-rows.js';
import type { Verdict } from './types.js';

/** Where a row stands. */
export interface Placement {
  /** Whether no row that is shaped like a record follows. */
  isBelow: boolean;
  /** Whether an empty row parts it from the records. */
  isSetOff: boolean;
  followsNote: boolean;
}

const NOTE_START = /^(#\s|\*\s|©|\(\d+ rows?\b|(sources?|notes?|quelle)\b.*:|(generated|exported)\b.*[:\d])/i;
const SENTENCE = /^(\S+\s+){6}/;

/** A hash alone does not make a comment, since colours and ranks begin with one. */
export function isComment(row: Row, profile: Profile): boolean {
  const [first = ''] = row;
  const isHashUsual = isMostly(profile[0]?.cells ?? [], (cell) => cell.startsWith('#'));
  return (
    /^#(\s|#|$)/.test(first) || (/^#\D/.test(first) && !isHashUsual && !compare(row, profile).fits.length)
  );
}

const hasValues = (profile: Profile): boolean => profile.some(({ form }) => form);

function mayBeNote(row: Row, profile: Profile, width: number): boolean {
  const { fits, clashes } = compare(row, profile);
  const filled = filledOf(row).length;
  if (!fits.length && (row.length !== width || (filled === 1 && width > 1))) return true;
  const isThin = filled * 2 <= width + 1 && isSparse(row, profile);
  return isThin && (clashes.length > 0 || row.length < width);
}

/** The index after the last row that is shaped like a record. What follows are notes, if anything. */
export function findNotes(
  rows: readonly Row[],
  start: number,
  end: number,
  profile: Profile,
  width: number,
): number {
  let at = end;
  while (at > start && (!reachOf(rows[at - 1]!) || mayBeNote(rows[at - 1]!, profile, width))) at--;
  return at;
}

/** A row with only a first cell is a note, the title of a section, or a record with little in it. */
function judgeLoneCell(row: Row, profile: Profile, { isBelow, isSetOff }: Placement): Verdict {
  const cell = row[0]!;
  if (formOf(cell) !== 'text' || !isSparse(row, profile)) return 'record';
  const isMisplaced = Boolean(profile[0]?.form);
  const isPhrase = /\s/.test(cell);
  const isNote = NOTE_START.test(cell) || (isMisplaced && isPhrase);
  if (isBelow && isNote) return 'skipped';
  // With all of its separators, a sentence may be a record in a table of sentences.
  if (isBelow && isSetOff && SENTENCE.test(cell))
    return row.length === 1 || hasValues(profile) ? 'skipped' : 'doubted';
  if (isMisplaced && isPhrase) return 'left-out';
  const lacksSeparators =
    row.length === 1 && profile.filter(({ form, isFilled }) => form && isFilled).length > 1;
  return isMisplaced || isSetOff || lacksSeparators ? 'doubted' : 'record';
}

export function judgeNote(row: Row, profile: Profile, width: number, placement: Placement): Verdict {
  const { isBelow, isSetOff, followsNote } = placement;
  if (followsNote && !compare(row, profile).fits.length)
    // Only the lack of values tells several cells from a record.
    return reachOf(row) === 1 || hasValues(profile) || reachOf(row) > profile.length ? 'skipped' : 'doubted';
  if (reachOf(row) === 1) return judgeLoneCell(row, profile, placement);
  if (!isBelow) return 'record';
  const isMisplaced = compare(row, profile).clashes.length > 0;
  if (isSetOff && (isMisplaced || reachOf(row) > width)) return 'left-out';
  return isSetOff || isMisplaced ? 'doubted' : 'record';
}
