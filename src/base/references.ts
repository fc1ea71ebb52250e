import type { ReactiveController, ReactiveElement } from 'lit';
import { findById, watchForId } from '../core/lookup.js';
import { sameEntries } from '../core/values.js';

/** Says when an element that the host found by id has been replaced, as a swap of part of the page does. */
export class ReferencesController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #onReplaced: () => void;
  #targets: unknown[] = [];
  #stops: (() => void)[] = [];

  constructor(host: ReactiveElement, onReplaced: () => void) {
    this.#host = host;
    this.#onReplaced = onReplaced;
    host.addController(this);
  }

  hostDisconnected(): void {
    this.follow(undefined);
  }

  /** Watches these in place of the earlier ones. Whatever is not another element with an id is skipped. */
  follow(...targets: unknown[]): void {
    if (sameEntries(targets, this.#targets)) return;
    this.#targets = targets;
    for (const stop of this.#stops) stop();
    this.#stops = [];
    for (const target of targets)
      if (target instanceof Element && target.id && target !== this.#host) this.#watch(target);
  }

  #watch(target: Element): void {
    const observer = new MutationObserver(() => {
      if (target.isConnected) return observeAncestors();
      observer.disconnect();
      this.#targets = [];
      if (findById(this.#host, target.id)) this.#onReplaced();
      else this.#stops.push(watchForId(this.#host, target.id, this.#onReplaced));
    });
    // Not the whole tree, where every row that any list renders would make a record.
    const observeAncestors = (): void => {
      for (let node = target.parentNode; node; node = node.parentNode)
        observer.observe(node, { childList: true });
    };
    observeAncestors();
    this.#stops.push(() => observer.disconnect());
  }
}
