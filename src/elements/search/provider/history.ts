import { pushAddress, readAddress, writeAddress, type SearchState } from '../../../search/address.js';
import type { SearchProvider } from './provider.js';

/**
 * Why the state changes. `type` and `correct` replace the history entry, `submit` and `refine` add
 * one, and `restore` follows an address that is there already.
 */
export type Intent = 'type' | 'correct' | 'submit' | 'refine' | 'restore';

/** Keeps a search in the address, so that Back and Forward step through what the visitor meant. */
export class SearchHistory {
  /** What typing has made of the current entry, and the address that it had before. */
  #draft?: { address: string; former: string };
  readonly #host: SearchProvider;

  constructor(host: SearchProvider) {
    this.#host = host;
  }

  /** The address of the present search with a change, if searches have addresses. */
  addressOf(change: Partial<SearchState>): string | undefined {
    const { syncUrl, state } = this.#host;
    return syncUrl ? writeAddress(location.href, { ...state, ...change }) : undefined;
  }

  write(state: SearchState, intent: Exclude<Intent, 'restore'>): void {
    const address = writeAddress(location.href, state);
    const former = this.#draft?.address === location.href ? this.#draft.former : location.href;
    this.#draft = intent === 'type' ? { address, former } : undefined;
    if (intent === 'type' || intent === 'correct') return history.replaceState(history.state, '', address);
    // Typing only borrowed the entry of the search before it.
    if (intent === 'submit' && former !== location.href) history.replaceState(history.state, '', former);
    if (address !== writeAddress(location.href, readAddress(location.search))) pushAddress(address);
  }
}
