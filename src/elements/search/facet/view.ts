import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { html, nothing, render } from 'lit/html.js';
import { Dropdown } from '../../../base/dropdown.js';
import { adoptStyles } from '../../../base/styles/adopt.js';
import { setAttribute } from '../../../core/dom.js';
import { focusedNear, inheritedAttribute } from '../../../core/lookup.js';
import { defineMessages } from '../../../core/messages.js';
import type { ValueChoice } from '../../../features/query/field-summary.js';
import { rangeText } from '../../../features/query/filters.js';
import { fold } from '../../../features/query/fold.js';
import { listText } from '../../../features/templates/default-templates.js';
import { format } from '../../../format/format.js';
import { readBound } from '../../../search/range.js';
import type { SearchFacet } from './facet.js';
import { facetStyles } from './facet.styles.js';
import type { FacetModel } from './model.js';
import { RangeInputs } from './range-inputs.js';
import { TextInput } from './text-input.js';

const text = defineMessages({
  searchFacetAll: 'Show all {count}',
  searchFacetFewer: 'Show fewer',
  searchFacetBlank: '(blank)',
  searchFacetFind: 'Find a value',
  filterOf: 'Filter {label}',
});

/** From this many values on, a box to find one is offered. */
const FIND_FROM = 30;
/** More ticks than this are never shown at once. */
const MOST_TICKS = 200;

/** A facet's group of checkboxes or its range, in the page or in a drop-down. */
export class FacetView {
  readonly #host: SearchFacet;
  #model?: FacetModel;
  #range?: RangeInputs;
  #text?: TextInput;
  #dropdown?: Dropdown;
  #end?: Comment;
  #sought = '';
  #isExpanded = false;

  constructor(host: SearchFacet) {
    this.#host = host;
    // Safari gives no focus to a checkbox that is clicked.
    for (const type of ['focusin', 'change'])
      host.addEventListener(type, () => this.#model?.announceFrom?.(host));
  }

  render(model: FacetModel | undefined, isDropdown: boolean): void {
    const host = this.#host;
    const focused = host.contains(focusedNear(host)) ? focusedNear(host) : null;
    this.#model = model?.isReady ? model : undefined;
    adoptStyles(host, facetStyles);
    // Lit keeps its state on the node that it renders in front of, so a new one starts afresh.
    if (this.#end?.parentNode !== host) this.#end = host.appendChild(new Comment());
    const place = { renderBefore: this.#end };
    if (isDropdown && this.#model) render(this.#folded(this.#model), host, place);
    else {
      this.#dropdown = undefined;
      render(this.#group(), host, place);
    }
    // Moving a node drops its focus, and a value may have left the list altogether.
    if (focused && focused !== focusedNear(host))
      (focused.isConnected ? focused : host.querySelector('input'))?.focus({ preventScroll: true });
  }

  #folded(model: FacetModel): unknown {
    const fill = (): unknown => render(this.#group(), dropdown.panel);
    const dropdown = (this.#dropdown ??= new Dropdown(fill));
    const { range, values, takesText, icon } = this.#host;
    const label = this.#host.label || model.label;
    const ofValues = takesText ? (model.contains ?? '') : this.#count(values.length || undefined);
    const chosen = range ? this.#rangeText(model) : ofValues;
    dropdown.show(label, chosen);
    if (icon && !icon.parentNode) dropdown.button.append(icon);
    if (icon)
      setAttribute(
        dropdown.button,
        'aria-label',
        text(this.#host, 'filterOf', { label }) + (chosen && `: ${chosen}`),
      );
    if (dropdown.isOpen) fill();
    return [dropdown.button, dropdown.panel];
  }

  #group(): unknown {
    const host = this.#host;
    const model = this.#model;
    if (!model) return nothing;
    const choices = host.range || host.takesText ? undefined : model.choices(host.values);
    if (choices?.length === 0 && !this.#dropdown) return nothing;
    return html`<fieldset>
      <legend>${host.label || model.label}</legend>
      ${choices ? this.#ticks(choices) : this.#inputs().show(model, host)}
    </fieldset>`;
  }

  #inputs(): RangeInputs | TextInput {
    if (this.#host.takesText) return (this.#text ??= new TextInput());
    this.#range ??= new RangeInputs();
    this.#range.takesFocus = this.#dropdown !== undefined;
    return this.#range;
  }

  #findBox(): unknown {
    const find = ({ target }: Event): void => {
      this.#sought = (target as HTMLInputElement).value;
      this.#host.requestUpdate();
    };
    const name = text(this.#host, 'searchFacetFind');
    // Enter would submit a form around the facet.
    const ignoreEnter = (event: KeyboardEvent): unknown => event.key === 'Enter' && event.preventDefault();
    return html`<input
      type="search"
      autofocus
      aria-label=${name}
      placeholder=${name}
      .value=${live(this.#sought)}
      @input=${find}
      @keydown=${ignoreEnter}
    />`;
  }

  #ticks(all: readonly ValueChoice[]): unknown {
    if (!all.length) return listText(this.#host, 'empty');
    const canFind = all.length >= FIND_FROM || this.#sought !== '';
    const sought = fold(this.#sought.trim());
    const choices = sought ? all.filter((choice) => fold(choice.text).includes(sought)) : all;
    const host = this.#host;
    const chosen = new Set(host.values);
    const isTooLong = choices.length > MOST_TICKS && this.#dropdown !== undefined;
    const limit = host.limit > 0 ? host.limit : Infinity;
    const shown = choices.filter(
      ({ value }, at) => (this.#isExpanded && !isTooLong) || at < limit || chosen.has(value),
    );
    const tick = ({ value, text: name, count }: ValueChoice): unknown =>
      html`<label>
        <input type="checkbox" .checked=${live(chosen.has(value))} @change=${() => this.#toggle(value)} />
        <span dir="auto">${value === '' ? text(this.#host, 'searchFacetBlank') : name}</span>
        ${count === undefined ? nothing : html`<span class="x-count">${this.#count(count)}</span>`}
      </label>`;
    const more = html`<button type="button" @click=${() => this.#expand()}>
      ${this.#isExpanded ? text(this.#host, 'searchFacetFewer') : text(this.#host, 'searchFacetAll', { count: choices.length })}
    </button>`;
    const canResize = shown.length < choices.length || (this.#isExpanded && choices.length > limit);
    return html`${canFind && this.#dropdown ? this.#findBox() : nothing}${repeat(shown, ({ value }) => value, tick)}
    ${canResize && !isTooLong ? more : nothing}`;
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
    return rangeText(min!, max!);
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
