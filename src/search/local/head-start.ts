// Loads beside the provider's own code, and imports little that would hold it up. The stored index
// is then read while the code that searches it is still on its way.
import { FORMAT, type Header, type Opened, type Packed } from './archive.js';
import { checksumOf } from './checksum.js';
import { DamagedIndexError } from './damaged-index-error.js';
import { loadLanguage } from './language.js';
import { loadStored } from './page-cache.js';

/** By key: what is being read for a search that has not asked for it yet. */
const begun = new Map<string, Promise<Opened | undefined>>();

/** What a site's index is stored under. */
export function keyOf(sitemap: string, site = ''): string {
  const { baseURI } = document;
  return `${URL.canParse(sitemap, baseURI) ? new URL(sitemap, baseURI).href : sitemap} ${site}`;
}

function decode(buffer: ArrayBuffer, checksum: number): string {
  if (checksumOf(new Uint8Array(buffer)) !== checksum) throw new DamagedIndexError();
  return new TextDecoder().decode(buffer);
}

async function read(packed: Packed): Promise<Opened> {
  const { language, texts } = packed;
  // The search reports it if this fails.
  loadLanguage(language).catch(() => {});
  const [header, words, pages] = await Promise.all([
    packed.header.arrayBuffer().then((buffer) => JSON.parse(decode(buffer, packed.checksum)) as Header),
    packed.words.arrayBuffer(),
    packed.pages.arrayBuffer(),
  ]);
  return { language, texts, header, pages, words: decode(words, header.wordsChecksum) };
}

async function open(key: string): Promise<Opened | undefined> {
  const packed = (await loadStored(key)) as Packed | undefined;
  return packed?.format === FORMAT ? read(packed).catch(() => undefined) : undefined;
}

/** Starts all that a search of the sitemap will wait for. That search reports any failure. */
export function begin({ type, sitemap, site }: Record<'type' | 'sitemap' | 'site', string>): void {
  if (type && type.toLowerCase() !== 'local') return;
  const key = keyOf(sitemap, site ?? '');
  if (!begun.has(key)) begun.set(key, open(key));
  void Promise.allSettled([import('../providers/local.js'), import('./prepare-site.js')]);
}

/** The stored index, or `undefined` if there is none that is sound and of this format. */
export function openStored(key: string): Promise<Opened | undefined> {
  const opening = begun.get(key) ?? open(key);
  begun.delete(key);
  return opening;
}
