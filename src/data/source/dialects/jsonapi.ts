// JSON:API. The standard only reserves `page[…]` and `filter[…]`, so these are the common spellings.
import { toText } from '../../../core/text.js';
import { isEmpty, isPlainObject, type Fields } from '../../../core/values.js';
import { getProperty } from '../../../descriptors/read.js';
import { HttpError } from '../../http.js';
import { commaList, conditionsOf, unsupported, type Condition } from './conditions.js';
import {
  orderParam,
  paramsOf,
  signedSort,
  toCount,
  withConditions,
  withParams,
  type Pair,
} from './query-string.js';
import type { Dialect, PagedBy, PageRequest, ServerReply } from './types.js';

const BAD_REQUEST = 400;

/** Loose names, so that `record_count` is found too. */
const TOTAL_PATHS = [
  'count',
  'total',
  'totalCount',
  'total-count',
  'recordCount',
  'record-count',
  'page.total',
  'pagination.count',
];

/** What writes need to know of the records, which are plain objects to everyone else. */
interface Notes {
  type?: string;
  /** The type that each relationship leads to, where a record has shown it. */
  relationships?: Map<string, unknown>;
  refusesOffsets?: boolean;
}

function pairOf({ field, operator, value }: Condition): Pair {
  if (operator === 'contains') throw unsupported('jsonapi', `find text in "${field}"`);
  if (operator === 'values') return [`filter[${field}]`, commaList('jsonapi', field, value)];
  return [`filter[${field}][${operator}]`, value];
}

/** Tries offsets first. A strict server that pages by number refuses them, and a lenient one ignores them. */
async function loadPage(request: PageRequest, url: string): Promise<ServerReply> {
  const { start, pageIndex, count, pagedBy } = request;
  const notes: Notes = request.notes;
  if (pagedBy === 'number')
    return request.load(withParams(url, { 'page[number]': pageIndex + 1, 'page[size]': count }));
  const bySize = withParams(url, { 'page[size]': count });
  if (notes.refusesOffsets) return request.load(bySize);
  try {
    return await request.load(withParams(url, { 'page[offset]': start, 'page[limit]': count }));
  } catch (error) {
    if (pagedBy || !(error instanceof HttpError) || error.reply.status !== BAD_REQUEST) throw error;
    const reply = await request.load(bySize);
    notes.refusesOffsets = true;
    return reply;
  }
}

/** A server that does not page answers with the first page again. */
async function hasSecondPage(
  request: PageRequest,
  url: string,
  pagedBy: PagedBy,
  first: ServerReply,
): Promise<boolean> {
  const second = await loadPage({ ...request, pagedBy, start: request.count, pageIndex: 1 }, url);
  const [firstId, secondId] = [first, second].map(({ json }) => getProperty(json, 'data.0.id'));
  return secondId !== undefined && secondId !== firstId;
}

function pagingShownBy(next: string): PagedBy {
  const params = paramsOf(next);
  if (params.has('page[offset]')) return 'position';
  return params.get('page[number]') === '2' ? 'number' : 'link';
}

/** The resource identifiers for the ids that a relationship's field holds. */
function linkage(value: unknown, type: unknown): unknown {
  if (Array.isArray(value)) return value.map((id) => linkage(id, type));
  return isEmpty(value) ? null : { type, id: toText(value) };
}

export const dialect: Dialect = {
  mediaType: 'application/vnd.api+json',

  async readPage(request) {
    if (request.words.length) throw unsupported('jsonapi', 'search');
    const url = withParams(withConditions(request.url, (await conditionsOf(request)).map(pairOf)), {
      sort: orderParam(request.url, 'sort', signedSort(request.sortKeys)),
    });
    const reply = await loadPage(request, url);
    const list = reply.list('data');
    const total = TOTAL_PATHS.map((path) => toCount(getProperty(reply.json, `meta.${path}`))).find(
      (count) => count !== undefined,
    );
    if (request.pagedBy) return { ...list, total };
    if (reply.next) return { ...list, total, pagedBy: pagingShownBy(reply.next) };
    // With no links, the server still pages if it has more records than it sent.
    const asked = request.notes.refusesOffsets ? 'number' : 'position';
    const sent = list.records?.length ?? 0;
    const isOpenEnded = total === undefined && reply.next === undefined && sent === request.count;
    const hasMore = isOpenEnded ? await hasSecondPage(request, url, asked, reply) : Number(total) > sent;
    return { ...list, total, pagedBy: hasMore ? asked : undefined };
  },

  /** A relationship becomes a field that holds the related id, or a list of them. */
  toRecord({ id, type, attributes, relationships }, notes: Notes) {
    notes.type = toText(type) || notes.type;
    const types = (notes.relationships ??= new Map());
    const related = Object.entries(relationships ?? {}).flatMap(([name, { data }]) => {
      types.set(name, [data].flat()[0]?.type ?? types.get(name));
      if (data === undefined) return [];
      return [[name, Array.isArray(data) ? data.map((one: Fields) => one.id) : (data?.id ?? null)]];
    });
    return { id, ...(isPlainObject(attributes) && attributes), ...Object.fromEntries(related) };
  },

  adaptWrite(write) {
    if (!write.body) return write;
    const notes: Notes = write.notes;
    const { id = write.key[0]?.value, ...fields } = write.body;
    const attributes: [string, unknown][] = [];
    const relationships: [string, unknown][] = [];
    for (const [name, value] of Object.entries(fields)) {
      // Where no record has shown a type, the convention is the plural.
      const type = notes.relationships?.get(name) ?? name.replace(/s?$/, 's');
      if (notes.relationships?.has(name)) relationships.push([name, { data: linkage(value, type) }]);
      else attributes.push([name, value]);
    }
    const data = {
      type: notes.type ?? write.url.split('/').findLast(Boolean),
      ...(!isEmpty(id) && { id: toText(id) }),
      attributes: Object.fromEntries(attributes),
      ...(relationships.length > 0 && { relationships: Object.fromEntries(relationships) }),
    };
    return { ...write, body: { data } };
  },
};
