import { h, setAttribute } from '../../../core/dom.js';
import { notice } from '../../../search/remote/messages.js';
import type { SearchResponse } from '../../../search/types.js';
import { text } from './templates.js';

/** What the visitor should know about the results: the backend's notices, a correction, and how far indexing is. */
export class Notices {
  readonly element = h('div', { class: 'x-notices' });
  readonly #progress = h('progress');
  readonly #asTyped = h('button', { type: 'button', class: 'x-as-typed' });

  constructor(searchAsTyped: () => void) {
    this.#asTyped.addEventListener('click', searchAsTyped);
  }

  show(response: SearchResponse | undefined, results: Element): void {
    const { notices = [], query, correctedFrom, isPartial } = response ?? {};
    const lines = notices.map((sentence) => h('p', {}, sentence));
    if (correctedFrom !== undefined) {
      this.#asTyped.textContent = text(results, 'searchAsTyped', { query: correctedFrom });
      lines.unshift(h('p', {}, notice(results, 'searchCorrected', { query }), ' ', this.#asTyped));
    }
    this.element.replaceChildren(...lines);
    if (!isPartial) return;
    setAttribute(this.#progress, 'aria-label', text(results, 'searchIndexing'));
    (lines.at(-1) ?? this.element).append(this.#progress);
  }

  /** From 0 to 1, or `undefined` where that is not known. */
  showProgress(progress: number | undefined): void {
    setAttribute(this.#progress, 'value', progress);
  }
}
