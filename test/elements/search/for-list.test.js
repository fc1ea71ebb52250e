import { sendMouse } from '@web/test-runner-commands';
import { found, ids, mountList, pagingSource, teas } from '../../features/query/support.js';
import { expectAccessible } from '../../support/axe.js';
import { watchProblems } from '../../support/lists.js';
import {
  captureConsole,
  click,
  expect,
  fill,
  mount,
  place,
  press,
  record,
  settle,
  text,
  texts,
  type,
  waitUntil,
} from '../../support/page.js';

const $ = (selector) => document.querySelector(selector);
const ticks = (field) => texts($(`[field=${field}]`), 'label');
const tick = (name) =>
  click([...document.querySelectorAll('x-search-facet label')].find((label) => text(label).startsWith(name)));
const facet = (field, attributes = '') =>
  `<x-search-facet for="list" field="${field}" ${attributes}></x-search-facet>`;
const BOX = '<x-search-box for="list"></x-search-box>';

describe('<x-search-box for>', () => {
  it('searches while the visitor types, keeps the caret, and says the count once', async () => {
    const list = await mountList('page-size="1"', { beside: BOX });
    await click(list.querySelector('[aria-label="Page 2"]'));
    const input = $('x-search-box input');
    await fill(input, 'ta');
    await press('ArrowLeft');
    const said = [];
    await waitUntil(() => $('x-search-box [role=status]'));
    const region = $('x-search-box [role=status]');
    new MutationObserver(() => region.textContent && said.push(region.textContent)).observe(region, {
      childList: true,
    });
    await type('e');
    await waitUntil(() => said.length);
    expect([ids(list), said, text(list.querySelector('[aria-live]'))]).to.eql([[1, 5], ['2 matches'], '']);
    expect([document.activeElement === input, input.selectionStart]).to.eql([true, 2]);
    await expectAccessible(list.parentElement);
  });

  it('searches at once on Enter, shows what a script sets, and needs no search engine', async () => {
    const problems = watchProblems();
    const list = await mountList('query="box"', { beside: BOX });
    expect($('x-search-box').query).to.equal('box');
    await fill($('x-search-box input'), 'kenya');
    await press('Enter');
    expect(ids(list)).to.eql([1, 3]);
    await found(list, { query: '' });
    expect($('x-search-box').query).to.equal('');
    expect(problems.logged).to.eql([]);
    expect(
      performance.getEntriesByType('resource').filter(({ name }) => /engine|minisearch/.test(name)),
    ).to.eql([]);
  });

  it('asks again on Enter after a failure', async () => {
    watchProblems();
    const dataSource = pagingSource();
    const { select } = dataSource;
    const list = await mountList('page-size="2"', { dataSource, beside: BOX });
    dataSource.select = () => Promise.reject(new Error('The server is down.'));
    await found(list, { query: 'Box' });
    dataSource.select = select;
    $('x-search-box').focus();
    await press('Enter');
    expect(ids(list)).to.eql([3]);
  });

  it('says when for names no list, and finds one that comes later', async () => {
    const problems = watchProblems();
    await mount('<x-search-box for="note"></x-search-box><p id="note"></p>');
    const box = await mount(BOX);
    expect([...new Set(problems.codes)]).to.eql(['not-a-list', 'unknown-id']);
    await mountList('query="tea"');
    expect(box.query).to.equal('tea');
  });
});

describe('<x-search-facet for>', () => {
  const CLEAR = '<button id="clear" data-for="list" data-command="clear-filters">Clear</button>';

  it('says the count once after a tick, and after the filters are cleared', async () => {
    await mountList('', { beside: BOX + facet('origin') + facet('tags') + CLEAR });
    const said = () => texts(document, ':is(x-search-box, x-search-facet) [role=status]').join();
    await click($('x-search-box input'));
    await tick('Kenya');
    await waitUntil(() => said() === '2 matches');
    await click($('#clear'));
    await waitUntil(() => said() === '5 matches');
  });

  it('lets a click that leaves a range reach what it was aimed at', async () => {
    const list = await mountList('', { beside: facet('price', 'range') + facet('origin') + CLEAR });
    async function pressSlowly(target) {
      const { x, y, height } = target.getBoundingClientRect();
      await sendMouse({ type: 'move', position: [x + 5, y + height / 2].map(Math.round) });
      await sendMouse({ type: 'down' });
      await settle();
      await sendMouse({ type: 'up' });
      await settle();
    }
    const from = $('[field=price] input');
    await fill(from, '15');
    await pressSlowly($('[field=origin] label'));
    expect(list.filters).to.eql({ price: { min: 15 }, origin: { values: ['Kenya'] } });
    await found(list, { filters: {} });
    await fill(from, '15');
    await pressSlowly($('#clear'));
    expect([list.filters, from.value]).to.eql([{}, '']);
  });

  it('counts each value, ignoring its own choice but no other', async () => {
    const list = await mountList('', { beside: facet('origin') + facet('tags') + facet('organic') });
    expect(ticks('origin')).to.eql(['Kenya 2', 'India 1', 'Japan 1', '(blank) 1']);
    await tick('Kenya');
    await tick('Japan');
    expect(list.filters).to.eql({ origin: { values: ['Kenya', 'Japan'] } });
    expect(ticks('origin')).to.eql(['Kenya 2', 'India 1', 'Japan 1', '(blank) 1']);
    expect(ticks('organic')).to.eql(['No 2', 'Yes 1']);
    await tick('sweet');
    expect(ids(list)).to.eql([1]);
    expect(document.activeElement.parentElement.textContent).to.include('sweet');
    await found(list, { query: 'nothing' });
    expect(ticks('origin')).to.eql(['Japan 0', 'Kenya 0']);
    await expectAccessible(list.parentElement);
    for (const name of ['Kenya', 'Japan', 'sweet']) await tick(name);
    expect(list.filters).to.eql({});
  });

  it("shows a look-up's text, and options in their order", async () => {
    const list = await mountList('', {
      inside: `<x-field name="buyer" label="Sold to" lookup="people" text-field="name"></x-field>
        <x-field name="state" options="open, paid, lost"></x-field>`,
      beside: `${facet('buyer')}${facet('state')}<x-data-source id="people" key-field="id"><script type="application/json">
        [{ "id": 7, "name": "Zoë" }, { "id": 8, "name": "Abe" }]</script></x-data-source>`,
      dataSource: [
        { id: 1, buyer: 7, state: 'paid' },
        { id: 2, buyer: 8, state: 'paid' },
      ],
    });
    expect([text($('legend')), ticks('buyer'), ticks('state')]).to.eql([
      'Sold to',
      ['Abe 1', 'Zoë 1'],
      ['open 0', 'paid 2', 'lost 0'],
    ]);
    await tick('Zoë');
    expect([list.filters, ids(list)]).to.eql([{ buyer: { values: ['7'] } }, [1]]);
  });

  it("offers a server's declared choices with no counts, and never those of one page", async () => {
    const { warnings } = watchProblems();
    const inside = '<x-field name="origin" options="India, Kenya"></x-field>';
    const list = await mountList('page-size="2"', {
      dataSource: pagingSource(),
      inside,
      beside: facet('origin') + facet('name'),
    });
    expect([ticks('origin'), ticks('name')]).to.eql([['India', 'Kenya'], []]);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('"name"').and.include('options or a lookup');
    await tick('India');
    expect(ids(list)).to.eql([4]);
  });

  it('gives from and to for numbers and for dates', async () => {
    const list = await mountList('', { beside: facet('price', 'range') + facet('added', 'range') });
    const [from, to, since] = document.querySelectorAll('x-search-facet input');
    expect([from.type, from.placeholder, to.placeholder, since.type]).to.eql([
      'number',
      '5',
      '1250.5',
      'date',
    ]);
    await fill(from, '6');
    await press('Tab');
    await type('20');
    await press('Enter');
    expect([list.filters, ids(list)]).to.eql([{ price: { min: 6, max: 20 } }, [2, 4]]);
    expect(document.activeElement === to).to.equal(true);
    const events = record(list, 'query-changed');
    for (since.value of ['0002-04-01', '2024-04-01']) {
      since.dispatchEvent(new Event('change'));
      await settle();
    }
    expect([ids(list), events.length]).to.eql([[2], 1]);
    await expectAccessible(list.parentElement);
    await found(list, { filters: {} });
    expect([from.value, to.value, since.value]).to.eql(['', '', '']);
  });

  it("gives a range to a local provider's search", async () => {
    const stage = place(`<x-search-provider type="local" query="kenya"></x-search-provider>
      <x-search-facet field="price" range></x-search-facet>`);
    const provider = Object.assign(stage.firstChild, { records: teas() });
    await waitUntil(() => $('x-search-facet input'));
    await fill($('x-search-facet input'), '100');
    await press('Enter');
    await waitUntil(() => provider.response?.total === 1);
    expect(provider.response.results[0].record.id).to.equal(1);
  });

  it('folds into a drop-down that says how many are chosen, and that one Escape closes', async () => {
    const list = await mountList('', { beside: facet('origin', 'display="dropdown"') });
    const button = $('x-search-facet > button');
    expect([text(button), ticks('origin')]).to.eql(['Origin', []]);
    await click(button);
    await new Promise(requestAnimationFrame);
    const [above, panel] = [button, $(':popover-open')].map((part) => part.getBoundingClientRect());
    expect(panel.left).to.be.closeTo(above.left, 1);
    expect(Math.min(Math.abs(panel.top - above.bottom), Math.abs(above.top - panel.bottom))).to.be.below(10);
    await tick('Kenya');
    expect([text(button), ids(list)]).to.eql(['Origin 1', [1, 3]]);
    await expectAccessible(list.parentElement);
    const keys = record(document, 'keydown');
    await press('Escape');
    expect([$(':popover-open'), document.activeElement === button, keys.length]).to.eql([null, true, 0]);
  });
});

describe('a first visit to filters', () => {
  const german = (markup) => `<div lang="de">${markup}</div>`;

  it("reads a range's number by the page's language, and refuses one that could be two", async () => {
    const list = await mountList('', { beside: german(facet('price', 'range')) });
    const [from, to] = document.querySelectorAll('x-search-facet input');
    expect(to.placeholder).to.equal('1250,5');
    await fill(from, '10,5');
    await press('Enter');
    expect(list.filters).to.eql({ price: { min: 10.5 } });
    await fill(to, '1.250');
    await press('Enter');
    expect([list.filters, to.validity.customError]).to.eql([{ price: { min: 10.5 } }, true]);
  });

  it("puts the focus in a drop-down's box for finding, or in its range", async () => {
    const dataSource = Array.from({ length: 40 }, (_, id) => ({ id, name: `Tea ${id}` }));
    const beside = facet('name', 'display="dropdown"') + facet('id', 'range display="dropdown"');
    await mountList('page-size="1"', { dataSource, beside });
    for (const field of ['name', 'id']) {
      await click($(`x-search-facet[field=${field}] > button`));
      await type('7');
      expect($(':popover-open input').value).to.equal('7');
      $(':popover-open').hidePopover();
    }
  });

  it('says so in a drop-down that has no values', async () => {
    await mountList('', { dataSource: [], beside: facet('name', 'display="dropdown"') });
    await click($('x-search-facet > button'));
    expect(text($(':popover-open'))).to.include('Nothing to show.');
  });

  it("shows no keys while a look-up's texts are on their way", async () => {
    const { promise, resolve } = Promise.withResolvers();
    const stage = place(`<x-datagrid id="list"><x-field name="buyer" lookup="people"></x-field></x-datagrid>
      ${facet('buyer')}${facet('id')}<div id="people"></div>`);
    $('#people').select = () => promise;
    stage.firstChild.dataSource = [{ id: 1, buyer: 7 }];
    await waitUntil(() => ticks('id').length);
    expect(ticks('buyer')).to.eql([]);
    resolve({ records: [{ id: 7, name: 'Zoë' }], total: 1 });
    await waitUntil(() => ticks('buyer').length);
    expect(ticks('buyer')).to.eql(['Zoë 1']);
  });

  it('misses no look-up once the page around it has been taken away', async () => {
    const { errors } = captureConsole();
    const list = await mountList('filterable searchable page-size="2"', {
      dataSource: pagingSource(),
      inside: '<x-field name="origin" lookup="lands"></x-field>',
      beside: `<x-data-source id="lands" key-field="id"><script type="application/json">[{ "id": "Kenya", "name": "KE" }]</script></x-data-source>`,
    });
    list.parentElement.remove();
    await list.updateComplete;
    list.boundList.environment.lookUp('Kenya', 'lands');
    expect(errors).to.eql([]);
  });

  it('keeps from a modal the Escape that empties a search box, and no other', async () => {
    const list = await mountList('', { beside: BOX });
    await fill($('x-search-box input'), 'gift');
    await waitUntil(() => list.query === 'gift');
    const keys = record(document, 'keydown');
    await press('Escape');
    await waitUntil(() => list.query === '');
    expect(keys).to.have.length(0);
    await press('Escape');
    expect(keys).to.have.length(1);
  });
});
