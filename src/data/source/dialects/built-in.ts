import { DataboundError } from '../../../core/errors.js';
import { ownDialects } from './registry.js';
import type { Dialect } from './types.js';

const BUILT_IN = new Map<string, () => Promise<{ dialect: Dialect }>>([
  ['django', () => import('./django.js')],
  ['json-server', () => import('./json-server.js')],
  ['jsonapi', () => import('./jsonapi.js')],
  ['odata', () => import('./odata.js')],
  ['postgrest', () => import('./postgrest.js')],
  ['spring', () => import('./spring.js')],
]);

export function checkDialect(name: string): void {
  if (ownDialects().has(name) || BUILT_IN.has(name)) return;
  const names = [...BUILT_IN.keys(), ...ownDialects().keys()].join(', ');
  throw new DataboundError(
    'unknown-dialect',
    `"${name}" is not a dialect. Use one of ${names}, or describe the server with page-url.`,
  );
}

export async function loadDialect(name: string): Promise<Dialect | undefined> {
  return ownDialects().get(name) ?? (await BUILT_IN.get(name)?.())?.dialect;
}
