import { renderAgain } from '../../../core/config.js';
import { pageWide } from '../../../core/page-wide.js';
import type { Dialect } from './types.js';

/** The page's own dialects, by name. */
export const ownDialects = pageWide('dialects', () => new Map<string, Dialect>());

/** Adds a `dialect` for `<x-data-source>`, or replaces a built-in one. */
export function registerDialect(name: string, dialect: Dialect): void {
  ownDialects().set(name.toLowerCase(), dialect);
  renderAgain();
}
