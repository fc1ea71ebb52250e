import '../../../src/define/datalist.ts';
import { expectAccessible } from '../../support/axe.js';
import { captureConsole, expect, mount, text, texts } from '../../support/page.js';
import { people } from '../../support/people.js';

const expected = await (await fetch('/test/fixtures/expected/repeat-layout.json')).json();
const range = (count) => [...Array(count).keys()];
const box = (element) => element.getBoundingClientRect();

/** The text of the elements as it reads on screen, line by line from the left. */
function onScreen(elements) {
  const shown = [...elements].filter((element) => element.checkVisibility());
  const sorted = shown.toSorted((a, b) => Math.round(box(a).top - box(b).top) || box(a).left - box(b).left);
  return [...Map.groupBy(sorted, (element) => Math.round(box(element).top)).values()].map((line) =>
    line.map(text),
  );
}
const wrappers = (list) => list.items.map((item) => item.wrapper);

describe('the layout of <x-datalist>', () => {
  for (const layout of ['table', 'flow']) {
    for (const [name, cases] of Map.groupBy(
      expected,
      (row) => `${row.direction} in ${row.columns} columns`,
    )) {
      it(`puts items where ASP.NET does: ${layout}, ${name}`, async () => {
        const [{ direction, columns }] = cases;
        const list = await mount(
          `<x-datalist repeat-layout="${layout}" repeat-direction="${direction}" repeat-columns="${columns}">
            <template>{{ $item }}</template></x-datalist>`,
        );
        for (const { count, rows } of cases) {
          list.dataSource = range(count);
          await list.updateComplete;
          expect(
            onScreen(wrappers(list)).map((line) => line.map(Number)),
            `${count} items`,
          ).to.deep.equal(rows);
          expect(texts(list, '[data-item-type$=item]').map(Number), 'the DOM order').to.deep.equal(
            range(count),
          );
        }
      });
    }
  }

  it('starts from the right on a right-to-left page', async () => {
    const list = await mount(
      `<div dir="rtl"><x-datalist repeat-direction="horizontal" repeat-columns="3"><template>{{ $item }}</template></x-datalist></div>`,
      { dataSource: range(4) },
    );
    expect(onScreen(wrappers(list))).to.deep.equal([['2', '1', '0'], ['3']]);
  });

  for (const [direction, lines] of [
    [
      'horizontal',
      [
        ['0', '|', '1'],
        ['2', '|', '3'],
      ],
    ],
    [
      'vertical',
      [
        ['0', '2'],
        ['|', '|'],
        ['1', '3'],
      ],
    ],
  ]) {
    it(`puts separators between ${direction} neighbours`, async () => {
      const list = await mount(
        `<x-datalist repeat-direction="${direction}" repeat-columns="2">
          <template>{{ $item }}</template><template slot="separator">|</template></x-datalist>`,
        { dataSource: range(4) },
      );
      expect(onScreen(list.querySelectorAll('[data-item-type]'))).to.deep.equal(lines);
      await expectAccessible(list);
    });
  }

  it('starts each group on a line of its own', async () => {
    const list = await mount(
      `<x-datalist repeat-columns="2" group-by="$item < 3 ? 'a' : 'b'">
        <template>{{ $item }}</template><template slot="group">{{ $group }}</template></x-datalist>`,
      { dataSource: range(5) },
    );
    expect(onScreen(list.querySelectorAll('[data-item-type]'))).to.deep.equal([
      ['a'],
      ['0', '2'],
      ['1'],
      ['b'],
      ['3', '4'],
    ]);
    await expectAccessible(list);
  });

  it('follows a change of columns without making the items again', async () => {
    const list = await mount(`<x-datalist repeat-columns="2"><template>{{ $item }}</template></x-datalist>`, {
      dataSource: range(3),
    });
    const before = wrappers(list);
    list.repeatColumns = 0;
    await list.updateComplete;
    expect(onScreen(wrappers(list))).to.deep.equal([['0'], ['1'], ['2']]);
    expect(wrappers(list)).to.have.ordered.members(before);
  });

  for (const [lines, across, down] of [
    ['none', 0, 0],
    ['horizontal', 1, 0],
    ['vertical', 0, 1],
    ['both', 1, 1],
    ['', 1, 1],
  ]) {
    it(`draws grid-lines="${lines}"`, async () => {
      const list = await mount(
        `<x-datalist repeat-columns="2" repeat-layout="flow" grid-lines="${lines}"><template>x</template></x-datalist>`,
        { dataSource: range(4) },
      );
      const style = getComputedStyle(list.items[0].wrapper);
      expect([style.borderBottomWidth, style.borderRightWidth].map(parseFloat)).to.deep.equal([across, down]);
    });
  }

  it('applies padding, spacing and alignment', async () => {
    const list = await mount(
      `<x-datalist repeat-columns="2" cell-padding="7" cell-spacing="2rem" horizontal-align="center"><template>x</template></x-datalist>`,
      { dataSource: range(2) },
    );
    const [first, second] = wrappers(list);
    expect(getComputedStyle(first)).to.include({ paddingLeft: '7px', textAlign: 'center' });
    expect(box(second).left - box(first).right).to.be.closeTo(32, 0.1);
  });

  it('gives every slot its class, and lets the page restyle it', async () => {
    const list = await mount(
      `<style>.row { padding: 1px }</style>
      <x-datalist item-class="row" alternating-item-class="odd one" selected-item-class="on" header-class="top"
          footer-class="end" separator-class="gap" empty-class="none" selected-index="1">
        <template slot="header">h</template><template>x</template><template slot="separator">s</template><template slot="footer">f</template>
      </x-datalist>`,
      { dataSource: range(2) },
    );
    const classes = () =>
      [...list.querySelectorAll('[data-item-type]')].map(
        (wrapper) => `${wrapper.dataset.itemType}:${wrapper.className}`,
      );
    expect(classes()).to.deep.equal([
      'header:top',
      'item:row',
      'separator:gap',
      'selected-item:row odd one on',
      'footer:end',
    ]);
    expect(getComputedStyle(list.items[0].wrapper).paddingTop).to.equal('1px');
    Object.assign(list, { dataSource: [], hideHeader: true, hideFooter: true });
    await list.updateComplete;
    expect(classes()).to.deep.equal(['empty:none']);
  });

  it('merges several rows per record into one table', async () => {
    const list = await mount(
      `<x-datalist extract-template-rows selection="single">
        <template slot="header"><table><tr><th>Name</th><th>Age</th></tr></table></template>
        <template><table><tr><td>{{ name }}</td><td>{{ age }}</td></tr><tr><td colspan="2">No. {{ id }}</td></tr></table></template>
        <template slot="footer"><tr><td>Total</td><td>{{ sum($items, 'age') }}</td></tr></template>
      </x-datalist>`,
      { dataSource: people(2), selectedIndex: 1 },
    );
    expect(list.querySelectorAll('table')).to.have.length(1);
    const rows = [...list.querySelector('table').rows].map((row) => texts(row, 'th, td').join('|'));
    expect(rows).to.deep.equal(['Name|Age', 'Ada|20', 'No. 1', 'Ben|21', 'No. 2', 'Total|41']);
    expect(texts(list, '[aria-selected=true]')).to.deep.equal(['Ben21', 'No. 2']);
    await expectAccessible(list);
  });

  it('names a setting that makes no sense', async () => {
    const { errors } = captureConsole();
    const list = await mount(`<x-datalist repeat-direction="across"><template>x</template></x-datalist>`, {
      dataSource: [1],
    });
    expect(errors.join()).to.include(
      'repeat-direction="across" is not known. Use one of: vertical, horizontal.',
    );
    expect(text(list.querySelector('[role=alert]'))).to.include('across');
  });
});
