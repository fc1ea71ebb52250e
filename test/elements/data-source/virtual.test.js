import { fakeServer, restTable } from '../../support/fake-server.js';
import { expect, settle, waitUntil } from '../../support/page.js';
import { mountSource } from './support.js';

const LIST = `<div style="height: 200px; overflow: auto">
  <x-repeater source="s" virtual><template><div style="height: 20px">{{ name }}</div></template></x-repeater>
</div>`;

describe('a virtual list on a batch that a server pages', () => {
  it('fetches no more for a new record, and keeps every other in its place below it', async () => {
    const server = fakeServer(
      restTable(Array.from({ length: 20_000 }, (_, at) => ({ id: at + 1, name: `Row ${at + 1}` }))),
    );
    const attributes = 'src="/fake/t" page-url="/fake/t?start={start}&count={count}" writable batch';
    const { source, list } = await mountSource(attributes, { lists: LIST });
    async function nameAt(index) {
      list.scrollToIndex(index);
      const item = () => list.items.find((other) => other.index === index);
      await waitUntil(item, `no row ${index}`);
      await settle();
      return item().dataItem.name;
    }

    await source.insertRecord({ name: 'New' });
    await settle();
    expect([await nameAt(0), await nameAt(1), server.log.length]).to.eql(['New', 'Row 1', 1]);
    for (const index of [100, 101, 250, 20_000]) expect(await nameAt(index)).to.equal(`Row ${index}`);
    expect(server.log.length).to.be.below(6);

    await source.rejectChanges();
    await settle();
    expect([await nameAt(19_999), await nameAt(0)]).to.eql(['Row 20000', 'Row 1']);
  });
});
