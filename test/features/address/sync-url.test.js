import { watchProblems } from '../../support/lists.js';
import { click, expect, mount, onCleanUp, record, settle, waitUntil } from '../../support/page.js';
import { found, ids, mountList, pagingSource, teas } from '../query/support.js';

const HOME = location.href;
const FACETS = `<x-search-facet for="list" field="origin"></x-search-facet>
  <x-search-facet for="list" field="price" range></x-search-facet>`;

/** What the address has beside the test runner's own parameter. */
const tail = () => decodeURIComponent(location.href.slice(HOME.length));

/** Starts at this address. Returns the history's later writes, as `push` or `replace`. */
function arriveAt(rest) {
  history.replaceState(null, '', HOME + rest);
  const writes = [];
  for (const kind of ['push', 'replace']) {
    const method = `${kind}State`;
    history[method] = (...given) => (writes.push(kind), History.prototype[method].apply(history, given));
    onCleanUp(() => delete history[method]);
  }
  return writes;
}

async function back() {
  await new Promise((resolve) => (addEventListener('popstate', resolve, { once: true }), history.back()));
  await settle();
}

describe('sync-url', () => {
  afterEach(() => History.prototype.replaceState.call(history, null, '', HOME));

  it('opens on the view that the address has, and shows no other first', async () => {
    const writes = arriveAt(
      '&q=-plain&f.origin=Kenya&f.origin=India&max.price=100&sort=price+desc&size=1&p=2&key=4',
    );
    const binds = record(document, 'data-bound');
    const list = await mountList('sync-url sortable selection="single" page-sizes="2 1"', { beside: FACETS });
    expect([ids(list), list.dataKeys, list.selectedKey, writes]).to.eql([[4, 3], [3], 4, []]);
    expect(new Set(binds.map(({ detail }) => detail.count))).to.eql(new Set([2]));
  });

  it('replaces the entry for words, adds one for all else, and follows Back', async () => {
    const writes = arriveAt('&from=a%20b#top');
    const list = await mountList('sync-url sortable page-size="2"', { beside: FACETS });
    await found(list, { query: 'e' });
    await found(list, { query: 'a' });
    await click(list.querySelector('[aria-label="Page 2"]'));
    await click(list.querySelector('[data-argument=name]'));
    await click(document.querySelector('x-search-facet input'));
    expect(tail()).to.equal('&from=a b&q=a&f.origin=Kenya&sort=name#top');
    await back();
    await back();
    expect([list.query, list.pageIndex, list.sort, list.filters]).to.eql(['a', 1, '', {}]);
    expect(document.querySelector('x-search-facet :checked')).to.equal(null);
    expect(writes).to.eql(['replace', 'replace', 'push', 'push', 'push']);
  });

  it('takes only the fields, orders, sizes and selection that the page offers', async () => {
    const problems = watchProblems();
    const writes = arriveAt(
      '&f.name=x&min.origin=3&has.origin=k&min.price=2024-01-01&max.price=cheap&sort=price,nosuch&size=999999&key=2',
    );
    const inside = '<x-column field="name"></x-column><x-column field="price" sort-field="none"></x-column>';
    const list = await mountList('sync-url sortable page-sizes="2 4"', { inside, beside: FACETS });
    expect([list.filters, list.sort, list.pageSize, list.selectedKey]).to.eql([{}, '', 2, null]);
    expect([problems.warnings, problems.logged, writes]).to.eql([[], [], []]);
  });

  it("counts as offered a sort select's orders, a field that the page's filters name, and a late facet", async () => {
    arriveAt('&sort=price+desc&has.name=e&f.origin=Kenya');
    const beside =
      '<select data-for="list" data-command="sort"><option></option><option>price desc</option></select>';
    const list = await mountList('sync-url', { tag: 'x-repeater', beside, filters: { name: {} } });
    expect(ids(list)).to.eql([1, 4, 2, 5]);
    await waitUntil(() => document.querySelector('select').value === 'price desc');
    await mount(FACETS);
    await settle();
    expect(ids(list)).to.eql([1]);
  });

  it('mends a page past the end without adding an entry', async () => {
    const writes = arriveAt('&p=99');
    await mountList('sync-url page-size="2"');
    expect([tail(), writes]).to.eql(['&p=3', ['replace']]);
  });

  it('holds only what differs from the view that the page starts with', async () => {
    arriveAt('');
    const start = { filters: { origin: { values: ['Kenya'] } } };
    const list = await mountList('sync-url sort="name"', start);
    expect(tail()).to.equal('');
    await found(list, { sort: '', filters: {} });
    expect(tail()).to.equal('&f.=&sort=');
    list.parentElement.remove();
    expect(ids(await mountList('sync-url sort="name"', start))).to.eql([1, 2, 3, 4, 5]);
  });

  it('turns to the page of a key, unless the address has a page', async () => {
    arriveAt('&key=5');
    const list = await mountList('sync-url selection="single" page-size="2"');
    expect(list.dataKeys).to.eql([5]);
    await found(list, { pageIndex: 0 });
    expect(tail()).to.equal('&p=1&key=5');
    list.parentElement.remove();
    const again = await mountList('sync-url selection="single" page-size="2"');
    expect([again.dataKeys, again.selectedKey]).to.eql([[1, 2], 5]);
  });

  it("restores a master and its detail's page, each under its prefix", async () => {
    const writes = arriveAt('&teas.key=3&lines.p=2');
    const lines = [1, 3, 3].map((tea, id) => ({ id, tea }));
    const master = await mountList('sync-url="teas" selection="single"', {
      beside: `<x-datagrid id="lines" sync-url="lines" key-field="id" page-size="1" filter="tea == $params.tea">
        <x-parameter name="tea" control="list"></x-parameter>
        <script type="application/json">${JSON.stringify(lines)}</script></x-datagrid>`,
    });
    const detail = document.querySelector('#lines');
    expect([detail.dataKeys, writes]).to.eql([[2], []]);
    await click(master.items[0].wrapper);
    expect([tail(), writes]).to.eql(['&teas.key=1', ['push', 'replace']]);
    await back();
    expect([master.selectedKey, detail.dataKeys]).to.eql([3, [2]]);
  });

  it('asks a server once, for the view in the address', async () => {
    arriveAt('&q=e&f.origin=Kenya&sort=name');
    const dataSource = pagingSource(undefined, teas());
    const inside = '<x-field name="origin" options="Kenya"></x-field><x-column field="name"></x-column>';
    await mountList('sync-url sortable page-size="2"', { dataSource, inside, beside: FACETS });
    expect(dataSource.requests.map(({ query, sort, filters }) => [query, sort, filters])).to.eql([
      ['e', 'name', { origin: { values: ['Kenya'] } }],
    ]);
  });

  it("never sends a server an order before it knows the grid's columns", async () => {
    arriveAt('&sort=secret,name');
    const dataSource = pagingSource();
    await mountList('sync-url sortable page-size="2"', { dataSource });
    expect(dataSource.requests.map(({ sort }) => sort)).to.eql(['', 'name']);
  });

  it('writes each step at once, however slow the server is', async () => {
    const writes = arriveAt('');
    const dataSource = pagingSource();
    const list = await mountList('sync-url page-size="1"', { dataSource });
    dataSource.select = () => new Promise(() => {});
    const next = [...list.querySelectorAll('x-pager button')].at(-1);
    for (const page of [2, 3]) {
      next.click();
      await waitUntil(() => tail() === `&p=${page}`);
    }
    list.filters = { origin: { values: ['Kenya'] } };
    await waitUntil(() => tail() === '&f.origin=Kenya');
    expect(writes).to.eql(['push', 'push', 'push']);
  });

  it('adds one entry for a page that the server turns out not to have', async () => {
    const writes = arriveAt('');
    const list = await mountList('sync-url page-size="2"', { dataSource: pagingSource() });
    await found(list, { pageIndex: 9 });
    expect([tail(), writes]).to.eql(['&p=3', ['push', 'replace']]);
  });

  it('replaces the entry for words also after a command that changed nothing', async () => {
    const writes = arriveAt('');
    const list = await mountList('sync-url', {
      beside: '<button data-for="list" data-command="star">a</button>',
    });
    await click(document.querySelector('[data-command=star]'));
    await found(list, { query: 'a' });
    expect(writes).to.eql(['replace']);
  });

  it('warns of two lists under the same names', async () => {
    const { warnings } = watchProblems();
    await mountList('sync-url');
    await mountList('sync-url="other"');
    expect(warnings).to.eql([]);
    await mountList('sync-url');
    expect(warnings.join()).to.include('the same names');
  });

  it('leaves the address alone once the list is gone', async () => {
    const writes = arriveAt('');
    const list = await mountList('sync-url');
    list.remove();
    await found(list, { sort: 'name' });
    expect(writes).to.eql([]);
  });
});
