import { DataboundError } from '../../core/errors.js';
import { encodeUrlPart, toText } from '../../core/text.js';
import { isObject } from '../../core/values.js';
import type { HttpReply } from '../../data/http.js';
import { fillUrl } from '../../data/url-template.js';
import type { Operators } from '../remote/adapt-query.js';
import { maxResultsOf, namesIn } from '../remote/attributes.js';
import { fromHtml, fromMarks, type MarkedText } from '../remote/highlights.js';
import { makeHit, requireMapped, textAt, valueAt } from '../remote/hits.js';
import { notice } from '../remote/messages.js';
import { ask, badReply, jsonOf, requireSrc } from '../remote/request.js';
import { chosenFacets, runSearch, type ServiceRequest } from '../remote/run-search.js';
import { siteText } from '../site.js';
import { webQuery, withoutScope } from '../remote/web-query.js';
import type { FacetValue, SearchBackend, SearchHit, SearchReply, SearchSettings } from '../types.js';

const PLACEHOLDERS = ['query', 'start', 'count', 'page', 'site', 'culture', 'safe-search'];
const OPERATORS = ['phrase', 'or', 'not', 'prefix', 'site', 'field'];
const USUAL_MEMBERS = ['results', 'items', 'hits', 'value', 'data'];

function requireKnown(names: string[], known: string[], attribute: string): void {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new DataboundError('bad-attribute', `${attribute} has "${unknown}". Use one of ${known.join(', ')}.`);
}

function operatorsOf(settings: SearchSettings): Operators {
  const names = namesIn(settings, 'operators').map((name) => name.toLowerCase());
  requireKnown(names, OPERATORS, 'operators');
  return { ...Object.fromEntries(names.map((name) => [name, true])), field: () => names.includes('field') };
}

/** Reads `{ guide: 4 }` or `[{ value: 'guide', count: 4 }]`. */
function facetValues(counts: unknown): FacetValue[] {
  const pairs = Array.isArray(counts)
    ? counts.map((entry) => [valueAt(entry, 'value'), valueAt(entry, 'count')])
    : Object.entries(counts ?? {});
  return pairs.map(([value, count]) => ({ value: toText(value), count: Number(count) }));
}

/** Any endpoint that answers a GET with JSON, by a URL template and the names of its fields. */
export function createJsonBackend(settings: SearchSettings): SearchBackend {
  const src = requireSrc(settings, 'json', '/api/search?q={query}&skip={start}&take={count}');
  const placeholders = Array.from(src.matchAll(/\{([\w-]+)\}/g), (match) => match[1]!);
  requireKnown(placeholders, PLACEHOLDERS, `src="${src}"`);
  if (!placeholders.includes('query')) {
    throw new DataboundError('bad-attribute', `src="${src}" needs {query} where the visitor's words go.`);
  }
  const isPagedByServer = placeholders.includes('start') || placeholders.includes('page');
  const operators = operatorsOf(settings);
  const maxResults = maxResultsOf(settings);
  const member = settings.attribute('member');
  const tag = settings.attribute('highlight-tag')?.replace(/[^\w-]/g, '');
  const hasFacets = !!settings.attribute('facets-field');

  function urlOf(request: ServiceRequest): string {
    const url = fillUrl(src, {
      query: webQuery(request, operators),
      start: request.start,
      // An endpoint that takes only a limit is asked for all up to this page, and one more to tell if it is the last.
      count: isPagedByServer ? request.pageSize : request.start + request.pageSize + 1,
      page: request.pageIndex + 1,
      site: request.scope ? siteText(request.scope) : '',
      culture: settings.culture ?? '',
      'safe-search': settings.safeSearch ?? '',
    })!;
    const filters = (hasFacets ? chosenFacets(request) : []).flatMap(([field, values]) =>
      values.map((value) => `${encodeUrlPart(field)}=${encodeUrlPart(value)}`),
    );
    return filters.length ? `${url}${url.includes('?') ? '&' : '?'}${filters.join('&')}` : url;
  }

  function recordsIn(json: unknown, reply: HttpReply): unknown[] {
    if (!member && Array.isArray(json)) return json;
    const candidates = (member ? [member.replaceAll('?', '')] : USUAL_MEMBERS).map((path) =>
      valueAt(json, path),
    );
    const records = candidates.find(Array.isArray);
    if (records) return records;
    // `?` marks a member that the service leaves out when it finds nothing.
    const isLeftOut = member?.includes('?') && candidates[0] === undefined;
    if (isLeftOut || candidates.includes(null)) return [];
    throw badReply(
      reply,
      member ? `list at member="${member}"` : 'list of results under a usual name: set member',
    );
  }

  function hitOf(record: unknown): SearchHit {
    const marked = (field: string): MarkedText =>
      tag ? fromHtml(textAt(record, field), new RegExp(`^${tag}$`, 'i')) : fromMarks(textAt(record, field));
    const { urlField, titleField, descriptionField } = settings;
    return makeHit(textAt(record, urlField), marked(titleField), marked(descriptionField), record);
  }

  async function search(request: ServiceRequest): Promise<SearchReply> {
    const { start, pageSize, signal } = request;
    const reply = await ask(settings, urlOf(request), { headers: { accept: 'application/json' }, signal });
    const json = jsonOf(reply);
    const mapped = (attribute: string, usual?: string): unknown => {
      const path = settings.attribute(attribute) ?? usual;
      return path ? valueAt(json, path) : undefined;
    };
    const records = recordsIn(json, reply);
    const stated = Number.parseInt(
      toText(mapped('total-field', 'total') ?? reply.headers.get('x-total-count')),
    );
    const isPartial = mapped('partial-field') === true;
    if (isPartial) request.notices.add(notice(settings.lang, 'searchPartial'));
    const counts = mapped('facets-field');
    const common = {
      totalIsExact: !isPartial && settings.attribute('estimated-total') === undefined,
      suggestions: [mapped('suggestions-field') ?? []]
        .flat()
        .map((entry) => withoutScope(isObject(entry) ? textAt(entry, 'text') : toText(entry), request)),
      facets: Object.fromEntries(
        Object.keys(request.facets).map((field) => [field, facetValues(valueAt(counts, field))]),
      ),
    };
    const total = stated >= 0 ? stated : undefined;
    const hits = requireMapped(records.map(hitOf), settings.urlField);
    if (isPagedByServer) {
      return {
        ...common,
        results: hits,
        total,
        hasMore: total === undefined ? hits.length >= pageSize : undefined,
      };
    }
    const allowed = hits.filter((hit) => request.allows?.(hit.url) ?? true);
    const results = allowed.slice(start, start + pageSize);
    const isCutOff = placeholders.includes('count') && hits.length > start + pageSize;
    if (!isCutOff) return { ...common, results, total: allowed.length };
    return { ...common, results, total: allowed.length === hits.length ? total : undefined, hasMore: true };
  }

  const maxPages = maxResults ? (pageSize: number) => Math.ceil(maxResults / pageSize) : undefined;
  return { search: (request) => runSearch({ operators, hasFacets, maxPages, search }, settings, request) };
}
