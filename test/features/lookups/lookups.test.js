import '../../../src/define/repeater.ts';
import { startApi } from '../../support/api.js';
import { expectAccessible } from '../../support/axe.js';
import { watchProblems } from '../../support/lists.js';
import { click, expect, place, press, record, replyUrl, settle, texts, type } from '../../support/page.js';
import { open } from '../editing/support.js';

const CUSTOMERS = [
  { id: 1, name: 'Zinc Café' },
  { id: 2, name: 'Acorn Deli' },
  { id: 3, name: 'Moss Inn' },
];
const orders = () => [
  { id: 10, customer: 1 },
  { id: 11, customer: 2 },
  { id: 12, customer: 99 },
  { id: 13, customer: null },
];
const FIELD = '<x-field name="customer" lookup="customers" text-field="name"></x-field>';
const source = (attributes) => `<x-data-source id="customers" key-field="id" ${attributes}></x-data-source>`;
const SOURCE = source(`src="${replyUrl(CUSTOMERS, { delay: 50 })}"`);
const grid = (attributes = '', field = FIELD) =>
  `<x-datagrid key-field="id" ${attributes}>${field}<x-column commands="edit new"></x-column></x-datagrid>`;
const names = (list) => texts(list, 'tbody td:nth-child(2)');

describe('a look-up', () => {
  it('shows and sorts by the text from the first row on, and keeps a key that it cannot find', async () => {
    const stage = place(SOURCE + grid('sort="customer"'));
    const list = Object.assign(stage.querySelector('x-datagrid'), { dataSource: orders() });
    const seen = new Set();
    list.addEventListener('item-data-bound', () => names(list).length && seen.add(names(list).join()));
    const bound = record(list, 'data-bound');
    await list.updateComplete;
    expect([[...seen], bound.length]).to.deep.equal([['99,Acorn Deli,Zinc Café,'], 1]);
  });

  it('is loaded once for all rows and lists, also from a server that pages', async () => {
    const api = await startApi({ customers: CUSTOMERS });
    const stage = place(
      source(`src="${api.url}/customers" dialect="json-server"`) + grid() + grid('group-by="customer"'),
    );
    const [first, second] = stage.querySelectorAll('x-datagrid');
    for (const list of [first, second]) list.dataSource = orders();
    await settle();
    expect([names(first), (await api.requests()).length]).to.deep.equal([
      ['Zinc Café', 'Acorn Deli', '99', ''],
      1,
    ]);
    expect(texts(second, '[data-group]')).to.deep.equal(['99 1', 'Acorn Deli 1', 'Zinc Café 1', '(none) 1']);
  });

  it('is edited with a drop-down in the order of the texts, and saves the key in its own type', async () => {
    const data = orders();
    const { list, command, control } = await open(SOURCE + grid(), { dataSource: data });
    await command('edit', 2);
    expect([texts(list, 'option'), control('customer').value]).to.deep.equal([
      ['', '99', 'Acorn Deli', 'Moss Inn', 'Zinc Café'],
      '99',
    ]);
    await expectAccessible(list);
    await command('update');
    expect(data[2].customer).to.equal(99);
    await command('edit', 3);
    await type('Mo');
    await command('update');
    await command('edit', 0);
    await press('Home');
    await command('update');
    expect([data[3].customer, data[0].customer, names(list)[3]]).to.deep.equal([3, null, 'Moss Inn']);
  });

  it('gives the first record of an empty list a key in the right type', async () => {
    const data = [];
    const { command } = await open(SOURCE + grid(), { dataSource: data });
    await command('new');
    await type('Ac');
    await command('insert');
    expect(data).to.deep.equal([{ id: 1, customer: 2 }]);
  });

  it('follows changes to its source, and keeps the choice in an open editor', async () => {
    const { stage, list, command, control } = await open(SOURCE + grid(), { dataSource: orders() });
    await command('edit', 0);
    await type('Mo');
    await stage.querySelector('x-data-source').updateRecord(2, { name: 'Oak Deli' });
    await settle();
    expect([names(list)[1], control('customer').value, texts(list, 'option')]).to.deep.equal([
      'Oak Deli',
      '3',
      ['', 'Moss Inn', 'Oak Deli', 'Zinc Café'],
    ]);
  });

  it('lets the keys find one of 5,000 choices', async () => {
    const data = orders();
    const { stage, command, control } = await open(source('') + grid(), { dataSource: data });
    stage.querySelector('x-data-source').records = Array.from({ length: 5000 }, (_, at) => ({
      id: at + 1,
      // One key finds it. A browser forgets the keys before a pause, which a busy machine may make.
      name: `${at === 679 ? 'D' : 'CE'[at % 2]}${5000 - at}`,
    }));
    await settle();
    await command('edit');
    await type('D');
    expect(control('customer').length).to.equal(5001);
    await command('update');
    expect(data[0].customer).to.equal(680);
  });

  it('fills an empty select of the author, and may be declared on the source', async () => {
    const { list, control } =
      await open(`${SOURCE}<x-data-source id="orders" key-field="id" src="${replyUrl(orders())}">${FIELD}</x-data-source>
      <x-datalist source="orders"><template><select bind="customer"></select><button data-command="update">Save</button></template></x-datalist>`);
    expect([control('customer').selectedOptions[0].text, control('customer', 1).value]).to.deep.equal([
      'Zinc Café',
      '2',
    ]);
    control('customer').focus();
    await type('Mo');
    await click(list.querySelector('button'));
    expect(list.items[0].dataItem.customer).to.equal(3);
  });

  it('gives the record to an expression, in any list', async () => {
    const stage = place(
      `${SOURCE}<x-repeater filter="lookup(customer, 'customers')"><template><p>{{ lookup(customer, 'customers').name }}</p></template></x-repeater>`,
    );
    const list = Object.assign(stage.querySelector('x-repeater'), { dataSource: orders() });
    await list.updateComplete;
    expect(texts(list, 'p')).to.deep.equal(['Zinc Café', 'Acorn Deli']);
  });

  it('tries a source that failed again when the list is reloaded', async () => {
    watchProblems();
    const api = await startApi({ customers: CUSTOMERS });
    await api.script({ status: 500 });
    const { list } = await open(source(`src="${api.url}/customers"`) + grid(), { dataSource: orders() });
    list.reload();
    await settle();
    expect(names(list)[0]).to.equal('Zinc Café');
  });

  it('shows the keys and names the cause when its source fails, is missing or lacks the text', async () => {
    const problems = watchProblems();
    const pages = [
      source(`src="${replyUrl('', { status: 500 })}"`) + grid(),
      grid(),
      SOURCE + grid('', FIELD.replace('"name"></', '"title"></')),
    ];
    for (const markup of pages) {
      const { stage, list } = await open(markup, { dataSource: orders() });
      expect(names(list)).to.deep.equal(['1', '2', '99', '']);
      stage.remove();
    }
    expect([...new Set(problems.codes)]).to.deep.equal(['http-error', 'unknown-id']);
    expect(problems.warnings.join()).to.include('no text-field "title". They have: id, name.');
  });
});
