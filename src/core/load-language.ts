import type { Translator } from './translator.js';

/**
 * Fetches one language, in a way that any bundler follows. The bundles in dist/ have a direct
 * import in its place, which saves a request: see scripts/lib/languages.mjs.
 */
export async function loadLanguage(code: string): Promise<Translator> {
  const { loadTranslator } = await import('./language-table.js');
  return loadTranslator(code);
}
