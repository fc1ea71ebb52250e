import { toText } from '../../../core/text.js';
import { findProperty } from '../../../descriptors/read.js';
import { choicesOf } from '../../../features/fields/choices.js';
import { filterOf, withFilter } from '../../../features/query/field-filter.js';
import { FieldSummary } from '../../../features/query/field-summary.js';
import { toBound } from '../../../features/query/filters.js';
import type { ListQuery } from '../../../features/query/list-query.js';
import type { QueryHost } from '../../../features/query/query-host.js';
import type { SearchRange } from '../../../search/range.js';
import { MatchAnnouncer } from '../box/match-announcer.js';
import type { FacetModel } from './model.js';

/** One field of a list, as a facet shows it. */
export class ListModel extends FieldSummary implements FacetModel {
  readonly #list: QueryHost;
  readonly #field: string;

  constructor(list: QueryHost, query: ListQuery, field: string) {
    super(list, query, field);
    this.#list = list;
    this.#field = field;
  }

  /** After a failure too, which may be the filter's doing. */
  get isReady(): boolean {
    const { hasData, environment } = this.#list.boundList;
    return (hasData && !this.#awaitsTexts) || Boolean(environment.error);
  }

  /** As the rows do, or a look-up's keys would show in place of its texts. */
  get #awaitsTexts(): boolean {
    const list = this.#list.boundList;
    const field = findProperty(list.descriptor, this.#field);
    return Boolean(field?.attributes?.lookup) && list.isLoading && !choicesOf(list, field)?.length;
  }

  get contains(): string {
    return filterOf(this.#list.filters, this.#field).contains ?? '';
  }

  set contains(contains: string) {
    this.#list.filters = withFilter(this.#list.filters, this.#field, { contains: contains || undefined });
  }

  announceFrom(facet: Element): void {
    MatchAnnouncer.of(this.#list).moveTo(facet);
  }

  get range(): SearchRange {
    const { min, max } = filterOf(this.#list.filters, this.#field);
    return { min: toText(min), max: toText(max) };
  }

  set range({ min, max }: SearchRange) {
    this.#list.filters = withFilter(this.#list.filters, this.#field, {
      min: toBound(min),
      max: toBound(max),
    });
  }
}
