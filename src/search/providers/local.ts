import { answer, type Searchable } from '../local/answer.js';
import { Corpus } from '../local/corpus.js';
import { DamagedIndexError } from '../local/damaged-index-error.js';
import { Drafts } from '../local/drafts.js';
import { FacetCounter } from '../local/facets.js';
import { requireField, searchedFields } from '../local/fields.js';
import { languageOf, loadLanguage } from '../local/language.js';
import { forEachInSlices } from '../local/slices.js';
import { Vocabulary } from '../local/vocabulary.js';
import type {
  SearchBackend,
  SearchBackendFactory,
  SearchReply,
  SearchRequest,
  SearchSettings,
} from '../types.js';
import { unlessAborted } from '../unless-aborted.js';

async function prepareRecords(settings: SearchSettings, signal: AbortSignal): Promise<Searchable> {
  const [records, language] = await Promise.all([
    settings.loadRecords(signal),
    loadLanguage(languageOf(settings)),
  ]);
  const corpus = new Corpus(searchedFields(records, settings), settings, new Vocabulary(language));
  if (settings.languageField) requireField(records, settings.languageField, 'language-field');
  await forEachInSlices(records, (record) => corpus.add(record), signal, settings.onProgress.bind(settings));
  return { corpus, facetCounter: new FacetCounter(corpus.records, records) };
}

class LocalBackend implements SearchBackend {
  readonly takesRanges = true;
  readonly #settings: SearchSettings;
  readonly #lifetime = new AbortController();
  readonly #drafts = new Drafts();
  #prepared?: Promise<Searchable>;
  /** The stored index has proved to be damaged. */
  #startsAfresh = false;

  constructor(settings: SearchSettings) {
    this.#settings = settings;
  }

  async prepare(): Promise<void> {
    await this.#prepare();
  }

  async search(request: SearchRequest): Promise<SearchReply> {
    request.signal.throwIfAborted();
    const searchable = await this.#waitWithDrafts(request);
    try {
      return await answer(searchable, request, this.#settings);
    } catch (error) {
      if (!(error instanceof DamagedIndexError)) throw error;
      // Only once, though several searches may meet the damage.
      if (!this.#startsAfresh) this.#prepared = undefined;
      this.#startsAfresh = true;
      return answer(await this.#waitWithDrafts(request), request, this.#settings);
    }
  }

  dispose(): void {
    this.#lifetime.abort();
  }

  async #waitWithDrafts(request: SearchRequest): Promise<Searchable> {
    const waiting = new AbortController();
    if (request.onPartial) {
      const signal = AbortSignal.any([request.signal, waiting.signal]);
      // Whatever is wrong with a draft, the whole answer reports.
      this.#drafts.follow({ ...request, signal }, this.#settings).catch(() => {});
    }
    return unlessAborted(this.#prepare(), request.signal).finally(() => waiting.abort());
  }

  /** A failure is forgotten, so that the next search tries again. */
  #prepare(): Promise<Searchable> {
    if (this.#prepared) return this.#prepared;
    const sitemap = this.#settings.attribute('sitemap');
    const { signal } = this.#lifetime;
    const preparing = sitemap
      ? import('../local/prepare-site.js').then(({ prepareSite }) =>
          prepareSite(
            sitemap,
            this.#settings,
            { drafts: this.#drafts, startsAfresh: this.#startsAfresh },
            signal,
          ),
        )
      : prepareRecords(this.#settings, signal);
    preparing.catch(() => (this.#prepared = undefined));
    return (this.#prepared = preparing);
  }
}

/** Searches in the browser, over records or over the site's own pages. */
export const createLocalBackend: SearchBackendFactory = (settings) => new LocalBackend(settings);
