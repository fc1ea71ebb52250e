// Django REST framework, with its search and ordering filters and django-filter.
import { DataboundError } from '../../../core/errors.js';
import { isEmpty } from '../../../core/values.js';
import { getProperty } from '../../../descriptors/read.js';
import type { QueryWord } from '../../query-words.js';
import { cannotExclude, commaList, conditionsOf, type Condition } from './conditions.js';
import {
  orderParam,
  paramsOf,
  signedSort,
  toCount,
  withConditions,
  withParams,
  type Pair,
} from './query-string.js';
import type { Dialect, PagedBy } from './types.js';

const LOOKUPS = { min: 'gte', max: 'lte', contains: 'icontains' };

/** A field with one of these names is filtered through `__in`, or its value would be read as that option. */
const OPTIONS = /^(page|page_size|limit|offset|cursor|search|ordering|format)$/;

const lookupPath = (path: string): string => path.replaceAll('.', '__');

function pairOf({ field, operator, value }: Condition): Pair {
  const name = lookupPath(field);
  if (operator !== 'values') return [`${name}__${LOOKUPS[operator]}`, value];
  if (value.every(isEmpty)) return [`${name}__isnull`, true];
  if (value.length > 1 || OPTIONS.test(name)) return [`${name}__in`, commaList('django', field, value)];
  return [name, value[0]];
}

/** The server splits `search` into words that must all occur, so a phrase is found in any order. */
function searchPairs(words: readonly QueryWord[]): Pair[] {
  const excluded = words.find(({ isExcluded }) => isExcluded);
  if (excluded) throw cannotExclude(excluded);
  const anywhere = words.flatMap(({ field, text }) => (field ? [] : text)).join(' ');
  const inFields = words.flatMap(({ field, text }) =>
    field ? [pairOf({ field, operator: 'contains', value: text })] : [],
  );
  return anywhere ? [['search', anywhere], ...inFields] : inFields;
}

/** A project chooses one of three paginators, and its link to the second page shows which. */
function pagingShownBy(next: string): PagedBy {
  const params = paramsOf(next);
  if (params.has('offset')) return 'position';
  return params.get('page') === '2' ? 'number' : 'link';
}

export const dialect: Dialect = {
  async readPage(request) {
    const { start, pageIndex, count, pagedBy, member } = request;
    const conditions = [...searchPairs(request.words), ...(await conditionsOf(request)).map(pairOf)];
    // Django reads only the last value of a name.
    if (new Map(conditions).size < conditions.length)
      throw new DataboundError(
        'unsupported-query',
        'This search takes one text for each field. Remove the other.',
      );
    const reply = await request.load(
      withParams(withConditions(request.url, conditions), {
        limit: count,
        page_size: count,
        offset: pagedBy === 'position' ? start : undefined,
        page: pagedBy === 'number' ? pageIndex + 1 : undefined,
        ordering: orderParam(request.url, 'ordering', lookupPath(signedSort(request.sortKeys))),
      }),
    );
    const { json, next } = reply;
    // With no paginator, the body is the whole list.
    if (Array.isArray(json)) return { ...reply.list(), total: json.length };
    return {
      ...reply.list(member || 'results'),
      total: toCount(getProperty(json, 'count')),
      pagedBy: pagedBy ?? (next ? pagingShownBy(next) : undefined),
    };
  },
};
