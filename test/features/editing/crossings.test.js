import { startApi } from '../../support/api.js';
import {
  captureConsole,
  click,
  expect,
  fill,
  press,
  replyUrl,
  settle,
  text,
  texts,
  type,
  waitUntil,
} from '../../support/page.js';
import { open } from './support.js';

const SAVE = '<button data-command="update">Save</button>';
const form = (controls, attributes = 'source="s"', fields = '') =>
  `<x-form-view ${attributes}>${fields}<template slot="edit-item">${controls}${SAVE}</template></x-form-view>`;
const grid = (attributes = 'source="s"', fields = '') =>
  `<x-datagrid ${attributes}>${fields}<x-column commands="edit delete new"></x-column></x-datagrid>`;
const people = () => ['Bob', 'Cy', 'Di'].map((name, at) => ({ id: at + 1, name, stock: at + 5 }));
const saved = (list) => waitUntil(() => !list.querySelector('[aria-busy]')).then(() => settle());

async function served(records, lists, attributes = '') {
  captureConsole();
  const api = await startApi({ p: records });
  const page = await open(
    `<x-data-source id="s" src="${api.url}/p" writable ${attributes}></x-data-source>${lists}`,
  );
  const source = page.stage.querySelector('#s');
  return {
    ...page,
    api,
    source,
    stored: async () => (await api.data()).p,
    colleague: (method, path, values) =>
      fetch(`${api.url}/p${path}`, {
        method,
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(values),
      }),
    async reload() {
      source.reload();
      await settle();
    },
    async save() {
      await page.command('update');
      await saved(page.list);
    },
  };
}

async function turnAwayAndBack(list) {
  for (const pageIndex of [1, 0]) {
    list.pageIndex = pageIndex;
    await settle();
  }
}

describe('typing in an entry of a list, when a colleague removes a line', () => {
  const lines = (hasIds) => ['a', 'b', 'c'].map((n, at) => ({ ...(hasIds && { id: at + 1 }), n, q: at + 1 }));
  const each = (key) => form(`<template each="lines" ${key}><input bind="q"></template>`);
  const quantities = async (page) => (await page.stored())[0].lines.map(({ n, q }) => `${n}${q}`);

  for (const [hasIds, key] of [
    [true, 'key-field="id"'],
    [false, ''],
  ]) {
    for (const isReloaded of [false, true]) {
      it(`is saved to its line ${hasIds ? 'by id' : 'by content'}, ${isReloaded ? 'after a' : 'with no'} reload`, async () => {
        const page = await served([{ id: 1, lines: lines(hasIds) }], each(key));
        await fill(page.control('q', 2), '7');
        await page.colleague('PATCH', '/1', { lines: lines(hasIds).slice(1) });
        if (isReloaded) await page.reload();
        await type('8');
        await page.save();
        expect(await quantities(page)).to.deep.equal(['b2', 'c78']);
      });
    }
  }

  it('is quoted, and saved to no other line, if its own has gone', async () => {
    const page = await served([{ id: 1, lines: lines(true) }], each('key-field="id"'));
    await fill(page.control('q', 0), '77');
    await fill(page.control('q', 1), '88');
    await page.colleague('PATCH', '/1', { lines: lines(true).slice(1) });
    await page.save();
    expect(await quantities(page)).to.deep.equal(['b2', 'c3']);
    expect(page.alert()).to.include('“77” cannot be saved');
    await page.save();
    expect(await quantities(page)).to.deep.equal(['b88', 'c3']);
  });

  it('is saved to its line by a batch, also in a list inside a list', async () => {
    const order = (from) => ({
      lines: [1, 2].map((id) => ({ id, parts: lines(false).slice(from) })).slice(from),
    });
    const page = await served([{ id: 1, ...order(0) }], form(''), 'batch');
    await page.source.updateRecord(1, { 'lines.1.parts.1.q': 77 });
    await page.colleague('PATCH', '/1', order(1));
    await page.source.save();
    expect((await page.stored())[0].lines).to.deep.equal([
      {
        id: 2,
        parts: [
          { n: 'b', q: 77 },
          { n: 'c', q: 3 },
        ],
      },
    ]);
  });
});

describe('typing that cannot be read', () => {
  const records = () => [1, 2].map((id) => ({ id, name: 'a', day: '2026-02-02', price: 5.5 }));
  const NUMBER = '<input type="number" step="any" bind="price">';

  it('stays refused while another field is mended, and after paging', async () => {
    captureConsole();
    for (const [lang, typed, doubt] of [
      ['en', '1,5', 'two ways'],
      ['de', '1.500', 'nicht eindeutig'],
    ]) {
      const dataSource = records();
      const { stage, list, control, message, command } = await open(
        form(`<input bind="name" required>${NUMBER}`, `key-field="id" lang="${lang}"`),
        { dataSource },
      );
      await fill(control('name'), '');
      await fill(control('price'), typed);
      await press('Enter');
      await fill(control('name'), 'b');
      await press('Enter', 'Enter');
      expect(message('price')).to.include(doubt);
      await turnAwayAndBack(list);
      await command('update');
      expect([dataSource, message('price') !== null]).to.deep.equal([records(), true]);
      await fill(control('price'), '7');
      await press('Enter');
      expect(dataSource[0].price).to.equal(7);
      stage.remove();
    }
  });

  it('does not erase a date that was half taken away before paging', async () => {
    captureConsole();
    const dataSource = records();
    const { list, control, message, command } = await open(
      form('<input type="date" bind="day">', 'key-field="id"'),
      { dataSource },
    );
    control('day').focus();
    await press('Backspace');
    await turnAwayAndBack(list);
    await command('update');
    expect([dataSource, message('day')]).to.deep.equal([
      records(),
      'This was left unfinished. Type it again.',
    ]);
    await press('Backspace', 'Enter');
    expect(dataSource[0].day).to.equal(null);
  });

  it('is explained by its label, and a limit in the marks of the page', async () => {
    captureConsole();
    const { control, message, alert } = await open(
      form('<input bind="price">', 'lang="de"', '<x-field name="price" label="Preis" min="0.5"></x-field>'),
      { dataSource: records() },
    );
    await fill(control('price'), '0,25');
    await press('Enter');
    expect(message('price')).to.include('0,5');
    await fill(control('price'), '1.234');
    await press('Enter');
    expect(alert()).to.include(
      'Preis: Diese Eingabe ist nicht eindeutig. Geben Sie die Zahl erneut ein, zum Beispiel 1234,5.',
    );
  });
});

describe('a redirect of the request in waitUntil', () => {
  const html = (body) => ({ body, headers: { 'content-type': 'text/html' } });
  const cases = [
    ['update', 303, '/login', html('<p>Sign in'), false],
    ['update', 302, '/gate', html('<input name="p" type="password">'), false],
    ['update', 301, '/p/1/', { body: people()[0] }, false],
    ['insert', 301, '/p/', { body: people() }, false],
    ['update', 303, '/p/1', html('<h1>Zed</h1>'), true],
    ['update', 303, '/p/1', { body: { id: 1, name: 'Zed' } }, true],
    ['insert', 303, '/p/', { body: [...people(), { id: 4, name: 'Zed' }] }, true],
  ];
  for (const [action, status, location, reply, isSaved] of cases) {
    it(`${isSaved ? 'saves' : 'fails'} an ${action} by ${status} to ${location}`, async () => {
      captureConsole();
      const api = await startApi();
      await api.script({ status, headers: { location } }, reply);
      const { list, command, control, alert } = await open(grid('key-field="id"'), { dataSource: people() });
      list.addEventListener(`${action}-command`, ({ detail }) =>
        detail.waitUntil(fetch(`${api.url}/save`, { method: 'POST' })),
      );
      await command(action === 'insert' ? 'new' : 'edit');
      await fill(control('name'), 'Zed');
      await press('Enter');
      await saved(list);
      expect(list.dataSource.some(({ name }) => name === 'Zed')).to.equal(isSaved);
      if (!isSaved) expect(alert()).to.include(`redirected to ${api.url}${location}`);
    });
  }
});

describe('a refresh under an open editor', () => {
  it("keeps a colleague's ticks beside the visitor's", async () => {
    const boxes = [...'abcd'].map((value) => `<input type="checkbox" bind="tags" value="${value}">`).join('');
    const page = await served([{ id: 1, tags: ['a', 'd'] }], form(boxes));
    await click(page.control('tags', 1));
    await page.colleague('PATCH', '/1', { tags: ['a', 'c', 'vip'] });
    await page.reload();
    await page.save();
    expect((await page.stored())[0].tags).to.deep.equal(['a', 'b', 'c', 'vip']);
  });

  for (const attributes of ['', 'dialect="json-server"']) {
    it(`leaves a form on its record when positions shift, with ${attributes || 'a whole list'}`, async () => {
      const page = await served(
        people(),
        form('<b>{{ name }}</b><input bind="stock">', 'source="s" sort="name" page-index="1"'),
        attributes,
      );
      await click(page.control('stock'));
      await page.colleague('POST', '', { id: 8, name: 'Al', stock: 0 });
      await page.reload();
      expect([texts(page.list, 'b'), document.activeElement === page.control('stock')]).to.deep.equal([
        ['Cy'],
        true,
      ]);
      for (const stock of [50, 51]) {
        await fill(page.control('stock'), `${stock}`);
        await page.colleague('POST', '', { id: stock, name: 'Al', stock: 0 });
        await page.save();
        expect([
          texts(page.list, 'b'),
          page.control('stock').value,
          (await page.stored())[1].stock,
        ]).to.deep.equal([['Cy'], `${stock}`, stock]);
      }
      page.list.pageIndex = 0;
      await settle();
      expect(texts(page.list, 'b')).to.deep.equal(['Al']);
    });
  }

  it('quotes typing whose field it has hidden, and saves the rest only when asked again', async () => {
    const page = await served(
      [{ id: 1, name: 'a', isOpen: true, why: '' }],
      form('<input bind="name"><template if="isOpen"><input bind="why"></template>'),
    );
    const setOpen = (isOpen) => page.colleague('PATCH', '/1', { isOpen }).then(page.reload);
    await fill(page.control('name'), 'b');
    await fill(page.control('why'), 'long text');
    await setOpen(false);
    expect(page.alert()).to.include('Why: “long text” cannot be saved');
    await setOpen(true);
    expect([page.alert(), page.control('why').value]).to.deep.equal([null, 'long text']);
    await setOpen(false);
    await page.save();
    expect([page.alert().includes('“long text”'), (await page.stored())[0].name]).to.deep.equal([true, 'a']);
    await page.save();
    expect(await page.stored()).to.deep.equal([{ id: 1, name: 'b', isOpen: false, why: '' }]);
  });
});

describe('the save of a batch', () => {
  it('leaves the focus and the caret in a new row that gets its key', async () => {
    const { source, command, control } = await served(people(), grid(), 'batch');
    await source.insertRecord({ name: 'N' });
    await settle();
    await command('edit', 3);
    await fill(control('name'), 'Nme');
    await press('ArrowLeft', 'ArrowLeft');
    await source.save();
    await settle();
    await type('a');
    expect(control('name').value).to.equal('Name');
  });

  it('says at each row why it failed, until it is saved', async () => {
    const records = people().map((one) => ({ ...one, v: 1 }));
    const { list, source, api, colleague } = await served(records, grid(), 'batch version-field="v"');
    await source.updateRecord(1, { name: 'Bad' });
    await source.updateRecord(2, { name: 'Mine' });
    await source.deleteRecord(3);
    await colleague('PATCH', '/2', { name: 'Theirs', v: 2 });
    await api.script(
      { status: 422, body: { errors: { name: ['Too rude.'] } } },
      { status: 409 },
      {},
      { status: 500, body: { message: 'In use.' } },
    );
    await source.save().catch(() => {});
    await settle();
    const [refused, overtaken] = texts(list, 'tbody .x-fault');
    expect(refused).to.equal('The change was not saved. Name: Too rude.');
    expect(overtaken).to.match(/Someone else.*Name is now “Theirs”/);
    expect(text(list.querySelector('.x-error'))).to.include('In use.');
    await source.save();
    await settle();
    expect(texts(list, '[role=alert]')).to.deep.equal([]);
  });
});

describe('an editor', () => {
  it('is saved by a plain form inside it, unless the page handles that', async () => {
    const dataSource = people();
    const { stage, control } = await open(form('<form><input bind="name"><button>Go</button></form>', ''), {
      dataSource,
    });
    await fill(control('name'), 'Zed');
    document.addEventListener('submit', (event) => event.preventDefault(), { once: true });
    await click(stage.querySelector('form button'));
    expect(dataSource[0].name).to.equal('Bob');
    await click(stage.querySelector('form button'));
    expect(dataSource[0].name).to.equal('Zed');
  });

  it('opens the details around a fault', async () => {
    const { control, command } = await open(
      form(
        '<details><details><input bind="stock"></details></details>',
        '',
        '<x-field name="stock" min="9"></x-field>',
      ),
      { dataSource: people() },
    );
    await command('update');
    expect(document.activeElement === control('stock')).to.equal(true);
  });

  it('shows that its look-up could not be loaded, and still why a save failed', async () => {
    captureConsole();
    const { list, alert, command, control, message } = await open(
      `<x-data-source id="c" src="${replyUrl('', { status: 500 })}"></x-data-source>${grid('key-field="id"', '<x-field name="stock" lookup="c"></x-field>')}`,
      { dataSource: people() },
    );
    expect(alert()).to.include('500');
    list.addEventListener('update-command', ({ detail }) =>
      detail.waitUntil(Promise.reject(new Error('Disk full.'))),
    );
    await command('edit');
    await fill(control('name'), 'Zed');
    await press('Enter');
    expect(message('name')).to.equal('Disk full.');
  });

  it('keeps a date with a message within its cell', async () => {
    const { button, control, message } = await open(
      grid('style="width: 200px"', '<x-field name="day" min="2027-01-01"></x-field>'),
      { dataSource: [{ day: '2026-03-05', name: 'a' }] },
    );
    // In so narrow a grid the mouse may hit Delete, whose question would block the page.
    button('edit').click();
    await settle();
    const width = () => control('day').closest('.x-editor').offsetWidth;
    const before = width();
    await press('Enter');
    expect([message('day') !== null, width() >= before]).to.deep.equal([true, true]);
  });
});

describe('a reply of 200 that has the record', () => {
  const job = { id: 1, name: 'a', status: 'open' };
  const cases = [
    [{ name: 'b' }, { success: false, data: { ...job, name: 'b' } }, 'open a'],
    [{ status: 'paid' }, { id: 1, status: 'error', error: 'Locked' }, 'open a'],
    [{ status: 'paid' }, { id: 1, status: 'error' }, 'open a'],
    [{ status: 'paid' }, { id: 1, status: 'ok' }, 'paid a'],
    [{ name: 'b' }, { id: 1, name: 'b', status: 'error' }, 'error b'],
  ];
  for (const [values, body, expected] of cases) {
    it(`leaves "${expected}" after ${JSON.stringify(body)}`, async () => {
      const { source, api } = await served([job], grid());
      await api.script({ body });
      const error = await source.updateRecord(1, values).then(
        () => null,
        ({ code }) => code,
      );
      const [{ status, name }] = source.records;
      expect([`${status} ${name}`, error]).to.deep.equal([
        expected,
        expected === 'open a' ? 'http-error' : null,
      ]);
    });
  }
});
