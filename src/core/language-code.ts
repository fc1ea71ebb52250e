/** The files in src/languages. */
const CODES =
  'ar cs da de el es fi fr he hi hu id it ja ko nb nl pl pt pt-PT ro ru sv th tr uk vi zh-Hans zh-Hant'.split(
    ' ',
  );

/** Tags that a file serves under another name. The first that fits counts. */
const ALIASES: [tags: RegExp, code: string][] = [
  [/^zh-(hant|tw|hk|mo)\b/, 'zh-Hant'],
  [/^zh\b/, 'zh-Hans'],
  // Every region but Brazil writes as Portugal does.
  [/^pt-(?!br)\w\w\b/, 'pt-PT'],
  [/^n[no]\b/, 'nb'],
  [/^iw\b/, 'he'],
];

/** Which file has the texts for a `lang`. There is none for English, or for a language that is not shipped. */
export function languageCodeOf(lang: string): string | undefined {
  const tag = lang.trim().toLowerCase().replaceAll('_', '-');
  const wanted = ALIASES.find(([tags]) => tags.test(tag))?.[1] ?? tag.split('-')[0];
  return CODES.find((code) => code === wanted);
}
