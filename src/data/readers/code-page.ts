// Whether text that was decoded as Windows-1252, for want of a label, reads like a Western language.

/** The accented letters of each language. A word takes its own from one of them. */
const ALPHABETS = [
  'àâæçéèêëîïôœùûüÿ', // French
  'äöüßéè', // German
  'áéíóúüñ', // Spanish
  'áàâãçéêíóôõúü', // Portuguese
  'àèéìòùó', // Italian
  'àçèéíïòóúü', // Catalan
  'åäöæøéü', // Danish, Norwegian and Swedish
  'áðéíóúýþæö', // Icelandic
  'äöõüšž', // Estonian and Finnish
  'áéíóúýšž', // The letters of Czech and Slovak names that the code page has
];

const WORD = /[A-Za-z\x80-\x9f\xa1-\uffff]+/g;
const BEYOND_ASCII = /[\x80-\uffff]/;

/** What Western words do not hold, but other code pages turn their letters into. */
const UNLIKELY = [
  /[\x80-\x9f]/, // control characters
  /\p{L}[^\p{L}’‘´–—…·•×«»°®™\xad]\p{L}/u, // a symbol between letters: ³ for ł
  /[¥³¹‚ƒˆ‰]\p{Ll}{2}|\p{L}{3}[¥³¹¼¾‚ƒˆ‰]|£ód/u, // or beside them
  /\p{Ll}(?![A-Z])\p{Lu}|\p{L}[ŠŽŸŒ]\p{Ll}/u, // an accented capital inside a word: CafŽ
  /ì\p{L}|è[aiouí]|[aeiouý]þ|õ(?!e)|ç[dgklnprstvz]|iæ$|^ð|\p{L}{2}º\p{L}|\p{L}{3}ý\p{L}{0,2}ý/iu, // ě, č, ş, ő, ć, ē, ı and the like
];

/** One strange word among this many is a name or a slip, not a sign of another code page. */
const WORDS_PER_SLIP = 20;

function isUnlikely(word: string): boolean {
  const accented = word.toLowerCase().match(/[ß-öø-ÿœšž]/g) ?? [];
  const isOneLanguage = ALPHABETS.some((letters) => accented.every((letter) => letters.includes(letter)));
  return !isOneLanguage || UNLIKELY.some((pattern) => pattern.test(word));
}

/** A word which suggests that the text is in another code page. */
export function findUnlikelyWord(text: string): string | undefined {
  const words = [...new Set(text.match(WORD))].filter((word) => BEYOND_ASCII.test(word));
  const unlikely = words.filter(isUnlikely);
  const withControl = unlikely.find((word) => UNLIKELY[0]!.test(word));
  return withControl ?? (unlikely.length * WORDS_PER_SLIP > words.length ? unlikely[0] : undefined);
}

/** Western text has an accent here and there. Whole words of them are another script. */
export function isOtherScript(text: string): boolean {
  const runs = text.match(/[\x80-\uffff]+/g) ?? [];
  return runs.filter(({ length }) => length >= 4).join('').length > runs.join('').length / 2;
}
