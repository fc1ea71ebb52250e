import { css } from '@lit/reactive-element';
import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { ListLink } from '../../../base/list-link.js';
import { ProblemsController } from '../../../base/problems.js';
import { theme } from '../../../base/styles/theme.js';
import { TranslatedElement } from '../../../base/translated-element.js';
import { setAttribute, setAttributes } from '../../../core/dom.js';
import { DataboundError } from '../../../core/errors.js';
import { defineMessages } from '../../../core/messages.js';
import { fillUrl } from '../../../data/url-template.js';
import type { QueryHost } from '../../../features/query/query-host.js';
import { isSafeUrl } from '../../../template/safety.js';
import { ProviderLink } from '../provider-link.js';
import type { Combobox } from './combobox.js';
import { completeForm, findOwnInput, type SearchForm } from './form.js';
import type { MatchAnnouncer } from './match-announcer.js';

/** The pause in typing that starts a search. */
const TYPING_PAUSE_MS = 150;

const text = defineMessages({ search: 'Search' });

const styles = css`
  @layer databound {
    x-search-box[data-x]:not([hidden]) {
      position: relative;
      display: flex;
      gap: 0.5rem;
      align-items: center;
      min-width: 0;

      > form {
        flex: 1;

        &[data-generated] {
          display: contents;
        }
      }

      :is(input, button):not([class]) {
        padding: var(--_padding);
      }

      input {
        flex: 1;
        min-width: 0;
      }
    }
  }
`;

/**
 * A search form, for a search provider or any list. Given an `<input>` or a whole `<form>` as its child, it uses that.
 * @tag x-search-box
 */
export class SearchBox extends TranslatedElement {
  static override styles = [theme, styles];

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
  #parts?: SearchForm & { ownInput: Element | null; listening: AbortController };
  #combobox?: Combobox;
  #loading?: Promise<unknown>;
  /** Text that was set before there was an input. */
  #earlyText?: string;
  /** The provider's or the list's query when it was last seen. Only a change of it replaces what the visitor typed. */
  #seenQuery = '';
  #timer?: ReturnType<typeof setTimeout>;

  /** The text in the input. Setting it does not search. */
  @property()
  set query(query: string) {
    if (this.#parts) this.#parts.input.value = query ?? '';
    else this.#earlyText = query;
  }

  get query(): string {
    return this.#parts?.input.value ?? this.#earlyText ?? '';
  }

  /** Puts the focus in the input. */
  override focus(options?: FocusOptions): void {
    this.#parts?.input.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    setAttribute(this, 'data-x', true);
    this.#children.observe(this, { childList: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#children.disconnect();
    clearTimeout(this.#timer);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (!this.isConnected) return;
    if (this.#parts?.ownInput !== findOwnInput(this) || !this.contains(this.#parts.input)) this.#build();
    this.#name();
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
    const { form, input } = (this.#parts = {
      ...completeForm(this),
      ownInput: findOwnInput(this),
      listening,
    });
    if (typed) input.value = typed;
    form.addEventListener('submit', (event) => this.#submit(event), listening);
    // A form resets its controls after the event.
    form.addEventListener('reset', () => this.#waitForPause(), listening);
    // Also while an input method composes: phone keyboards compose every word.
    input.addEventListener('input', () => this.#waitForPause(), listening);
    input.addEventListener('focus', () => this.#prepare(), listening);
    if (input.matches(':focus')) queueMicrotask(() => this.#prepare());
  }

  #name(): void {
    const { form, input, button, ownInput } = this.#parts!;
    const name = this.label || text(this, 'search');
    const landmark = ownInput && !form.contains(input) ? this : form;
    if (!landmark.parentElement?.closest('search, [role=search]')) {
      setAttribute(landmark, 'role', 'search');
      if (this.label || !ownInput) setAttribute(landmark, 'aria-label', this.label || undefined);
    }
    if (!ownInput || !(input.labels?.length || input.matches('[aria-label], [aria-labelledby]')))
      setAttribute(input, 'aria-label', name);
    // A list is searched as the visitor types, so its box has no button to say what it is.
    if (!ownInput) setAttributes(input, { placeholder: this.placeholder || (this.#isForList && name) });
    if (button) button.hidden = this.#isForList;
    if (button && button.textContent !== text(this, 'search')) button.textContent = text(this, 'search');
  }

  /** Indexing starts while the visitor thinks of what to type. The search itself reports a failure. */
  #prepare(): void {
    if (this.#isForList) return void this.#prepareList().catch(() => {});
    if (this.redirect && !this.suggest) return;
    this.#link.provider?.session
      .loadEngine()
      .then((engine) => engine.prepare())
      .catch(() => {});
  }

  async #prepareList(): Promise<void> {
    const { list } = this.#listLink;
    if (!list) return;
    const [query] = await Promise.all([list.loadQuery(), this.#loadAnnouncer(list)]);
    await query.prepare();
  }

  async #loadAnnouncer(list: QueryHost): Promise<MatchAnnouncer> {
    const announcer = (await import('./match-announcer.js')).MatchAnnouncer.of(list);
    announcer.moveTo(this);
    return announcer;
  }

  async #searchList(): Promise<void> {
    const list = this.#listLink.find();
    if (!list) return;
    if (list.query === this.query && list.boundList.loadError) list.reload();
    list.query = this.#seenQuery = this.query;
    await (await this.#loadAnnouncer(list)).announce();
  }

  #waitForPause(): void {
    clearTimeout(this.#timer);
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
    void this.#attempt(() => {
      if (this.#isForList) return this.#searchList();
      if (!this.redirect) return this.#search('submit');
      const url = fillUrl(this.redirect, { query: this.query.trim() })!;
      if (!isSafeUrl(url))
        throw new DataboundError(
          'bad-attribute',
          'redirect must be the address of a page, as in /search?q={query}.',
        );
      return this.query.trim() && location.assign(url);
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
