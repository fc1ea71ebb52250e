import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { ListLink } from '../../../base/list-link.js';
import { ProblemsController } from '../../../base/problems.js';
import { theme } from '../../../base/styles/theme.js';
import { TranslatedElement } from '../../../base/translated-element.js';
import { setAttribute } from '../../../core/dom.js';
import type { QueryHost } from '../../../features/query/query-host.js';
import { ProviderLink } from '../provider-link.js';
import { boxStyles } from './box.styles.js';
import type { Combobox } from './combobox.js';
import { completeForm, findOwnInput, nameForm, type SearchForm } from './form.js';

/** The pause in typing that starts a search. */
const TYPING_PAUSE_MS = 150;

/**
 * A search form, for a search provider or any list. Given an `<input>` or a whole `<form>` as its child, it uses that.
 * @tag x-search-box
 */
export class SearchBox extends TranslatedElement {
  static override styles = [theme, boxStyles];

  /** The id of the `<x-search-provider>`. By default the one around it, or the only one. */
  @property() provider = '';

  /** The id of a list to search, in place of a provider. */
  @property() for = '';

  /** The list, for code that has it at hand. It wins over `for`. */
  @property({ attribute: false }) forElement: Element | undefined;

  /** Searches while the visitor types. A list is always searched so. */
  @property({ type: Boolean }) instant = false;

  /** Offers the best hits in a list under the input, while the visitor types. */
  @property({ type: Boolean }) suggest = false;

  /** The page to open on submit, as in `/search?q={query}`. */
  @property() redirect = '';

  /** The name of the form and its input for assistive technology. By default "Search". */
  @property() label = '';

  /** The hint in the empty input. */
  @property() placeholder = '';

  readonly #link = new ProviderLink(this);
  readonly #listLink = new ListLink<QueryHost>(this, 'loadQuery', 'search');
  readonly #problems = new ProblemsController(this, this.#link.onChange);
  /** Frameworks add the author's input late. */
  readonly #children = new MutationObserver(this.#link.onChange);
  #parts?: SearchForm & { listening: AbortController };
  #combobox?: Combobox;
  #loading?: Promise<unknown>;
  /** The text as it was last set or typed, for an input that is not there yet, or that a morph has emptied. */
  #text?: string;
  /** The provider's or the list's query when it was last seen. Only a change of it replaces what the visitor typed. */
  #seenQuery = '';
  #timer?: ReturnType<typeof setTimeout>;

  /** The text in the input. Setting it does not search. */
  @property()
  set query(query: string) {
    this.#text = query;
    if (this.#parts) this.#parts.input.value = query ?? '';
  }

  get query(): string {
    return this.#parts?.input.value ?? this.#text ?? '';
  }

  /** Puts the focus in the input. */
  override focus(options?: FocusOptions): void {
    this.#parts?.input.focus(options);
  }

  /** @internal A morph has given the author's input the server's value and attributes. */
  afterRepair(): void {
    if (!this.#parts?.ownInput) return;
    this.query = this.#text ?? this.query;
    this.#build();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    setAttribute(this, 'data-x', true);
    this.#children.observe(this, { childList: true });
    addEventListener('pageshow', this.#link.onChange);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#children.disconnect();
    removeEventListener('pageshow', this.#link.onChange);
    clearTimeout(this.#timer);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (!this.isConnected) return;
    if (this.#parts?.ownInput !== findOwnInput(this) || !this.contains(this.#parts.input)) this.#build();
    nameForm(this, this.#parts!, this.#isForList);
    if (changed.size) this.#problems.reset();
    try {
      const list = this.#listLink.find();
      this.#showQuery((this.#isForList ? list : this.#link.require())?.query ?? '');
    } catch (error) {
      // A box that redirects needs no provider. Any other says that it has none when it is used.
      if (this.#isForList) this.#problems.report(error);
    }
    if (this.suggest && !this.#isForList && !this.#combobox) {
      this.#loading = import('./combobox.js').then(
        ({ Combobox }) => {
          if (this.suggest) this.#combobox ??= new Combobox(this, this.#parts!.input);
        },
        (error) => this.#problems.report(error),
      );
    }
    if (!this.suggest || this.#isForList) this.#dropCombobox();
    // After Back, the browser gives the author's input its text again, with no event.
    if (this.#text === undefined && this.query !== this.#parts!.input.defaultValue) this.#waitForPause();
    this.#children.takeRecords();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isComplete = await super.getUpdateComplete();
    await this.#loading;
    return isComplete;
  }

  get #isForList(): boolean {
    return Boolean(this.forElement ?? this.for);
  }

  #showQuery(query: string): void {
    if (query !== this.#seenQuery && query !== this.query) {
      this.#rest();
      this.query = query;
    }
    this.#seenQuery = query;
  }

  #build(): void {
    const typed = this.query;
    this.#parts?.listening.abort();
    this.#dropCombobox();
    const listening = new AbortController();
    const { form, input } = (this.#parts = { ...completeForm(this), listening });
    if (typed) input.value = typed;
    form.addEventListener('submit', (event) => this.#submit(event), listening);
    // A form resets its controls after the event.
    form.addEventListener('reset', () => setTimeout(() => this.#waitForPause()), listening);
    // Also while an input method composes: phone keyboards compose every word.
    input.addEventListener('input', () => this.#waitForPause(), listening);
    input.addEventListener('focus', () => this.#prepare(), listening);
    if (input.matches(':focus')) queueMicrotask(() => this.#prepare());
  }

  /** Indexing starts while the visitor thinks of what to type. The search itself reports a failure. */
  #prepare(): void {
    if (this.#isForList || this.redirect)
      this.#loadSearches()
        .then(({ prepareList }) => prepareList(this.#listLink, this))
        .catch(() => {});
    if (this.#isForList || (this.redirect && !this.suggest)) return;
    this.#link.provider?.session
      .loadEngine()
      .then((engine) => engine.prepare())
      .catch(() => {});
  }

  #loadSearches(): Promise<typeof import('./searches.js')> {
    const searches = import('./searches.js');
    this.#loading = searches.catch(() => {});
    return searches;
  }

  async #searchList(): Promise<void> {
    await (await this.#loadSearches()).searchList(this.#listLink, (this.#seenQuery = this.query), this);
  }

  #waitForPause(): void {
    clearTimeout(this.#timer);
    this.#text = this.query;
    const run = (): void =>
      void this.#attempt(async () => {
        if (this.#isForList) return this.#searchList();
        if (this.instant) this.#search('type');
        await this.#combobox?.suggest(this.#link.require());
      });
    // An emptied box drops its results at once, before a late reply can show.
    if (this.query) this.#timer = setTimeout(run, TYPING_PAUSE_MS);
    else run();
  }

  #submit(event: Event): void {
    event.preventDefault();
    this.#rest();
    void this.#attempt(async () => {
      if (this.#isForList) return this.#searchList();
      if (!this.redirect) return this.#search('submit');
      (await this.#loadSearches()).openResultsPage(this.redirect, this.query.trim());
    });
  }

  #search(intent: 'type' | 'submit'): void {
    const provider = this.#link.require();
    provider.go({ query: this.query, pageIndex: 0 }, intent);
    this.#seenQuery = provider.query;
  }

  /** Forgets what typing had started. */
  #rest(): void {
    clearTimeout(this.#timer);
    this.#combobox?.close();
  }

  #dropCombobox(): void {
    this.#combobox?.dispose();
    this.#combobox = undefined;
  }

  async #attempt(action: () => unknown): Promise<void> {
    this.#problems.reset();
    try {
      await action();
    } catch (error) {
      this.#problems.report(error, 'search-failed');
    }
  }
}
