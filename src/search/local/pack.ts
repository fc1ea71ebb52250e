import { bytesOf, FORMAT, FRONT_ARRAYS, TEXT_ARRAYS, viewsOf } from './archive.js';
import type { Archive, Block, Header, Packed, PackedPage, Reading } from './archive.js';
import { checksumOf } from './checksum.js';
import { TOKEN_ARRAYS, type ArrayName, type IndexedPage } from './indexed-page.js';
import { packPostings } from './packed-postings.js';
import { packWords } from './packed-words.js';
import { forEachInSlices, pauseIfDue } from './slices.js';
import { GLUE_BITS, GLUE_MASK, joinTokens, type Tokens } from './tokens.js';

/** Copying so much takes about a millisecond. A blob for each page would take far longer to put together. */
const BLOB_BYTES = 1024 * 1024;

async function isSound({ page }: Reading): Promise<boolean> {
  try {
    page?.verify?.();
    await page?.texts.load();
    return true;
  } catch {
    return false;
  }
}

/** A page that is damaged is left out, so that the next visit reads it again. */
async function soundOf(readings: Reading[], signal: AbortSignal): Promise<Reading[]> {
  const sound: Reading[] = [];
  // In turn, or all pages would be checked in the one task in which their texts arrive.
  for (const reading of readings) {
    await pauseIfDue(signal);
    if (await isSound(reading)) sound.push(reading);
  }
  return sound;
}

async function blobOf(parts: readonly Uint8Array<ArrayBuffer>[], signal: AbortSignal): Promise<Blob> {
  const batches: Uint8Array<ArrayBuffer>[][] = [];
  let size = BLOB_BYTES;
  for (const part of parts) {
    if (size >= BLOB_BYTES) {
      batches.push([]);
      size = 0;
    }
    batches.at(-1)!.push(part);
    size += part.length;
  }
  const blobs: Blob[] = [];
  await forEachInSlices(batches, (batch) => blobs.push(new Blob(batch)), signal);
  return new Blob(blobs);
}

function blockOf(arrays: readonly Uint32Array[], whole: Uint32Array): Block {
  return { lengths: arrays.map(({ length }) => length), checksum: checksumOf(bytesOf(whole)) };
}

/** Words get new ids as they are met, so that those of private and removed pages stay out of storage. */
export async function pack(
  { readings: offered, vocabulary }: Archive,
  language: string,
  signal: AbortSignal,
): Promise<Packed> {
  const readings = await soundOf(offered, signal);
  const words = [vocabulary.wordAt(0)];
  const newIds = new Uint32Array(vocabulary.size);
  const entries: Header['readings'] = [];
  const fronts: Uint32Array[] = [];
  const blocks: Uint32Array[] = [];
  const posted: Tokens[][] = [];

  function renumber(tokens: Tokens): void {
    for (let at = 0; at < tokens.length; at++) {
      const id = tokens[at]! >>> GLUE_BITS;
      if (id) newIds[id] ||= words.push(vocabulary.wordAt(id)) - 1;
      tokens[at] = (newIds[id]! << GLUE_BITS) | (tokens[at]! & GLUE_MASK);
    }
  }

  /** Copies of a page's arrays with the new ids, one after another in `whole`. */
  function copy(
    page: IndexedPage,
    names: readonly ArrayName[],
  ): { whole: Uint32Array; arrays: Uint32Array[] } {
    const whole = joinTokens(names.map((name) => page[name]));
    const lengths = names.map((name) => page[name].length);
    const arrays = viewsOf(whole, lengths);
    names.forEach((name, at) => TOKEN_ARRAYS.some((other) => other === name) && renumber(arrays[at]!));
    return { whole, arrays };
  }

  function packPage(page: IndexedPage): PackedPage {
    fronts.push(...copy(page, FRONT_ARRAYS).arrays);
    const { whole, arrays } = copy(page, TEXT_ARRAYS);
    const [body, names] = arrays;
    blocks.push(whole);
    posted.push([body!, names!]);
    return {
      facts: page.facts,
      key: page.key,
      linkShare: page.linkShare,
      ...blockOf(arrays, whole),
      textSize: page.texts.size,
      textChecksum: page.texts.checksum,
    };
  }

  const add = ({ page, ...reading }: Reading): void =>
    void entries.push({ ...reading, page: page && packPage(page) });
  await forEachInSlices(readings, add, signal);
  const pageTexts = await Promise.all(readings.flatMap(({ page }) => page?.texts.load() ?? []));
  const postings = await packPostings(posted, words.length, signal);
  const { entries: wordEntries, entryStarts, table } = await packWords(words, signal);
  await pauseIfDue(signal);
  const arrays = [entryStarts, table.starts, table.values, postings.starts, postings.values];
  const lexicon = joinTokens(arrays);
  const front = joinTokens(fronts);
  await pauseIfDue(signal);
  const wordBytes = new TextEncoder().encode(wordEntries);
  await pauseIfDue(signal);
  const header: Header = {
    wordsChecksum: checksumOf(wordBytes),
    lexicon: blockOf(arrays, lexicon),
    fronts: blockOf(fronts, front),
    readings: entries,
  };
  await pauseIfDue(signal);
  const bytes = new TextEncoder().encode(JSON.stringify(header));
  await pauseIfDue(signal);
  return {
    format: FORMAT,
    language,
    header: new Blob([bytes]),
    checksum: checksumOf(bytes),
    words: await blobOf([wordBytes], signal),
    pages: await blobOf([lexicon, front, ...blocks].map(bytesOf), signal),
    texts: await blobOf(pageTexts, signal),
  };
}
