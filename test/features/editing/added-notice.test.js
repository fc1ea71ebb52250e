import { click, expect, fill, press, settle, texts, waitUntil } from '../../support/page.js';
import { mountList } from '../query/support.js';

const COLUMNS = '<x-column field="name"></x-column><x-column commands="edit new"></x-column>';
const notices = (grid) => texts(grid, ':scope > p[role=status]');

async function addRecord(attributes) {
  const grid = await mountList(attributes, { inside: COLUMNS });
  await click(grid.querySelector('[data-command=new]'));
  await fill(grid.querySelector('[bind=name]'), 'Zed');
  await press('Control+Enter');
  await settle();
  expect(grid.dataSource).to.have.length(6);
  return grid;
}

describe('a new record in a grid', () => {
  it('is said to be added if it is on another page, until the next command', async () => {
    const grid = await addRecord('page-size="2"');
    await waitUntil(() => notices(grid).join() === 'Added');
    await click(grid.querySelector('[data-command=edit]'));
    expect(notices(grid)).to.eql([]);
  });

  it('speaks for itself if its row is on show', async () => {
    expect(notices(await addRecord(''))).to.eql([]);
  });
});
