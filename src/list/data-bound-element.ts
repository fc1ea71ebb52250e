import { property } from 'lit/decorators/property.js';
import { BindingElement } from '../binding/binding-element.js';
import { exactText } from '../core/text.js';
import type { Filters } from '../data/data-source.js';
import { LazyFeature } from '../features/lazy/lazy-feature.js';
import { LookupLoader } from '../features/lookups/lookup-loader.js';
import type { ListQuery } from '../features/query/list-query.js';
import { RemoteControls } from '../features/remote-commands/remote-controls.js';
import type { VirtualRows } from '../features/virtual/virtual.js';

/** What every element that shows records has in common: a bind, and the features that any list can turn on. */
export abstract class DataBoundElement extends BindingElement {
  /** Renders only the rows near the viewport. */
  @property({ type: Boolean }) virtual = false;

  /** The fields that `query` searches, with commas between. By default a grid's columns, else all that are not hidden. */
  @property({ attribute: 'search-fields' }) searchFields = '';

  /** Keeps the view in the address. A value, as in `sync-url="orders"`, goes before each parameter's name. */
  @property({ attribute: 'sync-url' }) syncUrl: string | boolean | null = null;

  #query = '';
  #filters: Filters = {};
  /** A framework sets equal filters again on each of its renders, which must not turn the page. */
  #filtersText = '{}';
  #pageSizes = '';
  #isQueried = false;

  readonly #virtual: LazyFeature<VirtualRows> = new LazyFeature(
    this.boundList,
    () => this.virtual,
    async () => new (await import('../features/virtual/virtual.js')).VirtualRows(this.boundList),
  );
  readonly #listQuery: LazyFeature<ListQuery> = new LazyFeature(
    this.boundList,
    () => this.#isQueried || this.#listQuery.current,
    async () => new (await import('../features/query/list-query.js')).ListQuery(this),
  );
  /** @internal */
  protected readonly addressSync: LazyFeature<object> = new LazyFeature(
    this.boundList,
    () => this.syncUrl || this.syncUrl === '',
    async () => new (await import('../features/address/address-sync.js')).AddressSync(this),
  );

  constructor() {
    super();
    this.boundList.join(new LookupLoader(this.boundList));
    this.addController(new RemoteControls(this));
  }

  /** The visitor's words. Each must occur in one of the searched fields. `"a phrase"`, `-word` and `field:value` work. */
  @property()
  set query(query: string) {
    const words = `${query ?? ''}`;
    if (words === this.#query) return;
    this.#query = words;
    this.#startQuery();
  }

  get query(): string {
    return this.#query;
  }

  /** The visitor's filters by field, as in `{ country: { values: ['UK'] }, price: { min: 5, max: 20 }, name: { contains: 'tea' } }`. */
  @property({ attribute: false })
  set filters(filters: Filters) {
    const text = exactText(filters ?? {});
    if (text === this.#filtersText) return;
    this.#filtersText = text;
    this.#filters = { ...filters };
    this.#startQuery();
  }

  get filters(): Filters {
    return this.#filters;
  }

  /** The page sizes that the pager offers, as in `10 25 100`. With no `page-size`, the list starts with the first. */
  @property({ attribute: 'page-sizes' })
  set pageSizes(sizes: string) {
    this.#pageSizes = sizes;
    this.pageSize ||= parseInt(sizes) || 0;
  }

  get pageSizes(): string {
    return this.#pageSizes;
  }

  /** Scrolls the record at this position of the page into view. */
  scrollToIndex(
    index: number,
    options: ScrollIntoViewOptions = { block: 'nearest', inline: 'nearest' },
  ): void {
    const virtual = this.#virtual.current;
    // Off the page, a load never ends.
    if (this.hasUpdated && !this.isConnected) return;
    if (this.isUpdatePending || (this.boundList.isLoading && !this.page.count)) {
      void this.updateComplete.then(() => this.scrollToIndex(index, options));
    } else if (virtual) virtual.scrollToIndex(index, options);
    else this.items[index]?.find('*')?.scrollIntoView(options);
  }

  /** Resolves to a CSV file of the filtered and sorted rows, of all pages. A server is asked for each of its pages. */
  async exportCsv(options?: { signal?: AbortSignal }): Promise<Blob> {
    return (await import('../features/export/export-csv.js')).exportCsv(this, options);
  }

  /** @internal The code that searches and filters, for a box or a facet that needs it before there is a query. */
  async loadQuery(): Promise<ListQuery> {
    if (!this.#listQuery.current) {
      await this.#listQuery.load();
      // It has yet to see the records.
      this.boundList.requestBind();
    }
    return this.#listQuery.current!;
  }

  #startQuery(): void {
    this.#isQueried = true;
    this.restartPaging();
  }
}
