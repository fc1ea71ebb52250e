import '../../../src/define/repeater.ts';
import { click, expect, mount, place, record, replyUrl, text, texts } from '../../support/page.js';

const expectedEvents = await (await fetch('/test/fixtures/expected/repeater-events.json')).json();

describe('<x-repeater>', () => {
  for (const { count, output, events } of expectedEvents) {
    it(`has ASP.NET's output and event order for ${count ?? 'no'} records`, async () => {
      const repeater = place(`<x-repeater>
        <template slot="header">h</template><template slot="item">i{{ $item }}</template>
        <template slot="alternating-item">a{{ $item }}</template>
        <template slot="separator">s</template><template slot="footer">f</template>
      </x-repeater>`).firstChild;
      const raised = record(repeater, 'data-binding', 'item-created', 'item-data-bound');
      repeater.dataSource = count === null ? null : [...Array(count).keys()];
      await repeater.updateComplete;
      expect(text(repeater)).to.equal(output);
      const describeEvent = ({ type, detail: { item } }) =>
        item ? `${type} ${item.type} ${item.index}` : type;
      expect(raised.map(describeEvent)).to.deep.equal(events);
    });
  }

  it('shows a JSON file sorted and formatted, and a click reaches the document', async () => {
    const src = replyUrl([
      { id: 1, name: 'Tea', price: 4 },
      { id: 2, name: 'Jam', price: 6.5 },
    ]);
    const repeater = await mount(`<x-repeater lang="en-US" src="${src}" key-field="id" sort="price desc">
      <template slot="header"><h2>{{ $count }} products</h2></template>
      <template><p>{{ name }} {{ price | format('c') }} <button data-command="buy">Buy</button></p></template>
    </x-repeater>`);
    expect(texts(repeater, 'h2, p')).to.deep.equal(['2 products', 'Jam $6.50 Buy', 'Tea $4.00 Buy']);
    const commands = record(document, 'item-command');
    await click(repeater.items[1].find('button'));
    expect(commands.map(({ detail }) => [detail.name, detail.key, detail.index])).to.deep.equal([
      ['buy', 1, 1],
    ]);
  });

  it('nests loops, conditions and lists', async () => {
    const repeater = await mount(
      `<x-repeater><template><p>{{ name }}:
        <template each="tags">{{ $item }}{{ $parent.$index }} </template><template else>none </template>
        <x-repeater .data-source="{{ tags }}"><template><b>{{ $parent.name }}{{ $item }}</b></template></x-repeater>
      </p></template></x-repeater>`,
      {
        dataSource: [
          { name: 'A', tags: ['x', 'y'] },
          { name: 'B', tags: [] },
        ],
      },
    );
    expect(texts(repeater, 'p')).to.deep.equal(['A: x0 y0 AxAy', 'B: none']);
  });
});
