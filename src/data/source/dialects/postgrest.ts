// PostgREST, and so Supabase.
import { DataboundError } from '../../../core/errors.js';
import { toText } from '../../../core/text.js';
import { isEmpty } from '../../../core/values.js';
import type { QueryWord } from '../../query-words.js';
import {
  conditionsOf,
  escapeRegExp,
  fieldsForWord,
  isTextField,
  storedValues,
  type Condition,
} from './conditions.js';
import { orderParam, totalInHeaders, withPairs, withParams, type Pair } from './query-string.js';
import type { Dialect, FieldValue, PageRequest, ServerField } from './types.js';

/** A column with one of these names would be read as an option, and its filter would be lost. */
const OPTIONS = /^(select|order|limit|offset|columns|on_conflict|and|or|not)$/;

const LARGEST_SMALLINT = 32767;

const quoted = (value: unknown): string => `"${toText(value).replace(/["\\]/g, '\\$&')}"`;

const column = (name: string): string => (/^\w+$/.test(name) && !OPTIONS.test(name) ? name : quoted(name));

/** `ilike` cannot escape an asterisk, so a text with one goes as a regular expression. */
function containing(text: string): [operator: string, pattern: string] {
  return text.includes('*')
    ? ['imatch', escapeRegExp(text)]
    : ['ilike', `*${text.replace(/[\\%_]/g, '\\$&')}*`];
}

const equalTo = ({ field, value }: FieldValue): Pair => [column(field), `eq.${toText(value)}`];

/** A value after an operator is taken as it is. Only inside brackets does it need quotes. */
async function pairOfCondition({ field, operator, value }: Condition, request: PageRequest): Promise<Pair> {
  const name = column(field);
  if (operator === 'contains') return [name, containing(String(value)).join('.')];
  if (operator !== 'values') return [name, `${operator === 'min' ? 'gte' : 'lte'}.${value}`];
  const values = value.some(isEmpty) ? storedValues(value, await request.fieldOf(field)) : value;
  const given = values.filter((one) => one !== null);
  if (!given.length) return [name, 'is.null'];
  const list = `in.(${given.map(quoted).join()})`;
  if (given.length < values.length) return ['or', `(${name}.is.null,${name}.${list})`];
  return given.length > 1 ? [name, list] : equalTo({ field, value: given[0] });
}

function pairsOfWord({ text, isExcluded }: QueryWord, searched: ServerField[]): Pair[] {
  // PostgreSQL refuses a number that the column's type cannot hold.
  const canHold = ({ samples }: ServerField): boolean =>
    Number(text) <= LARGEST_SMALLINT || samples.some((sample) => Number(sample) > LARGEST_SMALLINT);
  const [operator, pattern] = containing(text);
  const tests = searched
    .filter((field) => isTextField(field) || canHold(field))
    .map((field) => [
      column(field.name),
      isTextField(field) ? `${operator}.${quoted(pattern)}` : `eq.${text}`,
    ]);
  if (isExcluded) return tests.map(([name, test]) => ['or', `(${name}.is.null,${name}.not.${test})`]);
  return tests.length ? [['or', `(${tests.map((test) => test.join('.')).join()})`]] : [];
}

export const dialect: Dialect = {
  pagedBy: 'position',

  async readPage(request) {
    const pairs: Pair[] = [];
    for (const condition of await conditionsOf(request))
      pairs.push(await pairOfCondition(condition, request));
    for (const word of request.words) {
      const fields = await fieldsForWord('postgrest', request, word);
      const found = pairsOfWord(word, fields);
      // No field can hold this word.
      if (!found.length && !word.isExcluded) return { records: [], total: 0 };
      pairs.push(...found);
    }
    const order = request.sortKeys.map(
      ({ field, descending }) => `${column(field)}.${descending ? 'desc' : 'asc'}`,
    );
    const reply = await request.load(
      withParams(withPairs(request.url, pairs), {
        limit: request.count,
        offset: request.start,
        order: orderParam(request.url, 'order', order.join()),
      }),
      { prefer: 'count=exact' },
    );
    return { ...reply.list(request.member), total: totalInHeaders(reply.headers) };
  },

  recordUrl(listUrl, key) {
    // A PATCH or DELETE with no filter would change every row of the table.
    if (!key.length || key.some(({ value }) => isEmpty(value)))
      throw new DataboundError(
        'missing-key',
        'the record has no key, so it cannot be written. Check key-field.',
      );
    return withPairs(listUrl, key.map(equalTo));
  },

  adaptWrite(write) {
    const { method, url, version, headers } = write;
    const isFiltered = method === 'PATCH' || method === 'DELETE';
    // If key-field names a column that is not unique, the server undoes the write.
    const prefer = `return=representation${isFiltered ? ', handling=strict, max-affected=1' : ''}`;
    return {
      ...write,
      url: isFiltered && version ? withPairs(url, [equalTo(version)]) : url,
      headers: { ...headers, prefer },
    };
  },

  wroteNothing: (json) => Array.isArray(json) && !json.length,
};
