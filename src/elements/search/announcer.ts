import { h } from '../../core/dom.js';

/** Longer than the gap between two keys, so that a word makes one announcement. */
const CALM_MS = 500;

/** Tells a screen reader the latest text, once things have calmed down. */
export class Announcer {
  /** It must be on the page before it has anything to say. */
  readonly region = h('div', { class: 'x-hidden', role: 'status' });
  #timer?: ReturnType<typeof setTimeout>;

  /** Replaces whatever waits to be said. Empty text only does that. */
  say(text: string): void {
    clearTimeout(this.#timer);
    this.region.textContent = '';
    if (text) this.#timer = setTimeout(() => (this.region.textContent = text), CALM_MS);
  }
}
