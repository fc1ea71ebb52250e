import '../../../src/define/data-source.ts';
import '../../../src/define/datagrid.ts';
import '../../../src/define/details-view.ts';
import '../../../src/define/dropdown-list.ts';
import { startApi } from '../../support/api.js';
import { click, expect, fill, place, press, settle, texts, waitUntil } from '../../support/page.js';

describe('masters and details on a server', () => {
  let api;
  let stage;
  const find = (selector) => stage.querySelector(selector);

  beforeEach(async () => {
    api = await startApi({
      customers: [{ id: 'ada' }, { id: 'bo' }],
      orders: ['ada', 'ada', 'ada', 'bo', 'bo', 'bo'].map((customer, at) => ({ id: at + 1, customer })),
      lines: [{ id: 1, order: 2, item: 'Tea' }],
    });
    stage = place(`
      <x-dropdown-list id="customer" src="${api.url}/customers" value-field="id"></x-dropdown-list>
      <x-data-source id="order-source" src="${api.url}/orders?customer={customer}" dialect="json-server">
        <x-parameter name="customer" control="customer"></x-parameter>
      </x-data-source>
      <x-datagrid id="orders" source="order-source" page-size="2" selection="single"></x-datagrid>
      <x-data-source id="line-source" src="${api.url}/lines?order={order}" writable>
        <x-parameter name="order" control="orders"></x-parameter>
      </x-data-source>
      <x-datagrid id="lines" source="line-source">
        <x-column field="item"></x-column><x-column commands="new"></x-column>
      </x-datagrid>`);
    await waitUntil(() => find('#orders').items.length);
    await click(find('#orders').items[1].find('td'));
    await waitUntil(() => find('#lines').items.length);
  });

  it('asks for no details until the drop-down has its options', async () => {
    expect((await api.requests()).join('\n'))
      .to.match(/customer=ada/)
      .and.not.match(/customer=&/);
  });

  it('joins a new detail to the master that its source follows', async () => {
    await click(find('[data-command=new]'));
    await fill(find('[bind=item]'), 'Jam');
    await press('Enter');
    await waitUntil(() => find('#lines').items.length === 2);
    expect((await api.data()).lines.at(-1)).to.eql({ id: 2, order: 2, item: 'Jam' });
  });

  it('drops the selection, and its details, when the source asks for other records', async () => {
    find('select').focus();
    await press('ArrowDown');
    await waitUntil(() => find('#orders').dataKeys[0] === 4);
    await settle(stage);
    expect(find('#orders').selectedKeys).to.eql([]);
    expect(texts(stage, '#lines tbody td')).to.eql([]);
  });

  it('keeps the selection through paging', async () => {
    find('#orders').pageIndex = 1;
    await waitUntil(() => find('#orders').dataKeys[0] === 3);
    expect(find('#orders').selectedKeys).to.eql([2]);
  });
});

describe('a view of the record that a parameter picks', () => {
  it("does not give a new record that record's key", async () => {
    const stage = place(`<x-details-view key-field="id" filter="id == $params.id" commands="new">
      <x-parameter name="id" value="1"></x-parameter></x-details-view>`);
    const people = (stage.firstChild.dataSource = [{ id: 1, name: 'Ada' }]);
    await settle(stage);
    await click(stage.querySelector('[data-command=new]'));
    await fill(stage.querySelector('[bind=name]'), 'Bo');
    await press('Enter');
    expect(people.map(({ id, name }) => `${id} ${name}`)).to.eql(['1 Ada', '2 Bo']);
  });
});
