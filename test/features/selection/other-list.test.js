import '../../../src/define/datagrid.ts';
import { change } from '../../support/lists.js';
import { expect, mount } from '../../support/page.js';

describe('the selection of a list that a server pages', () => {
  it('goes when the list becomes another, unless the page has set it for that one', async () => {
    const dataSource = {
      select: ({ member }) => ({ records: [1, 2].map((id) => ({ id, member })), total: 9 }),
    };
    const list = await mount(
      '<x-datagrid key-field="id" page-size="2" member="a" selected-key="2"></x-datagrid>',
      { dataSource },
    );
    await change(list, { member: 'b', selectedKey: 1 });
    expect(list.selectedKey).to.equal(1);
    await change(list, { member: 'c' });
    expect(list.selectedKey).to.equal(null);
  });
});
