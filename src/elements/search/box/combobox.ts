import { adoptStyles } from '../../../base/styles/adopt.js';
import { h, setAttribute, setAttributes, uniqueId } from '../../../core/dom.js';
import { defineMessages } from '../../../core/messages.js';
import type { SearchResult } from '../../../search/types.js';
import { Announcer } from '../announcer.js';
import { markStyles } from '../marks.styles.js';
import type { SearchProvider } from '../provider/provider.js';
import { comboboxStyles } from './combobox.styles.js';
import { GENERATED } from './form.js';
import { showUnclipped } from './unclipped.js';

const MOST_HITS = 6;

const text = defineMessages({
  searchTopHits: 'Best results',
  searchTopHitCount: ({ count }) => `${count || 'No'} ${count === 1 ? 'suggestion' : 'suggestions'}`,
});

/** Makes an input an ARIA combobox with a list of the best hits. The focus stays in the input. */
export class Combobox {
  readonly #box: HTMLElement & { instant: boolean };
  readonly #input: HTMLInputElement;
  readonly #list = h('div', {
    ...GENERATED,
    id: uniqueId(),
    class: 'x-suggest',
    role: 'listbox',
    tabindex: -1,
  });
  readonly #announcer = new Announcer();
  readonly #listening = new AbortController();
  readonly #formerAutocomplete: string | null;
  #request?: AbortController;
  #leaveTopLayer?: () => void;
  /** The text that the options answer. */
  #answered?: string;
  /** -1 while the visitor is in the text. */
  #active = -1;

  constructor(box: HTMLElement & { instant: boolean }, input: HTMLInputElement) {
    this.#box = box;
    this.#input = input;
    this.#formerAutocomplete = input.getAttribute('autocomplete');
    setAttributes(input, {
      role: 'combobox',
      autocomplete: 'off',
      'aria-autocomplete': 'list',
      'aria-controls': this.#list.id,
    });
    setAttributes(this.#announcer.region, GENERATED);
    box.append(this.#list, this.#announcer.region);
    this.close();
    input.addEventListener('keydown', (event) => this.#onKey(event), this.#listening);
    input.addEventListener('input', () => this.#onInput(), this.#listening);
    input.addEventListener('blur', () => this.close(), this.#listening);
    this.#list.addEventListener('mousedown', (event) => event.preventDefault());
    this.#list.addEventListener('click', () => this.close());
  }

  /** Shows the best hits for the text in the input. */
  async suggest(provider: SearchProvider): Promise<void> {
    const query = this.#input.value;
    if (!query.trim() || !this.#input.matches(':focus')) return this.close();
    this.#request?.abort();
    const { signal } = (this.#request = new AbortController());
    try {
      const { results } = await (await provider.session.loadEngine()).preview(query, MOST_HITS, signal);
      if (!signal.aborted) this.#fill(query, results.filter(({ url }) => url).slice(0, MOST_HITS));
    } catch (error) {
      if (signal.aborted) return;
      this.close();
      throw error;
    }
  }

  close(): void {
    this.#request?.abort();
    this.#announcer.say('');
    this.#show(false, -1);
  }

  dispose(): void {
    this.close();
    this.#listening.abort();
    this.#list.remove();
    this.#announcer.region.remove();
    for (const name of ['role', 'aria-autocomplete', 'aria-controls', 'aria-expanded'])
      this.#input.removeAttribute(name);
    setAttribute(this.#input, 'autocomplete', this.#formerAutocomplete);
  }

  #fill(query: string, results: SearchResult[]): void {
    const list = this.#list;
    for (const styles of [comboboxStyles, markStyles]) adoptStyles(this.#box, styles);
    setAttribute(list, 'aria-label', text(this.#box, 'searchTopHits'));
    const chosen = list.children[this.#active]?.getAttribute('href');
    list.replaceChildren(
      ...results.map(({ url, title, marked }, index) =>
        h(
          'a',
          { id: `${list.id}-${index}`, role: 'option', href: url, tabindex: -1 },
          h('span', {}, title ? marked.title.build!() : url),
          ' ',
          h('small', {}, marked.description.build!()),
        ),
      ),
    );
    this.#answered = query;
    // An answer that comes after the visitor has used the arrows leaves them on their option.
    this.#show(
      results.length > 0,
      results.findIndex(({ url }) => url === chosen),
    );
    // With `instant`, the results announce their own count.
    if (!this.#box.instant)
      this.#announcer.say(text(this.#box, 'searchTopHitCount', { count: results.length }));
  }

  #show(isOpen: boolean, active: number): void {
    const options = [...this.#list.children];
    this.#active = active;
    this.#list.hidden = !isOpen;
    if (!isOpen) this.#leaveTopLayer?.();
    this.#leaveTopLayer = isOpen ? (this.#leaveTopLayer ?? showUnclipped(this.#list, this.#box)) : undefined;
    setAttributes(this.#input, {
      'aria-expanded': String(isOpen),
      'aria-activedescendant': options[active]?.id,
    });
    options.forEach((option, index) => setAttribute(option, 'aria-selected', String(index === active)));
    options[active]?.scrollIntoView({ block: 'nearest' });
  }

  #onInput(): void {
    this.#request?.abort();
    this.#announcer.say('');
    this.#show(!this.#list.hidden, -1);
  }

  #onKey(event: KeyboardEvent): void {
    if (event.isComposing || event.keyCode === 229) return;
    const { key } = event;
    const isOpen = !this.#list.hidden;
    const options = this.#list.children;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      if (!options.length || (!isOpen && this.#answered !== this.#input.value)) return;
      // The text is one of the stops, between the last option and the first.
      const stops = options.length + 1;
      const next = ((this.#active + 1 + (key === 'ArrowDown' ? 1 : -1) + stops) % stops) - 1;
      if (event.altKey) this.#show(key === 'ArrowDown', -1);
      else this.#show(true, next);
    } else if (key === 'Enter' && this.#active >= 0) {
      (options[this.#active] as HTMLElement).click();
    } else if (key === 'Escape' && isOpen) {
      // An editor or a modal around the box must stay open.
      event.stopPropagation();
      this.close();
    } else {
      if (/^(ArrowLeft|ArrowRight|Home|End)$/.test(key)) this.#show(isOpen, -1);
      return;
    }
    event.preventDefault();
  }
}
