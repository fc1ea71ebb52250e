import { expectAccessible } from '../../support/axe.js';
import { gate } from '../../support/fake-server.js';
import {
  captureConsole,
  click,
  expect,
  mount,
  press,
  settle,
  text,
  texts,
  waitUntil,
} from '../../support/page.js';
import {
  answerConfirm,
  columnsOf,
  mountGrid,
  named,
  orders,
  searchingServer,
  seenColumn,
} from './support.js';

const DELETABLE = `${columnsOf('name', 'country')}<x-column commands="delete"></x-column>`;
const mountTicks = (attributes, data = orders(), columns = DELETABLE) =>
  mountGrid(`key-field="id" selection="multiple" checkboxes ${attributes}`, columns, data);
const bar = (grid) => grid.querySelector('.x-bulk');
const status = (grid) => text(bar(grid).querySelector('[role=status]'));
const namesIn = (records) => records.map(({ name }) => name).join();

async function deleteTicked(grid) {
  await click(named(bar(grid), 'Delete'));
  await waitUntil(() => !status(grid).startsWith('Deleting'));
  await settle();
}

describe('checkboxes', () => {
  it('are the selection, and neither a click elsewhere nor an arrow key changes them', async () => {
    const grid = await mountTicks('');
    await click(named(grid, 'Select Ada'));
    await click(named(grid, 'Select Cy'), { holding: 'Shift' });
    await click(grid.items[4].wrapper.cells[1]);
    await press('ArrowDown', 'a');
    expect(grid.selectedKeys).to.have.members([1, 2, 3]);
    await press(' ');
    await click(named(grid, 'Select Bo'));
    expect(grid.selectedKeys).to.have.members([1, 3, 6]);
    expect([status(grid), named(grid, 'Select all on this page').indeterminate]).to.deep.equal([
      '3 selected',
      true,
    ]);
    expect(grid.querySelectorAll('tbody :checked')).to.have.length(3);
    await expectAccessible(grid);
  });

  for (const [kind, wrap] of Object.entries({
    'in memory': (data) => data,
    'on a server': searchingServer,
  })) {
    it(`take the page, then all that match, and delete them after one question, ${kind}`, async () => {
      const data = orders();
      const questions = answerConfirm(true);
      const grid = await mountTicks('page-size="2" query="Chile"', wrap(data));
      await click(named(grid, 'Select all on this page'));
      expect(status(grid)).to.equal('2 selected');
      await click(named(grid, 'Select all 3'));
      await waitUntil(() => status(grid) === '3 selected');
      await deleteTicked(grid);
      expect([questions, namesIn(data), grid.selectedKeys]).to.deep.equal([
        ['Delete 3 records?'],
        'Ada,Cy,Di,Flo',
        [],
      ]);
    });

    it(`never delete a row that the query has taken from view, ${kind}`, async () => {
      const data = orders();
      answerConfirm(true);
      const grid = await mountTicks('page-size="2"', wrap(data));
      await click(named(grid, 'Select Ada'));
      grid.query = 'Chile';
      await settle();
      expect(status(grid)).to.equal('');
      await click(named(grid, 'Select Bo'));
      await deleteTicked(grid);
      expect(namesIn(data)).to.equal('Ada,Cy,Di,Ed,Flo,Gus');
    });
  }

  it('say which could not be deleted, and leave those ticked', async () => {
    captureConsole();
    const data = orders();
    data[1].isLocked = true;
    answerConfirm(true);
    const grid = await mountTicks('page-size="3"', searchingServer(data), columnsOf('name', 'country'));
    await click(named(grid, 'Select all on this page'));
    await deleteTicked(grid);
    expect([seenColumn(grid), grid.selectedKeys]).to.deep.equal([['Bo', 'Di', 'Ed'], [2]]);
    expect(text(grid.querySelector('.x-bulk-notice'))).to.include('1 of 3 were not deleted');
    expect(texts(grid, '.x-bulk-notice li').join()).to.match(/^Bo, Chile: .*invoiced/);
  });

  it('raise delete-command for each record, and do nothing if the visitor says no', async () => {
    const data = orders();
    const grid = await mountTicks('page-size="2"', data);
    grid.addEventListener('delete-command', (event) => event.detail.key === 5 && event.preventDefault());
    grid.selectedKeys = [5, 7, 1];
    await settle();
    const questions = answerConfirm(false);
    await deleteTicked(grid);
    expect([questions.length, data.length]).to.deep.equal([1, 7]);
    window.confirm = () => true;
    await deleteTicked(grid);
    expect([namesIn(data), grid.selectedKeys]).to.deep.equal(['Bo,Cy,Di,Ed,Flo', [5]]);
  });

  for (const attributes of ['checkboxes', '']) {
    it(`are deleted by a control anywhere, which says what failed, with "${attributes}"`, async () => {
      captureConsole();
      const data = orders();
      data[1].isLocked = true;
      const questions = answerConfirm(true);
      const grid = await mountGrid(
        `id="list" selection="multiple" page-size="3" ${attributes}`,
        DELETABLE,
        searchingServer(data),
      );
      grid.insertAdjacentHTML(
        'beforebegin',
        '<button data-for="list" data-command="delete-selected">Remove</button>',
      );
      grid.selectedKeys = [1, 2];
      await settle();
      await click(grid.previousElementSibling);
      await waitUntil(() => grid.parentNode.querySelector('[role=alert] li'));
      expect(text(grid.parentNode.querySelector('[role=alert] li'))).to.match(/^Bo, Chile: .*invoiced/);
      expect([questions, data[0].name, grid.selectedKeys]).to.deep.equal([['Delete 2 records?'], 'Bo', [2]]);
    });
  }

  it("respect what guards a row's own Delete", async () => {
    const data = orders();
    answerConfirm(true);
    const button =
      '<x-column><template><button data-command="delete" ?disabled="{{ id == 1 }}">Go</button></template></x-column>';
    const grid = await mountTicks('page-size="3"', data, columnsOf('name') + button);
    grid.addEventListener('item-command', (event) => event.detail.key === 2 && event.preventDefault());
    await click(named(grid, 'Select all on this page'));
    await deleteTicked(grid);
    expect([namesIn(data), texts(grid, '.x-bulk-notice li')]).to.deep.equal([
      'Ada,Bo,Di,Ed,Flo,Gus',
      ['Ada', 'Bo'],
    ]);
  });

  it("take no tick on the rows of the query before, while a server's reply is on its way", async () => {
    const { opened, open } = gate();
    const grid = await mountTicks(
      'page-size="2"',
      searchingServer(orders(), { before: ({ query }) => query && opened }),
    );
    grid.query = 'Chile';
    await waitUntil(() => grid.ariaBusy);
    named(grid, 'Select Ada').click();
    open();
    await settle();
    expect([seenColumn(grid), status(grid), grid.selectedKeys]).to.deep.equal([['Bo', 'Ed'], '', []]);
  });

  it("keep a selection from before a server's first reply, and forget a row that its own button deletes", async () => {
    answerConfirm(true);
    const grid = await mount(
      `<x-datagrid selection="multiple" checkboxes page-size="2">${DELETABLE}</x-datagrid>`,
      {
        dataSource: searchingServer(orders()),
        selectedKeys: [1, 2],
      },
    );
    expect(status(grid)).to.equal('2 selected');
    await click(grid.querySelector('[data-command=delete]'));
    await waitUntil(() => seenColumn(grid).join() === 'Bo,Cy');
    expect(status(grid)).to.equal('1 selected');
  });

  it('leave the focus to an editor that opens', async () => {
    const grid = await mountTicks('', orders(), `${columnsOf('name')}<x-column commands="edit"></x-column>`);
    await click(named(grid, 'Edit'));
    expect([document.activeElement.value, named(grid, 'Select Ada').type]).to.deep.equal(['Ada', 'checkbox']);
  });

  it('stop a delete when the visitor says so', async () => {
    answerConfirm(true);
    const data = orders();
    const source = searchingServer(data);
    const { opened, open } = gate();
    const grid = await mountTicks('page-size="3"', {
      ...source,
      deleteRecord: (key) => opened.then(() => source.deleteRecord(key)),
    });
    await click(named(grid, 'Select all on this page'));
    await click(named(bar(grid), 'Delete'));
    await click(named(grid, 'Stop'));
    open();
    await waitUntil(() => status(grid) === '2 selected');
    expect(data).to.have.length(6);
  });

  it("take no range with holes in a server's virtual list, and all of it by the header", async () => {
    const data = Array.from({ length: 600 }, (_, id) => ({ id, name: `n${id}` }));
    const grid = await mountTicks('virtual style="height: 300px"', searchingServer(data), columnsOf('name'));
    await click(named(grid, 'Select n0'));
    grid.scrollToIndex(550);
    await waitUntil(() => named(grid, 'Select n550'));
    await click(named(grid, 'Select n550'), { holding: 'Shift' });
    expect(grid.selectedKeys).to.deep.equal([0, 550]);
    await click(named(grid, 'Select all on this page'));
    await waitUntil(() => status(grid) === '600 selected');
  });

  it('offer no Delete in a grid that only shows', async () => {
    const grid = await mountTicks('', orders(), columnsOf('name'));
    await click(named(grid, 'Select Ada'));
    expect(texts(bar(grid), 'button')).to.deep.equal(['Clear']);
    await click(named(grid, 'Clear'));
    expect([grid.selectedKeys, document.activeElement.ariaLabel]).to.deep.equal([
      [],
      'Select all on this page',
    ]);
  });

  it('keep the cells of an editor, a heading and the footer in line', async () => {
    const columns =
      '<x-column field="name"></x-column><x-column field="freight" total></x-column><x-column commands="edit new"></x-column>';
    const grid = await mountTicks(
      'group-by="country" collapsible',
      orders(),
      `${columns}<template slot="detail">more</template>`,
    );
    for (const name of ['Details of Bo', 'Edit', 'New']) await click(named(grid, name));
    const spans = [...grid.querySelector('table').rows].map(({ cells }) =>
      [...cells].reduce((sum, cell) => sum + cell.colSpan, 0),
    );
    expect([spans.length, new Set(spans)]).to.deep.equal([14, new Set([5])]);
  });

  it('warn without selection="multiple"', async () => {
    const { warnings } = captureConsole();
    const grid = await mountGrid('checkboxes', columnsOf('name'), orders());
    expect(grid.querySelectorAll('input')).to.have.length(0);
    expect(warnings.join()).to.include('checkboxes needs selection="multiple"');
  });
});
