import type { ReactiveController, ReactiveElement } from 'lit';
import { settingsListeners } from '../../core/config.js';
import { DataboundError } from '../../core/errors.js';
import { requireById } from '../../core/lookup.js';
import type { SearchProvider } from './provider/provider.js';

const TAG = 'x-search-provider';

/** An element that takes part in a provider's searches. */
export interface SearchClient extends ReactiveElement {
  provider: string;
  /** A field whose values it needs counted. */
  field?: string;
  /** It offers a range of its `field`, whose values then need no counting. */
  range?: boolean;
  /** It shows sections, whether or not the provider has `sections`. */
  sections?: boolean;
  /** It searches while the visitor types. */
  instant?: boolean;
}

/** Every link on the page. A provider that arrives or leaves has them look again. */
export const links = new Set<ProviderLink>();

/** Ties a box, a facet or a list of results to its provider, in whatever order they appear. */
export class ProviderLink implements ReactiveController {
  provider?: SearchProvider;

  /** @param onChange Called when the provider, or anything that it holds, may have changed. */
  constructor(
    readonly host: SearchClient,
    readonly onChange = (): void => host.requestUpdate(),
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    links.add(this);
    settingsListeners().add(this.onChange);
    this.onChange();
  }

  hostDisconnected(): void {
    links.delete(this);
    settingsListeners().delete(this.onChange);
    this.provider?.requestUpdate();
  }

  /** Finds the provider, or throws an error that says why there is none. */
  require(): SearchProvider {
    const { host } = this;
    this.provider?.requestUpdate();
    this.provider = undefined;
    const named = host.provider ? requireById(host, 'provider', host.provider) : host.closest(TAG);
    const found = named ? [named] : (host.getRootNode() as ParentNode).querySelectorAll(TAG);
    if (found.length !== 1 || found[0]!.localName !== TAG) {
      throw new DataboundError(
        'no-provider',
        named
          ? `provider="${host.provider}" is a <${named.localName}>. Point it at an <${TAG}>.`
          : found.length
            ? `there are ${found.length} <${TAG}> elements. Choose one with provider="id".`
            : `there is no <${TAG}>. Add one to the page.`,
      );
    }
    this.provider = found[0] as SearchProvider;
    // It searches again if this element changes what must be asked for.
    this.provider.requestUpdate();
    return this.provider;
  }
}
