import { expect } from '@open-wc/testing';
import { locate } from '../../../src/core/diagnostics.ts';
import { asDataboundError } from '../../../src/core/errors.ts';
import { faultsIn } from '../../../src/data/source/faults.ts';

const SHAPES = {
  'ASP.NET Core': [
    {
      title: 'Invalid.',
      status: 400,
      errors: { 'Lines[0].Qty': ['Low.', 'Odd.'], '$.name': ['Bad.'], '': ['No.'] },
    },
    { 'Lines.0.Qty': 'Low. Odd.', name: 'Bad.', '': 'No.' },
  ],
  Laravel: [{ message: 'Low.', errors: { 'lines.0.qty': ['Low.'] } }, { 'lines.0.qty': 'Low.' }],
  'Django REST framework': [
    {
      title: ['Taken.'],
      non_field_errors: ['No.'],
      lines: [{}, { qty: ['Low.'] }],
      address: { non_field_errors: ['Far.'] },
    },
    { title: 'Taken.', '': 'No.', 'lines.1.qty': 'Low.', address: 'Far.' },
  ],
  'Django, for fields named like an envelope': [
    { detail: ['Long.'], message: ['Short.'], status: ['Odd.'] },
    { detail: 'Long.', message: 'Short.', status: 'Odd.' },
  ],
  'Django, for an error raised in a view': [['No.'], { '': 'No.' }],
  Rails: [
    { 'lines[0].qty': ['is low'], base: ['No.'] },
    { 'lines.0.qty': 'is low', '': 'No.' },
  ],
  'Rails, with full messages': [{ errors: ['Name is taken'] }, { '': 'Name is taken' }],
  'RFC 9457': [
    {
      title: 'Invalid.',
      errors: [
        { pointer: '#/lines/0/qty', detail: 'Low.' },
        { pointer: '#/a~1b~0', detail: 'Odd.' },
      ],
    },
    { 'lines.0.qty': 'Low.', 'a/b~': 'Odd.' },
  ],
  'JSON:API': [
    {
      errors: [
        { title: 'Invalid', detail: 'Low.', source: { pointer: '/data/attributes/qty' } },
        { title: 'Missing.', source: { pointer: '/data/relationships/customer/data' } },
        { detail: 'No.', source: { pointer: '/data' } },
      ],
    },
    { qty: 'Low.', customer: 'Missing.', '': 'No.' },
  ],
  'Spring Data REST': [
    { errors: [{ entity: 'Order', property: 'lines[0].qty', message: 'Low.' }] },
    { 'lines.0.qty': 'Low.' },
  ],
  'Spring Boot': [
    { status: 400, error: 'Bad Request', errors: [{ field: 'qty', defaultMessage: 'Low.' }] },
    { qty: 'Low.' },
  ],
  'ASP.NET Web API 2': [
    {
      Message: 'Invalid.',
      ModelState: { 'model.Qty': ['Low.'], 'order.Lines[0].Qty': ['Odd.'], model: ['No.'] },
    },
    { Qty: 'Low.', 'Lines.0.Qty': 'Odd.', '': 'No.' },
  ],
  OData: [
    { error: { message: 'Invalid.', details: [{ target: 'Address/City', message: 'Far.' }] } },
    { 'Address.City': 'Far.' },
  ],
  'OData, for one field': [
    { error: { code: '400', target: 'Qty', message: 'Low.', details: [] } },
    { Qty: 'Low.' },
  ],
  FastAPI: [
    {
      detail: [
        { loc: ['body', 'lines', 0, 'qty'], msg: 'Low.' },
        { loc: ['body'], msg: 'No.' },
      ],
    },
    { 'lines.0.qty': 'Low.', '': 'No.' },
  ],
};

describe('faultsIn', () => {
  for (const [server, [body, fields]] of Object.entries(SHAPES)) {
    it(`finds the fields in the errors of ${server}`, () => {
      const faults = faultsIn(JSON.stringify(body));
      expect(faults.fields).to.eql(fields);
      for (const message of Object.values(fields)) expect(faults.reason).to.contain(message);
    });
  }

  for (const [body, reason] of [
    ['{"detail":"CSRF Failed."}', 'CSRF Failed.'],
    ['{"code":"23505","message":"duplicate key","details":"Key exists.","hint":null}', 'duplicate key'],
    ['{"error":{"code":"x","message":{"lang":"en","value":"No."}}}', 'No.'],
    ['{"statusCode":400,"message":["Low.","Odd."],"error":"Bad Request"}', 'Low. Odd.'],
    ['Too busy.\r\n  at line 3', 'Too busy.'],
    ['<html>Oops</html>', ''],
    ['null', ''],
    ['', ''],
  ]) {
    it(`finds only a reason in ${JSON.stringify(body)}`, () => expect(faultsIn(body)).to.eql({ reason }));
  }

  it('keeps a field named __proto__ as a field', () => {
    expect(Object.entries(faultsIn('{"__proto__":["No."]}').fields)).to.eql([['__proto__', 'No.']]);
  });
});

describe("an error's fields", () => {
  it('last from any error to the one that names the element', () => {
    const thrown = Object.assign(new Error('Invalid.'), {
      fields: { qty: ['Low.', 'Odd.'], name: 'Taken.' },
    });
    const { fields } = locate(asDataboundError(thrown, 'save-failed'), document.body);
    expect(fields).to.eql({ qty: 'Low. Odd.', name: 'Taken.' });
  });
});
