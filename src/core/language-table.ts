import { createTranslator, type Translations, type Translator } from './translator.js';

const FILES: Record<string, () => Promise<{ default: Translations }>> = {
  de: () => import('../languages/de.js'),
};

export async function loadTranslator(code: string): Promise<Translator> {
  return createTranslator(code, (await FILES[code]!()).default);
}
