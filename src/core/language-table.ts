import { createTranslator, type Translations, type Translator } from './translator.js';

const FILES: Record<string, () => Promise<{ default: Translations }>> = {
  ar: () => import('../languages/ar.js'),
  cs: () => import('../languages/cs.js'),
  da: () => import('../languages/da.js'),
  de: () => import('../languages/de.js'),
  el: () => import('../languages/el.js'),
  es: () => import('../languages/es.js'),
  fi: () => import('../languages/fi.js'),
  fr: () => import('../languages/fr.js'),
  he: () => import('../languages/he.js'),
  hi: () => import('../languages/hi.js'),
  hu: () => import('../languages/hu.js'),
  id: () => import('../languages/id.js'),
  it: () => import('../languages/it.js'),
  ja: () => import('../languages/ja.js'),
  ko: () => import('../languages/ko.js'),
  nb: () => import('../languages/nb.js'),
  nl: () => import('../languages/nl.js'),
  pl: () => import('../languages/pl.js'),
  pt: () => import('../languages/pt.js'),
  'pt-PT': () => import('../languages/pt-PT.js'),
  ro: () => import('../languages/ro.js'),
  ru: () => import('../languages/ru.js'),
  sv: () => import('../languages/sv.js'),
  th: () => import('../languages/th.js'),
  tr: () => import('../languages/tr.js'),
  uk: () => import('../languages/uk.js'),
  vi: () => import('../languages/vi.js'),
  'zh-Hans': () => import('../languages/zh-Hans.js'),
  'zh-Hant': () => import('../languages/zh-Hant.js'),
};

export async function loadTranslator(code: string): Promise<Translator> {
  return createTranslator(code, (await FILES[code]!()).default);
}
