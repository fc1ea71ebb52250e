/** Scripts that set no space between words, or, as Korean, none before a particle. */
export const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ーｰ]/u;

const WORD = new RegExp(
  [
    // C++, C# and F# are words of their own.
    String.raw`[a-zA-Z](?:\+\+|#(?![\p{L}\p{N}]))`,
    // The usual case, which needs no Unicode tables.
    String.raw`[a-zA-Z0-9]+(?![a-zA-Z0-9\x80-\u{10ffff}])`,
    // Each character stands alone, so that a word is found however a dictionary would cut the text around it.
    String.raw`(?=[\p{L}\p{N}])${UNSPACED.source}[\p{M}ﾞﾟ\u1160-\u11ff]*`,
    String.raw`(?=[\p{L}\p{N}])(?:(?!${UNSPACED.source})[\p{L}\p{N}\p{M}\xad])+`,
    String.raw`\p{Emoji_Presentation}`,
  ].join('|'),
  'gu',
);

/** Accents, and the optional vowels of Hebrew and Arabic. The marks of й and ї make other letters. */
const ACCENT = /(?<![иі])[\u0300-\u036f]|(?<=\p{sc=Hebrew}|\p{sc=Arabic})\p{M}+|\u0640/gu;

/** Letters that Unicode does not take apart. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ς: 'σ',
};

export function splitWords(text: string): string[] {
  return text.match(WORD) ?? [];
}

/** The same words as `splitWords`, with their positions. */
export function locateWords(text: string): Iterable<RegExpExecArray> {
  return text.matchAll(WORD);
}

/** Lower case with accents kept, which is what stemmers and stop word lists expect. */
export function normalize(word: string): string {
  return word.normalize('NFKC').toLowerCase().replaceAll('\xad', '');
}

/** Takes the accents off a normalized word. */
export function fold(word: string): string {
  return word
    .normalize('NFD')
    .replace(ACCENT, '')
    .replace(/\P{ASCII}/gu, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .normalize();
}
