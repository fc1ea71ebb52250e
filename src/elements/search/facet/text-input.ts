import { h, setText } from '../../../core/dom.js';
import { defineMessages } from '../../../core/messages.js';
import type { FacetModel } from './model.js';

const text = defineMessages({ filterContains: 'Contains' });

/** Long enough that a word costs a server one request. */
const TYPING_PAUSE_MS = 200;

/** A box for the text that a field must contain. */
export class TextInput {
  readonly #input = h('input', { type: 'search', autocomplete: 'off', autofocus: true });
  readonly #name = h('span');
  readonly element = h('div', { class: 'x-range' }, h('label', {}, this.#name, this.#input));
  #model?: FacetModel;
  /** The filter as it was last shown. Only a change of it replaces what the visitor is typing. */
  #shown = '';
  #timer?: ReturnType<typeof setTimeout>;

  constructor() {
    this.#input.addEventListener('input', () => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#choose(), TYPING_PAUSE_MS);
    });
    this.#input.addEventListener('keydown', (event) => {
      if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
      // Enter would submit a form around the list, and Escape would empty the box.
      event.preventDefault();
      this.#choose();
      this.element.closest<HTMLElement>('[popover]')?.hidePopover();
    });
  }

  show(model: FacetModel, facet: Element): HTMLElement {
    const { contains = '' } = model;
    this.#model = model;
    setText(this.#name, text(facet, 'filterContains'));
    if (contains !== this.#shown) this.#input.value = this.#shown = contains;
    return this.element;
  }

  #choose(): void {
    clearTimeout(this.#timer);
    this.#model!.contains = this.#shown = this.#input.value;
  }
}
