import '../../../src/define/datagrid.ts';
import '../../../src/define/details-view.ts';
import { expectAccessible } from '../../support/axe.js';
import { click, expect, fill, mount, press, record, settle, text, texts, type } from '../../support/page.js';
import { people } from '../../support/people.js';

const mountView = (attributes = '', children = '', dataSource = people()) =>
  mount(`<x-details-view lang="en-US" key-field="id" ${attributes}>${children}</x-details-view>`, {
    dataSource,
  });
const rows = (view) => [...view.querySelectorAll('dl > *')].map((row) => texts(row, 'dt, dd').join(': '));
const labels = (view) => [...view.querySelectorAll('[bind]')].map((control) => text(control.labels[0]));
const command = (view, name) => view.querySelector(`[data-command=${name}]`);

describe('<x-details-view>', () => {
  it('shows a label and a formatted value for each field', async () => {
    const data = [
      { id: 10248, unitPrice: 4500.5, paid: true, due: '2024-02-29', ship: { city: 'Oslo' }, note: null },
    ];
    const view = await mountView('', '', data);
    expect(rows(view)).to.deep.equal([
      'ID: 10248',
      'Unit price: 4,500.5',
      'Paid: Yes',
      'Due: 2/29/2024',
      'Ship: city: Oslo',
      'Note: ',
    ]);
    expect(view.querySelector('button')).to.equal(null);
    await expectAccessible(view);
  });

  it('has the same rows for records with differing fields', async () => {
    const view = await mountView('', '', [
      { id: 1, a: 'x' },
      { id: 2, b: 'y' },
    ]);
    await click(view.querySelector('[aria-label="Page 2"]'));
    expect(rows(view)).to.deep.equal(['ID: 2', 'A: ', 'B: y']);
  });

  it('keeps its rows when the record is refreshed', async () => {
    const view = await mountView();
    const created = record(view, 'item-created');
    await settle(Object.assign(view, { dataSource: [{ id: 1, name: 'Adam', age: null }] }));
    expect([created.length, rows(view)[1]]).to.deep.equal([0, 'Name: Adam']);
  });

  it('edits through real labels, and shows why a value is refused', async () => {
    const view = await mountView('commands="edit"', '<x-field name="age" type="integer" required></x-field>');
    await click(command(view, 'edit'));
    expect([labels(view), rows(view)[0]]).to.deep.equal([['Name', 'Age'], 'ID: 1']);
    await click(view.querySelectorAll('label')[1]);
    const age = document.activeElement;
    await fill(age, '1.5');
    await press('Enter');
    expect(text(document.getElementById(age.getAttribute('aria-describedby')))).to.equal(
      age.validationMessage,
    );
    await expectAccessible(view);
    await fill(age, '30');
    await press('Enter');
    expect([view.mode, view.dataSource[0].age]).to.deep.equal(['read', 30]);
  });

  it('takes its rows and buttons from <x-column>', async () => {
    const view = await mountView(
      '',
      `<x-column field="name" header="Who"><template><b>{{ name | upper }}</b></template>
        <template slot="edit-item"><textarea bind="name"></textarea></template></x-column>
      <x-column header="Fee" value="age * 2" format="c"></x-column><x-column commands="edit new"></x-column>`,
      people(1),
    );
    expect([rows(view), texts(view, 'button')]).to.deep.equal([
      ['Who: ADA', 'Fee: $40.00'],
      ['Edit', 'New'],
    ]);
    await click(command(view, 'new'));
    expect([rows(view), labels(view), document.activeElement.localName]).to.deep.equal([
      ['Who: '],
      ['Who'],
      'textarea',
    ]);
    await expectAccessible(view);
  });

  it('offers New for an emptied list, with the fields that it had', async () => {
    const view = await mountView('commands="edit delete new"');
    await settle(Object.assign(view, { dataSource: [] }));
    expect(texts(view, 'p, button')).to.deep.equal(['Nothing to show.', 'New']);
    await expectAccessible(view);
    await click(command(view, 'new'));
    expect([labels(view), texts(view, 'p')]).to.deep.equal([['Name', 'Age'], []]);
    await type('Zed');
    await press('Enter');
    expect(rows(view)).to.deep.equal(['ID: 1', 'Name: Zed', 'Age: ']);
  });

  it('offers New for a list that was always empty only if fields are declared', async () => {
    expect(texts(await mountView('commands="new"', '', []), 'button')).to.deep.equal([]);
    expect(
      texts(await mountView('commands="new"', '<x-field name="name"></x-field>', []), 'button'),
    ).to.deep.equal(['New']);
  });

  it('follows the selection of a grid', async () => {
    const grid = await mount(
      `<x-datagrid id="staff" key-field="id" selection="single"></x-datagrid>
      <x-details-view filter="id == $params.id"><x-parameter name="id" control="staff"></x-parameter></x-details-view>`,
      { dataSource: people() },
    );
    const view = grid.nextElementSibling;
    await settle(Object.assign(view, { dataSource: grid.dataSource }));
    expect(text(view)).to.equal('Nothing to show.');
    await click(grid.items[1].wrapper);
    expect(rows(view)[1]).to.equal('Name: Ben');
  });

  it('fits long labels and long words into a narrow box', async () => {
    const view = await mountView('', '', [{ id: 1, ['long'.repeat(30)]: 'x'.repeat(500) }]);
    view.style.width = '300px';
    const list = view.querySelector('dl');
    expect(list.scrollWidth).to.be.at.most(300);
    expect(list.querySelector('dd').offsetWidth).to.be.above(100);
  });
});
