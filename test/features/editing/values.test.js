import fc from 'fast-check';
import { readTypedNumber } from '../../../src/format/typed-numbers.ts';
import { startApi } from '../../support/api.js';
import { captureConsole, expect, fill, press, settle, texts, type, waitUntil } from '../../support/page.js';
import { open } from './support.js';

const form = (controls, attributes = '', fields = '') =>
  `<x-form-view ${attributes}>${fields}<template slot="edit-item">${controls}</template></x-form-view>`;

/** Sets a date input, whose keys differ from browser to browser. */
async function pick(input, value) {
  input.value = value;
  input.dispatchEvent(new Event('input', { bubbles: true }));
  input.focus();
  await settle();
}

describe('an editor for part of a value', () => {
  const cases = [
    ['date', '2026-03-05T14:30:00', '2026-03-06', '2026-03-06T14:30:00'],
    ['date', '2026-03-05 14:30:07.123456', '2026-03-06', '2026-03-06 14:30:07.123456'],
    ['time', '2026-03-05T14:30:07', '09:15', '2026-03-05T09:15:07'],
    ['time', '2026-03-05T14:30', '', '2026-03-05T00:00'],
    ['time', '14:30', '09:15', '09:15'],
    ['month', '2026-03-31', '2026-02', '2026-02-28'],
    ['datetime-local', '2026-03-05T14:30:07', '2026-03-06T09:15', '2026-03-06T09:15:07'],
    ['date', new Date(2026, 2, 5, 14, 30, 7), '2026-03-06', new Date(2026, 2, 6, 14, 30, 7)],
    ['date', '2026-03-05T14:30:00', '', null],
  ];
  for (const [kind, stored, picked, expected] of cases) {
    it(`changes the ${kind} of ${JSON.stringify(stored)} to "${picked}", and no more`, async () => {
      const data = [{ at: stored }];
      const { control } = await open(form(`<input type="${kind}" bind="at">`), { dataSource: data });
      // A browser with no month input shows a text box, which edits the whole value.
      const isTextBox = kind === 'month' && control('at').type === 'text';
      await pick(control('at'), picked);
      await press('Enter');
      expect(data[0].at).to.deep.equal(isTextBox ? picked : expected);
    });
  }

  it('keeps the zone and the time of an instant', async () => {
    for (const zone of ['Z', '+05:30']) {
      const data = [{ at: `2026-01-15T12:30:07.5${zone}` }];
      const { control } = await open(form('<input type="date" bind="at">'), { dataSource: data });
      await pick(
        control('at'),
        new Date(Date.parse(control('at').value) + 86_400_000).toISOString().slice(0, 10),
      );
      await press('Enter');
      expect(data[0].at).to.equal(`2026-01-16T12:30:07.5${zone}`);
    }
  });

  it('joins a date and a time on one field, also after its page was left', async () => {
    const data = [{ at: '2026-03-05T14:30:07' }, { at: null }];
    const { list, control } = await open(form('<input type="date" bind="at"><input type="time" bind="at">'), {
      dataSource: data,
    });
    await pick(control('at', 1), '09:15');
    list.pageIndex = 1;
    await settle();
    await pick(control('at', 0), '2027-01-02');
    await pick(control('at', 1), '03:04');
    await press('Enter');
    list.pageIndex = 0;
    await settle();
    control('at').focus();
    await press('Enter');
    expect(data).to.deep.equal([{ at: '2026-03-05T09:15:07' }, { at: '2027-01-02T03:04:00' }]);
  });

  it('lets the time follow a refresh while only the date was changed', async () => {
    const { list, control } = await open(
      form('<input type="date" bind="at"><input type="time" bind="at">', 'key-field="id"'),
      { dataSource: [{ id: 1, at: '2026-03-05T14:30' }] },
    );
    await pick(control('at'), '2026-03-06');
    list.dataSource = [{ id: 1, at: '2026-03-05T09:00' }];
    await settle();
    await press('Enter');
    expect(list.dataSource[0].at).to.equal('2026-03-06T09:00');
  });

  it('saves whichever of a slider and a box was used', async () => {
    const data = [{ level: 10 }];
    const { control } = await open(form('<input type="range" bind="level"><input bind="level">'), {
      dataSource: data,
    });
    await fill(control('level', 1), '42');
    expect(control('level', 0).value).to.equal('42');
    await press('Enter');
    expect(data[0].level).to.equal(42);
  });
});

describe('numbers', () => {
  const editors = {
    'a generated editor': (lang) => `<x-details-view lang="${lang}" default-mode="edit"></x-details-view>`,
    'a text box': (lang) => form('<input bind="price">', `lang="${lang}"`),
    'a number input': (lang) => form('<input type="number" step="any" bind="price">', `lang="${lang}"`),
  };
  const REFUSED = 2.25;
  const cases = [
    ['de', '1,5', 1.5],
    ['de', '1.5', 1.5],
    ['de', '1.500', REFUSED],
    ['en', '1.5', 1.5],
    ['en', '1,5', REFUSED],
    ['en', '0,125', REFUSED],
    ['en', '1,234.5', 1234.5],
  ];
  for (const [name, markup] of Object.entries(editors)) {
    it(`are read by lang in ${name}, and refused when in doubt`, async () => {
      captureConsole();
      for (const [lang, typed, expected] of cases) {
        const data = [{ price: REFUSED }];
        const { stage, control, message } = await open(markup(lang), { dataSource: data });
        await fill(control('price'), typed);
        await press('Enter');
        expect([lang, typed, data[0].price, message('price') !== null]).to.deep.equal([
          lang,
          typed,
          expected,
          expected === REFUSED,
        ]);
        stage.remove();
      }
    });
  }

  it('stay refused in a number input that dropped a comma, until they are typed again', async () => {
    captureConsole();
    const data = [{ price: REFUSED }];
    const { control } = await open(editors['a generated editor']('en'), { dataSource: data });
    await fill(control('price'), '1,55');
    await press('Backspace', 'Enter', 'Enter');
    expect(data[0].price).to.equal(REFUSED);
    await press('Control+a');
    await type('15');
    await press('Enter');
    expect(data[0].price).to.equal(15);
  });

  it('are shown by the nearest lang, and left as they are when untouched', async () => {
    const data = [{ a: 1234.567, b: 1.5, code: '1.50' }];
    const { control } = await open(
      form('<input bind="a"><p lang="en"><input bind="b"></p><input bind="code">', 'lang="fr"'),
      { dataSource: data },
    );
    expect(['a', 'b', 'code'].map((path) => control(path).value)).to.deep.equal(['1234,567', '1.5', '1.50']);
    control('a').focus();
    await press('Enter');
    expect(data).to.deep.equal([{ a: 1234.567, b: 1.5, code: '1.50' }]);
  });

  it('go back as text to a server that sends them as text', async () => {
    const data = [{ freight: '12.50' }];
    const { control } = await open(
      '<x-details-view lang="de" default-mode="edit"><x-field name="freight" format="c"></x-field></x-details-view>',
      { dataSource: data },
    );
    expect(control('freight').value).to.equal('12,50');
    await fill(control('freight'), '1.234,50');
    await press('Enter');
    expect(data[0].freight).to.equal('1234.50');
  });

  it('read back as any language writes them', () => {
    const cultures = ['en', 'de', 'fr', 'de-CH', 'hi', 'sv', 'pt-BR', 'ar-EG', 'fa'];
    fc.assert(
      fc.property(fc.constantFrom(...cultures), fc.integer({ min: 0, max: 2e9 }), (culture, cents) => {
        const written = (cents / 100).toLocaleString(culture, { minimumFractionDigits: 2 });
        const mark = (0.5).toLocaleString(culture).includes(',') ? ',' : '.';
        expect(Number(readTypedNumber(written, mark, false)), written).to.equal(cents / 100);
      }),
      { seed: 12, numRuns: 500 },
    );
  });

  it('keep every digit on the way to the request', async () => {
    const api = await startApi();
    await api.script({ body: '[{"id": 1234567890123456789, "rate": 0.5, "serial": 7}]' }, { status: 204 });
    const { control } = await open(
      `<x-data-source id="s" src="${api.url}/rates" writable></x-data-source><x-details-view source="s" default-mode="edit"></x-details-view>`,
    );
    await fill(control('rate'), '0.1234567890123456789');
    await fill(control('serial'), '987654321098765432');
    await type('1');
    await press('Enter');
    await waitUntil(async () => (await api.log())[1]?.body);
    const { url, body } = (await api.log())[1];
    expect([url, body]).to.deep.equal([
      '/rates/1234567890123456789',
      '{"rate":0.1234567890123456789,"serial":9876543210987654321}',
    ]);
  });

  it('sort as numbers, however long they are', async () => {
    const sorted = [
      '-9007199254740995',
      '-9007199254740993',
      '-3',
      '0.10000000000000000001',
      '0.10000000000000000002',
      '20',
      '9007199254740993',
      '9007199254740995',
    ];
    const json = `[${[5, 7, 4, 1, 6, 2, 0, 3].map((at) => `{"n": ${sorted[at]}}`)}]`;
    const { list } = await open(
      `<x-datalist sort="n"><script type="application/json">${json}</script><template><b>{{ n }}</b></template></x-datalist>`,
    );
    expect(texts(list, 'b')).to.deep.equal(sorted);
  });
});
