import type { Fields } from '../../core/values.js';
import { HttpError } from '../../data/http.js';
import { isOpenField, maxResultsOf, namesIn } from '../remote/attributes.js';
import { fromMarks, MARK_END, MARK_START } from '../remote/highlights.js';
import { makeHit, requireMapped, textAt } from '../remote/hits.js';
import { notice } from '../remote/messages.js';
import { hasPrefix, keywordField, opensearchQuery } from '../remote/opensearch-query.js';
import {
  clusterSender,
  type Bucket,
  type ClusterHit,
  type ClusterReply,
  type ClusterSender,
} from '../remote/opensearch-request.js';
import { requireSrc, withPath } from '../remote/request.js';
import { chosenFacets, runSearch, type ServiceRequest } from '../remote/run-search.js';
import type { SearchBackend, SearchHit, SearchReply, SearchRequest, SearchSettings } from '../types.js';

/** The default of `index.max_result_window`. */
const RESULT_WINDOW = 10_000;
const MOST_FACET_VALUES = 50;

function bucketsOf({ aggregations }: ClusterReply, facet: number): Bucket[] {
  return aggregations?.[`facet${facet}`]?.values.buckets ?? [];
}

/** OpenSearch and Elasticsearch, whose `_search` is the same as far as it is used here. */
export function createOpensearchBackend(settings: SearchSettings): SearchBackend {
  const send = clusterSender(
    withPath(requireSrc(settings, 'opensearch', '/search/pages'), '/_search'),
    settings,
  );
  const { titleField, urlField, descriptionField } = settings;
  const maxResults = maxResultsOf(settings) ?? RESULT_WINDOW;
  const selected = namesIn(settings, 'select');
  const suggestField = settings.attribute('suggest-field');
  const searched = settings.fields.length ? settings.fields.map(({ name }) => name) : ['*'];
  /** By facet: the name that has proved to be the right one. */
  const facetNames = new Map<string, string>();
  const nameOf = (field: string): string => facetNames.get(field) ?? keywordField(field, settings);

  function facetFilter(request: ServiceRequest, except?: string): Fields {
    const filter = chosenFacets(request, except).map(([field, values]) => ({
      terms: { [nameOf(field)]: values },
    }));
    return { bool: { filter } };
  }

  /** Each facet is counted under the choices in the others, so that its own alternatives stay on offer. */
  function aggregation(request: ServiceRequest, field: string, name = nameOf(field)): Fields {
    const terms = { field: name, size: MOST_FACET_VALUES };
    return { filter: facetFilter(request, field), aggs: { values: { terms } } };
  }

  function bodyOf(request: ServiceRequest): Parameters<ClusterSender>[0] {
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

  /** The name that a facet is counted under, or `undefined` if this query's hits do not tell. */
  async function tryBareName(request: ServiceRequest, field: string): Promise<string | undefined> {
    const unfiltered = { ...request, facets: {} };
    const body = { ...bodyOf(unfiltered), size: 0, aggs: { facet0: aggregation(unfiltered, field, field) } };
    try {
      return bucketsOf(await send(body, request.signal), 0).length ? field : undefined;
    } catch (error) {
      if (error instanceof HttpError && error.reply.status === 400) return nameOf(field);
      throw error;
    }
  }

  /**
   * Only text has a keyword subfield, and the cluster counts nothing in one that is missing. So a facet
   * with no values is tried under its bare name, which a number has and text refuses.
   */
  async function findBareNames(request: ServiceRequest, reply: ClusterReply): Promise<boolean> {
    if (!reply.hits.hits.length && !chosenFacets(request).length) return false;
    const tries = Object.keys(request.facets).map(async (field, at) => {
      if (facetNames.has(field) || nameOf(field) === field) return false;
      const name = bucketsOf(reply, at).length ? nameOf(field) : await tryBareName(request, field);
      if (name) facetNames.set(field, name);
      return name === field;
    });
    return (await Promise.all(tries)).includes(true);
  }

  async function search(request: ServiceRequest): Promise<SearchReply> {
    let reply = await send(bodyOf(request), request.signal);
    if (await findBareNames(request, reply)) reply = await send(bodyOf(request), request.signal);
    const { hits, suggest, timed_out, _shards } = reply;
    const isPartial = timed_out || !!_shards?.failed;
    if (isPartial) request.notices.add(notice(settings.lang, 'searchPartial'));
    const total = typeof hits.total === 'number' ? { value: hits.total, relation: 'eq' } : hits.total;
    const facets = Object.keys(request.facets).map((field, at) => [
      field,
      bucketsOf(reply, at).map((bucket) => ({
        value: bucket.key_as_string ?? String(bucket.key),
        count: bucket.doc_count,
      })),
    ]);
    return {
      results: requireMapped(hits.hits.map(hitOf), urlField),
      total: total?.value,
      totalIsExact: total?.relation === 'eq' && !isPartial && !hasPrefix(request.tree),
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
