import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { findJsonFault } from '../../../dist/lib/data/readers/json-fault.js';
import { readRecords } from '../../../dist/lib/data.js';
import { parseJson } from '../../../dist/lib/data/parse-json.js';
import { sortRecords } from '../../../dist/lib/data/view/sort.js';
import { assertRefused, recordsOf } from './support.mjs';

const RECORDS = [{ a: 1 }, { a: 2 }];

describe('JSON and JSON Lines', () => {
  for (const [name, text, options] of [
    ['a list inside an object', '{"count":2,"items":[{"a":1},{"a":2}]}'],
    ['a member', '{"x":[{}],"y":{"z":[{"a":1},{"a":2}]}}', { member: 'y.z' }],
    ['lines with no name', '{"a":1}\r\n\r\n\ufeff{"a":2}\r\n'],
    ['lines named .json', '{"a":1}\n{"a":2}', { name: 'x.json' }],
    ['an array named .jsonl', '[\n{"a":1},\n{"a":2}\n]', { name: 'x.jsonl' }],
    ['JSON named .csv', '[{"a":1},{"a":2}]', { name: 'x.csv' }],
    ['JSON served as HTML', '[{"a":1},{"a":2}]', { contentType: 'text/html' }],
    ['a Markdown fence', '```json\n[{"a":1},{"a":2}]\n```'],
  ]) {
    it(`reads ${name}`, async () => assert.deepEqual(await recordsOf(text, options), RECORDS));
  }

  it('reads one line of JSON Lines as one record, whatever lists it holds', async () => {
    assert.deepEqual(await recordsOf('{"id":1,"lines":[{}]}', { contentType: 'application/x-ndjson' }), [
      { id: 1, lines: [{}] },
    ]);
  });

  it('keeps an integer that is too long for a number as text', async () => {
    assert.deepEqual(await recordsOf('[{"id":12345678901234567890,"s":" 12345678901234567890","n":1e21}]'), [
      { id: '12345678901234567890', s: ' 12345678901234567890', n: 1e21 },
    ]);
  });

  it('keeps the digits of any number that does not fit, in a file and inline alike', async () => {
    const text = '{"a":0.1234567890123456789,"b":-9007199254740993,"c":1e999,"d":0.10000000000000001}';
    const record = { a: '0.1234567890123456789', b: '-9007199254740993', c: '1e999', d: 0.1 };
    assert.deepEqual(await recordsOf(`[${text}]`), [record]);
    assert.deepEqual(await recordsOf(`${text}\n${text}`), [record, record]);
    assert.deepEqual(parseJson(text, 'the inline data'), record);
    assert.deepEqual(parseJson('[1e-400]', 'the inline data'), ['1e-400']);
    const descriptor = { properties: ['a', 'b'].map((name) => ({ name, type: 'number' })) };
    assert.deepEqual(await recordsOf(`[${text}]`, { descriptor }), [record]);
  });

  it('leaves numbers that were saved as text to sort by size, also beside a long amount', async () => {
    const { records, descriptor } = await readRecords(
      '[{"price":"18.5","sum":12345678901234567.89},{"price":"18.25"},{"price":"9"}]',
    );
    const sorted = sortRecords(records, [{ field: 'price' }], {
      records,
      descriptor,
      environment: { culture: 'en' },
    });
    assert.deepEqual(
      sorted.map(({ price }) => price),
      ['9', '18.25', '18.5'],
    );
  });

  it('describes long amounts as numbers, and long identifiers as text', async () => {
    const { descriptor } = await readRecords(
      '[{"id":12345678901234567890,"sum":12345678901234567.89},{"sum":2}]',
    );
    assert.deepEqual(
      descriptor.properties.map(({ type }) => type),
      ['string', 'number'],
    );
  });

  it('changes text only where a type is declared', async () => {
    const descriptor = { properties: [{ name: 'unitPrice', type: 'number' }] };
    assert.deepEqual(await recordsOf('[{"unit_price":"2.5","n":"3"},{"unit_price":4}]', { descriptor }), [
      { unit_price: 2.5, n: '3' },
      { unit_price: 4 },
    ]);
  });

  for (const [fault, text, message] of [
    ['a comma at the end', '[\n {"a":1},\n]', /line 3, column 1. Remove the comma/],
    ['a comment', '// note\n[]', /line 1, column 1. Remove the comment/],
    ['NaN', '[{"a":\n  NaN}]', /"NaN}]" is out of place at line 2, column 3/],
    ['Infinity', '[{"a":-Infinity}]', /JSON has no NaN, Infinity/],
    ['the words of Python', '[{"a":None}]', /true, false and null/],
    ['a bare name', '[{a:1}]', /Put the name in double quotes/],
    ['a script', 'var data = [];', /It is a script/],
    ['a lone backslash', '[{"a":"C:\\dir"}]', /Write a backslash/],
    ['a line break in text', '[{"a":"x\ny"}]', /write a line break/],
    ['a leading zero', '[{"a":007}]', /leading zeros/],
    ['single quotes', "[{'a':1}]", /line 1, column 3/],
    ['a file that was cut short', '[{"a":1},\n{"a"', /ends too early, at line 2/],
    ['a broken line', '{"a":1}\n\n{"a":}', /line 3, column 6/],
    ['an empty file', '', /it is empty/],
  ]) {
    it(`says what is wrong with ${fault}`, () =>
      assertRefused(text, 'bad-json', message, { name: 'x.json' }));
  }

  it('finds no fault inside valid JSON', () => {
    fc.assert(
      fc.property(fc.json(), (json) => findJsonFault(`${json} !`) === json.length + 1),
      { seed: 1 },
    );
  });
});
