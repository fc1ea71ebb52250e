import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { LightElement } from '../../../base/light-element.js';
import { ProblemsController } from '../../../base/problems.js';
import { theme } from '../../../base/styles/theme.js';
import { setAttribute } from '../../../core/dom.js';
import { DataboundError } from '../../../core/errors.js';
import { ProviderLink } from '../provider-link.js';
import type { FacetView } from './view.js';

/**
 * Filters the results by the values of one field, each with its count. It shows once there are results.
 * @tag x-search-facet
 * @fires {DataErrorEvent} data-error - It has no field or no provider.
 */
export class SearchFacet extends LightElement {
  static override styles = theme;

  /** The id of the `<x-search-provider>`. By default the one around it, or the only one. */
  @property() provider = '';

  /** The field whose values to offer. */
  @property() field = '';

  /** The heading. By default it is made from the field's name. */
  @property() label = '';

  /** How many values show until the visitor asks for all. 0 shows them all. */
  @property({ type: Number }) limit = 10;

  readonly #link = new ProviderLink(this);
  readonly #problems = new ProblemsController(this, this.#link.onChange);
  #view?: FacetView;
  #loading?: Promise<unknown>;

  /** The values chosen. A result needs one of them. Setting them searches from the first page. */
  get values(): readonly string[] {
    return this.#link.provider?.session.state.filters.get(this.field) ?? [];
  }

  set values(values: readonly string[]) {
    const provider = this.#link.require();
    const filters = new Map(provider.session.state.filters).set(this.field, [...new Set(values)].map(String));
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
    if (!this.isConnected) return;
    if (changed.size) this.#problems.reset();
    try {
      if (!this.field) throw new DataboundError('missing-field', 'it has no field. Add field="name".');
      if (this.#link.require().query && !this.#view) {
        this.#loading = import('./view.js').then(
          ({ FacetView }) => {
            this.#view ??= new FacetView(this);
            this.requestUpdate();
          },
          (error) => this.#problems.report(error),
        );
      }
    } catch (error) {
      this.#problems.report(error);
    }
    const { response, error } = this.#link.provider?.session ?? {};
    this.#view?.render(response, Boolean(error));
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#loading;
    return super.getUpdateComplete();
  }
}
