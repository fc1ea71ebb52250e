import { PLAIN_LETTERS } from '../../core/plain-letters.js';
import { glueAt, type Glue } from './tokens.js';

/** Scripts that set no space between words, or, as Korean, none before a particle. */
export const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ーｰ]/u;

/** Soft hyphens, joiners, direction marks, variation selectors, and the apostrophe that Unicode calls a letter. */
const IGNORED = /[\p{Cf}\p{Variation_Selector}ʼ]/gu;

/** `\s` alone would take U+FEFF, which is invisible and may stand inside a word. */
const SPACES = /[^\S\ufeff]+/g;

/** Where `readXMLFile2` comes apart. */
const HUMP = /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|(?<=\p{L})(?=\d)|\u200c/u;

/** The usual word, which needs no Unicode tables. */
const PLAIN = /^\w*$/;

/** C++, C# and F# are words of their own. */
const ASCII_WORD = /[a-zA-Z](?:\+\+|#(?![a-zA-Z0-9]))|[a-zA-Z0-9]+/g;

/** Anything but ASCII and the dashes, quotes and arrows of English prose. */
const BEYOND_ASCII = /[^ -~\s¶§\u2010-\u2027→]|\ufeff/;

const WORD_SOURCE = [
  String.raw`[a-zA-Z](?:\+\+|#(?![\p{L}\p{N}]))`,
  // The usual case, which needs no Unicode tables.
  String.raw`[a-zA-Z0-9]+(?![a-zA-Z0-9\x80-\u{10ffff}])`,
  // Each character stands alone, so that a word is found however a dictionary would cut the text around it.
  String.raw`(?=[\p{L}\p{N}])${UNSPACED.source}[\p{M}ﾞﾟ\u1160-\u11ff]*`,
  // Invisible characters belong to their word, apart from the zero-width space.
  String.raw`(?=[\p{L}\p{N}])(?:(?!${UNSPACED.source}|\u200b)[\p{L}\p{N}\p{M}\p{Cf}])+`,
  String.raw`\p{Emoji_Presentation}|(?![©®™])\p{Extended_Pictographic}`,
].join('|');

/** It takes longer to compile than a search takes, so it waits for a text that needs it. */
let anyWord: RegExp | undefined;

/** Accents, and the optional vowels of Hebrew and Arabic. The marks of й and ї make other letters. */
const ACCENT = /(?<![иі])[\u0300-\u036f]|(?<=\p{sc=Hebrew}|\p{sc=Arabic})\p{M}+|\u0640/gu;

/** The same words, with single spaces between them. */
export function tidy(text?: string | null): string {
  return text?.replace(SPACES, ' ').trim() ?? '';
}

/** Visits the words of a text, up to `most` of them. */
export function forEachWord(
  text: string,
  visit: (written: string, glue: Glue, start: number) => void,
  most = Infinity,
): void {
  const word = BEYOND_ASCII.test(text) ? (anyWord ??= new RegExp(WORD_SOURCE, 'gu')) : ASCII_WORD;
  for (let end = 0, count = 0; count < most; count++) {
    word.lastIndex = end;
    const match = word.exec(text);
    if (!match) return;
    visit(match[0], glueAt(text, end, match.index), match.index);
    end = match.index + match[0].length;
  }
}

/** Whether a text has a script that sets no spaces. */
export function isUnspaced(text: string): boolean {
  return BEYOND_ASCII.test(text) && UNSPACED.test(text);
}

/** The words inside a word such as `readSensorValue`. Most words have none. */
export function partsOf(written: string): string[] {
  if (/^[A-Z]?[a-z]*$/.test(written)) return [];
  const parts = written.split(HUMP);
  return parts.length > 1 ? parts.filter((part) => part.length > 1) : [];
}

/** Lower case with accents kept, which is what stemmers and stop word lists expect. */
export function normalize(word: string): string {
  if (PLAIN.test(word)) return word.toLowerCase();
  return word.normalize('NFKC').toLowerCase().replace(IGNORED, '');
}

/** Takes the accents off a normalized word. */
export function fold(word: string): string {
  if (PLAIN.test(word)) return word;
  return word
    .normalize('NFD')
    .replace(ACCENT, '')
    .replace(/\P{ASCII}/gu, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .normalize();
}
