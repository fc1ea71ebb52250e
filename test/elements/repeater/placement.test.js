import { change, numbered, repeat, watchProblems } from '../../support/lists.js';
import { click, expect, mount, record, settle, text, texts } from '../../support/page.js';

const ROW =
  '<template><tr><td>{{ id }}<button data-command="go" aria-label="Go"></button></td></tr></template>';
const byId = (id) => document.getElementById(id);

describe('for', () => {
  const table = () =>
    mount(
      `<table><tbody id="a"><tr><td>own</td></tr></tbody><tbody id="b"></tbody></table><x-repeater for="a" key-field="id">${ROW}</x-repeater>`,
      { dataSource: numbered(2) },
    );

  it("renders after the target's own children, which stay when the list empties", async () => {
    const repeater = await table();
    expect(texts(byId('a'), ':scope > tr')).to.deep.equal(['own', '1', '2']);
    await change(repeater, { dataSource: [] });
    expect(texts(byId('a'), 'tr')).to.deep.equal(['own']);
  });

  it('raises the commands of those rows on the repeater', async () => {
    const commands = record(await table(), 'item-command');
    await click(byId('a').rows[2].querySelector('button'));
    expect(commands.map(({ detail }) => detail.key)).to.deep.equal([2]);
  });

  it('takes its rows along to another target, off the page, and back', async () => {
    const repeater = await table();
    const contents = () => [text(byId('a')), text(byId('b'))];
    await change(repeater, { for: 'b' });
    expect(contents()).to.deep.equal(['own', '12']);
    const stage = repeater.parentElement;
    repeater.remove();
    await settle();
    expect(contents()).to.deep.equal(['own', '']);
    stage.append(repeater);
    await settle();
    expect(contents()).to.deep.equal(['own', '12']);
  });

  it('shares a target with another repeater', async () => {
    const first = await mount(
      '<ul id="a"></ul><x-repeater for="a"><template><li>{{ id }}</li></template></x-repeater>',
      { dataSource: numbered(2) },
    );
    const second = await repeat('<li>{{ $item }}</li>', ['x', 'y'], 'for="a"');
    await change(first, { dataSource: [] });
    await change(second, { dataSource: ['z', 'w'] });
    await change(first, { dataSource: numbered(1) });
    expect(text(byId('a'))).to.equal('1zw');
  });

  it('may point inside the repeater', async () => {
    const repeater = await mount(
      `<x-repeater for="a"><table><tbody id="a"></tbody></table>${ROW}</x-repeater>`,
      { dataSource: numbered(2) },
    );
    const commands = record(repeater, 'item-command');
    repeater.querySelector('button').click();
    expect([texts(repeater, 'tr'), commands.length]).to.deep.equal([['1', '2'], 1]);
  });

  it("leaves a select's own first option chosen", async () => {
    await mount(
      '<select id="a"><option value="">All</option></select><x-repeater for="a"><template><option>{{ id }}</option></template></x-repeater>',
      { dataSource: numbered(2) },
    );
    expect([byId('a').length, byId('a').value]).to.deep.equal([3, '']);
  });

  it('starts when a missing target arrives', async () => {
    watchProblems();
    const repeater = await repeat('{{ id }}', numbered(2), 'for="a"');
    repeater.insertAdjacentHTML('afterend', '<p id="a"></p>');
    await settle();
    expect(text(byId('a'))).to.equal('12');
  });

  it('is what the warning offers when the parser has moved a repeater out of a table', async () => {
    const { warnings } = watchProblems();
    await mount(`<table><tbody><x-repeater>${ROW}</x-repeater></tbody></table>`, { dataSource: numbered(2) });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('for="id"').and.include('layout');
  });
});

describe('the layout slot', () => {
  it('holds every other slot, stays while they change, and goes when there is no data', async () => {
    const { warnings } = watchProblems();
    const repeater = await mount(
      `<x-repeater>${ROW}
        <template slot="layout"><table><caption>{{ $count }}</caption><tbody><template items></template></tbody></table></template>
        <template slot="header"><tr><th>head</th></tr></template><template slot="footer"><tr><td>foot</td></tr></template>
        <template slot="empty"><tr><td>none</td></tr></template></x-repeater>`,
      { dataSource: numbered(2) },
    );
    const table = repeater.querySelector('table');
    expect(texts(table, 'caption, tbody > tr')).to.deep.equal(['2', 'head', '1', '2', 'foot']);
    await change(repeater, { dataSource: [] });
    expect(texts(table, 'caption, tbody > tr')).to.deep.equal(['0', 'head', 'none', 'foot']);
    await change(repeater, { dataSource: null });
    expect([table.isConnected, warnings]).to.deep.equal([false, []]);
  });

  it('may have the rows at its top level, and commands of its own', async () => {
    const repeater = await mount(
      '<x-repeater page-size="1"><template>{{ id }}</template><template slot="layout"><template items></template><button data-command="page" data-argument="next">+</button></template></x-repeater>',
      { dataSource: numbered(2) },
    );
    await click(repeater.querySelector('button'));
    expect(text(repeater)).to.equal('2+');
  });
});

describe('a repeater', () => {
  it('adds no box and no element of its own, and can be hidden', async () => {
    const repeater = await repeat('<p>{{ id }}</p>', numbered(1));
    expect([...repeater.children].map(({ localName }) => localName)).to.deep.equal(['template', 'p']);
    expect(getComputedStyle(repeater).display).to.equal('contents');
    repeater.hidden = true;
    expect(getComputedStyle(repeater).display).to.equal('none');
  });
});
