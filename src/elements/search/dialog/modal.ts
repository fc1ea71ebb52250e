import { adoptStyles } from '../../../base/styles/adopt.js';
import { h, opensElsewhere, setAttribute, setAttributes, setText } from '../../../core/dom.js';
import { ProviderLink } from '../provider-link.js';
import type { SearchProvider } from '../provider/provider.js';
import type { SearchResults } from '../results/results.js';
import type { SearchDialog } from './dialog.js';
import { modalStyles } from './modal.styles.js';
import { Options } from './options.js';
import { text } from './texts.js';

/** The pause in typing that starts a search. */
const TYPING_PAUSE_MS = 100;

function keyHints(host: Element): Node[] {
  const hint = (label: string, ...keys: string[]): Node =>
    h('span', {}, ...keys.map((key) => h('kbd', {}, key)), label);
  return [
    hint(text(host, 'searchKeyOpen'), '↵'),
    hint(text(host, 'searchKeyMove'), '↑', '↓'),
    hint(text(host, 'searchKeyClose'), 'esc'),
  ];
}

/** The `<dialog>`: an input, a list of results, and a hint of the keys. The focus stays in the input. */
export class Modal {
  readonly #input = h('input', {
    type: 'search',
    class: 'x-search-input',
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    enterkeyhint: 'go',
  });
  readonly #closer = h('button', { type: 'button', class: 'x-search-close' });
  readonly #body = h('div', { class: 'x-search-body' });
  readonly #hints = h('div', { class: 'x-search-keys', 'aria-hidden': 'true' });
  readonly dialog = h(
    'dialog',
    { 'data-generated': true },
    h('div', { class: 'x-search-field' }, h('i', { class: 'x-lens' }), this.#input, this.#closer),
    this.#body,
    this.#hints,
  );
  readonly #results = h('x-search-results', { 'hide-pager': true }) as SearchResults;
  readonly #options = new Options(this.#input);
  readonly #host: SearchDialog;
  readonly #link: ProviderLink;
  #timer?: ReturnType<typeof setTimeout>;
  /** The provider's query when it was last seen. Only a change of it replaces what the visitor typed. */
  #seenQuery = '';
  /** The text for which Enter was pressed before its results were there. */
  #entered?: string;

  constructor(host: SearchDialog) {
    this.#host = host;
    this.#link = new ProviderLink(host, () => this.#followProvider());
    this.#results.markUpItems = (list, items) => this.#onResults(list, items);
    this.#input.addEventListener('input', () => this.#onInput());
    this.#closer.addEventListener('click', () => this.close());
    this.dialog.addEventListener('keydown', (event) => this.#onKey(event));
    this.dialog.addEventListener('click', (event) => this.#onClick(event));
    // Not on a click, which also ends a drag that began in the input.
    this.dialog.addEventListener('mousedown', (event) => {
      if (event.target !== this.dialog) return;
      event.preventDefault();
      this.close();
    });
  }

  /** @param typed What the visitor has typed for it already. */
  open(typed = ''): void {
    const host = this.#host;
    const label = host.label || text(host, 'searchOpen');
    adoptStyles(host, modalStyles);
    setAttribute(this.dialog, 'aria-label', label);
    setAttributes(this.#input, { 'aria-label': label, placeholder: host.placeholder || label });
    setText(this.#closer, text(host, 'searchClose'));
    this.#hints.replaceChildren(...keyHints(host));
    Object.assign(this.#results, { provider: host.provider, label });
    if (!this.dialog.isConnected) {
      // A morph may have taken it away while it was open.
      this.dialog.close();
      host.append(this.dialog);
    }
    this.dialog.showModal();
    this.#prepare();
    this.#input.select();
    this.#input.focus();
    if (typed) {
      this.#input.value = typed;
      this.#onInput();
    }
    this.#showResults().catch((error: unknown) => host.problems.report(error));
  }

  close(): void {
    this.#entered = undefined;
    this.dialog.close();
  }

  async #showResults(): Promise<void> {
    const { DIALOG_TEMPLATES, hitStyles } = await import('./templates.js');
    adoptStyles(this.#host, hitStyles);
    const own = this.#host.querySelectorAll<HTMLTemplateElement>(':scope > template');
    const slots = Array.from(own, (template) => [template.slot || 'item', template] as const);
    this.#results.templates = { ...DIALOG_TEMPLATES, ...Object.fromEntries(slots) };
    if (!this.#results.parentNode) this.#body.append(this.#results);
  }

  /** The list of results says what is wrong if there is none. */
  #findProvider(): SearchProvider | undefined {
    try {
      return this.#link.require();
    } catch {
      return undefined;
    }
  }

  /** Indexing starts while the visitor thinks of what to type. The search itself reports a failure. */
  #prepare(): void {
    this.#findProvider()
      ?.session.loadEngine()
      .then((engine) => engine.prepare())
      .catch(() => {});
    this.#followProvider();
  }

  /** A suggestion that was chosen, or a script, may change the query. */
  #followProvider(): void {
    // The link calls this once before it has been stored.
    const query = this.#link?.provider?.query ?? this.#seenQuery;
    if (query === this.#seenQuery) return;
    clearTimeout(this.#timer);
    this.#input.value = this.#seenQuery = query;
  }

  #search(): void {
    clearTimeout(this.#timer);
    this.#seenQuery = this.#input.value;
    this.#findProvider()?.go({ query: this.#input.value, pageIndex: 0 }, 'type');
  }

  #onInput(): void {
    clearTimeout(this.#timer);
    this.#entered = undefined;
    if (this.#input.value) this.#timer = setTimeout(() => this.#search(), TYPING_PAUSE_MS);
    else this.#search();
  }

  /** Whether the results on show are those for the text in the input. */
  get #isUpToDate(): boolean {
    const response = this.#link.provider?.response;
    const isLoading = this.#results.isUpdatePending || this.#results.boundList.isLoading;
    return !isLoading && (response?.correctedFrom ?? response?.query) === this.#input.value.trim();
  }

  #onResults(list: HTMLElement, items: HTMLElement[]): void {
    this.#options.read(list, items, this.#link.provider?.response?.query);
    if (this.#entered === undefined) return;
    // Once this render is over.
    queueMicrotask(() => {
      if (this.#entered !== this.#input.value || !this.#isUpToDate) return;
      this.#entered = undefined;
      // The best of the first few pages is a guess, which the visitor should see before following it.
      if (this.dialog.open && !this.#link.provider?.response?.isPartial) this.#options.follow();
    });
  }

  #onKey(event: KeyboardEvent): void {
    // Safari ends a composition before the key that ends it, which only has this code.
    if (event.isComposing || event.keyCode === 229) return;
    const { key, target } = event;
    if (key === 'Escape') {
      // The input would only empty itself, and a modal around this one would close too.
      event.stopPropagation();
      this.close();
    } else if (key === 'ArrowDown' || key === 'ArrowUp') {
      this.#input.focus();
      this.#options.move(key === 'ArrowDown' ? 1 : -1);
    } else if (key === 'Enter' && target === this.#input) {
      this.#enter(event);
    } else return;
    event.preventDefault();
  }

  #enter(event: KeyboardEvent): void {
    if (this.#isUpToDate) return this.#options.follow(event);
    this.#entered = this.#input.value;
    this.#search();
  }

  #onClick(event: MouseEvent): void {
    const control = (event.target as Element).closest('a[href], button');
    if (!control || control === this.#closer) return;
    // A link to this page's own sections loads nothing, so the modal would stay in the way.
    const leaves = control.matches('a:not([data-command])') && !opensElsewhere(event);
    if (leaves) this.close();
    else this.#input.focus();
  }
}
