import type { SearchSettings } from '../types.js';

/** The `culture` as a locale. A page's `lang` may hold anything, and a bad one is no reason to fail. */
export function localeOf({ culture }: SearchSettings): Intl.Locale | undefined {
  try {
    return culture ? new Intl.Locale(culture.replaceAll('_', '-')) : undefined;
  } catch {
    return undefined;
  }
}
