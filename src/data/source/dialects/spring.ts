// Spring Data's pages, from a controller or from Spring Data REST. Filters need Querydsl's binding.
import { isEmpty, isObject, type Fields } from '../../../core/values.js';
import { getProperty } from '../../../descriptors/read.js';
import { conditionsOf, unsupported, type Condition } from './conditions.js';
import { paramsOf, toCount, withConditions, withParams, withTieBreaks, type Pair } from './query-string.js';
import type { Dialect } from './types.js';

const OPTIONS = /^(page|size|sort|projection)$/;

function pairsOf({ field, operator, value }: Condition): Pair[] {
  if (OPTIONS.test(field))
    throw unsupported('spring', `tell a filter on "${field}" from its option of that name`);
  if (operator !== 'values' || value.some(isEmpty))
    throw unsupported('spring', `filter "${field}" by anything but given values`);
  return value.map((one) => [field, one]);
}

/** Spring Data REST names the list after its type, and may leave an empty one out. */
function memberIn(body: Fields): string | undefined {
  if ('content' in body) return 'content';
  const [name] = Object.keys(body._embedded ?? {});
  return name && `_embedded.${name}`;
}

export const dialect: Dialect = {
  pagedBy: 'number',

  async readPage(request) {
    if (request.words.length) throw unsupported('spring', 'search');
    const order = request.sortKeys.map(({ field, descending }) => `${field},${descending ? 'desc' : 'asc'}`);
    const reply = await request.load(
      withParams(withConditions(request.url, (await conditionsOf(request)).flatMap(pairsOf)), {
        page: request.pageIndex,
        size: request.count,
        sort: withTieBreaks(order, paramsOf(request.url).getAll('sort')),
      }),
    );
    const body = isObject(reply.json) ? reply.json : {};
    if (Array.isArray(body)) return { ...reply.list(), total: body.length };
    const total = toCount(getProperty(body, 'page.totalElements') ?? body.totalElements);
    const found = memberIn(body);
    if (!found && total !== undefined) return { records: [], total };
    return { ...reply.list(request.member || found), total };
  },

  /** Spring Data REST leaves the id out of a record, which then has it only in its own address. */
  toRecord({ _links, ...record }) {
    const self = getProperty(_links, 'self.href');
    if (typeof self !== 'string' || 'id' in record) return record;
    const id = decodeURIComponent(self.split(/[?{]/)[0]!.split('/').at(-1)!);
    return { id: /^[1-9]\d{0,14}$/.test(id) ? Number(id) : id, ...record };
  },
};
