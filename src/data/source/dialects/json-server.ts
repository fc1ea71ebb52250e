// json-server 0.17 and 1. They spell everything differently, so the first reply decides which this is.
import { DataboundError } from '../../../core/errors.js';
import { isEmpty } from '../../../core/values.js';
import { getProperty } from '../../../descriptors/read.js';
import type { QueryWord } from '../../query-words.js';
import {
  cannotExclude,
  commaList,
  conditionsOf,
  escapeRegExp,
  unsupported,
  type Condition,
} from './conditions.js';
import {
  signedSort,
  toCount,
  totalInHeaders,
  withConditions,
  withParams,
  type Pair,
} from './query-string.js';
import type { Dialect, PageRequest, ServerPage } from './types.js';

const NAME = 'json-server';
const OPTIONS = /^(q|callback|_(page|per_page|limit|start|end|sort|order|embed|expand))$/;

/** Version 0.17 has a regular expression for each field, and one text to find in any field. */
function searchPairs(words: readonly QueryWord[]): Pair[] {
  const anywhere = words.filter(({ field }) => !field);
  const excluded = anywhere.find(({ isExcluded }) => isExcluded);
  if (excluded) throw cannotExclude(excluded);
  const patterns = new Map<string, string>();
  for (const { field, text, isExcluded } of words) {
    const lookAhead = `(?${isExcluded ? '!' : '='}[^]*${escapeRegExp(text)})`;
    if (field) patterns.set(`${field}_like`, (patterns.get(`${field}_like`) ?? '^') + lookAhead);
  }
  return anywhere.length ? [['q', anywhere.map(({ text }) => text).join(' ')], ...patterns] : [...patterns];
}

function pairsOf({ field, operator, value }: Condition, version: 0 | 1): Pair[] {
  if (operator !== 'values')
    return [[`${field}_${{ min: 'gte', max: 'lte', contains: 'contains' }[operator]}`, value]];
  if (OPTIONS.test(field))
    throw unsupported(NAME, `tell a filter on "${field}" from its option of that name`);
  if (value.some(isEmpty)) throw unsupported(NAME, `find records with no "${field}"`);
  if (version === 1 && value.length > 1) return [[`${field}_in`, commaList(NAME, field, value)]];
  return value.map((one) => [field, one]);
}

async function readVersion0(request: PageRequest, conditions: Condition[]): Promise<ServerPage | undefined> {
  const { pageIndex, count, sortKeys, notes } = request;
  const texts = conditions.flatMap(({ field, operator, value }) =>
    operator === 'contains' ? { field, text: String(value), isExcluded: false } : [],
  );
  const pairs = [
    ...searchPairs([...request.words, ...texts]),
    ...conditions.flatMap((condition) => (condition.operator === 'contains' ? [] : pairsOf(condition, 0))),
  ];
  const reply = await request.load(
    withParams(withConditions(request.url, pairs), {
      _page: pageIndex + 1,
      _limit: count,
      _sort: sortKeys.map(({ field }) => field).join(),
      _order: sortKeys.map(({ descending }) => (descending ? 'desc' : 'asc')).join(),
    }),
  );
  const total = totalInHeaders(reply.headers);
  if (total === undefined && notes.version !== 0) return undefined;
  notes.version = 0;
  return { ...reply.list(request.member), total };
}

async function readVersion1(request: PageRequest, conditions: Condition[]): Promise<ServerPage> {
  const { url, pageIndex, count, sortKeys } = request;
  if (request.words.length) throw unsupported(NAME, 'search in version 1');
  // It would answer that nothing matches.
  if (conditions.some(({ operator, value }) => /min|max/.test(operator) && Number.isNaN(Number(value))))
    throw unsupported(NAME, 'filter by a range of dates in version 1');
  const pairs = conditions.flatMap((condition) => pairsOf(condition, 1));
  const reply = await request.load(
    withParams(withConditions(url, pairs), {
      _page: pageIndex + 1,
      _per_page: count,
      _sort: signedSort(sortKeys),
    }),
  );
  const total = toCount(getProperty(reply.json, 'items'));
  if (total === undefined) {
    throw new DataboundError(
      'wrong-dialect',
      `${url} does not page as json-server does: it sent neither X-Total-Count nor "items". Expose that header, or use page-url.`,
    );
  }
  request.notes.version = 1;
  return { ...reply.list('data'), total };
}

export const dialect: Dialect = {
  pagedBy: 'number',
  async readPage(request) {
    const conditions = await conditionsOf(request);
    const page = request.notes.version === 1 ? undefined : await readVersion0(request, conditions);
    return page ?? readVersion1(request, conditions);
  },
};
