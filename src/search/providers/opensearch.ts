import type { Fields } from '../../core/values.js';
import { isOpenField, maxResultsOf, namesIn } from '../remote/attributes.js';
import { fromMarks, MARK_END, MARK_START } from '../remote/highlights.js';
import { makeHit, requireMapped, textAt } from '../remote/hits.js';
import { notice } from '../remote/messages.js';
import { keywordField, opensearchQuery } from '../remote/opensearch-query.js';
import { ask, badReply, jsonOf, requireSrc, withPath } from '../remote/request.js';
import { chosenFacets, runSearch, type ServiceRequest } from '../remote/run-search.js';
import type { SearchBackend, SearchHit, SearchReply, SearchRequest, SearchSettings } from '../types.js';

interface ClusterHit {
  _source?: Fields;
  highlight?: Record<string, string[]>;
}

interface Bucket {
  key: string | number;
  key_as_string?: string;
  doc_count: number;
}

interface ClusterReply {
  timed_out?: boolean;
  _shards?: { failed: number };
  /** Before Elasticsearch 7, `total` is a number. */
  hits?: { total?: number | { value: number; relation: string }; hits?: ClusterHit[] };
  suggest?: { correction?: { options: { text: string }[] }[] };
  aggregations?: Record<string, { values: { buckets: Bucket[] } }>;
}

/** The default of `index.max_result_window`. */
const RESULT_WINDOW = 10_000;
const MOST_FACET_VALUES = 50;

/** OpenSearch and Elasticsearch, whose `_search` is the same as far as it is used here. */
export function createOpensearchBackend(settings: SearchSettings): SearchBackend {
  const url = withPath(requireSrc(settings, 'opensearch', '/search/pages'), '/_search');
  const { titleField, urlField, descriptionField } = settings;
  const maxResults = maxResultsOf(settings) ?? RESULT_WINDOW;
  const selected = namesIn(settings, 'select');
  const suggestField = settings.attribute('suggest-field');
  const searched = settings.fields.length ? settings.fields.map(({ name }) => name) : ['*'];

  function facetFilter(request: ServiceRequest, except?: string): Fields {
    const filter = chosenFacets(request, except).map(([field, values]) => ({
      terms: { [keywordField(field, settings)]: values },
    }));
    return { bool: { filter } };
  }

  /** Each facet is counted under the choices in the others, so that its own alternatives stay on offer. */
  function aggregation(request: ServiceRequest, field: string): Fields {
    const terms = { field: keywordField(field, settings), size: MOST_FACET_VALUES };
    return { filter: facetFilter(request, field), aggs: { values: { terms } } };
  }

  function bodyOf(request: ServiceRequest): Fields {
    // A correction comes back without its operators, which would turn `-toy` into `toy`.
    const suggests = suggestField && request.isPlain;
    return {
      from: request.start,
      size: Math.min(request.pageSize, maxResults - request.start),
      query: opensearchQuery(request, settings),
      post_filter: facetFilter(request),
      aggs: Object.fromEntries(
        Object.keys(request.facets).map((field, at) => [`facet${at}`, aggregation(request, field)]),
      ),
      highlight: {
        pre_tags: [MARK_START],
        post_tags: [MARK_END],
        fragment_size: 120,
        number_of_fragments: 2,
        fields: {
          ...Object.fromEntries([descriptionField, ...searched].map((field) => [field, {}])),
          [titleField]: { number_of_fragments: 0 },
        },
      },
      suggest: suggests
        ? { correction: { text: request.query, phrase: { field: suggestField } } }
        : undefined,
      _source: selected.length ? [urlField, titleField, descriptionField, ...selected] : undefined,
    };
  }

  function hitOf({ _source: record = {}, highlight = {} }: ClusterHit): SearchHit {
    // The title and the filters are highlighted too, as are keyword subfields, which come back whole.
    const isOf = (field: string, name?: string): boolean => `${field}.`.startsWith(`${name}.`);
    const passageField = Object.keys(highlight).find(
      (field) =>
        !field.endsWith('.keyword') &&
        ![titleField, urlField, settings.languageField].some((name) => isOf(field, name)),
    );
    const passages = highlight[descriptionField] ?? (passageField ? highlight[passageField] : undefined);
    return makeHit(
      textAt(record, urlField),
      fromMarks(highlight[titleField]?.join(', ') ?? textAt(record, titleField)),
      fromMarks(passages?.join(' … ') ?? textAt(record, descriptionField)),
      record,
    );
  }

  async function search(request: ServiceRequest): Promise<SearchReply> {
    const reply = await ask(settings, url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(bodyOf(request)),
      signal: request.signal,
    });
    const { hits, suggest, aggregations, timed_out, _shards } = (jsonOf(reply) ?? {}) as ClusterReply;
    if (!Array.isArray(hits?.hits)) throw badReply(reply, '"hits"');
    const isPartial = timed_out || !!_shards?.failed;
    if (isPartial) request.notices.add(notice('searchPartial'));
    const total = typeof hits.total === 'number' ? { value: hits.total, relation: 'eq' } : hits.total;
    const facets = Object.keys(request.facets).map((field, at) => [
      field,
      (aggregations?.[`facet${at}`]?.values.buckets ?? []).map((bucket) => ({
        value: bucket.key_as_string ?? String(bucket.key),
        count: bucket.doc_count,
      })),
    ]);
    return {
      results: requireMapped(hits.hits.map(hitOf), urlField),
      total: total?.value,
      totalIsExact: total?.relation === 'eq' && !isPartial,
      hasMore: total ? undefined : hits.hits.length === request.pageSize,
      suggestions: suggest?.correction?.[0]?.options.slice(0, 3).map(({ text }) => text),
      facets: Object.fromEntries(facets),
    };
  }

  return {
    search(request: SearchRequest) {
      const field = (name: string): boolean => isOpenField(name, settings, request.facets);
      const operators = { or: true, not: true, phrase: true, prefix: true, site: true, field };
      const maxPages = (pageSize: number): number => Math.ceil(maxResults / pageSize);
      return runSearch({ operators, hasFacets: true, maxPages, search }, settings, request);
    },
  };
}
