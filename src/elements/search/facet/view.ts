import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { html, nothing, render } from 'lit/html.js';
import { adoptStyles } from '../../../base/styles/adopt.js';
import { focusedNear, inheritedAttribute } from '../../../core/lookup.js';
import { defineMessages } from '../../../core/messages.js';
import type { ValueChoice } from '../../../features/query/field-summary.js';
import { format } from '../../../format/format.js';
import { readBound } from '../../../search/range.js';
import { Dropdown } from './dropdown.js';
import type { SearchFacet } from './facet.js';
import { facetStyles } from './facet.styles.js';
import type { FacetModel } from './model.js';
import { RangeInputs } from './range-inputs.js';

const text = defineMessages({
  searchFacetAll: 'Show all {count}',
  searchFacetFewer: 'Show fewer',
  searchFacetBlank: '(blank)',
});

/** A facet's group of checkboxes or its range, in the page or in a drop-down. */
export class FacetView {
  readonly #host: SearchFacet;
  #model?: FacetModel;
  #range?: RangeInputs;
  #dropdown?: Dropdown;
  #isExpanded = false;

  constructor(host: SearchFacet) {
    this.#host = host;
  }

  render(model: FacetModel | undefined, isDropdown: boolean): void {
    const host = this.#host;
    const focused = host.contains(focusedNear(host)) ? focusedNear(host) : null;
    this.#model = model?.isReady ? model : undefined;
    adoptStyles(host, facetStyles);
    if (isDropdown && this.#model) render(this.#folded(this.#model), host);
    else {
      this.#dropdown = undefined;
      render(this.#group(), host);
    }
    // Moving a node drops its focus, and a value may have left the list altogether.
    if (focused && focused !== focusedNear(host))
      (focused.isConnected ? focused : host.querySelector('input'))?.focus({ preventScroll: true });
  }

  #folded(model: FacetModel): unknown {
    const fill = (): unknown => render(this.#group(), dropdown.panel);
    const dropdown = (this.#dropdown ??= new Dropdown(fill));
    const { label, range, values } = this.#host;
    dropdown.show(
      label || model.label,
      range ? this.#rangeText(model) : this.#count(values.length || undefined),
    );
    if (dropdown.isOpen) fill();
    return [dropdown.button, dropdown.panel];
  }

  #group(): unknown {
    const host = this.#host;
    const model = this.#model;
    if (!model) return nothing;
    const choices = host.range ? undefined : model.choices(host.values);
    if (choices?.length === 0 && !this.#dropdown) return nothing;
    return html`<fieldset>
      <legend>${host.label || model.label}</legend>
      ${choices ? this.#ticks(choices) : (this.#range ??= new RangeInputs()).show(model)}
    </fieldset>`;
  }

  #ticks(choices: readonly ValueChoice[]): unknown {
    const host = this.#host;
    const chosen = new Set(host.values);
    const limit = host.limit > 0 ? host.limit : Infinity;
    const shown = choices.filter(({ value }, at) => this.#isExpanded || at < limit || chosen.has(value));
    const tick = ({ value, text: name, count }: ValueChoice): unknown =>
      html`<label>
        <input type="checkbox" .checked=${live(chosen.has(value))} @change=${() => this.#toggle(value)} />
        <span dir="auto">${value === '' ? text('searchFacetBlank') : name}</span>
        ${count === undefined ? nothing : html`<span class="x-count">${this.#count(count)}</span>`}
      </label>`;
    const more = html`<button type="button" @click=${() => this.#expand()}>
      ${this.#isExpanded ? text('searchFacetFewer') : text('searchFacetAll', { count: choices.length })}
    </button>`;
    const canResize = shown.length < choices.length || (this.#isExpanded && choices.length > limit);
    return html`${repeat(shown, ({ value }) => value, tick)} ${canResize ? more : nothing}`;
  }

  #count(count: number | undefined): string {
    return format(count, 'n0', { culture: inheritedAttribute(this.#host, 'lang') });
  }

  #rangeText({ range }: FacetModel): string {
    const culture = inheritedAttribute(this.#host, 'lang');
    const [min, max] = [range.min, range.max].map((end = '') => {
      const bound = readBound(end);
      return format(bound, bound instanceof Date ? 'd' : '#,0.#########', { culture });
    });
    if (min && max) return `${min} – ${max}`;
    return min ? `≥ ${min}` : max ? `≤ ${max}` : '';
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
