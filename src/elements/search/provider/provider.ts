import { css } from '@lit/reactive-element';
import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { DeclarationsController } from '../../../base/declarations.js';
import { LightElement } from '../../../base/light-element.js';
import { ReferencesController } from '../../../base/references.js';
import { locate } from '../../../core/diagnostics.js';
import { DEFAULT_MAX_BYTES, DEFAULT_TIMEOUT_SECONDS } from '../../../core/limits.js';
import { findById } from '../../../core/lookup.js';
import type { DataSource, SelectRequest, SelectResult } from '../../../data/data-source.js';
import { toPageIndex, type SearchState } from '../../../search/read-address.js';
import type { SearchResponse } from '../../../search/types.js';
import { links, type ProviderLink } from '../provider-link.js';
import { AddressController } from './address-controller.js';
import type { Intent } from './history.js';
import { SearchSession } from './session.js';
// For its event map, which the type declarations would otherwise leave out.
import '../events.js';

/**
 * Runs searches, and holds the query and the response for the other search elements. It is a data
 * source too, whose `member` may be `results` (the default), `suggestions`, `notices` or `facets.NAME`.
 * @tag x-search-provider
 * @attr {string} base-url - For `pagefind`: what goes before each result's path.
 * @attr {boolean} no-worker - For `pagefind`: searches on the main thread.
 * @attr {string} keyword-suffix - For `opensearch`: added to the names of fields that must be keywords.
 * @attr {string} suggest-field - For `opensearch`: the text field that corrections come from.
 * @attr {string} select - For `opensearch` and `sharepoint`: more fields for `result.record`.
 * @attr {number} max-results - For `opensearch` and `json`: how deep the service lets anyone page.
 * @attr {'rest' | 'soap'} protocol - For `sharepoint`: which of its search services to call.
 * @attr {string} total-field - For `json`: the path to the total.
 * @attr {boolean} estimated-total - For `json`: the total is not exact.
 * @attr {string} suggestions-field - For `json`: the path to the corrected queries.
 * @attr {string} facets-field - For `json`: the path to the facet counts.
 * @attr {string} partial-field - For `json`: the path to a value that is true when results are missing.
 * @attr {string} highlight-tag - For `json`: the tag around matches, in texts that are escaped HTML.
 * @attr {string} operators - For `json`: what the endpoint understands, from `phrase or not prefix site field`.
 * @fires {SearchStartEvent} search-start - Before a search. Cancel it to keep the present results.
 * @fires {SearchCompleteEvent} search-complete - The latest search was answered.
 * @fires {SearchErrorEvent} search-error - The latest search failed.
 * @fires {DataRequestEvent} data-request - Before each request to a server.
 * @fires {Event} change - The query changed or was cleared. It does not bubble.
 */
export class SearchProvider extends LightElement implements DataSource {
  static override styles = css`
    @layer databound {
      x-search-provider:not([hidden]) {
        display: contents;
      }
    }
  `;

  /** The backend: `local`, `pagefind`, `opensearch`, `elasticsearch`, `sharepoint`, `brave`, `searxng`, `json` or one that the page registered. */
  @property() type = 'local';

  /** The URL of the data file to index, or of the search service. */
  @property() src = '';

  /** The id of a source element whose records to index. */
  @property() source = '';

  /** Records to index: anything that a list takes as its `dataSource`. Set it again after changing them in place. */
  @property({ attribute: false, hasChanged: () => true }) records: unknown;

  /** The URL of a sitemap, whose pages are fetched and indexed. */
  @property() sitemap = '';

  /** The path to the list inside the data. */
  @property() member = '';

  /** The format of `src`, where it cannot be detected. */
  @property({ attribute: 'file-type' }) fileType = '';

  /** For a CSV `src`: `none`, or the number of the line that has the header. */
  @property({ attribute: 'csv-header' }) csvHeader = '';

  /** For a CSV `src`: what stands between its values, where that cannot be detected. */
  @property({ attribute: 'csv-separator' }) csvSeparator = '';

  /** The character encoding of `src`, where it cannot be detected. */
  @property() encoding = '';

  /** The fields to search, with their weights, as in `title^3 body`. By default, every text field but the URL. */
  @property() fields = '';

  /** The field that has a result's title. */
  @property({ attribute: 'title-field' }) titleField = 'title';

  /** The field that has a result's address. */
  @property({ attribute: 'url-field' }) urlField = 'url';

  /** The field that has a result's summary. */
  @property({ attribute: 'description-field' }) descriptionField = 'description';

  /** How many results make a page. */
  @property({ type: Number, attribute: 'page-size' }) pageSize = 10;

  /** The language of the search, as a tag such as `de`. By default, the nearest `lang`. */
  @property() culture = '';

  /** The field that has a record's language. */
  @property({ attribute: 'language-field' }) languageField = '';

  /** Whether records in other languages are left out or ranked lower. */
  @property({ attribute: 'language-mode' }) languageMode: 'filter' | 'rank' = 'filter';

  /** Whether a result needs all of the query's words, or any. */
  @property() match: 'all' | 'any' = 'all';

  /** A host, optionally with a path, that no query can leave. */
  @property() site = '';

  /** How strictly a web search service filters adult content. */
  @property({ attribute: 'safe-search' }) safeSearch: 'off' | 'moderate' | 'strict' | '' = '';

  /** Leaves `<mark>` out of the results. */
  @property({ type: Boolean, attribute: 'no-highlight' }) noHighlight = false;

  /** Gives each result `sections`: up to three places in its page that match, best first. */
  @property({ type: Boolean }) sections = false;

  /** Runs the best correction when a query finds nothing. `response.correctedFrom` then has the query as typed. */
  @property({ type: Boolean, attribute: 'auto-correct' }) autoCorrect = false;

  /** Keeps the query, the page and the facets in the address. */
  @property({ type: Boolean, attribute: 'sync-url' }) syncUrl = false;

  /** How many seconds a request may take. */
  @property({ type: Number }) timeout = DEFAULT_TIMEOUT_SECONDS;

  /** The largest reply that a request may have. */
  @property({ type: Number, attribute: 'max-bytes' }) maxBytes = DEFAULT_MAX_BYTES;

  /** @internal How far indexing has come, from 0 to 1. */
  progress?: number;
  /** @internal */
  readonly session: SearchSession = new SearchSession(this);
  readonly #recheck = (): void => this.requestUpdate();
  /** @internal */
  readonly declarations = new DeclarationsController(this, this.#recheck);
  readonly #references = new ReferencesController(this, () => this.reload());
  /** A backend may read any attribute. */
  readonly #attributes = new MutationObserver(this.#recheck);
  /** Changes that wait for the next update, so that several make one search. */
  #next?: { state: SearchState; intent: Intent; force?: boolean };

  constructor() {
    super();
    this.addController(new AddressController(this));
  }

  /** The text searched for. Setting it searches from the first page, and replaces the history entry. */
  @property()
  set query(query: string) {
    query = `${query ?? ''}`;
    if (query !== this.query) this.plan(this.hasUpdated ? { query, pageIndex: 0 } : { query }, 'type');
  }

  get query(): string {
    return this.state.query;
  }

  /** The page of results, from 0. One past the end moves back. */
  @property({ type: Number, attribute: 'page-index' })
  set pageIndex(index: number) {
    const pageIndex = toPageIndex(index);
    if (pageIndex !== this.pageIndex) this.plan({ pageIndex }, 'refine');
  }

  get pageIndex(): number {
    return this.state.pageIndex;
  }

  /** The latest answer. There is none before a search, with an empty query or after a failure. */
  get response(): SearchResponse | undefined {
    return this.session.response;
  }

  /** @internal The links of the elements that use this provider. */
  get clients(): ProviderLink[] {
    return [...links].filter(({ provider }) => provider === this);
  }

  /** @internal With the changes that wait for the next update. */
  get state(): SearchState {
    return this.#next?.state ?? this.session.state;
  }

  /**
   * Searches for `query` from the first page, or with none runs the present search again.
   * If a newer search replaces this one, the promise follows the newer.
   * @returns The response, or `undefined` if the query is empty or a listener cancelled the search.
   */
  async search(query?: string): Promise<SearchResponse | undefined> {
    const { session } = this;
    if (!this.go(query === undefined ? {} : { query: `${query ?? ''}`, pageIndex: 0 }, 'submit', true))
      return undefined;
    await (this.isConnected ? this.updateComplete : session.settled());
    if (session.error) throw locate(session.error, this);
    return session.response;
  }

  /** Drops what was loaded or indexed, and runs the present search again. */
  reload(): void {
    this.session.engine?.reset();
    this.go({}, 'restore', true);
  }

  /** @internal */
  select({ member }: SelectRequest): SelectResult | Promise<SelectResult> {
    return this.session.select(member);
  }

  /** @internal */
  subscribe(listener: () => void): () => void {
    this.session.lists.add(listener);
    return () => this.session.lists.delete(listener);
  }

  /** @internal */
  goToPage(index: number): void {
    this.pageIndex = index;
  }

  /** @internal */
  pageHref(pageIndex: number): string | undefined {
    return this.session.engine?.history.addressOf({ pageIndex });
  }

  /** @internal Changes the state with the next update. */
  plan(change: Partial<SearchState>, intent: Intent): void {
    this.#next = { ...this.#next, state: { ...this.state, ...change }, intent };
    this.requestUpdate();
  }

  /** @internal Changes the state at once. Returns false if a listener refused. */
  go(change: Partial<SearchState>, intent: Intent, force = this.#next?.force): boolean {
    const state = { ...this.state, ...change };
    this.#next = undefined;
    const isAllowed = this.session.go(state, intent, force);
    if (!isAllowed) this.notify();
    return isAllowed;
  }

  /** @internal */
  notify(): void {
    for (const link of this.clients) link.onChange();
  }

  /** @internal */
  showProgress(progress: number | undefined): void {
    this.progress = progress;
    this.notify();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#attributes.observe(this, { attributes: true });
    this.requestUpdate();
    for (const link of links) link.onChange();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#attributes.disconnect();
    this.notify();
    // A move connects it again at once, and keeps the index.
    queueMicrotask(() => {
      if (this.isConnected) return;
      if (this.session.pending) this.#next ??= { state: this.state, intent: 'restore', force: true };
      this.session.stop();
      this.session.engine?.reset();
    });
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#references.follow(this.isConnected && this.source && findById(this, this.source));
    const { engine } = this.session;
    if (changed.has('records')) engine?.reset();
    if (!this.isConnected) return;
    const next = this.#next;
    const isOutdated = engine?.takeOutdated();
    // What the markup starts with is no step of the visitor's.
    if (next || isOutdated)
      this.go({}, (this.hasUpdated && next?.intent) || 'restore', next?.force || isOutdated);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    if (this.#attributes.takeRecords().length) this.requestUpdate();
    do {
      await super.getUpdateComplete();
      await this.session.settled();
    } while (this.isUpdatePending);
    return true;
  }
}
