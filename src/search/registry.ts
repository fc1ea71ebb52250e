import { pageWide } from '../core/page-wide.js';
import type { SearchBackendFactory } from './types.js';

/** The page's own providers, by type. */
export const searchProviders = pageWide('search-providers', () => new Map<string, SearchBackendFactory>());

/**
 * Adds a `type` for `<x-search-provider>`, or replaces a built-in one. Call it before the first search.
 * The factory runs again whenever the element's settings change.
 */
export function registerSearchProvider(type: string, factory: SearchBackendFactory): void {
  searchProviders().set(type.toLowerCase(), factory);
}
