import { adoptStyles } from '../../../base/styles/adopt.js';
import { DataboundError } from '../../../core/errors.js';
import { langOf, whenTranslated } from '../../../core/languages.js';
import { MAX_QUERY_LENGTH } from '../../../core/limits.js';
import { stateToText, type SearchState } from '../../../search/address.js';
import { createBackend } from '../../../search/create-backend.js';
import { parseQuery } from '../../../search/parse-query.js';
import { readBound } from '../../../search/range.js';
import { respond, type RespondOptions } from '../../../search/respond.js';
import type { SearchBackend, SearchRequest, SearchResponse } from '../../../search/types.js';
import { markStyles } from '../marks.styles.js';
import type { SearchClient } from '../provider-link.js';
import { SearchHistory } from './history.js';
import type { SearchProvider } from './provider.js';
import { toSelection } from './selection.js';
import { Setup } from './setup.js';

const DEFAULT_PAGE_SIZE = 10;

/** What the page's elements ask of every search. */
interface SearchOptions {
  fields: string[];
  rangeFields: string[];
  pageSize: number;
  isTyping: boolean;
  highlights: boolean;
  sections: boolean;
  autoCorrect: boolean;
}

function fieldsOf(hosts: SearchClient[]): string[] {
  return [...new Set(hosts.flatMap(({ field }) => field || []))].sort();
}

/** The part of a provider that runs searches. It loads with the first one. */
export class SearchEngine {
  readonly history: SearchHistory;
  readonly toSelection = toSelection;
  /** Equal states have equal keys. */
  readonly keyOf = stateToText;
  readonly #host: SearchProvider;
  #current?: { setup: Setup; backend: Promise<SearchBackend>; hasFailed: boolean };
  /** The options of the latest search. */
  #options?: string;
  /** The query that the visitor wants as it was typed. */
  #uncorrected?: string;

  constructor(host: SearchProvider) {
    this.#host = host;
    this.history = new SearchHistory(host);
    // For results in any other list.
    adoptStyles(host, markStyles);
  }

  /** Whether the latest search would now be run differently. It says so once. */
  takeOutdated(): boolean {
    if (this.#current?.setup.isOutdated) this.reset();
    if (!this.#options || this.#options === JSON.stringify(this.#readOptions())) return false;
    this.#options = undefined;
    return true;
  }

  /** Drops the backend, with whatever it has indexed. */
  reset(): void {
    this.#current?.setup.dispose();
    this.#current?.backend.then(
      (backend) => backend.dispose?.(),
      () => {},
    );
    this.#current = undefined;
    this.#options &&= 'reset';
  }

  async prepare(): Promise<void> {
    await (await this.#backend()).prepare?.();
  }

  search(
    state: SearchState,
    signal: AbortSignal,
    onPartial: RespondOptions['onPartial'],
  ): Promise<SearchResponse> {
    signal.throwIfAborted();
    if (state.query !== this.#uncorrected) this.#uncorrected = undefined;
    const backend = this.#backend();
    const options = this.#readOptions();
    this.#options = JSON.stringify(options);
    const { fields, rangeFields } = options;
    // Only the page's own facets filter, so that an address cannot probe other fields.
    const facets = Object.fromEntries(fields.map((field) => [field, state.filters.get(field) ?? []]));
    const ranges = Object.fromEntries(
      [...state.ranges].filter(
        ([field, { min = '', max = '' }]) =>
          rangeFields.includes(field) && (readBound(min) ?? readBound(max)) !== undefined,
      ),
    );
    return this.#respond(
      backend,
      { ...state, ...options, facets, ranges, signal },
      { ...options, onPartial },
    );
  }

  /** Runs the present search again, without `auto-correct`. */
  searchAsTyped(): void {
    this.#uncorrected = this.#host.query;
    this.#host.go({ pageIndex: 0 }, 'correct', true);
  }

  /** The best hits for unfinished text. It leaves the provider's own search alone. */
  preview(query: string, pageSize: number, signal: AbortSignal): Promise<SearchResponse> {
    const request = { query, pageIndex: 0, pageSize, isTyping: true, facets: {}, signal };
    const { noHighlight, autoCorrect } = this.#host;
    return this.#respond(this.#backend(), request, { highlights: !noHighlight, autoCorrect });
  }

  #readOptions(): SearchOptions {
    const { clients, pageSize, noHighlight, sections, autoCorrect } = this.#host;
    const hosts = clients.map(({ host }) => host);
    return {
      fields: fieldsOf(hosts.filter(({ range }) => !range)),
      rangeFields: fieldsOf(hosts.filter(({ range }) => range)),
      pageSize: pageSize >= 1 ? Math.trunc(pageSize) : DEFAULT_PAGE_SIZE,
      // For every search, so that Enter, a reload and a shared address all keep what typing showed.
      isTyping: hosts.some(({ instant }) => instant),
      highlights: !noHighlight,
      sections: sections || hosts.some((host) => host.sections),
      autoCorrect: autoCorrect && this.#uncorrected === undefined,
    };
  }

  async #respond(
    backend: Promise<SearchBackend>,
    { query, pageIndex, pageSize, isTyping, facets, ranges, signal }: Omit<SearchRequest, 'tree'>,
    options: RespondOptions,
  ): Promise<SearchResponse> {
    if (query.length > MAX_QUERY_LENGTH) {
      throw new DataboundError(
        'query-too-long',
        `the query passes the limit of ${MAX_QUERY_LENGTH} characters. Make it shorter.`,
      );
    }
    const request = { query, tree: parseQuery(query), pageIndex, pageSize, isTyping, facets, ranges, signal };
    return respond(await backend, request, { ...options, lang: langOf(this.#host) });
  }

  #backend(): Promise<SearchBackend> {
    // After a failure, the page may have registered the type.
    if (this.#current?.hasFailed || this.#current?.setup.isOutdated) this.reset();
    if (this.#current) return this.#current.backend;
    const setup = new Setup(this.#host);
    const backend = this.#createBackend(setup);
    const current = { setup, backend, hasFailed: false };
    this.#current = current;
    backend.catch(() => (current.hasFailed = true));
    return backend;
  }

  /** A backend writes notices, so it starts once their language is here. */
  async #createBackend(setup: Setup): Promise<SearchBackend> {
    const host = this.#host;
    const [backend] = await Promise.all([
      createBackend(host.type || 'local', setup.settings()),
      whenTranslated(host),
    ]);
    return backend;
  }
}
