import type { NUMBER_ARRAYS } from './archive.js';
import { checksumOfText } from './checksum.js';
import type { Section } from './outline.js';
import { PageTexts } from './page-texts.js';
import type { PageContent } from './read-page.js';
import { forEachInSlices, pauseIfDue } from './slices.js';
import { BOUNDARY, joinTokens, type Tokens } from './tokens.js';
import type { Vocabulary } from './vocabulary.js';

/**
 * The arrays of a page that hold tokens. `slug` has those of the last part of its address, `names` those
 * of the sections, and `linkTexts` those of the links.
 */
export const TOKEN_ARRAYS = [
  'slug',
  'title',
  'description',
  'headings',
  'body',
  'names',
  'linkTexts',
] as const;

export type ArrayName = (typeof TOKEN_ARRAYS)[number] | (typeof NUMBER_ARRAYS)[number];

/** A page in flat arrays, which go into storage and come back with no work to speak of. */
export interface IndexedPage extends Record<ArrayName, Uint32Array> {
  facts: PageContent['facts'];
  /** Its `linkKey`. */
  key: number;
  /** The share of its text that is in links. An index or a table of contents has little else. */
  linkShare: number;
  texts: PageTexts;
  /** Where it is among the pages of the stored postings, if it came from storage. */
  place?: number;
  /** Throws a `DamagedIndexError` unless its text arrays are as they were stored. Call it before reading those. */
  verify?(): void;
}

/** Up to so many characters, and on to the next space. Even one endless paragraph is then read in slices. */
const PIECE = /.{1,20000}\S*/gs;

/** A page with more of its text in links lists other pages, and says nothing in their favour. */
const LISTING_SHARE = 0.5;

/** One number for the ways to write a page's address. It has 30 bits, which engines keep without allocating. */
function linkKey(url: string): number {
  return checksumOfText(url.replace(/(\/index)?(\.html?|\/)$/, '')) >>> 2;
}

/** `install` for `/guide/install.html` and for `/guide/install/`. */
function slugOf(url: string): string {
  const path = url.replace(/\?.*/, '').replace(/(\/index)?\.\w+$|\/$/, '');
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Several texts as one run of tokens, and where each starts. One more start marks the end. */
async function tokenizeAll(
  texts: string[],
  vocabulary: Vocabulary,
  signal: AbortSignal,
  ending?: Tokens,
): Promise<[Tokens, Uint32Array]> {
  const runs: Tokens[] = [];
  const starts = new Uint32Array(texts.length + 1);
  let length = 0;
  const append = (tokens: Tokens): void => {
    runs.push(tokens);
    length += tokens.length;
  };
  for (const [at, text] of texts.entries()) {
    await forEachInSlices(text.match(PIECE) ?? [], (piece) => append(vocabulary.tokenize(piece)), signal);
    if (ending) append(ending);
    starts[at + 1] = length;
  }
  return [joinTokens(runs), starts];
}

function linkShareOf(sections: Section[]): number {
  const linked = sections.reduce((sum, section) => sum + section.linked, 0);
  return linked && linked / sections.reduce((sum, { text }) => sum + text.length, 0);
}

export async function indexPage(
  { facts, sections, links: targets }: PageContent,
  vocabulary: Vocabulary,
  signal: AbortSignal,
): Promise<IndexedPage> {
  const read = (texts: string[], ending?: Tokens): ReturnType<typeof tokenizeAll> =>
    tokenizeAll(texts, vocabulary, signal, ending);
  const linkShare = linkShareOf(sections);
  const links: { key: number; text: string }[] = [];
  const referrals: { key: number; section: number }[] = [];
  for (const target of linkShare > LISTING_SHARE ? [] : targets) {
    const key = linkKey(target.url);
    for (const text of target.texts) links.push({ key, text });
    for (const section of target.sections) referrals.push({ key, section });
  }
  const [body, bodyStarts] = await read(sections.map(({ text }) => text));
  const [names, nameStarts] = await read(
    sections.map(({ name }) => name),
    BOUNDARY,
  );
  const [linkTexts, linkStarts] = await read(
    links.map(({ text }) => text),
    BOUNDARY,
  );
  await pauseIfDue(signal);
  const texts = PageTexts.of(sections);
  await pauseIfDue(signal);
  return {
    facts,
    key: linkKey(facts.url),
    linkShare,
    slug: vocabulary.tokenize(slugOf(facts.url)),
    title: vocabulary.tokenize(facts.title),
    description: vocabulary.tokenize(facts.description),
    headings: vocabulary.tokenize(facts.headings.join(', ')),
    body,
    bodyStarts,
    names,
    nameStarts,
    kinds: Uint32Array.from(sections, ({ kind }) => kind),
    linkTexts,
    linkStarts,
    linkKeys: Uint32Array.from(links, ({ key }) => key),
    referralSections: Uint32Array.from(referrals, ({ section }) => section),
    referralKeys: Uint32Array.from(referrals, ({ key }) => key),
    texts,
  };
}
