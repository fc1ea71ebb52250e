import type { BoundList } from '../../binding/bound-list.js';
import { h } from '../../core/dom.js';
import { oneOf } from '../../core/one-of.js';
import { isEmpty, latestResult } from '../../core/values.js';
import { sampleOf } from '../../descriptors/describe-records.js';
import { holdsNumbers } from '../../descriptors/fields.js';
import { fieldReader, getProperty, orUndefined } from '../../descriptors/read.js';
import type { ColumnPlan } from '../columns/column-plan.js';
import { choicesOf } from '../fields/choices.js';
import { filterOf } from '../query/field-filter.js';
import { choiceKeysOf } from '../query/filters.js';
import { icon } from './icons.js';
import type { ServerOffers } from './server-offers.js';
import type { ToolbarHost } from './toolbar.js';

const FILTER_TYPES = ['none', 'values', 'range', 'text'] as const;

type FilterType = (typeof FILTER_TYPES)[number];

/** With more different values than this, finding a tick takes longer than typing. */
const MOST_TICKS = 100;

type SearchFacetTag = HTMLElementTagNameMap['x-search-facet'];

function hasFewValues({ records, descriptor }: BoundList, name: string): boolean {
  const read = fieldReader(name);
  const seen = new Set<string>();
  for (const record of records) {
    for (const key of choiceKeysOf(orUndefined(read(record, descriptor)))) seen.add(key);
    if (seen.size > MOST_TICKS) return false;
  }
  // Names and the like are each in one record, so their ticks would only repeat the rows.
  return seen.size < records.length;
}

function filterTypeOf(list: BoundList, { field, settings, style, textOf }: ColumnPlan): FilterType {
  if (settings.filterType) return oneOf('filter-type', settings.filterType, FILTER_TYPES);
  if (!field || settings.value || field.type === 'object') return 'none';
  if (choicesOf(list, field) || field.type === 'boolean') return 'values';
  const example = sampleOf(list.records)
    .map((record) => getProperty(record, field.name))
    .find((value) => !isEmpty(value));
  // In the page's own table, a number may be only the rank of the words on show.
  const isRank = textOf && !style.isAmount;
  if (field.type?.startsWith('date') || (holdsNumbers(field, example) && !isRank)) return 'range';
  // One page of a server's records does not tell what values there are.
  return !list.isServerPaged && hasFewValues(list, field.name) ? 'values' : 'text';
}

/** Puts a facet, folded away behind an icon, in the header of each column that can be filtered. */
export class HeaderFilters {
  readonly #host: ToolbarHost;
  readonly #offers: ServerOffers;
  /** By field. Each outlasts its header cell, and keeps its kind while its filter is in use. */
  readonly #facets = new Map<string, SearchFacetTag>();
  readonly #latestTypes = latestResult<FilterType[]>();

  constructor(host: ToolbarHost, offers: ServerOffers) {
    this.#host = host;
    this.#offers = offers;
  }

  show(): void {
    const host = this.#host;
    const list = host.boundList;
    const isOn = host.filterable && list.hasData && !list.environment.error;
    const columns = isOn ? host.planColumns!() : [];
    const types = this.#latestTypes([columns, list.records], () =>
      columns.map((column) => filterTypeOf(list, column)),
    );
    const cells = [...(host.querySelector('thead')?.querySelectorAll<HTMLElement>('[data-field]') ?? [])];
    const unused = new Set(this.#facets.values());
    columns.forEach(({ field, header }, at) => {
      const cell = cells.find(({ dataset }) => dataset.field === field?.name);
      const type = types[at]!;
      if (!field || !cell || type === 'none' || !this.#offers.canFilter(field, type)) return;
      const facet = this.#facetFor(field.name, type);
      facet.label = header;
      unused.delete(facet);
      // The resize handle is last, for Tab as on the screen.
      if (facet.parentNode !== cell) cell.insertBefore(facet, cell.querySelector(':scope > .x-resize'));
      // Or the button's name would be read with every cell of the column.
      if (header) cell.ariaLabel ??= header;
    });
    for (const facet of unused) facet.remove();
  }

  #facetFor(field: string, type: FilterType): SearchFacetTag {
    const host = this.#host;
    let facet = this.#facets.get(field);
    const keepsKind =
      facet && (!host.boundList.records.length || Object.keys(filterOf(host.filters, field)).length);
    if (!facet) {
      facet = Object.assign(h('x-search-facet', { field, display: 'dropdown', 'data-of-grid': true }), {
        forElement: host,
        icon: icon('filter'),
      });
      this.#facets.set(field, facet);
    }
    if (!keepsKind) Object.assign(facet, { range: type === 'range', takesText: type === 'text' });
    return facet;
  }
}
