import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { html, nothing, render } from 'lit/html.js';
import { adoptStyles } from '../../../base/styles/adopt.js';
import { focusedNear, inheritedAttribute } from '../../../core/lookup.js';
import { defineMessages } from '../../../core/messages.js';
import { labelOf } from '../../../descriptors/fields.js';
import { format } from '../../../format/format.js';
import type { FacetValue, SearchResponse } from '../../../search/types.js';
import type { SearchFacet } from './facet.js';
import { facetStyles } from './facet.styles.js';

const text = defineMessages({
  searchFacetAll: 'Show all {count}',
  searchFacetFewer: 'Show fewer',
  searchFacetBlank: '(blank)',
});

/** A facet's group of checkboxes. */
export class FacetView {
  readonly #host: SearchFacet;
  #isExpanded = false;

  constructor(host: SearchFacet) {
    this.#host = host;
  }

  render(response: SearchResponse | undefined, hasFailed: boolean): void {
    const host = this.#host;
    const { field, values: chosen } = host;
    const counted = response && Object.hasOwn(response.facets, field) ? response.facets[field]! : [];
    // A chosen value always shows, or a visitor with no results could not undo the choice.
    const uncounted =
      response || hasFailed
        ? chosen.filter((value) => !counted.some((entry) => `${entry.value}` === value))
        : [];
    const entries = [...counted, ...uncounted.map((value) => ({ value, count: 0 }))];
    const focused = host.contains(focusedNear(host)) ? focusedNear(host) : null;
    adoptStyles(host, facetStyles);
    render(entries.length ? this.#view(entries) : nothing, host);
    // Moving a node drops its focus, and a value may have left the list altogether.
    if (focused && focused !== focusedNear(host))
      (focused.isConnected ? focused : host.querySelector('input'))?.focus({ preventScroll: true });
  }

  #view(entries: FacetValue[]): unknown {
    const host = this.#host;
    const chosen = host.values;
    const culture = inheritedAttribute(host, 'lang');
    const limit = host.limit > 0 ? host.limit : Infinity;
    const shown = entries.filter(
      ({ value }, at) => this.#isExpanded || at < limit || chosen.includes(`${value}`),
    );
    const option = ({ value, count }: FacetValue): unknown =>
      html`<label>
        <input
          type="checkbox"
          .checked=${live(chosen.includes(`${value}`))}
          @change=${() => this.#toggle(`${value}`)}
        />
        <span dir="auto">${value === '' ? text('searchFacetBlank') : value}</span>
        <span class="x-count">${format(count, 'n0', { culture })}</span>
      </label>`;
    const more = html`<button type="button" @click=${() => this.#expand()}>
      ${this.#isExpanded ? text('searchFacetFewer') : text('searchFacetAll', { count: entries.length })}
    </button>`;
    return html`<fieldset>
      <legend>${host.label || labelOf({ name: host.field })}</legend>
      ${repeat(shown, ({ value }) => value, option)}
      ${shown.length < entries.length || (this.#isExpanded && entries.length > limit) ? more : nothing}
    </fieldset>`;
  }

  #toggle(value: string): void {
    const { values } = this.#host;
    this.#host.values = values.includes(value)
      ? values.filter((other) => other !== value)
      : [...values, value];
  }

  #expand(): void {
    this.#isExpanded = !this.#isExpanded;
    this.#host.requestUpdate();
  }
}
