// OData 4.
import { DataboundError } from '../../../core/errors.js';
import { toDate } from '../../../core/iso-dates.js';
import { encodeUrlPart, toText } from '../../../core/text.js';
import { isObject } from '../../../core/values.js';
import type { FieldType } from '../../../descriptors/types.js';
import type { QueryWord } from '../../query-words.js';
import {
  conditionsOf,
  fieldsForWord,
  GUID,
  isTextField,
  storedValues,
  type Condition,
} from './conditions.js';
import { paramsOf, toCount } from './query-string.js';
import type { Dialect, PageRequest, ServerField } from './types.js';

const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;

/** Names have no quotes in OData, so anything else in one would be read as syntax. */
function pathOf(field: string): string {
  if (/^[\p{L}\p{N}_./]+$/u.test(field)) return field.replaceAll('.', '/');
  throw new DataboundError('unsupported-query', `"${field}" is not the name of an OData property.`);
}

/** A value goes without quotes only if it has the form of its type, so no text can pass for syntax. */
function literal(value: unknown, type: FieldType | undefined): string {
  if (value === null || value === undefined) return 'null';
  const text = toText(value);
  const date = toDate(value);
  if (date && type === 'date') return text.slice(0, 10);
  if (date && type === 'datetime') return /T.*(Z|[+-]\d\d:\d\d)$/.test(text) ? text : date.toISOString();
  const isBare =
    type === undefined
      ? GUID.test(text) || typeof value === 'number' || typeof value === 'boolean'
      : type !== 'string' && (NUMBER.test(text) || text === 'true' || text === 'false');
  return isBare ? text : `'${text.replaceAll("'", "''")}'`;
}

const anyOf = (terms: string[]): string =>
  terms.length > 1 ? `(${terms.join(' or ')})` : (terms[0] ?? 'false');

const contains = (field: string, text: unknown): string =>
  `contains(tolower(${pathOf(field)}),${literal(toText(text).toLowerCase(), 'string')})`;

function termOfCondition({ field, operator, value }: Condition, described: ServerField): string {
  if (operator === 'contains') return contains(field, value);
  const isGuid = described.type === 'string' && !isTextField(described);
  const type = isGuid ? undefined : described.type;
  const path = pathOf(field);
  if (operator !== 'values') return `${path} ${operator === 'min' ? 'ge' : 'le'} ${literal(value, type)}`;
  return anyOf(storedValues(value, described).map((one) => `${path} eq ${literal(one, type)}`));
}

/** `$search` would be shorter, but many services lack it, and each gives it a meaning of its own. */
function termOfWord({ text, isExcluded }: QueryWord, fields: ServerField[]): string {
  const has = (field: ServerField): string =>
    isTextField(field) ? contains(field.name, text) : `${pathOf(field.name)} eq ${Number(text)}`;
  if (!isExcluded) return anyOf(fields.map(has));
  // `not` of a null is null, which would drop the record.
  return fields.map((field) => `(${pathOf(field.name)} eq null or not (${has(field)}))`).join(' and ');
}

async function filterOf(request: PageRequest): Promise<string> {
  const terms: string[] = [];
  for (const condition of await conditionsOf(request))
    terms.push(termOfCondition(condition, await request.fieldOf(condition.field)));
  for (const word of request.words) terms.push(termOfWord(word, await fieldsForWord('odata', request, word)));
  const visitors = terms.filter(Boolean).join(' and ');
  const authors = paramsOf(request.url).get('$filter');
  return visitors && authors ? `(${authors}) and ${visitors}` : visitors;
}

export const dialect: Dialect = {
  pagedBy: 'position',

  async readPage(request) {
    const reply = await request.load({
      $filter: await filterOf(request),
      $top: request.count,
      $skip: request.start,
      $orderby: request.sortKeys
        .map(({ field, descending }) => pathOf(field) + (descending ? ' desc' : ''))
        .join(),
      $count: true,
    });
    const body = isObject(reply.json) ? reply.json : {};
    return {
      ...reply.list(request.member || ('value' in body ? 'value' : '')),
      total: toCount(body['@odata.count'] ?? body['@count']),
    };
  },

  recordUrl(listUrl, key) {
    const parts = key.map(
      ({ field, value, type }) => (key.length > 1 ? `${field}=` : '') + encodeUrlPart(literal(value, type)),
    );
    return `${listUrl.replace(/\/$/, '')}(${parts.join()})`;
  },
};
