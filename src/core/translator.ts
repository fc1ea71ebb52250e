// It loads with a language, so an English page pays nothing for it.
import type { MessageValues } from './config.js';
import { translateReason, type Reasons } from './translate-reason.js';

/** A text for each plural category of the language. One under `0` is for exactly none. */
type PluralForms = { other: string } & Partial<Record<Intl.LDMLPluralRule | 0, string>>;

/** What a file in src/languages holds: every built-in text, by name. */
export interface Translations {
  [name: string]: string | PluralForms | Reasons;
  errorReason: Reasons;
  conflict: string;
  searchTooLong: string;
}

/** Gives a text in one language. `lang` may name a region, which has its own way with numbers. */
export type Translator = (name: string, values: MessageValues, lang: string) => string | undefined;

export function createTranslator(code: string, translations: Translations): Translator {
  const plurals = new Intl.PluralRules(code);
  const { errorReason, conflict, searchTooLong } = translations;
  const reasons = { ...errorReason, conflict, searchTooLong };

  function formOf(forms: PluralForms, count: number): string {
    return (count === 0 && forms[0]) || (forms[plurals.select(count)] ?? forms.other);
  }

  function show(value: unknown, lang: string): string {
    if (typeof value !== 'number') return String(value);
    try {
      return value.toLocaleString(lang.replaceAll('_', '-'));
    } catch {
      // Pages carry tags that `Intl` refuses.
      return value.toLocaleString(code);
    }
  }

  return (name, values, lang) => {
    if (name === 'errorReason') return translateReason(reasons, values.code, String(values.reason));
    const entry = translations[name] as string | PluralForms | undefined;
    const text = typeof entry === 'object' ? formOf(entry, Number(values.count)) : entry;
    return text?.replace(/\{(\w+)\}/g, (whole, key: string) => show(values[key] ?? whole, lang));
  };
}
