import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { toRecords } from '../../../dist/lib/descriptors/records.js';
import { assertRead, assertWarned } from './support.mjs';

const RECORDS = [{ a: 1 }, { a: 2 }];
const COLUMNS = { x: [1, 2, 3], y: [4, 5, 6] };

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
    'a list inside a named part': { user: { name: 'Ada', orders: RECORDS } },
    'a list that is a small part of it': {
      theme: 'dark',
      font: 'serif',
      menu: { wide: true, links: RECORDS },
    },
    'two parts of one form': { billing: { street: 'a', town: 'b' }, shipping: { street: 'c', town: 'd' } },
    'two pairs of numbers': { min: [0, 0], max: [4, 3] },
    'an empty list further down': { data: { wind: 3, alerts: [] } },
  })) {
    it(name, () => assertRead(JSON.stringify(json), [json]));
  }
});

describe('a warning names the member to use for', () => {
  for (const [name, [json, member, records = RECORDS]] of Object.entries({
    'a list that is the bulk of the file': [{ shop: { orders: RECORDS } }, 'shop.orders'],
    'the longer of two lists': [{ data: { new: [{}], old: RECORDS } }, 'data.old'],
    'records beside a list of errors': [
      { errors: [{ text: 'slow' }], data: { items: RECORDS } },
      'data.items',
    ],
    'a record beside an empty list': [{ errors: [], data: { id: 1 } }, 'data', [{ id: 1 }]],
    'records beside as many links': [{ data: { items: RECORDS }, links: RECORDS }, 'data.items'],
    'no hits beside links': [{ type: 'FeatureCollection', features: [], links: RECORDS }, 'features', []],
    'no data beside errors': [{ data: null, errors: RECORDS }, 'data', null],
    'a record beside included ones': [{ data: { id: 1 }, included: RECORDS }, 'data', [{ id: 1 }]],
    'records beside empty items': [{ items: [], data: { rows: RECORDS } }, 'data.rows'],
    'a list in an object with values of its own': [{ wind: 5, data: { values: RECORDS } }, 'data.values'],
    'a table with its header': [
      [
        ['town', 'people'],
        ['Leeds', '536280'],
      ],
      '.',
      [
        ['town', 'people'],
        ['Leeds', '536280'],
      ],
    ],
    'a record with an empty list': [{ id: 1, tags: [] }, '.', [{ id: 1, tags: [] }]],
    'a pair of facts and records': [[{ page: 1 }, RECORDS], '1'],
    'a list for each column': [COLUMNS, '.', [COLUMNS]],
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
    const json = {
      ada: { age: 36, town: 'Leeds' },
      bob: { age: 41, town: 'York' },
      cy: { age: 7, town: 'Hull' },
    };
    assert.deepEqual(
      await assertWarned(JSON.stringify(json), 'ambiguous-member', /a record under each key/),
      [json],
    );
  });
});

describe('in data that the page gives', () => {
  it('records are found below an envelope, whatever empty list is beside it', () => {
    for (const data of [
      { d: { results: RECORDS } },
      { kind: 'list', data: { after: null, children: RECORDS } },
      { data: { users: { nodes: RECORDS } } },
      { status: 'ok', message: [], results: { series: RECORDS } },
    ])
      assert.equal(toRecords(data), RECORDS);
    assert.deepEqual(toRecords({ data: { items: [] } }), []);
  });

  it('a list of its own comes first, and an empty one does before the links of its page', () => {
    assert.equal(toRecords({ rows: RECORDS, data: { items: [{}] } }), RECORDS);
    assert.deepEqual(toRecords({ data: [], meta: { links: RECORDS } }), []);
  });

  it('a record stays one', () => {
    const cyclic = { data: {} };
    cyclic.data.data = cyclic.data;
    for (const data of [{ id: 1, data: { items: RECORDS } }, { data: { wind: 3, hours: RECORDS } }, cyclic])
      assert.deepEqual(toRecords(data), [data]);
  });

  it('an error names the members if there are several', () =>
    assert.throws(() => toRecords({ errors: [], data: { new: RECORDS, old: RECORDS } }), {
      code: 'ambiguous-member',
      message: /member="data.new"/,
    }));
});
