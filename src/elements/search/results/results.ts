import { property } from 'lit/decorators/property.js';
import type { ItemType } from '../../../base/item-container.js';
import type { Regions } from '../../../binding/outlet.js';
import { h } from '../../../core/dom.js';
import { latestResult } from '../../../core/values.js';
import type { DataSource } from '../../../data/data-source.js';
import type { Recipe } from '../../../features/templates/generated-templates.js';
import { ListElement } from '../../../list/list-element.js';
import type { Template } from '../../../template/template.js';
import { ProviderLink } from '../provider-link.js';
import type { SearchProvider } from '../provider/provider.js';
import type { Frame, ResultsView } from './view.js';

/**
 * Shows a provider's results, with a status line, suggestions and a pager. Every slot has a default.
 * An item is `{ url, title, description, marked, record }`, and may have `sections`.
 * @tag x-search-results
 * @slot status - Above the results. Its item is the response, with the positions `first` and `last`.
 * @slot suggestion - One corrected query, as `{ query, url }`. `data-command="search"` searches for it.
 * @cssprop --x-mark - The background of the words that match.
 */
export class SearchResults extends ListElement {
  /** @internal */
  static override slots = [...ListElement.slots, 'status', 'suggestion'];

  /** The id of the `<x-search-provider>`. By default the one around it, or the only one. */
  @property() provider = '';

  /** @internal */
  readonly announcesPages = true;
  /** @internal */
  readonly link: ProviderLink = new ProviderLink(this, this.boundList.markStale);
  /** @internal Gives the items their roles after each render, in place of those of a plain list. */
  markUpItems?: (list: HTMLElement, items: HTMLElement[]) => void;
  readonly #latestSource = latestResult<DataSource>();
  /** All that only a search needs. It loads with the first one. */
  #view?: ResultsView;
  #frame?: Frame;

  /** @internal */
  override findData(): DataSource {
    const provider = this.link.require();
    return this.#latestSource([provider], () => this.#sourceFor(provider));
  }

  /** @internal */
  override templateFor(type: ItemType): Template | undefined {
    return type === 'empty' && !this.link.provider?.response ? undefined : super.templateFor(type);
  }

  /** @internal */
  override afterRender(): void {
    super.afterRender();
    if (this.boundList.regions) this.#view?.render(this.#frame!);
  }

  protected override recipeFor(type: ItemType, own: Template | undefined): Recipe | undefined {
    if (own || type === 'error') return undefined;
    const view = this.#view;
    return { inputs: [view], make: () => view?.templates[type] };
  }

  protected override createBody({ header, status, items, footer }: Regions): Node[] {
    const [summary, list] = [h('div'), h('div', { class: 'x-items' }, items.end)];
    const root = h(
      'div',
      { class: 'x-results', tabindex: -1 },
      header.end,
      status.end,
      summary,
      list,
      footer.end,
    );
    this.#frame = { root, summary, list };
    return [root];
  }

  async #loadView(): Promise<void> {
    const { ResultsView } = await import('./view.js');
    this.#view ??= new ResultsView(this);
    // For the loading slot. After a failure, another bind would report it twice.
    if (this.boundList.isLoading) this.boundList.markStale();
  }

  /** The provider, but with an empty list before any search, so that the header and footer show. */
  #sourceFor(provider: SearchProvider): DataSource {
    const { session } = provider;
    const select: DataSource['select'] = () => {
      if (!session.pending && !session.error && !session.response) return { records: [] };
      const result = session.select('');
      return this.#view ? result : Promise.all([result, this.#loadView()]).then(([loaded]) => loaded);
    };
    return {
      select,
      subscribe: (listener) => provider.subscribe(listener),
      goToPage: (index) => provider.goToPage(index),
      pageHref: (index) => provider.pageHref(index),
      reload: () => provider.reload(),
    };
  }
}
