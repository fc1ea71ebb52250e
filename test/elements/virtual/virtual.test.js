import '../../../src/define/datagrid.ts';
import '../../../src/define/datalist.ts';
import '../../../src/define/repeater.ts';
import { expectAccessible } from '../../support/axe.js';
import {
  captureConsole,
  click,
  expect,
  fill,
  mount,
  onCleanUp,
  place,
  press,
  record,
  replyUrl,
  settle,
  text,
  type,
  waitUntil,
} from '../../support/page.js';

const numbered = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `Row ${id}` }));
const million = numbered(1_000_000);
const FRAME =
  '<div id="frame" tabindex="0" role="region" aria-label="Rows" style="height: 400px; overflow: auto">';
const ROW = '<template><div style="height: 50px">{{ name }}</div></template>';
const UNEVEN = '<template><div style="height: {{ 20 + id * 37 % 90 }}px">{{ name }}</div></template>';
const frame = () => document.querySelector('#frame');
const boxOf = (item) => item.find('*').getBoundingClientRect();

async function frames(count = 3) {
  for (let at = 0; at < count; at++) await new Promise(requestAnimationFrame);
  await settle();
}

async function virtualList(markup, dataSource) {
  const list = await mount(markup, { dataSource });
  await frames();
  return list;
}

async function scrollTo(top, scroller = frame()) {
  scroller.scrollTop = top;
  await frames();
}

/** The indexes in view. It fails if they are not consecutive or leave the view partly empty. */
function inView(list, view = frame().getBoundingClientRect(), slack = 1) {
  const visible = list.items.filter(
    (item) => boxOf(item).bottom > view.top + 1 && boxOf(item).top < view.bottom - 1,
  );
  const indexes = visible.map(({ index }) => index);
  expect(indexes, 'rows in view').to.deep.equal(indexes.map((_, at) => indexes[0] + at)).and.not.be.empty;
  expect(boxOf(visible[0]).top, 'the top is filled').to.be.at.most(view.top + slack);
  expect(boxOf(visible.at(-1)).bottom, 'the bottom is filled').to.be.at.least(view.bottom - slack);
  expect(list.items.length, 'rows in the DOM').to.be.below(100);
  return indexes;
}

describe('virtual', () => {
  for (const [kind, template] of [
    ['50 px', ROW],
    ['uneven', UNEVEN],
  ]) {
    it(`reaches the last of a million ${kind} rows, and the first again`, async () => {
      const list = await virtualList(
        `${FRAME}<x-repeater virtual key-field="id">${template}</x-repeater></div>`,
        million,
      );
      expect(inView(list)[0]).to.equal(0);
      await scrollTo(frame().scrollHeight / 2);
      expect(inView(list)[0]).to.be.closeTo(500_000, 2000);
      await scrollTo(frame().scrollHeight);
      expect(inView(list).at(-1)).to.equal(999_999);
      expect(boxOf(list.items.at(-1)).bottom).to.be.closeTo(frame().getBoundingClientRect().bottom, 1.5);
      await scrollTo(0);
      expect(inView(list)[0]).to.equal(0);
    });

    it(`moves ${kind} rows by exactly as much as is scrolled, and skips none`, async () => {
      const list = await virtualList(
        `${FRAME}<x-repeater virtual key-field="id">${template}</x-repeater></div>`,
        million,
      );
      for (const [start, step] of [
        [600_000, 170],
        [600_000, -170],
        [60, -170],
        [999_940, 170],
      ]) {
        list.scrollToIndex(start, { block: 'start' });
        await frames();
        for (let count = 0; count < 12; count++) {
          const watched = list.items.find(({ index }) => index === inView(list).at(step > 0 ? -1 : 0));
          const before = boxOf(watched).top;
          await scrollTo(frame().scrollTop + step);
          expect(before - boxOf(watched).top).to.be.closeTo(step, 1.5);
        }
      }
    });
  }

  it('gets to the very ends with End and Home', async () => {
    const list = await virtualList(`${FRAME}<x-repeater virtual>${UNEVEN}</x-repeater></div>`, million);
    frame().focus();
    for (const [key, index, side] of [
      ['End', 999_999, 'bottom'],
      ['Home', 0, 'top'],
    ]) {
      const hasArrived = () => {
        const item = list.items.find((candidate) => candidate.index === index);
        return item && Math.abs(boxOf(item)[side] - frame().getBoundingClientRect()[side]) < 1.5;
      };
      await press(key);
      await waitUntil(hasArrived, `${key} did not arrive`);
      await frames(10);
      expect(hasArrived()).to.equal(true);
    }
  });

  it('scrolls to an index at the start, the centre or the end', async () => {
    const list = await virtualList(`${FRAME}<x-repeater virtual>${UNEVEN}</x-repeater></div>`, million);
    const view = frame().getBoundingClientRect();
    for (const [index, block, share] of [
      [777_777, 'start', 0],
      [12, 'center', 0.5],
      [999_999, 'end', 1],
      [300_001, 'end', 1],
    ]) {
      list.scrollToIndex(index, { block });
      await frames();
      const { top, height } = boxOf(list.items.find((item) => item.index === index));
      expect(top + share * height, `${index} at the ${block}`).to.be.closeTo(
        view.top + share * view.height,
        1.5,
      );
      inView(list);
    }
  });

  it('scrolls to an index that is asked for before the first render', async () => {
    const list = await mount(`${FRAME}<x-repeater>${ROW}</x-repeater></div>`);
    Object.assign(list, { virtual: true, dataSource: million }).scrollToIndex(5000, { block: 'start' });
    await settle();
    await frames();
    expect(inView(list)[0]).to.equal(5000);
  });

  it('has its rows when updateComplete resolves, also from a file', async () => {
    const list = place(
      `${FRAME}<x-repeater virtual src="${replyUrl(numbered(200))}">${ROW}</x-repeater></div>`,
    ).querySelector('x-repeater');
    await list.updateComplete;
    expect(inView(list)[0]).to.equal(0);
  });

  it('scrolls with the window', async () => {
    onCleanUp(() => window.scrollTo(0, 0));
    const list = await virtualList(
      `<div style="height: 900px"></div><x-repeater virtual>${ROW}</x-repeater>`,
      million,
    );
    const view = { top: 0, bottom: innerHeight };
    await scrollTo(20_000, document.scrollingElement);
    expect(inView(list, view)[0]).to.be.above(300);
    await scrollTo(document.scrollingElement.scrollHeight, document.scrollingElement);
    expect(inView(list, view, 10).at(-1)).to.equal(999_999);
  });

  it('stays small while hidden, and fills the viewport when shown', async () => {
    const list = await virtualList(
      `<div hidden>${FRAME}<x-repeater virtual>${ROW.replace('50', '15')}</x-repeater></div></div>`,
      numbered(10_000),
    );
    expect(list.items.length).to.be.below(100);
    frame().parentElement.hidden = false;
    await frames();
    expect(inView(list)).to.have.length(27);
    await scrollTo(5000);
    for (const hidden of [true, false]) {
      frame().parentElement.hidden = hidden;
      await frames();
      expect(list.items.length).to.be.below(100);
    }
    inView(list);
  });

  it('fills a table body through for, and numbers its rows', async () => {
    const list = await virtualList(
      `<x-repeater virtual for="rows"><template><tr><td>{{ name }}</td></tr></template></x-repeater>
      ${FRAME}<table style="border-spacing: 0"><thead><tr><th>Name</th></tr></thead><tbody id="rows"></tbody></table></div>`,
      million,
    );
    list.scrollToIndex(400_000, { block: 'start' });
    await frames();
    expect(inView(list)[0]).to.equal(400_000);
    expect([
      frame().querySelector('table').ariaRowCount,
      list.items[0].find('tr').ariaRowIndex,
    ]).to.deep.equal(['1000001', `${list.items[0].index + 2}`]);
    await expectAccessible(frame());
  });

  it('keeps a focused row and its typing alive, and returns to it on the next key', async () => {
    const list = await virtualList(
      `${FRAME}<x-repeater virtual>${ROW.replace('{{ name }}', '<input aria-label="{{ name }}">')}</x-repeater></div>`,
      million,
    );
    const input = list.items[2].find('input');
    await fill(input, 'ab');
    // Firefox scrolls to the caret a frame after a key.
    await frames();
    await scrollTo(3_000_000);
    expect([inView(list)[0] > 100_000, document.activeElement === input]).to.deep.equal([true, true]);
    await type('c');
    await frames();
    expect([input.value, inView(list).includes(2)]).to.deep.equal(['abc', true]);
  });

  it('follows a filter down to a short list and to nothing, and back', async () => {
    const list = await virtualList(`${FRAME}<x-repeater virtual>${ROW}</x-repeater></div>`, numbered(50_000));
    await scrollTo(1_000_000);
    for (const [filter, count] of [
      ['id < 3', 3],
      ['false', 0],
    ]) {
      list.filter = filter;
      await frames();
      expect([list.items.length, frame().scrollHeight]).to.deep.equal([count, 400]);
    }
    list.filter = '';
    await frames();
    expect(inView(list)[0]).to.equal(0);
  });

  it('raises the per-row events, and no bind, as it scrolls', async () => {
    const list = await virtualList(`${FRAME}<x-repeater virtual>${ROW}</x-repeater></div>`, million);
    const events = record(list, 'item-created', 'data-bound');
    await scrollTo(5000);
    expect(events.map(({ detail }) => detail.item?.index)).to.deep.equal(
      list.items.map(({ index }) => index),
    );
  });

  it('renders every row again when it is turned off', async () => {
    const list = await virtualList(`${FRAME}<x-datalist virtual>${ROW}</x-datalist></div>`, numbered(300));
    list.virtual = false;
    await frames();
    expect([list.items.length, list.querySelector('[data-spacer], [aria-setsize]')]).to.deep.equal([
      300,
      null,
    ]);
  });

  it('selects by keyboard through a data list, and tells the true position', async () => {
    const list = await virtualList(
      `${FRAME}<x-datalist virtual key-field="id" selection="single">${ROW}</x-datalist></div>`,
      million,
    );
    await click(list.items[0].wrapper);
    await press('End', 'ArrowUp');
    await frames();
    const { ariaPosInSet, ariaSetSize } = document.activeElement;
    expect([list.selectedKey, ariaPosInSet, ariaSetSize]).to.deep.equal([999_998, '999999', '1000000']);
    list.selectedKey = 123_456;
    await frames();
    expect(inView(list)).to.include(123_456);
    await expectAccessible(frame());
  });

  it('fills the columns of a data list line by line', async () => {
    const list = await virtualList(
      `${FRAME}<x-datalist virtual repeat-columns="3">${ROW}</x-datalist></div>`,
      numbered(100_000),
    );
    await scrollTo(frame().scrollHeight / 3);
    const [first] = inView(list, undefined, 13);
    const left = (index) => boxOf(list.items.find((item) => item.index === index)).left;
    expect([first % 3, left(first) === left(first + 3), left(first) < left(first + 1)]).to.deep.equal([
      0,
      true,
      true,
    ]);
    await scrollTo(frame().scrollHeight);
    expect(inView(list, undefined, 13).at(-1)).to.equal(99_999);
  });

  it('keeps the edited row of a grid alive while it is far away', async () => {
    const grid = await virtualList(
      `${FRAME}<x-datagrid virtual key-field="id" edit-item-index="1"></x-datagrid></div>`,
      numbered(200_001),
    );
    const input = grid.querySelector('input');
    await fill(input, 'Typed');
    // Firefox scrolls to the caret a frame after a key.
    await frames();
    input.blur();
    await scrollTo(frame().scrollHeight);
    expect([
      inView(grid, undefined, 3).at(-1),
      input.isConnected,
      grid.querySelector('table').ariaRowCount,
    ]).to.deep.equal([200_000, true, '200002']);
    await expectAccessible(frame());
    await scrollTo(0);
    input.focus();
    await press('Enter');
    expect(text(grid.items[1].wrapper)).to.include('Typed');
  });

  it('shows group headings and counts them as rows', async () => {
    const grid = await virtualList(
      `${FRAME}<x-datagrid virtual group-by="id - id % 10"></x-datagrid></div>`,
      numbered(1000),
    );
    await scrollTo(frame().scrollHeight);
    const rows = [...grid.querySelectorAll('tbody > [aria-rowindex]')].map((row) => Number(row.ariaRowIndex));
    expect(rows).to.deep.equal(rows.map((_, at) => 1101 - rows.length + 1 + at));
  });

  it('says where it cannot work', async () => {
    const { errors } = captureConsole();
    await virtualList(
      '<x-repeater virtual for="choice"><template><option>x</option></template></x-repeater><select id="choice"></select>',
      million,
    );
    expect(errors.join()).to.include('virtual cannot work inside <select>');
  });
});

describe('virtual over a server', () => {
  function server({ hasTotal = true, records = million } = {}) {
    const requests = [];
    const select = async ({ start, count, sort }) => {
      requests.push([start, count]);
      const part = sort
        ? records.slice(-start - count, -start || undefined).toReversed()
        : records.slice(start, start + count);
      return { records: structuredClone(part), total: hasTotal ? records.length : undefined };
    };
    return { requests, select };
  }
  const shows = (list, name) =>
    waitUntil(() => list.items.some((item) => item.dataItem.name === name), `no ${name}`);

  it('fetches only the blocks near the viewport, each once', async () => {
    const source = server();
    const list = await virtualList(
      `${FRAME}<x-repeater virtual key-field="id">${ROW}</x-repeater></div>`,
      source,
    );
    await scrollTo(3500);
    await scrollTo(frame().scrollHeight);
    await shows(list, 'Row 999999');
    await frames();
    expect(inView(list).at(-1)).to.equal(999_999);
    expect(source.requests).to.deep.equal([
      [0, 100],
      [100, 100],
      [999_900, 100],
    ]);
  });

  it('scrolls to an index that is not loaded, and sorts on the server', async () => {
    const list = await virtualList(
      `${FRAME}<x-repeater virtual key-field="id">${UNEVEN}</x-repeater></div>`,
      server(),
    );
    list.scrollToIndex(650_050, { block: 'start' });
    await settle();
    await frames();
    expect(inView(list)[0]).to.equal(650_050);
    list.sort = 'id desc';
    await shows(list, 'Row 349949');
  });

  it('reaches the end by keyboard', async () => {
    const list = await virtualList(
      `${FRAME}<x-datalist virtual key-field="id" selection="single">${ROW}</x-datalist></div>`,
      server(),
    );
    await click(list.items[0].wrapper);
    await press('End');
    await frames();
    expect([list.selectedKey, text(document.activeElement)]).to.deep.equal([999_999, 'Row 999999']);
  });

  it('grows as it is scrolled when the total is unknown', async () => {
    const list = await virtualList(
      `${FRAME}<x-datalist virtual>${ROW}</x-datalist></div>`,
      server({ hasTotal: false, records: numbered(250) }),
    );
    expect(list.items[0].wrapper.ariaSetSize).to.equal('-1');
    for (let step = 0; step < 6; step++) {
      await scrollTo(frame().scrollHeight);
      await frames(6);
    }
    expect([inView(list, undefined, 3).at(-1), list.items[0].wrapper.ariaSetSize]).to.deep.equal([
      249,
      '250',
    ]);
  });

  it('copes with a source that gives everything whatever is asked', async () => {
    const records = numbered(5000);
    const list = await virtualList(`${FRAME}<x-repeater virtual sort="id desc">${ROW}</x-repeater></div>`, {
      select: () => ({ records }),
    });
    expect(list.items[inView(list)[0]].dataItem.id).to.equal(4999);
  });
});

describe('virtual, on a page that', () => {
  const LIST = `<x-repeater virtual key-field="id">${ROW}</x-repeater>`;
  const topOf = (list, key) => boxOf(list.items.find((item) => item.key === key)).top;
  const added = (count) => Array.from({ length: count }, (_, at) => ({ id: -1 - at, name: 'New' }));

  for (const [where, markup, scale, pixel] of [
    [
      'its frame up',
      `<div style="transform: scale(1.5); transform-origin: 0 0">${FRAME}${LIST}</div></div>`,
      1.5,
      1.5,
    ],
    [
      'its frame down',
      `<div style="transform: scale(0.5); transform-origin: 0 0">${FRAME}${LIST}</div></div>`,
      0.5,
      0.5,
    ],
    [
      'only its rows',
      `${FRAME}<div style="transform: scale(1.5); transform-origin: 0 0">${LIST}</div></div>`,
      1.5,
      1,
    ],
  ]) {
    it(`scales ${where}, moves in even steps`, async () => {
      const list = await virtualList(markup, numbered(5000));
      for (let step = 1; step <= 8; step++) {
        await scrollTo(frame().scrollTop + 300);
        const { top } = frame().getBoundingClientRect();
        const [first] = inView(list);
        expect(first * 50 * scale + top - topOf(list, first)).to.be.closeTo(step * 300 * pixel, 2);
      }
      list.scrollToIndex(4000, { block: 'start' });
      await frames();
      expect(inView(list)[0]).to.equal(4000);
    });
  }

  for (const [what, edit] of [
    ['adds 100 records above', (records) => [...added(100), ...records]],
    ['adds one above', (records) => [...added(1), ...records]],
    ['removes 300 above', (records) => records.slice(300)],
    [
      'moves the first in view to the end, and adds some above',
      (records) => [...added(7), ...records.toSpliced(500, 1), records[500]],
    ],
  ]) {
    it(`${what}, keeps the rows in view where they are`, async () => {
      const records = numbered(2000);
      const list = await virtualList(`${FRAME}${LIST}</div>`, records);
      await scrollTo(500 * 50 + 10);
      const top = topOf(list, 501);
      list.dataSource = edit(records);
      await frames();
      expect(topOf(list, 501)).to.be.closeTo(top, 1);
      inView(list);
    });
  }

  it('adds records while it is at the top, or sorts it, stays at its position', async () => {
    const records = numbered(2000);
    const list = await virtualList(`${FRAME}${LIST}</div>`, records);
    list.dataSource = [...added(100), ...records];
    await frames();
    expect(inView(list)[0]).to.equal(0);
    await scrollTo(500 * 50);
    list.sort = 'name';
    await frames();
    expect(inView(list)[0]).to.equal(500);
  });
});
