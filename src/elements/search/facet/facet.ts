import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { ListLink } from '../../../base/list-link.js';
import { ProblemsController } from '../../../base/problems.js';
import { theme } from '../../../base/styles/theme.js';
import { TranslatedElement } from '../../../base/translated-element.js';
import { setAttribute } from '../../../core/dom.js';
import { DataboundError } from '../../../core/errors.js';
import { oneOf } from '../../../core/one-of.js';
import { toText } from '../../../core/text.js';
import { latestResult } from '../../../core/values.js';
import { filterOf, withFilter } from '../../../features/query/field-filter.js';
import type { QueryHost } from '../../../features/query/query-host.js';
import { ProviderLink } from '../provider-link.js';
import type { SearchProvider } from '../provider/provider.js';
import type { FacetModel } from './model.js';
import type { FacetView } from './view.js';

/**
 * Filters a list, or a provider's results, by one field: by its values, each with its count, or by a range.
 * @tag x-search-facet
 * @fires {DataErrorEvent} data-error - It has no field, or no list or provider.
 */
export class SearchFacet extends TranslatedElement {
  static override styles = theme;

  /** The id of the `<x-search-provider>`. By default the one around it, or the only one. */
  @property() provider = '';

  /** The id of a list to filter, in place of a provider. */
  @property() for = '';

  /** The list, for code that has it at hand. It wins over `for`. */
  @property({ attribute: false }) forElement: Element | undefined;

  /** The field whose values to offer. */
  @property() field = '';

  /** The heading. By default, the field's label. */
  @property() label = '';

  /** How many values show until the visitor asks for all. 0 shows them all. */
  @property({ type: Number }) limit = 10;

  /** Offers a from and a to, for numbers or dates, in place of the values. */
  @property({ type: Boolean }) range = false;

  /** `dropdown` folds the facet away behind a button. */
  @property() display: 'list' | 'dropdown' | '' = '';

  /** @internal For a grid's header: offers a text that the field must contain, in place of its values. */
  @property({ attribute: false }) takesText = false;

  /** @internal For a grid's header: what the drop-down's button shows in place of its label. */
  icon?: Node;

  readonly #link = new ProviderLink(this);
  readonly #listLink = new ListLink<QueryHost>(this, 'loadQuery', 'filter');
  readonly #problems = new ProblemsController(this, this.#link.onChange);
  readonly #latestLoad = latestResult<Promise<unknown>>();
  #view?: FacetView;
  #model?: FacetModel;
  #loading?: Promise<unknown>;
  /** Only the latest load may give the model. */
  #loadCount = 0;

  /** The values chosen, as text. A record needs one of them. Setting them goes to the first page. */
  get values(): readonly string[] {
    if (!this.#isForList) return this.#link.provider?.session.state.filters.get(this.field) ?? [];
    const { values } = filterOf(this.#listLink.list?.filters ?? {}, this.field);
    return Array.isArray(values) ? values.map((value) => toText(value)) : [];
  }

  set values(given: readonly string[]) {
    const values = [...new Set(given)].map(String);
    if (this.#isForList) {
      const list = this.#listLink.find();
      if (list) list.filters = withFilter(list.filters, this.field, { values });
      return;
    }
    const provider = this.#link.require();
    const filters = new Map(provider.session.state.filters).set(this.field, values);
    provider.go({ filters, pageIndex: 0 }, 'refine');
  }

  override connectedCallback(): void {
    super.connectedCallback();
    setAttribute(this, 'data-x', true);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    // Restored markup has the output of an earlier facet in it.
    if (!this.hasUpdated) this.replaceChildren();
    // In restored markup, a grid's own filter has lost its grid, which makes a new one.
    if (this.hasAttribute('data-of-grid') && !this.forElement) return this.remove();
    if (!this.isConnected) return;
    if (changed.size) this.#problems.reset();
    try {
      if (!this.field) throw new DataboundError('missing-field', 'it has no field. Add field="name".');
      const display = oneOf('display', this.display, ['list', 'dropdown']);
      const subject = this.#findSubject();
      this.#loading = this.#latestLoad([subject, this.field], () => this.#load(subject));
      this.#view?.render(this.#model, display === 'dropdown');
    } catch (error) {
      this.#problems.report(error);
      this.#view?.render(undefined, false);
    }
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#loading;
    return super.getUpdateComplete();
  }

  get #isForList(): boolean {
    return Boolean(this.forElement ?? this.for);
  }

  /** The list, or the provider from its first search on. Until then a page needs none of a facet's code. */
  #findSubject(): QueryHost | SearchProvider | undefined {
    const list = this.#listLink.find();
    if (this.#isForList) return list;
    const provider = this.#link.require();
    return provider.query || this.#view ? provider : undefined;
  }

  async #load(subject: QueryHost | SearchProvider | undefined): Promise<void> {
    const { field } = this;
    const load = ++this.#loadCount;
    this.#model = undefined;
    if (!subject) return;
    try {
      const [{ FacetView, createModel }, query] = await Promise.all([
        import('./load.js'),
        (subject as Partial<QueryHost>).loadQuery?.(),
      ]);
      this.#view ??= new FacetView(this);
      if (load === this.#loadCount) this.#model = createModel(subject, field, query);
      this.requestUpdate();
    } catch (error) {
      this.#problems.report(error);
    }
  }
}
