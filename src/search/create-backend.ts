import { DataboundError } from '../core/errors.js';
import { searchProviders } from './registry.js';
import type { SearchBackend, SearchBackendFactory, SearchSettings } from './types.js';

/** Each loads on first use, so that a page pays only for its own. */
const BUILT_IN = new Map<string, () => Promise<SearchBackendFactory>>([
  ['local', async () => (await import('./providers/local.js')).createLocalBackend],
  ['pagefind', async () => (await import('./providers/pagefind.js')).createPagefindBackend],
  ['opensearch', async () => (await import('./providers/opensearch.js')).createOpensearchBackend],
  ['elasticsearch', async () => (await import('./providers/opensearch.js')).createOpensearchBackend],
  ['sharepoint', async () => (await import('./providers/sharepoint.js')).createSharepointBackend],
  ['brave', async () => (await import('./providers/brave.js')).createBraveBackend],
  ['searxng', async () => (await import('./providers/searxng.js')).createSearxngBackend],
  ['json', async () => (await import('./providers/json.js')).createJsonBackend],
]);

/** Makes the backend for a `type`. One that the page registered comes before a built-in one. */
export async function createBackend(type: string, settings: SearchSettings): Promise<SearchBackend> {
  const name = type.toLowerCase();
  const factory = searchProviders().get(name) ?? (await BUILT_IN.get(name)?.());
  if (!factory) {
    const known = new Set([...BUILT_IN.keys(), ...searchProviders().keys()]);
    throw new DataboundError(
      'unknown-provider',
      `there is no search provider of type "${type}". Use one of ${[...known].join(', ')}, or call registerSearchProvider() first.`,
    );
  }
  const backend = await factory(settings);
  if (typeof backend?.search !== 'function') {
    throw new DataboundError(
      'bad-provider',
      `the factory for type "${type}" must return an object with a search(request) method.`,
    );
  }
  return backend;
}
