import '../../../src/define/repeater.ts';
import { gate } from '../../support/fake-server.js';
import { click, expect, mount, onCleanUp, settle, waitUntil } from '../../support/page.js';
import { columnsOf, mountGrid, named, orders, searchingServer, seenCells } from './support.js';

const linesOf = async (list) => (await (await list.exportCsv()).text()).split('\r\n').slice(0, -1);
const many = (length) => Array.from({ length }, (_, id) => ({ id, name: `n${id}` }));

/** Catches the files that the page hands to the browser. */
function catchDownloads() {
  const files = [];
  const { click: realClick } = HTMLElement.prototype;
  HTMLAnchorElement.prototype.click = function () {
    if (this.download) files.push({ name: this.download, href: this.href });
    else realClick.call(this);
  };
  onCleanUp(() => delete HTMLAnchorElement.prototype.click);
  return files;
}

describe('exportCsv()', () => {
  it('gives the filtered, sorted rows of all pages, with the headers and columns on show', async () => {
    const columns = `<x-column field="name" header="Who"></x-column><x-column field="id" hidden></x-column>
      <x-column field="freight" format="c"></x-column>${columnsOf('placed')}<x-column commands="edit"></x-column>`;
    const grid = await mountGrid(
      `page-size="2" sort="freight desc" filter="country == 'Chile'"`,
      columns,
      orders(),
    );
    expect(await linesOf(grid)).to.deep.equal([
      'Who,Freight,Placed',
      'Gus,9,2026-06-15',
      'Ed,7,2026-04-02',
      'Bo,-3,2026-02-11',
    ]);
    const start = await (await grid.exportCsv()).slice(0, 3).arrayBuffer();
    expect([...new Uint8Array(start)]).to.deep.equal([0xef, 0xbb, 0xbf]);
  });

  it('takes its separator and decimals from lang, on any list', async () => {
    const list = await mount('<x-repeater lang="de"><template>{{ name }}</template></x-repeater>', {
      dataSource: [{ name: 'a;b', price: -1234.5 }],
    });
    expect(await linesOf(list)).to.deep.equal(['Name;Price', '"a;b";-1234,5']);
  });

  it('keeps text that starts like a formula text', async () => {
    const texts = ['=1+1', '+49 30', '-x', '@a', ' =b', 'a=b'];
    const grid = await mountGrid(
      '',
      '',
      texts.map((note) => ({ note })),
    );
    expect((await linesOf(grid)).slice(1)).to.deep.equal(["'=1+1", "'+49 30", "'-x", "'@a", "' =b", 'a=b']);
  });

  it('writes decimals that came as text as numbers, and codes as text', async () => {
    const dataSource = [
      { sum: '-3.50', release: '1.2' },
      { sum: '10.00', release: '1.10' },
    ];
    const grid = await mount('<x-datagrid lang="de"></x-datagrid>', { dataSource });
    expect(await linesOf(grid)).to.deep.equal(['Sum;Release', '-3,50;1.2', '10,00;1.10']);
  });

  it("gives no file where a server's pages overlap and skip records", async () => {
    const records = many(150);
    const select = ({ start, count }) => ({
      records: records.slice(start && start - 9).slice(0, start ? 50 : count),
      total: 150,
    });
    const grid = await mountGrid('page-size="5"', '', { keyField: 'id', select });
    expect(await grid.exportCsv().catch(({ message }) => message)).to.include('only 141 of its 150 records');
  });

  it('writes a look-up as its text', async () => {
    const grid = await mount(
      `<x-datagrid><x-field name="to" lookup="places" text-field="name"></x-field></x-datagrid>
       <x-data-source id="places" key-field="id"><script type="application/json">[{"id":1,"name":"Oslo"}]</script></x-data-source>`,
      { dataSource: [{ to: 1 }] },
    );
    expect(await linesOf(grid)).to.deep.equal(['To', 'Oslo']);
  });

  for (const lang of ['en', 'de']) {
    it(`is read back by our own reader, in ${lang}`, async () => {
      const records = [
        ...orders(),
        { id: 8, name: 'Zoë "Z", jr;\nx', country: null, freight: 0.25, placed: null },
      ];
      const grid = await mount(`<x-datagrid lang="${lang}"></x-datagrid>`, { dataSource: records });
      const src = URL.createObjectURL(await grid.exportCsv());
      const copy = await mount(`<x-datagrid lang="${lang}" src="${src}"></x-datagrid>`);
      expect(copy.dataItems.map(({ Freight }) => Freight)).to.deep.equal(
        records.map(({ freight }) => freight),
      );
      expect(seenCells(copy)).to.deep.equal(seenCells(grid));
    });
  }

  it('fetches every page of a server that gives fewer than it is asked for', async () => {
    const grid = await mountGrid('page-size="5" query="n1"', '', searchingServer(many(130), { cap: 7 }));
    const wanted = many(130).filter(({ name }) => name.includes('n1'));
    expect((await linesOf(grid)).slice(1)).to.deep.equal(wanted.map(({ id, name }) => `${id},${name}`));
  });
});

describe('exportable', () => {
  it('downloads a file named after the grid', async () => {
    const files = catchDownloads();
    const grid = await mountGrid('exportable label="Orders"', columnsOf('name'), orders());
    await click(named(grid, 'Export'));
    await waitUntil(() => files.length);
    expect(files[0].name).to.equal('Orders.csv');
    expect(await (await fetch(files[0].href)).text()).to.include('Gus');
  });

  it("shows how far a server's pages have come, and cancels", async () => {
    const files = catchDownloads();
    const { opened, open } = gate();
    const starts = [];
    const before = ({ start }) => starts.push(start) && start >= 100 && opened;
    const grid = await mountGrid('exportable page-size="5"', '', searchingServer(many(250), { before }));
    await click(named(grid, 'Export'));
    const progress = grid.querySelector('progress');
    await waitUntil(() => progress.value === 100 && progress.max === 250);
    await click(named(grid, 'Cancel export'));
    open();
    await settle();
    expect([files, starts.at(-1), progress.hidden]).to.deep.equal([[], 100, true]);
  });
});
