import type { SearchHit, SearchSettings, WeightedField } from '../types.js';
import type { Searchable } from './answer.js';
import { Corpus } from './corpus.js';
import { FacetCounter } from './facets.js';
import { isSameField, requireField, searchedFields } from './fields.js';
import { linkKey, type IndexedPage } from './indexed-page.js';
import type { Library } from './library.js';
import { PageJudge } from './page-judge.js';
import { PageMatches, type Site } from './page-matches.js';
import type { PageRecord } from './read-page.js';
import { createPageHit } from './section-hits.js';
import { forEachInSlices } from './slices.js';

const PAGE_FIELDS = [
  { name: 'title', boost: 3 },
  { name: 'headings', boost: 1 },
  { name: 'description', boost: 1 },
  { name: 'body', boost: 1 },
];

/** The names of a page's sections. No query can name this field, since it has a space. */
const NAMES = 'section names';

/** Names are searched wherever the body is, since they are its headings and terms. */
function fieldsOf(records: PageRecord[], settings: SearchSettings): readonly WeightedField[] {
  const fields = settings.fields.length ? searchedFields(records, settings) : PAGE_FIELDS;
  const body = fields.find(({ name }) => isSameField(name, 'body'));
  return body ? [...fields, { name: NAMES, boost: body.boost }] : fields;
}

/** `install` for `/guide/install.html` and for `/guide/install/`. */
function slugOf(url: string): string {
  const path = url.replace(/\?.*/, '').replace(/(\/index)?\.\w+$|\/$/, '');
  return path.slice(path.lastIndexOf('/') + 1);
}

function addPage(site: Site, page: IndexedPage, record: PageRecord): void {
  const { corpus, linkCounts } = site;
  const { description, headings, body, names, linkKeys } = page;
  if (!corpus.add(record, new Map(Object.entries({ description, headings, body, [NAMES]: names })))) return;
  site.pages.push(page);
  site.slugs.push(corpus.vocabulary.tokenize(slugOf(record.url)));
  site.keys.push(linkKey(record.url));
  for (const key of new Set(linkKeys)) linkCounts.set(key, (linkCounts.get(key) ?? 0) + 1);
}

/** Makes pages searchable. Their text is tokens already, so hundreds of them take some milliseconds. */
export async function indexSite(
  { pages, records, vocabulary }: Library,
  settings: SearchSettings,
  signal: AbortSignal,
): Promise<Searchable> {
  if (settings.languageField) requireField(records, settings.languageField, 'language-field');
  const corpus = new Corpus(fieldsOf(records, settings), settings, vocabulary);
  // For `body:word`, even where the body is not searched.
  const body = corpus.keepColumn('body');
  const site: Site = {
    corpus,
    pages: [],
    slugs: [],
    keys: [],
    linkCounts: new Map(),
    body: corpus.searched.includes(body) ? body : undefined,
    names: corpus.column(NAMES),
  };
  await forEachInSlices(pages, (page, at) => addPage(site, page, records[at]!), signal);
  return {
    corpus,
    facetCounter: new FacetCounter(corpus.records, records),
    load: (document) => site.pages[document]!.texts.load(),
    judge(terms) {
      const matches = new PageMatches(site, terms);
      return {
        refinement: new PageJudge(matches),
        createHit: (document): SearchHit => createPageHit(matches, document),
      };
    },
  };
}
