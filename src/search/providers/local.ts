import { Corpus } from '../local/corpus.js';
import { FacetCounter } from '../local/facets.js';
import { searchedFields } from '../local/fields.js';
import { loadLanguage, primaryLanguage } from '../local/language.js';
import { limitTerms } from '../local/limit-terms.js';
import { matchClause, matchingDocuments } from '../local/match.js';
import { planQuery, soughtPatterns } from '../local/plan.js';
import { rank } from '../local/rank.js';
import { createHit } from '../local/snippet.js';
import { correctedQueries } from '../local/spelling.js';
import { parseQuery } from '../parse-query.js';
import type {
  SearchBackend,
  SearchBackendFactory,
  SearchReply,
  SearchRequest,
  SearchSettings,
} from '../types.js';
import { unlessAborted } from '../unless-aborted.js';

interface Prepared {
  corpus: Corpus;
  facetCounter: FacetCounter;
  notices: readonly string[];
}

const PAGE_FIELDS = [
  { name: 'title', boost: 3 },
  { name: 'headings', boost: 1 },
  { name: 'description', boost: 1 },
  { name: 'body', boost: 1 },
];

async function prepare(settings: SearchSettings, signal: AbortSignal): Promise<Prepared> {
  const sitemap = settings.attribute('sitemap');
  const [{ records, notices }, language] = await Promise.all([
    sitemap
      ? import('../local/crawl.js').then(({ crawl }) => crawl(sitemap, settings, signal))
      : settings.loadRecords(signal).then((records) => ({ records, notices: [] })),
    loadLanguage(primaryLanguage(settings.culture || 'en')),
  ]);
  const fields = sitemap && !settings.fields.length ? PAGE_FIELDS : searchedFields(records, settings);
  // Fetching a site is nearly all of the wait, and its progress has already reached the end.
  const onProgress = sitemap ? undefined : settings.onProgress.bind(settings);
  const corpus = await new Corpus(fields, settings, language).fill(records, signal, onProgress);
  return { corpus, facetCounter: new FacetCounter(corpus.records, records), notices };
}

class LocalBackend implements SearchBackend {
  readonly takesRanges = true;
  readonly #settings: SearchSettings;
  readonly #lifetime = new AbortController();
  #prepared?: Promise<Prepared>;

  constructor(settings: SearchSettings) {
    this.#settings = settings;
  }

  async prepare(): Promise<void> {
    await this.#prepare();
  }

  async search(request: SearchRequest): Promise<SearchReply> {
    const { pageIndex, pageSize, signal } = request;
    signal.throwIfAborted();
    const { corpus, facetCounter, notices } = await unlessAborted(this.#prepare(), signal);
    const planned = await planQuery(corpus, request);
    if (!planned) return { results: [], total: 0 };
    const { clause, notices: queryNotices } = limitTerms(planned);
    const scores = matchClause(corpus, clause, this.#settings.match);
    const { documents, facets } = facetCounter.apply(matchingDocuments(scores), request);
    const terms = soughtPatterns(clause);
    const ranked = rank(corpus, documents, scores, clause, this.#settings.match);
    const page = ranked.slice(pageIndex * pageSize, (pageIndex + 1) * pageSize);
    return {
      results: page.map((document) => createHit(corpus, document, terms)),
      total: ranked.length,
      suggestions: await this.#suggest(corpus, request),
      facets,
      notices: [...notices, ...queryNotices],
    };
  }

  dispose(): void {
    this.#lifetime.abort();
  }

  /** A failure is forgotten, so that the next search tries again. */
  #prepare(): Promise<Prepared> {
    return (this.#prepared ??= prepare(this.#settings, this.#lifetime.signal).catch((error: unknown) => {
      this.#prepared = undefined;
      throw error;
    }));
  }

  /** Only corrections that find something are offered. */
  async #suggest(corpus: Corpus, request: SearchRequest): Promise<string[]> {
    const suggestions: string[] = [];
    for (const query of correctedQueries(corpus.vocabulary, request.query, request.isTyping)) {
      const clause = await planQuery(corpus, { ...request, query, tree: parseQuery(query) });
      if (
        clause &&
        matchingDocuments(matchClause(corpus, limitTerms(clause).clause, this.#settings.match)).length
      )
        suggestions.push(query);
    }
    return suggestions;
  }
}

/** Searches in the browser, over records or over the site's own pages. */
export const createLocalBackend: SearchBackendFactory = (settings) => new LocalBackend(settings);
