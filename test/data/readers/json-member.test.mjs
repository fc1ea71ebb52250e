import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertRead, assertWarned } from './support.mjs';

const RECORDS = [{ a: 1 }, { a: 2 }];

describe('records are found below the envelope', () => {
  for (const [name, wrap] of Object.entries({
    'of OData 2': (results) => ({ d: { results } }),
    'of a search server': (hits) => ({ took: 3, hits: { total: { value: 2 }, hits } }),
    'of HAL': (orders) => ({ _embedded: { orders }, _links: { self: {} } }),
    'of GraphQL': (nodes) => ({ data: { users: { nodes } } }),
    'that also lists the fields': (records) => ({
      success: true,
      result: { fields: [{ id: 'a' }], records },
    }),
    'that has an empty list of errors': (messages) => ({ errors: [], data: { total: 2, messages } }),
    'that has links to its pages': (data) => ({ data, meta: { links: [{ url: '/2' }] } }),
  })) {
    it(name, async () => {
      await assertRead(JSON.stringify(wrap(RECORDS)), RECORDS);
      await assertRead(JSON.stringify(wrap([])), []);
    });
  }
});

describe('one object stays one record when it has', () => {
  for (const [name, json] of Object.entries({
    'a list of its own further down': { id: 1, address: { phones: RECORDS } },
    'an empty list further down': { data: { wind: 3, alerts: [] } },
  })) {
    it(name, () => assertRead(JSON.stringify(json), [json]));
  }
});

describe('a warning names the member to use for', () => {
  for (const [name, [json, member, records = RECORDS]] of Object.entries({
    'a list inside a record': [{ user: { name: 'Ada', orders: RECORDS } }, 'user.orders'],
    'the longer of two lists': [{ data: { new: [{}], old: RECORDS } }, 'data.old'],
    'records beside a list of errors': [
      { errors: [{ text: 'slow' }], data: { items: RECORDS } },
      'data.items',
    ],
    'a record beside an empty list': [{ errors: [], data: { id: 1 } }, 'data', [{ id: 1 }]],
    'a record with an empty list': [{ id: 1, tags: [] }, '.', [{ id: 1, tags: [] }]],
    'a pair of facts and records': [[{ page: 1 }, RECORDS], '1'],
    'a list for each column': [{ x: [1, 2], y: [3, 4] }, '.', [{ x: [1, 2], y: [3, 4] }]],
  })) {
    it(name, async () => {
      const text = JSON.stringify(json);
      await assertWarned(
        text,
        'ambiguous-member',
        new RegExp(`[Ss]et member="${member.replace('.', '\\.')}"`),
      );
      await assertRead(text, records, { member });
    });
  }

  it('records under their keys', async () => {
    const json = { ada: { age: 36, town: 'Leeds' }, bob: { age: 41, town: 'York' } };
    assert.deepEqual(
      await assertWarned(JSON.stringify(json), 'ambiguous-member', /a record under each key/),
      [json],
    );
  });
});
