import type { ReactiveController, ReactiveElement } from 'lit';
import { DataboundError } from '../core/errors.js';
import { requireById } from '../core/lookup.js';
import { ReferencesController } from './references.js';

/** An element that drives a list from outside it. */
export interface ListDriver extends ReactiveElement {
  for: string;
  forElement: Element | undefined;
}

/** Ties a pager, a search box or a facet to its list, and updates it after each of the list's binds. */
export class ListLink<List extends Element> implements ReactiveController {
  /** There is none while its tag is not defined. */
  list?: List;
  readonly #host: ListDriver;
  /** A member that the list must have, and what the host does with a list, for the error if it has none. */
  readonly #need: [member: keyof List, purpose: string];
  readonly #references: ReferencesController;
  readonly #refresh = (): void => this.#host.requestUpdate();
  readonly #onBound = (event: Event): void => {
    if (event.target === this.list) this.#refresh();
  };

  constructor(host: ListDriver, ...need: [member: keyof List, purpose: string]) {
    this.#host = host;
    this.#need = need;
    this.#references = new ReferencesController(host, this.#refresh);
    host.addController(this);
  }

  hostConnected(): void {
    this.#refresh();
  }

  hostDisconnected(): void {
    this.#follow(undefined);
  }

  /** Finds the list that the host names, else takes `around`. It throws if that is no list. */
  find(around?: Element | null): List | undefined {
    const host = this.#host;
    let list: List | undefined;
    try {
      const named =
        host.isConnected && (host.forElement ?? (host.for ? requireById(host, 'for', host.for) : around));
      if (named) list = this.#check(named);
      else if (host.isConnected && around !== undefined) throw this.#notAList();
    } finally {
      this.#follow(list);
    }
    return list;
  }

  #check(element: Element): List | undefined {
    if (this.#need[0] in element) return element as List;
    if (element.matches(':defined')) throw this.#notAList();
    void customElements.whenDefined(element.localName).then(this.#refresh);
    return undefined;
  }

  #notAList(): DataboundError {
    const message = `it has no list to ${this.#need[1]}. Give it for="id", with the id of a list.`;
    return new DataboundError('not-a-list', message);
  }

  #follow(list: List | undefined): void {
    this.list?.removeEventListener('data-bound', this.#onBound);
    this.list = list;
    this.#references.follow(this.#host.for && list);
    list?.addEventListener('data-bound', this.#onBound);
  }
}
