import type { DataQuery } from '../../binding/data.js';
import type { Feature } from '../../binding/feature.js';
import { DataboundError } from '../../core/errors.js';
import { latestResult, sameEntries } from '../../core/values.js';
import { isDataSource, type Filters } from '../../data/data-source.js';
import type { View } from '../../data/view/view.js';
import { looseName } from '../../descriptors/read.js';
import { activeFilters } from './filters.js';
import type { QueryHost } from './query-host.js';
import { RecordMatcher } from './record-matcher.js';
import { declaredSearchFields, searchedFieldsOf, type SearchedField } from './searched-fields.js';
import type { Matches } from './text-column.js';

/** What a visitor asks for, or the part of it that one side applies. */
interface Asked {
  query: string;
  filters: Filters;
}

const hasAny = (filters: Filters): boolean => Object.keys(filters).length > 0;
const idsOf = (fields: readonly SearchedField[]): unknown[] => fields.map(({ id }) => id);

function onePageError({ query }: Asked): DataboundError {
  const [what, member] = query ? ['query', 'takesQuery'] : ['filters', 'takesFilters'];
  return new DataboundError(
    'filter-on-server-page',
    `${what} would see only one page of the server's records. Let the server apply it: use a dialect or page-url, or give your own source ${member}.`,
  );
}

/** `query` and `filters`: hands them to a source that takes them, and applies the rest to the records. */
export class ListQuery implements Feature {
  readonly #host: QueryHost;
  readonly #latestFilters = latestResult<Filters>();
  readonly #latestAsked = latestResult<DataQuery['asked']>();
  readonly #latestMatcher = latestResult<RecordMatcher>();
  /** What the source leaves to the list. */
  #own: Asked = { query: '', filters: {} };
  #sourceTakesFilters = false;
  #fields: readonly SearchedField[] = [];
  /** There is none while the list has only some of the records. */
  #matcher?: RecordMatcher;
  #shown?: Asked;

  constructor(host: QueryHost) {
    this.#host = host;
  }

  shapeRequest(request: DataQuery, data: unknown): void {
    const host = this.#host;
    const query = host.query.trim();
    const filters = this.#latestFilters([host.filters], () => activeFilters(host.filters));
    const source = isDataSource(data) && !data.holdsAllRecords ? data : undefined;
    this.#sourceTakesFilters = Boolean(source?.takesFilters);
    this.#own = { query: source?.takesQuery ? '' : query, filters: source?.takesFilters ? {} : filters };

    const words = source?.takesQuery ? query : '';
    const searchFields = words ? declaredSearchFields(host) : [];
    const sent = source?.takesFilters && hasAny(filters) ? filters : undefined;
    if (!words && !sent) return;
    request.asked = this.#latestAsked([words, sent, ...searchFields], () => ({
      ...(words && { query: words }),
      ...(searchFields.length && { searchFields }),
      ...(sent && { filters: sent }),
    }));
  }

  narrowView(ordered: View, isPartial: boolean): View {
    const list = this.#host.boundList;
    const { query, filters } = this.#own;
    this.#matcher = isPartial
      ? undefined
      : this.#latestMatcher([ordered], () => new RecordMatcher(list, ordered.items));
    this.#fields = query ? searchedFieldsOf(this.#host) : [];
    if (!query && !hasAny(filters)) return ordered;
    if (!this.#matcher) throw onePageError(this.#own);
    const matches = this.#matcher.match(query, this.#fields, filters);
    const items = [];
    for (let row = 0; row < matches.length; row++) if (matches[row]) items.push(ordered.items[row]);
    return { items };
  }

  /** A column that is shown or hidden changes what the same words find. */
  beforeRender(): void {
    const host = this.#host;
    if (!this.#own.query || !host.planColumns) return;
    if (!sameEntries(idsOf(searchedFieldsOf(host)), idsOf(this.#fields))) host.boundList.markStale();
  }

  /** To a virtual list, the first page is its top. */
  afterUpdate(): void {
    const host = this.#host;
    const { query, filters, boundList } = host;
    if (boundList.isLoading) return;
    const isNew = query !== this.#shown?.query || filters !== this.#shown.filters;
    const isAsked = this.#shown ?? (query || hasAny(filters));
    this.#shown = { query, filters };
    if (isNew && isAsked && host.virtual && boundList.containers[0]?.index) host.scrollToIndex(0);
  }

  /** Reads the searched fields while the visitor thinks of what to type, one in each task so that no key waits. */
  async prepare(): Promise<void> {
    const host = this.#host;
    await host.updateComplete;
    const matcher = this.#matcher;
    if (!matcher || host.boundList.environment.error || host.boundList.source?.takesQuery) return;
    for (const field of searchedFieldsOf(host)) {
      await new Promise((resolve) => setTimeout(resolve));
      if (matcher !== this.#matcher) return;
      matcher.columnOf(field).prepare();
    }
  }

  /**
   * The records, and which of them match everything but one field's own filter. There is no answer
   * where a server has other records, or has applied that filter.
   */
  matchWithout(field: string): { matcher: RecordMatcher; matches: Matches } | undefined {
    const matcher = this.#matcher;
    if (!matcher || this.#sourceTakesFilters) return undefined;
    const { query, filters } = this.#own;
    const others = Object.entries(filters).filter(([name]) => looseName(name) !== looseName(field));
    return { matcher, matches: matcher.match(query, this.#fields, Object.fromEntries(others)) };
  }
}
