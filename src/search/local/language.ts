export interface Language {
  stem(word: string): string;
  stopWords: ReadonlySet<string>;
}

type Modules = [Promise<{ stemmer(word: string): string }>, Promise<{ stopwords: string[] }>];

/** English has a stemmer from elsewhere, because Orama's cuts "adoption" to "adop". */
const MODULES: Record<string, () => Modules> = {
  ar: () => [import('@orama/stemmers/arabic'), import('@orama/stopwords/arabic')],
  da: () => [import('@orama/stemmers/danish'), import('@orama/stopwords/danish')],
  de: () => [import('@orama/stemmers/german'), import('@orama/stopwords/german')],
  en: () => [import('stemmer'), import('@orama/stopwords/english')],
  es: () => [import('@orama/stemmers/spanish'), import('@orama/stopwords/spanish')],
  fi: () => [import('@orama/stemmers/finnish'), import('@orama/stopwords/finnish')],
  fr: () => [import('@orama/stemmers/french'), import('@orama/stopwords/french')],
  it: () => [import('@orama/stemmers/italian'), import('@orama/stopwords/italian')],
  nl: () => [import('@orama/stemmers/dutch'), import('@orama/stopwords/dutch')],
  no: () => [import('@orama/stemmers/norwegian'), import('@orama/stopwords/norwegian')],
  pt: () => [import('@orama/stemmers/portuguese'), import('@orama/stopwords/portuguese')],
  ru: () => [import('@orama/stemmers/russian'), import('@orama/stopwords/russian')],
  sv: () => [import('@orama/stemmers/swedish'), import('@orama/stopwords/swedish')],
};

const CORRECTIONS: Record<string, (stopWords: string[]) => string[]> = {
  en: (stopWords) => [...stopWords, 'a'],
  // The longer entries include words that people search for, such as "empleo" and "trabajo".
  es: (stopWords) => stopWords.filter((word) => word.length <= 4),
};

/** `de` for `de-CH` or `de_CH`. Both written forms of Norwegian are `no`. */
export function primaryLanguage(tag: string): string {
  return tag
    .trim()
    .toLowerCase()
    .split(/[-_]/)[0]!
    .replace(/^n[bn]$/, 'no');
}

/** The code of the language to index in. A page that names none is taken for English. */
export function languageOf({ culture }: { culture?: string }): string {
  return primaryLanguage(culture || 'en');
}

/** In a language that is not listed, words match as they are written. */
export async function loadLanguage(code: string): Promise<Language> {
  if (!Object.hasOwn(MODULES, code)) return { stem: (word) => word, stopWords: new Set() };
  const [{ stemmer }, { stopwords }] = await Promise.all(MODULES[code]!());
  return { stem: stemmer, stopWords: new Set(CORRECTIONS[code]?.(stopwords) ?? stopwords) };
}
