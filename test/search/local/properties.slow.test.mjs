import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { parseQuery } from '../../../dist/lib/search/parse-query.js';
import { createLocalBackend } from '../../../dist/lib/search/providers/local.js';
import { requestFor, settingsFor } from './settings.js';

const seed = 20_240_607;

const PIECES = [
  ...'"“()-–*:  \n.+#\'aé大の😀\ud800\u0301\xad',
  'OR',
  'AND',
  'site:',
  'title:',
  'the',
  'kite',
  '. ',
];
const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 60, size: 'max' }),
);

function search(records, settings, query, request) {
  return createLocalBackend(settingsFor(records, settings)).search({
    ...requestFor(query, request),
    tree: parseQuery(query),
  });
}

/** Also checks that no node is empty. */
function depthOf(node) {
  if (node.kind === 'not') return 1 + depthOf(node.operand);
  assert.ok(node.operands ? node.operands.length > 1 : (node.text ?? node.site).trim());
  return 1 + Math.max(0, ...(node.operands ?? []).map(depthOf));
}

it('the parser makes a well-formed tree, or none, of any string', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const tree = parseQuery(text);
      if (tree) depthOf(tree);
      else assert.doesNotMatch(text, /\bkite\b/);
    }),
    { seed, numRuns: 5000 },
  );
});

it('the parser keeps the tree shallow however deep the brackets go', () => {
  for (const opening of ['(', '-(a ', '(a b OR '])
    assert.ok(depthOf(parseQuery(`${opening.repeat(20_000)}z`)) < 60);
});

it('any query over any text gives ranges that are in order and inside the text', async () => {
  const records = fc.array(
    fc.record({ title: anyText, body: fc.array(anyText).map((texts) => texts.join(' ')) }),
  );
  await fc.assert(
    fc.asyncProperty(records, anyText, fc.boolean(), async (records, query, isTyping) => {
      for (const hit of (await search(records, { match: 'any' }, query, { isTyping })).results) {
        for (const part of ['title', 'description']) {
          const edges = [-1, ...hit[`${part}Ranges`].flat(), hit[part].length + 1];
          assert.ok(edges.every((edge, at) => !at || edge > edges[at - 1]));
        }
      }
    }),
    { seed, numRuns: 500 },
  );
});

// Each word with its stem. The second half is rare, so that both ways of finding a phrase are used.
const STEMS = {
  cat: 'cat',
  cats: 'cat',
  car: 'car',
  dog: 'dog',
  carts: 'cart',
  cart: 'cart',
  door: 'door',
  dogs: 'dog',
};
const WORDS = Object.keys(STEMS);
const FIELDS = ['title', 'body'];

const documentWord = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom('the', ...WORDS.slice(0, 4)) },
  fc.constantFrom(...WORDS.slice(4)),
);
const text = fc.array(documentWord, { maxLength: 4 }).map((words) => words.join(' '));
const documents = fc.array(
  fc.record({
    title: text,
    body: text,
    note: text,
    url: fc.constantFrom('https://a.test/', 'https://b.test/'),
  }),
  { minLength: 1, maxLength: 60, size: 'max' },
);

const field = fc.constantFrom(undefined, undefined, 'title', 'note');
const { query: queries } = fc.letrec((tie) => ({
  query: fc.oneof(
    { maxDepth: 3 },
    fc.record({ field, word: fc.constantFrom(...WORDS, 'absent') }),
    fc.record({ field, prefix: fc.constantFrom('c', 'car', 'cats', 'doo', 'th', 'x') }),
    fc.record({ field, phrase: fc.array(fc.constantFrom(...WORDS, 'the'), { minLength: 1, maxLength: 3 }) }),
    fc.record({ site: fc.constantFrom('a.test', 'b.test') }),
    fc.record({ not: tie('query') }),
    fc.record({ and: fc.array(tie('query'), { minLength: 2, maxLength: 3 }) }),
    fc.record({ or: fc.array(tie('query'), { minLength: 2, maxLength: 3 }) }),
  ),
}));

function written({ field, word, prefix, phrase, site, not, and, or }) {
  if (site) return `site:${site}`;
  if (not) return `-(${written(not)})`;
  if (and || or) return `(${(and ?? or).map(written).join(and ? ' ' : ' OR ')})`;
  return (field ? `${field}:` : '') + (word ?? (prefix ? `${prefix}*` : `"${phrase.join(' ')}"`));
}

function scan(record, { field, word, prefix, phrase, site, not, and, or }) {
  if (site) return record.url.includes(site);
  if (not) return !scan(record, not);
  if (and) return and.every((query) => scan(record, query));
  if (or) return or.some((query) => scan(record, query));
  return (field ? [field] : FIELDS).some((name) => {
    if (phrase) return ` ${record[name]} `.includes(` ${phrase.join(' ')} `);
    return record[name]
      .split(' ')
      .some((other) => (prefix ? other.startsWith(prefix) : STEMS[other] === (STEMS[word] ?? word)));
  });
}

it('boolean results equal those of a plain scan', async () => {
  await fc.assert(
    fc.asyncProperty(documents, queries, async (records, query) => {
      const { results, total } = await search(records, { fields: FIELDS.join(' ') }, written(query), {
        pageSize: 100,
      });
      const expected = [...records.keys()].filter((at) => scan(records[at], query));
      assert.deepEqual(
        results.map(({ record }) => records.indexOf(record)).sort((a, b) => a - b),
        expected,
      );
      assert.equal(total, expected.length);
    }),
    { seed, numRuns: 1000 },
  );
});
