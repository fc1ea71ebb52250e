import { memoize } from '../../core/values.js';
import type { SearchHit, SearchSettings, WeightedField } from '../types.js';
import type { Searchable } from './answer.js';
import { Corpus } from './corpus.js';
import { FacetCounter } from './facets.js';
import { isSameField, requireField, searchedFields } from './fields.js';
import type { IndexedPage } from './indexed-page.js';
import { languageOf } from './language.js';
import type { Library } from './library.js';
import { openPostings } from './packed-postings.js';
import { PageJudge } from './page-judge.js';
import { PageMatches, type Site } from './page-matches.js';
import type { PageRecord } from './read-page.js';
import { createPageHit } from './section-hits.js';
import { forEachInSlices } from './slices.js';
import { Synonyms } from './synonyms.js';
import type { Tokens } from './tokens.js';
import type { Vocabulary } from './vocabulary.js';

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

type TitleReader = (page: IndexedPage, shown: string) => Tokens;

/** Gives the tokens of a title without the site's name. Reading only that name leaves the stored words unpacked. */
function titleReader(vocabulary: Vocabulary): TitleReader {
  const wordCountOf = memoize((ending) => vocabulary.tokenize(ending).length);
  return ({ facts, title }, shown) => {
    if (shown === facts.title) return title;
    if (!facts.title.startsWith(`${shown} `)) return vocabulary.tokenize(shown);
    return title.subarray(0, title.length - wordCountOf(facts.title.slice(shown.length)));
  };
}

function addPage(site: Site, page: IndexedPage, record: PageRecord, titleOf: TitleReader): void {
  const { corpus } = site;
  const { description, headings, body, names, place } = page;
  const title = titleOf(page, record.title);
  const known = new Map<string, Tokens>().set('title', title).set('description', description);
  known.set('headings', headings).set('body', body).set(NAMES, names);
  if (corpus.add(record, known, place === undefined ? [] : [body, names])) site.pages.push(page);
}

function useStoredPostings({ corpus, pages, body }: Site, postings: Library['postings']): void {
  if (!postings || !body) return;
  const documents = new Map<number, number>();
  pages.forEach(({ place }, document) => place === undefined || documents.set(place, document));
  corpus.postings.stored = openPostings(postings, documents, body.boost);
}

/** Makes pages searchable. Their text is tokens already, so hundreds of them take some milliseconds. */
export async function indexSite(
  { pages, records, vocabulary, postings }: Library,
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
    body: corpus.searched.includes(body) ? body : undefined,
    names: corpus.column(NAMES),
  };
  corpus.verify = (document) => site.pages[document]!.verify?.();
  const titleOf = titleReader(vocabulary);
  await forEachInSlices(pages, (page, at) => addPage(site, page, records[at]!, titleOf), signal);
  useStoredPostings(site, postings);
  return {
    corpus,
    facetCounter: new FacetCounter(corpus.records, records),
    load: (document) => site.pages[document]!.texts.load(),
    synonyms: languageOf(settings) === 'en' ? new Synonyms(corpus) : undefined,
    judge(terms) {
      const matches = new PageMatches(site, terms);
      return {
        refinement: new PageJudge(matches),
        createHit: (document): SearchHit => createPageHit(matches, document),
      };
    },
  };
}
