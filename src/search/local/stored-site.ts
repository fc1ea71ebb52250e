// What an earlier visit left, and when it stands in for the site.
import { DataboundError } from '../../core/errors.js';
import { HttpError } from '../../data/http.js';
import type { Archive, Opened } from './archive.js';
import { loadLanguage } from './language.js';
import { libraryOf, type Library } from './library.js';
import type { Listing } from './sitemap.js';
import { unpack } from './unpack.js';
import { Vocabulary } from './vocabulary.js';

/** After so long without the sitemap, the stored pages stand in, though some may be gone. */
const SITEMAP_PATIENCE_MS = 700;
/** Request Timeout and Too Many Requests. Reading a whole site may well meet a rate limit. */
const BUSY_STATUSES = [408, 429];

export async function loadArchive(
  reading: Promise<Opened | undefined>,
  language: string,
  signal: AbortSignal,
): Promise<Archive> {
  const [opened, rules] = await Promise.all([reading, loadLanguage(language)]);
  // The archive is a cache. Whatever is wrong with it, the pages can be read again.
  const archive =
    opened?.language === language && (await unpack(opened, rules, signal).catch(() => undefined));
  return archive || { readings: [], vocabulary: new Vocabulary(rules) };
}

/** Trouble that says nothing about which pages the site has, or who may see them. */
export function isOutage(error: unknown): boolean {
  if (error instanceof HttpError)
    return error.reply.status >= 500 || BUSY_STATUSES.includes(error.reply.status);
  return error instanceof DataboundError && ['network-error', 'timeout'].includes(error.code);
}

export function storedLibrary(archive: Archive): Library {
  return libraryOf(
    archive.readings.flatMap(({ page }) => page ?? []),
    archive,
  );
}

/** `undefined` if the server is down and the stored pages must do. */
export async function waitForListing(
  listing: Promise<Listing>,
  archive: Archive,
  onDraft?: (libraryNow: () => Library) => void,
): Promise<Listing | undefined> {
  if (!archive.readings.length) return listing;
  const timer = setTimeout(() => onDraft?.(() => storedLibrary(archive)), SITEMAP_PATIENCE_MS);
  try {
    return await listing;
  } catch (error) {
    if (isOutage(error)) return undefined;
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
