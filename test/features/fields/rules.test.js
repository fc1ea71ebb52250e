import '../../../src/define/checkbox-list.ts';
import '../../../src/define/repeater.ts';
import { descriptors } from '../../../src/descriptors/registry.ts';
import { startApi } from '../../support/api.js';
import { expectAccessible } from '../../support/axe.js';
import { watchProblems } from '../../support/lists.js';
import {
  captureConsole,
  expect,
  fill,
  mount,
  press,
  replyUrl,
  settle,
  text,
  texts,
  type,
  waitUntil,
} from '../../support/page.js';
import { open, slowSource } from '../editing/support.js';

const order = () => [{ id: 1, code: 'AB', qty: 2, ordered: '2026-03-05', shipped: '2026-03-07', note: '' }];
const CONTROLS = ['code', 'qty', 'ordered', 'shipped', 'note']
  .map((name) => `<label>${name} <input bind="${name}"></label>`)
  .join('');

const ELEMENTS = {
  'the grid': (fields) => `<x-datagrid edit-item-index="0" key-field="id">${fields}</x-datagrid>`,
  'the data list': (fields) =>
    `<x-datalist edit-item-index="0" key-field="id">${fields}<template>{{ code }}</template></x-datalist>`,
  'the details view': (fields) =>
    `<x-details-view mode="edit" key-field="id" lang="de">${fields}</x-details-view>`,
  'a form view with its own controls': (fields) =>
    `<x-form-view key-field="id">${fields}<template slot="edit-item">${CONTROLS}</template></x-form-view>`,
};

for (const [name, markup] of Object.entries(ELEMENTS)) {
  describe(`fields in ${name}`, () => {
    it('keep their limits, each with a message, and the first gets the focus', async () => {
      const data = order();
      const { list, control, message, alert } = await open(
        markup(`<x-field name="code" pattern="[A-Z]+" message="Capitals only."></x-field>
          <x-field name="qty" min="1" max="9" step="2"></x-field><x-field name="note" min-length="3" max-length="5"></x-field>`),
        { dataSource: data },
      );
      await fill(control('code'), 'ab');
      await fill(control('qty'), '11');
      await fill(control('note'), 'x');
      await press('Enter');
      expect([message('code'), document.activeElement === control('code'), alert()]).to.deep.equal([
        'Capitals only.',
        true,
        null,
      ]);
      expect([message('qty'), message('note')].join()).to.match(/9.*3/);
      await expectAccessible(list);

      await fill(control('code'), 'CD');
      await fill(control('note'), 'abcdefg');
      await fill(control('qty'), '4');
      expect([message('code'), message('note')]).to.deep.equal([null, null]);
      await press('Enter');
      // The words are the browser's own, and only some browsers name the nearest steps.
      const native = Object.assign(document.createElement('input'), {
        type: 'number',
        min: 1,
        step: 2,
        value: 4,
      });
      expect(message('qty')).to.equal(native.validationMessage).and.not.to.equal('');
      expect(data).to.deep.equal(order());
      await fill(control('qty'), '5');
      await press('Enter');
      expect(data[0]).to.include({ code: 'CD', qty: 5, note: 'abcde' });
    });

    it('keep a rule across fields, which an empty field skips', async () => {
      const data = order();
      const { control, message } = await open(
        markup(`<x-field name="note" rule="len(note) <= qty" message="Too long for so few."></x-field>`),
        { dataSource: data },
      );
      await fill(control('note'), 'abc');
      await press('Enter');
      expect([message('note'), data[0].note]).to.deep.equal(['Too long for so few.', '']);
      await fill(control('qty'), '3');
      expect(message('note')).to.equal(null);
      await fill(control('qty'), '-1');
      await fill(control('note'), '');
      await press('Enter');
      expect(data[0].qty).to.equal(-1);
    });
  });
}

describe('the messages of fields', () => {
  const SHIPPED = '<x-field name="shipped" rule="shipped >= ordered" message="Too early."></x-field>';
  const form = (controls, fields = SHIPPED, attributes = '') =>
    `<x-form-view ${attributes}>${fields}<template slot="edit-item">${controls}</template></x-form-view>`;

  it('stand where the template puts them with $errors, and only there', async () => {
    const { list, control, message } = await open(
      form(
        '<p>{{ $errors.shipped }}</p><input bind="shipped" aria-describedby="hint"><i id="hint">A date</i>',
      ),
      { dataSource: order() },
    );
    await fill(control('shipped'), '2026-03-01');
    await press('Enter');
    expect([
      text(list),
      message('shipped'),
      control('shipped').getAttribute('aria-describedby'),
    ]).to.deep.equal(['Too early.A date', 'Too early.', `${list.querySelector('p').id} hint`]);
    await fill(control('shipped'), '2026-03-09');
    expect([text(list), control('shipped').getAttribute('aria-describedby')]).to.deep.equal([
      'A date',
      'hint',
    ]);
  });

  it('go to the error slot when their field has no editor', async () => {
    captureConsole();
    const { control, alert } = await open(form('<input bind="ordered">'), { dataSource: order() });
    await fill(control('ordered'), '2026-04-01');
    await press('Enter');
    expect(alert()).to.equal('The change was not saved. Shipped: Too early.');
  });

  it('are tied to the inputs of a list control', async () => {
    const { message, control } = await open(
      form(
        '<input bind="code"><x-checkbox-list bind="tags" label="Tags"><option>a</option></x-checkbox-list>',
        '<x-field name="tags" rule="len(tags) > 1" message="Two, please."></x-field>',
      ),
      { dataSource: [{ code: 'x', tags: ['a'] }] },
    );
    control('code').focus();
    await press('Enter');
    expect([message('tags'), document.activeElement.type]).to.deep.equal(['Two, please.', 'checkbox']);
  });

  it("come from a descriptor's validate, which may take time", async () => {
    const asked = [];
    const validate = (value, { qty }) => new Promise((resolve) => asked.push({ value, qty, resolve }));
    descriptors.register('CheckedOrder', { properties: [{ name: 'code', attributes: { validate } }] });
    const data = order();
    const { control, message } = await open(form(CONTROLS, '', 'record-type="CheckedOrder"'), {
      dataSource: data,
    });
    await fill(control('qty'), '3');
    await fill(control('code'), 'XY');
    await press('Enter');
    asked[0].resolve('That code is taken.');
    await settle();
    expect([asked[0].value, asked[0].qty, message('code'), data[0].code]).to.deep.equal([
      'XY',
      3,
      'That code is taken.',
      'AB',
    ]);
    await type('Z');
    await press('Enter');
    asked[1].resolve(true);
    await settle();
    expect(data[0].code).to.equal('XYZ');
  });

  const REPLIES = {
    'ASP.NET Core': { title: 'Invalid', errors: { 'Lines[0].Qty': ['Too many.'], '': ['Closed.'] } },
    Laravel: { message: 'Too many.', errors: { 'lines.0.qty': ['Too many.'], '': ['Closed.'] } },
    Django: { lines: [{ qty: ['Too many.'] }], non_field_errors: ['Closed.'] },
    Rails: { 'lines[0].qty': ['Too many.'], base: ['Closed.'] },
    'RFC 9457': { errors: [{ pointer: '#/lines/0/qty', detail: 'Too many.' }, { detail: 'Closed.' }] },
    'JSON:API': {
      errors: [
        { source: { pointer: '/data/attributes/lines/0/qty' }, detail: 'Too many.' },
        { title: 'Closed.' },
      ],
    },
    Spring: { errors: [{ property: 'lines[0].qty', message: 'Too many.' }, { message: 'Closed.' }] },
    'Web API 2': {
      Message: 'Invalid',
      ModelState: { 'model.Lines[0].Qty': ['Too many.'], model: ['Closed.'] },
    },
    OData: {
      error: {
        message: 'Invalid',
        details: [{ target: 'Lines/0/Qty', message: 'Too many.' }, { message: 'Closed.' }],
      },
    },
    FastAPI: {
      detail: [
        { loc: ['body', 'lines', 0, 'qty'], msg: 'Too many.' },
        { loc: ['body'], msg: 'Closed.' },
      ],
    },
  };
  it('come from a server, in the shape of each framework', async () => {
    captureConsole();
    const api = await startApi({ orders: [{ id: 1, code: 'x', lines: [{ qty: 1 }] }] });
    const { control, message, alert } =
      await open(`<x-data-source id="s" src="${api.url}/orders" writable></x-data-source>
      ${form('<input bind="code"><template each="lines"><input bind="qty"></template>', '', 'source="s"')}`);
    for (const [name, body] of Object.entries(REPLIES)) {
      await api.script({ status: 422, body });
      await fill(control('code'), name);
      await press('Enter');
      await waitUntil(() => alert() && message('qty'), name);
      expect([name, message('qty'), alert(), document.activeElement === control('qty')]).to.deep.equal([
        name,
        'Too many.',
        'The change was not saved. Closed.',
        true,
      ]);
    }
  });

  it("come from a Response that the page waits for, and from a custom source's error", async () => {
    captureConsole();
    const source = slowSource(order());
    const { list, control, message } = await open(form(CONTROLS, ''), { dataSource: source });
    list.addEventListener(
      'update-command',
      ({ detail }) => detail.waitUntil(fetch(replyUrl({ qty: ['Too many.'] }, { status: 400 }))),
      { once: true },
    );
    await fill(control('qty'), '30');
    await press('Enter');
    await waitUntil(() => message('qty') === 'Too many.');
    await type('0');
    expect(message('qty')).to.equal(null);
    await press('Enter');
    source.writes[0].fail(Object.assign(new Error('Refused'), { fields: { Code: 'Taken.' } }));
    await settle();
    expect(message('code')).to.equal('Taken.');
  });

  it('never come from a rule that data has written', async () => {
    const problems = watchProblems();
    await mount(
      '<x-repeater><template><x-form-view><x-field name="a" rule="{{ $item }}"></x-field></x-form-view></template></x-repeater>',
      { dataSource: ['true'] },
    );
    expect(problems.codes).to.deep.equal(['unsafe-binding']);
  });
});

describe('options, editor and default', () => {
  it('shape the editors of a new record', async () => {
    const data = [{ id: 1, status: 'lost', mail: 'a@b.test', note: '', qty: 3, isRush: false }];
    const { list, command, control, message } = await open(
      `<x-datagrid key-field="id">
      <x-field name="status" options="open, paid" default="open"></x-field><x-field name="mail" editor="email"></x-field>
      <x-field name="note" editor="textarea"></x-field><x-field name="qty" default="1" hidden></x-field><x-field name="isRush" default="true"></x-field>
      <x-column commands="edit new"></x-column></x-datagrid>`,
      { dataSource: data },
    );
    await command('new');
    expect([texts(list, 'option'), control('status').value, control('note').localName]).to.deep.equal([
      ['', 'open', 'paid'],
      'open',
      'textarea',
    ]);
    await fill(control('mail'), 'nobody');
    await press('Enter');
    expect(message('mail')).to.equal(control('mail').validationMessage);
    await type('@c.test');
    await press('Enter');
    expect(data[1]).to.deep.equal({
      id: 2,
      status: 'open',
      mail: 'nobody@c.test',
      note: '',
      qty: 1,
      isRush: true,
    });
    await command('edit');
    expect(control('status').value).to.equal('lost');
  });
});
