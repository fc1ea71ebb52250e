import { html } from 'lit/html.js';
import type { ItemType } from '../../base/item-container.js';
import { adoptStyles } from '../../base/styles/adopt.js';
import type { Feature } from '../../binding/feature.js';
import { h, setAttributes, setText } from '../../core/dom.js';
import { defineMessages } from '../../core/messages.js';
import { sameEntries } from '../../core/values.js';
import { format } from '../../format/format.js';
import { litTemplate } from '../../template/lit-template.js';
import { activeFilters } from '../query/filters.js';
import type { QueryHost } from '../query/query-host.js';
import type { Recipe } from '../templates/generated-templates.js';
import { ExportButton } from './export-button.js';
import { FilterChips } from './filter-chips.js';
import { HeaderFilters } from './header-filters.js';
import { iconStyles } from './icons.js';
import { ServerOffers } from './server-offers.js';
import { toolbarStyles } from './toolbar.styles.js';

const text = defineMessages({
  rowCount: ({ count, number }) => `${number} ${count === 1 ? 'row' : 'rows'}`,
  searchRows: 'Search…',
  searchOf: 'Search {label}',
  noMatches: 'No rows match.',
  clearFilters: 'Clear the search and filters',
});

/** A grid as its toolbar sees it. */
export interface ToolbarHost extends QueryHost {
  label: string;
  searchable: boolean;
  filterable: boolean;
  exportable: boolean;
}

/** What other features put in the toolbar. */
export interface OtherTools {
  bulk?: { element: Element; notice: Element };
  menu?: { element: Element };
}

const isNarrowed = ({ query, filters }: QueryHost): boolean =>
  Boolean(query.trim()) || Object.keys(activeFilters(filters)).length > 0;

/** The line above a grid: its search box, the number of rows, the active filters and Export. */
export class Toolbar implements Feature {
  readonly #host: ToolbarHost;
  readonly #count = h('span', { class: 'x-row-count', dir: 'auto' });
  readonly #gap = h('span', { class: 'x-gap' });
  readonly #element = h('div', { class: 'x-toolbar' });
  readonly #chips: FilterChips;
  readonly #headerFilters: HeaderFilters;
  readonly #offers: ServerOffers;
  readonly #export: ExportButton;
  readonly #others: () => OtherTools;
  #box?: HTMLElement;

  /** For the `empty` slot, while it is the search or the filters that leave no rows. */
  readonly #noMatches = litTemplate(
    () =>
      html`<p class="x-message" role="status">
        ${text(this.#host, 'noMatches')}
        <button type="button" @click=${() => this.#clear()}>${text(this.#host, 'clearFilters')}</button>
      </p>`,
  );

  constructor(host: ToolbarHost, others: () => OtherTools) {
    this.#others = others;
    this.#host = host;
    this.#chips = new FilterChips(host, () => this.#focusStart());
    this.#offers = new ServerOffers(host.boundList);
    this.#headerFilters = new HeaderFilters(host, this.#offers);
    this.#export = new ExportButton(host);
  }

  recipeFor(type: ItemType): Recipe | undefined {
    return type === 'empty' && !this.#host.boundList.loadError && isNarrowed(this.#host)
      ? { inputs: [], make: () => this.#noMatches }
      : undefined;
  }

  afterUpdate(): void {
    const host = this.#host;
    const { regions, isLoading, hasData, count, page, environment } = host.boundList;
    // Outside the list's own output, so that the search box keeps the focus through a load that fails.
    if (regions && this.#element.parentNode !== host) host.prepend(this.#element);
    for (const styles of [iconStyles, toolbarStyles]) adoptStyles(host, styles);
    if (host.searchable) this.#box ??= Object.assign(h('x-search-box'), { forElement: host });
    const name = host.label
      ? text(this.#host, 'searchOf', { label: host.label })
      : text(this.#host, 'searchRows');
    if (this.#box) setAttributes(this.#box, { label: name, placeholder: text(this.#host, 'searchRows') });
    const number = format(count, 'n0', environment) + (page.isCountExact ? '' : '+');
    if (!isLoading) setText(this.#count, hasData ? text(this.#host, 'rowCount', { count, number }) : '');
    this.#export.show();
    this.#chips.show();
    this.#headerFilters.show();
    const { bulk, menu } = this.#others();
    this.#arrange([
      host.searchable && this.#offers.canSearch() && this.#box,
      (host.searchable || host.filterable) && this.#count,
      bulk?.element,
      this.#gap,
      menu?.element,
      host.exportable && this.#export.element,
      host.filterable && this.#chips.element,
      host.exportable && this.#export.notice,
      bulk?.notice,
    ]);
  }

  disconnect(): void {
    this.#export.cancel();
  }

  dispose(): void {
    this.disconnect();
    this.#headerFilters.show();
    this.#element.remove();
  }

  #arrange(wanted: (Element | false | undefined)[]): void {
    const parts = wanted.filter((part) => part instanceof Element);
    if (!sameEntries(parts, [...this.#element.children])) this.#element.replaceChildren(...parts);
  }

  #clear(): void {
    Object.assign(this.#host, { query: '', filters: {} });
    this.#focusStart();
  }

  /** A button that is about to go hands the focus to the first control that stays. */
  #focusStart(): void {
    this.#host.querySelector<HTMLElement>('x-search-box input, thead button, thead a[href]')?.focus();
  }
}
