// Loads beside the provider's own code, and imports nothing that would hold it up. The stored index
// is then read while the code that searches it is still on its way.
import type { Opened, Packed } from './archive.js';
import { loadStored } from './page-cache.js';

/** By key: what is being read for a search that has not asked for it yet. */
const begun = new Map<string, Promise<Opened | undefined>>();

/** What a site's index is stored under. */
export function keyOf(sitemap: string, site = ''): string {
  const { baseURI } = document;
  return `${URL.canParse(sitemap, baseURI) ? new URL(sitemap, baseURI).href : sitemap} ${site}`;
}

async function open(key: string): Promise<Opened | undefined> {
  const packed = (await loadStored(key)) as Packed | undefined;
  if (!(packed?.header instanceof Blob && packed.pages instanceof Blob)) return undefined;
  const [header, pages] = [packed.header.arrayBuffer(), packed.pages.arrayBuffer()];
  // Nobody awaits them if the index is of another format.
  void Promise.allSettled([header, pages]);
  return { ...packed, header, pages };
}

/** Starts all that a search of the sitemap will wait for. That search reports any failure. */
export function begin({ type, sitemap, site }: Record<'type' | 'sitemap' | 'site', string>): void {
  if (type && type.toLowerCase() !== 'local') return;
  const key = keyOf(sitemap, site ?? '');
  if (!begun.has(key)) begun.set(key, open(key));
  void Promise.allSettled([import('../providers/local.js'), import('./prepare-site.js')]);
}

/** The stored index, or `undefined` if there is none. */
export function openStored(key: string): Promise<Opened | undefined> {
  const opening = begun.get(key) ?? open(key);
  begun.delete(key);
  return opening;
}
