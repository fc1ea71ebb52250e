import { locate } from '../../../core/diagnostics.js';
import { asDataboundError, type DataboundError } from '../../../core/errors.js';
import { sameEntries } from '../../../core/values.js';
import type { SelectResult, SourceChange } from '../../../data/data-source.js';
import type { SearchState } from '../../../search/read-address.js';
import type { SearchResponse } from '../../../search/types.js';
import { SearchCompleteEvent, SearchErrorEvent, SearchStartEvent } from '../events.js';
import type { SearchEngine } from './engine.js';
import type { Intent } from './history.js';
import type { SearchProvider } from './provider.js';

/** One provider's searches, of which only the latest counts. */
export class SearchSession {
  /** What is on show or on its way. */
  state: SearchState = { query: '', pageIndex: 0, filters: new Map(), ranges: new Map() };
  response?: SearchResponse;
  error?: DataboundError;
  /** Resolves, also after a failure, when the search on its way ends or is replaced. */
  pending?: Promise<void>;
  engine?: SearchEngine;
  /** The lists that read the provider as their source. */
  readonly lists = new Set<(change?: SourceChange) => void>();
  readonly #host: SearchProvider;
  #running?: AbortController;
  /** A list of results waits for the search, and so will show and log its failure. */
  #isAwaited = false;
  /** `response` is an early one of the search on its way, so lists need not wait. */
  #hasPartial = false;

  constructor(host: SearchProvider) {
    this.#host = host;
  }

  async loadEngine(): Promise<SearchEngine> {
    if (this.engine) return this.engine;
    const host = this.#host;
    // The search itself reports a failure.
    if (host.sitemap)
      import('../../../search/local/head-start.js').then(
        ({ begin }) => begin(host),
        () => {},
      );
    const { SearchEngine } = await import('./engine.js');
    return (this.engine ??= new SearchEngine(host));
  }

  /** Moves to a state, and searches unless that is done already. Returns false if a listener refused. */
  go(state: SearchState, intent: Intent, force = false): boolean {
    const host = this.#host;
    const { query, pageIndex } = state;
    const former = this.state;
    const isNew = force || this.error || this.#differs(state);
    const hasText = /\S/.test(query);
    if (isNew && hasText && !host.dispatchEvent(new SearchStartEvent(query, pageIndex))) return false;
    this.#record(state, intent);
    if (!isNew) return true;
    this.stop();
    this.error = undefined;
    this.#isAwaited = false;
    if (hasText) {
      const { signal } = (this.#running = new AbortController());
      this.pending = new Promise((resolve) => {
        signal.addEventListener('abort', () => resolve());
        void this.#run(signal).then(resolve);
      });
    } else this.response = undefined;
    for (const listener of this.lists) listener({ isNewQuery: query !== former.query });
    host.notify();
    if (query !== former.query) host.dispatchEvent(new Event('change'));
    return true;
  }

  stop(): void {
    this.#running?.abort();
    this.#running = this.pending = undefined;
    this.#hasPartial = false;
  }

  /** Resolves when no search is on its way. */
  async settled(): Promise<void> {
    while (this.pending) await this.pending;
  }

  select(member: string | undefined): SelectResult | Promise<SelectResult> {
    const wantsResults = !member || member === 'results';
    this.#isAwaited ||= wantsResults;
    if (this.pending && !this.#hasPartial) return this.settled().then(() => this.select(member));
    const { response, error } = this;
    if (error && wantsResults) throw error;
    return response ? this.engine!.toSelection(response, wantsResults ? '' : member) : { records: null };
  }

  /** Until the engine has loaded nothing has been searched, so it costs nothing to take equal filters for new ones. */
  #differs(state: SearchState): boolean {
    const { engine, state: former } = this;
    return engine
      ? engine.keyOf(state) !== engine.keyOf(former)
      : !sameEntries(Object.values(state), Object.values(former));
  }

  #record(state: SearchState, intent: Intent): void {
    this.state = state;
    if (!this.#host.syncUrl || intent === 'restore') return;
    if (this.engine) return this.engine.history.write(state, intent);
    this.loadEngine().then(
      // Meanwhile the visitor may have searched again, gone back or left the page.
      ({ history }) => !this.#differs(state) && this.#host.isConnected && history.write(state, intent),
      // The search itself reports the failure.
      () => {},
    );
  }

  #showPartial(response: SearchResponse): void {
    this.response = response;
    this.#hasPartial = true;
    for (const listener of this.lists) listener();
    this.#host.notify();
  }

  async #run(signal: AbortSignal): Promise<void> {
    const host = this.#host;
    const { state } = this;
    let response: SearchResponse | undefined;
    let error: DataboundError | undefined;
    const onPartial = (partial: SearchResponse): void => {
      if (this.#running?.signal === signal) this.#showPartial(partial);
    };
    try {
      response = await (await this.loadEngine()).search(state, signal, onPartial);
    } catch (cause) {
      error = asDataboundError(cause, 'search-failed');
    }
    if (signal.aborted) return;
    this.#running = this.pending = undefined;
    this.response = response;
    this.error = error;
    // The page lay past the end.
    if (response && response.pageIndex !== state.pageIndex)
      this.#record({ ...state, pageIndex: response.pageIndex }, 'correct');
    if (this.#hasPartial) for (const listener of this.lists) listener();
    this.#hasPartial = false;
    host.showProgress(undefined);
    if (response) return void host.dispatchEvent(new SearchCompleteEvent(response));
    const located = locate(error!, host);
    // Later, because a search can fail before any list has asked for it.
    setTimeout(() => this.error !== error || this.#isAwaited || console.error(located.message));
    host.dispatchEvent(new SearchErrorEvent(state.query, located));
  }
}
