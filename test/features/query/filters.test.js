import { watchProblems } from '../../support/lists.js';
import { expect, record, waitUntil } from '../../support/page.js';
import { found, ids, mountList, pagingSource } from './support.js';

describe('filters', () => {
  it('keeps the records that meet every part of every filter', async () => {
    const list = await mountList();
    const cases = [
      [{ origin: { values: ['Kenya', 'India'] } }, [1, 3, 4]],
      [{ origin: { values: [''] } }, [5]],
      [{ origin: { values: [null] } }, [5]],
      [{ origin: { values: [] }, price: { min: '' }, name: undefined }, [1, 2, 3, 4, 5]],
      [{ price: { values: ['12', 5] } }, [2, 3]],
      [{ organic: { values: ['true'] } }, [1, 4]],
      [{ tags: { values: ['sweet', 'green'] } }, [1, 2, 5]],
      [{ price: { min: 5, max: 20 } }, [2, 3, 4]],
      [{ price: { max: 0 } }, []],
      [{ price: { min: '12.5' } }, [1, 4]],
      [{ added: { min: '2024-03-05', max: '2024-03-06' } }, [1, 4]],
      [{ added: { max: new Date(2023, 5, 1) } }, [3]],
      [{ name: { contains: 'CREME' } }, [1]],
      [{ Origin: { values: ['Kenya'] }, name: { contains: 'tea' } }, [1]],
      [null, [1, 2, 3, 4, 5]],
    ];
    for (const [filters, wanted] of cases)
      expect(await found(list, { filters }), JSON.stringify(filters)).to.eql(wanted);
  });

  it('takes a day as the end of a range to mean all of that day', async () => {
    const dataSource = [
      '2024-03-04T23:59',
      '2024-03-05T00:00',
      '2024-03-05T23:59:30',
      '2024-03-06T00:00',
    ].map((at, id) => ({ id, at }));
    const list = await mountList('', {
      dataSource,
      filters: { at: { min: '2024-03-05', max: '2024-03-05' } },
    });
    expect(ids(list)).to.eql([1, 2]);
  });

  it('stays on its page when equal filters are set again, and sees a change made in place', async () => {
    const filters = { origin: { values: ['Kenya'] } };
    const list = await mountList('page-size="1"', { filters });
    const events = record(list, 'query-changed');
    await found(list, { pageIndex: 1 });
    await found(list, { filters: structuredClone(filters) });
    expect([list.pageIndex, events.length]).to.eql([1, 0]);
    filters.origin.values.push('Japan');
    expect(await found(list, { filters })).to.eql([1, 2, 3]);
    expect([list.pageIndex, events.length]).to.eql([0, 1]);
  });

  it('says what is wrong with a filter, and recovers', async () => {
    const problems = watchProblems();
    const list = await mountList();
    await found(list, { filters: { origin: ['Kenya'] } });
    await found(list, { filters: { price: { min: 'cheap' } } });
    expect(problems.logged[0]).to.include('the filter of "origin" is not understood');
    expect(problems.logged.at(-1)).to.include('"cheap" as the min of "price"');
    expect(await found(list, { filters: { orign: { values: ['Kenya'] } } })).to.eql([]);
    expect(problems.warnings.join()).to.include('no field "orign" in filters');
  });
});

describe('a query on a source that pages', () => {
  it('goes to the source in one request, from the first page', async () => {
    const dataSource = pagingSource();
    const inside = '<x-column field="name"></x-column><x-column field="price" hidden></x-column>';
    const list = await mountList('page-size="2" page-index="1"', { dataSource, inside });
    const filters = { origin: { values: ['Kenya'], min: '' }, price: {} };
    expect(await found(list, { query: ' tea ', filters })).to.eql([1]);
    expect(dataSource.requests).to.have.length(2);
    expect(dataSource.requests[0]).not.to.have.any.keys('query', 'filters', 'searchFields');
    expect(dataSource.requests[1]).to.deep.include({
      start: 0,
      query: 'tea',
      searchFields: ['name'],
      filters: { origin: { values: ['Kenya'] } },
    });
    await found(list, { label: 'Teas' });
    expect(dataSource.requests).to.have.length(2);
  });

  for (const [member, abilities, asked] of [
    ['takesQuery', { takesFilters: true }, { query: 'tea' }],
    ['takesFilters', { takesQuery: true }, { filters: { origin: { values: ['Kenya'] } } }],
  ]) {
    it(`is an error without ${member}, and never filters one page`, async () => {
      const problems = watchProblems();
      const list = await mountList('page-size="2"', { dataSource: pagingSource(abilities) });
      await found(list, asked);
      expect(problems.codes).to.eql(['filter-on-server-page']);
      expect(problems.message).to.include(member);
      expect(list.items).to.eql([]);
      await found(list, { label: 'Teas' });
      expect(list.items).to.eql([]);
      expect(await found(list, { query: '', filters: {} })).to.eql([1, 2]);
    });
  }

  it('is applied by the list when the source gives every record', async () => {
    expect(ids(await mountList('query="tea"', { dataSource: pagingSource({}) }))).to.eql([1, 5]);
  });

  it('starts a virtual list afresh, at its top', async () => {
    const records = Array.from({ length: 2000 }, (_, id) => ({ id, name: id % 2 ? 'odd' : 'even' }));
    const list = await mountList('virtual style="height: 300px"', {
      dataSource: pagingSource(undefined, records),
    });
    await found(list, { query: 'odd' });
    expect(list.items.slice(0, 2).map(({ key }) => key)).to.eql([1, 3]);
    list.scrollToIndex(700);
    await waitUntil(() => list.items.some(({ key }) => key === 1401));
    await found(list, { query: 'even' });
    await waitUntil(() => list.items[0]?.key === 0);
  });
});
