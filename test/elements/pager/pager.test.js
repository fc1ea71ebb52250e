import '../../../src/define/datalist.ts';
import '../../../src/define/repeater.ts';
import { expectAccessible } from '../../support/axe.js';
import {
  captureConsole,
  click,
  expect,
  mount,
  press,
  record,
  settle,
  text,
  texts,
} from '../../support/page.js';
import { people } from '../../support/people.js';

const NAME = '<template>{{ name }} </template>';
const entries = (root) => texts(root, 'nav > :not(.x-hidden)').join(' ');
const button = (root, name) =>
  [...root.querySelectorAll('nav button')].find((candidate) => text(candidate) === name);

function serverWith(records, { hasTotal }) {
  return {
    select: async ({ start, count }) => ({
      records: records.slice(start, start + count),
      total: hasTotal ? records.length : undefined,
    }),
  };
}

describe('<x-pager>', () => {
  it('drives a repeater from anywhere, even from before it', async () => {
    const pager = await mount(
      `<x-pager for="list"></x-pager><x-repeater id="list" page-size="2">${NAME}</x-repeater>`,
    );
    const list = Object.assign(document.querySelector('#list'), { dataSource: people(5) });
    await settle();
    const events = record(document, 'page-changed');
    await click(button(pager, '3'));
    expect([text(list), events.map(({ detail }) => detail.pageIndex)]).to.deep.equal(['Esme', [2]]);
    expect(text(pager.querySelector('[aria-live]'))).to.equal('Page 3 of 3');
    await expectAccessible(pager);
  });

  it('is embedded only when there are several pages, unless hide-pager', async () => {
    const list = await mount(`<x-datalist page-size="3">${NAME}</x-datalist>`, { dataSource: people(3) });
    const pagersAfter = async (properties) => {
      Object.assign(list, properties);
      await settle();
      return list.querySelectorAll('nav').length;
    };
    expect([
      await pagersAfter({}),
      await pagersAfter({ pageSize: 2 }),
      await pagersAfter({ hidePager: true }),
    ]).to.deep.equal([0, 1, 0]);
  });

  it('shows a window of numbers between the first and the last', async () => {
    const list = await mount(
      `<x-repeater id="list" page-size="1"><template></template></x-repeater><x-pager for="list" range="1"></x-pager>`,
      { dataSource: people(20) },
    );
    for (const [pageIndex, shown] of [
      [0, '1 2 3 … 20'],
      [3, '1 2 3 4 5 … 20'],
      [9, '1 … 9 10 11 … 20'],
      [19, '1 … 18 19 20'],
    ]) {
      list.pageIndex = pageIndex;
      await settle();
      expect(entries(list.nextSibling)).to.equal(`Previous ${shown} Next`);
    }
  });

  it('keeps the focus, and one aria-current, when Next reaches the last page', async () => {
    const list = await mount(`<x-datalist page-size="1">${NAME}</x-datalist>`, { dataSource: people(3) });
    button(list, 'Next').focus();
    await press('Enter', 'Enter', 'Enter');
    expect([list.pageIndex, texts(list, '[aria-current]'), text(document.activeElement)]).to.deep.equal([
      2,
      ['3'],
      'Next',
    ]);
    expect(document.activeElement.ariaDisabled).to.equal('true');
  });

  it('keeps the focus on a number as the window slides', async () => {
    const list = await mount(`<x-datalist page-size="1">${NAME}</x-datalist>`, { dataSource: people(30) });
    button(list, '30').focus();
    await press('Enter');
    expect(text(document.activeElement)).to.equal('30');
  });

  it('pages on a server', async () => {
    const list = await mount(`<x-datalist page-size="2">${NAME}</x-datalist>`, {
      dataSource: serverWith(people(5), { hasTotal: true }),
    });
    await click(button(list, '3'));
    expect([list.dataKeys.map(({ id }) => id), entries(list)]).to.deep.equal([[5], 'Previous 1 2 3 Next']);
  });

  it('finds the end when the total is unknown, even after a full last page', async () => {
    const list = await mount(`<x-datalist key-field="id" page-size="2">${NAME}</x-datalist>`, {
      dataSource: serverWith(people(4), { hasTotal: false }),
    });
    expect(entries(list)).to.equal('Previous 1 2 … Next');
    await click(button(list, 'Next'));
    await click(button(list, 'Next'));
    expect([list.dataKeys, entries(list), text(document.activeElement)]).to.deep.equal([
      [3, 4],
      'Previous 1 2 Next',
      'Next',
    ]);
  });

  it('steps back from a page that empties', async () => {
    const list = await mount(
      `<x-datalist key-field="id" page-size="2" page-index="2"><template>{{ name }} <button data-command="delete">Delete</button></template></x-datalist>`,
      { dataSource: people(5) },
    );
    await click(list.items[0].find('button'));
    expect([list.pageIndex, list.dataKeys, entries(list)]).to.deep.equal([1, [3, 4], 'Previous 1 2 Next']);
  });

  it('gives each of several pagers a name of its own, and needs no id inside a template', async () => {
    const list = await mount(
      `<x-datalist page-size="1" label="People"><template slot="header"><x-pager></x-pager></template>${NAME}</x-datalist>`,
      { dataSource: people() },
    );
    expect([...list.querySelectorAll('nav')].map((nav) => nav.ariaLabel)).to.have.members([
      'Pages of People',
      'Pages of People 2',
    ]);
    await expectAccessible(list);
  });

  it('names an id that matches nothing', async () => {
    const { errors } = captureConsole();
    await mount('<x-pager for="nowhere"></x-pager>');
    expect(errors).to.have.length(1);
    expect(errors[0]).to.match(/^<x-pager>: for="nowhere" matches no element.*\[unknown-id\]$/);
  });
});
