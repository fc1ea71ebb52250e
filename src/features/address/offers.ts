// An address is untrusted, so a list takes from it only what a visitor could have chosen on the page.
import { toText } from '../../core/text.js';
import type { FieldFilter, Filters } from '../../data/data-source.js';
import { parseSort, sortToText } from '../../data/view/sort.js';
import { sampleOf } from '../../descriptors/describe-records.js';
import { isNumberType } from '../../descriptors/fields.js';
import { typeOfValue } from '../../descriptors/infer.js';
import { findProperty, looseName, orUndefined, readPath } from '../../descriptors/read.js';
import type { FieldType } from '../../descriptors/types.js';
import { readBound } from '../../search/range.js';
import type { ColumnSettings } from '../columns/column-settings.js';
import { parsePageSizes } from '../query/page-sizes.js';
import type { QueryHost } from '../query/query-host.js';
import { controlsOf } from '../remote-commands/controls.js';
import type { VisitorView } from './format.js';

/** A list as its address sees it. The optional members are those of a grid, or of a list that selects. */
export interface AddressHost extends QueryHost {
  syncUrl: string | boolean | null;
  pageSizes: string;
  sortable?: boolean;
  readonly selectsOne?: boolean;
  selectedKey?: unknown;
  chooseKeys?(keys: readonly unknown[]): void;
}

/** What is read of an `<x-search-facet>`, which may not be defined yet. */
interface Facet extends Element {
  for?: string;
  forElement?: Element;
  field?: string;
  range?: boolean;
  takesText?: boolean;
}

type Part = keyof FieldFilter;

const EVERY_PART: readonly Part[] = ['values', 'min', 'max', 'contains'];

/** Knows which fields, orders and sizes a page offers for one list. What it has once offered stays on offer. */
export class Offers {
  readonly #host: AddressHost;
  /** By loose name: the field as the page spells it, and the parts of a filter that it may have. */
  readonly #filters = new Map<string, { field: string; parts: Set<Part> }>();
  readonly #sortFields = new Map<string, string>();
  readonly #sizes = new Set<number>();
  readonly #types = new Map<string, FieldType | undefined>();

  constructor(host: AddressHost) {
    this.#host = host;
  }

  /** Counts as offered whatever the list has now, which is the page's own doing. */
  noteCurrent(): void {
    const { filters, sort, pageSize } = this.#host;
    for (const field of Object.keys(filters)) this.#offerFilter(field, EVERY_PART);
    this.#offerSort(sort);
    this.#sizes.add(pageSize);
  }

  /** The parts of a view that are on offer. */
  take({ filters, sort, pageSize, key, ...always }: Partial<VisitorView>): Partial<VisitorView> {
    const host = this.#host;
    const order = sort && this.#takeSort(sort);
    const isSizeOffered = pageSize && [...this.#sizes, ...parsePageSizes(host.pageSizes)].includes(pageSize);
    return {
      ...always,
      ...(filters && this.#takeFilters(filters)),
      ...((order || sort === '') && { sort: order }),
      ...(isSizeOffered && { pageSize }),
      ...(key !== undefined && host.selectsOne && { key }),
    };
  }

  #takeFilters(given: Filters): { filters: Filters } | undefined {
    this.#findFacets();
    const taken = Object.entries(given).flatMap(([name, filter]) => {
      const offer = this.#filters.get(looseName(name));
      const parts = Object.entries(filter).filter(
        ([part, value]) => offer?.parts.has(part as Part) && this.#suits(offer.field, part, value),
      );
      return parts.length ? [[offer!.field, Object.fromEntries(parts)] as const] : [];
    });
    return taken.length || !Object.keys(given).length ? { filters: Object.fromEntries(taken) } : undefined;
  }

  /** A date is no end of a range of numbers, nor a number of a range of dates. */
  #suits(field: string, part: string, value: unknown): boolean {
    if (part !== 'min' && part !== 'max') return true;
    const { descriptor, records } = this.#host.boundList;
    const values = sampleOf(records).map((record) => orUndefined(readPath(record, field, descriptor)));
    const type =
      findProperty(descriptor, field)?.type ??
      this.#types.get(field) ??
      values.map(typeOfValue).find(Boolean);
    this.#types.set(field, type);
    return readBound(toText(value)) instanceof Date ? !isNumberType(type) : !type?.startsWith('date');
  }

  #takeSort(sort: string): string {
    this.#findSortControls();
    const keys = new Map<string, boolean>();
    for (const { field, descending } of parseSort(sort)) {
      const offered = this.#sortFields.get(looseName(field));
      if (offered && !keys.has(offered)) keys.set(offered, descending);
    }
    return sortToText(Array.from(keys, ([field, descending]) => ({ field, descending })));
  }

  #findFacets(): void {
    const host = this.#host;
    for (const facet of (host.getRootNode() as ParentNode).querySelectorAll<Facet>('x-search-facet')) {
      const isOurs = facet.forElement
        ? facet.forElement === host
        : host.id && (facet.for ?? facet.getAttribute('for')) === host.id;
      const field = facet.field ?? facet.getAttribute('field');
      const isRange = facet.range ?? facet.hasAttribute('range');
      if (isOurs && field)
        this.#offerFilter(field, isRange ? ['min', 'max'] : [facet.takesText ? 'contains' : 'values']);
    }
  }

  #findSortControls(): void {
    const host = this.#host;
    for (const control of controlsOf(host, '[data-command=sort i]')) {
      const options = [...control.querySelectorAll('option')].map(({ value }) => value);
      const orders = control.dataset.argument ?? (options.join() || control.getAttribute('value'));
      this.#offerSort(orders);
    }
    if (!host.sortable) return;
    // Declared columns need not wait for their headers, which would cost a server one more request.
    for (const { field, sortField, hidden } of host.boundList.declarations<ColumnSettings>('x-column'))
      if (!hidden && sortField !== 'none') this.#offerSort(sortField || field);
    if (host.boundList.hasData && !host.boundList.environment.error)
      for (const { sortField } of host.planColumns!()) this.#offerSort(sortField);
  }

  #offerSort(sort: string | null | undefined): void {
    for (const { field } of parseSort(sort))
      if (!this.#sortFields.has(looseName(field))) this.#sortFields.set(looseName(field), field);
  }

  #offerFilter(field: string, parts: readonly Part[]): void {
    const known = this.#filters.get(looseName(field));
    this.#filters.set(looseName(field), {
      field: known?.field ?? field,
      parts: new Set([...(known?.parts ?? []), ...parts]),
    });
  }
}
