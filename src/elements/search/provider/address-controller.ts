import type { ReactiveController } from 'lit';
import { readAddress } from '../../../search/read-address.js';
import type { SearchProvider } from './provider.js';

/** For `sync-url`: gives the provider the search in the address, at first and after Back or Forward. */
export class AddressController implements ReactiveController {
  readonly #host: SearchProvider;
  #isFollowing = false;

  constructor(host: SearchProvider) {
    this.#host = host;
  }

  hostConnected(): void {
    this.hostUpdate();
  }

  hostDisconnected(): void {
    this.hostUpdate();
  }

  hostUpdate(): void {
    const follows = this.#host.syncUrl && this.#host.isConnected;
    if (follows === this.#isFollowing) return;
    this.#isFollowing = follows;
    if (!follows) return removeEventListener('popstate', this.#restore);
    addEventListener('popstate', this.#restore);
    this.#restore();
  }

  readonly #restore = (event?: Event): void => {
    const host = this.#host;
    const state = readAddress(location.search);
    state.query ||= event ? (host.getAttribute('query') ?? '') : host.query;
    host.plan(state, 'restore');
  };
}
