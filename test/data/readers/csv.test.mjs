import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { readRecords } from '../../../dist/lib/data.js';
import { assertRefused, recordsOf } from './support.mjs';

const CLEAN = 'id,name,price\n1,Café,2.5\n2,Tea,1200\n';
const RECORDS = [
  { id: 1, name: 'Café', price: 2.5 },
  { id: 2, name: 'Tea', price: 1200 },
];

describe('a table reads like the clean one when it has', () => {
  const SAVED = {
    'CRLF line ends': CLEAN.replaceAll('\n', '\r\n'),
    'CR line ends': CLEAN.replaceAll('\n', '\r'),
    'doubled CR line ends': CLEAN.replaceAll('\n', '\r\r\n'),
    'mixed line ends': 'id,name,price\r\n1,Café,2.5\n2,Tea,1200\r',
    'no last line end': CLEAN.trim(),
    'semicolons and decimal commas': 'id;name;price\n1;Café;2,5\n2;Tea;1.200',
    tabs: CLEAN.replaceAll(',', '\t'),
    pipes: CLEAN.replaceAll(',', '|'),
    'a sep= line': `sep=^\r\n${CLEAN.replaceAll(',', '^')}`,
    'every cell in quotes': CLEAN.replace(/[^,\n]+/g, '"$&"'),
    'spaces around cells and quotes': ' id , name,price \n1, "Café" , 2.5\n2,\u00a0Tea,1200',
    'empty rows': `\n \n${CLEAN.replace('\n2', '\n,,\n\n2')}\n,,\n`,
    'a delimiter at the end of each line': CLEAN.replaceAll('\n', ',\n'),
    'a delimiter at the end of each record': CLEAN.replace(/\d\n/g, (end) => `${end[0]},\n`),
    'a title': `Price list\n${CLEAN}`,
    'a padded title': `Price list,,\n,,\n${CLEAN}`,
    'a title with a comma': `Prices, 2026\n\n${CLEAN}`,
    'a title with a comma over semicolons': `Prices, net, 2026\n${CLEAN.replaceAll(',', ';')}`,
    comments: `# Exported: today\n# Source: shop, east\n${CLEAN}`,
    'merged headings over the header': `Item,,Money\n${CLEAN}`,
    'a row of units': CLEAN.replace('\n', '\n-,,€\n'),
    'a row of totals': `${CLEAN}Total,,1202.50`,
    'a Markdown fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
    'NUL padding and Ctrl+Z': `${CLEAN.replace('Tea', 'Tea\0\0')}\x1a`,
  };
  for (const [change, text] of Object.entries(SAVED)) {
    it(change, async () => assert.deepEqual(await recordsOf(Buffer.from(text)), RECORDS));
  }
});

describe('CSV', () => {
  const CASES = {
    'a comma in quotes': ['a,b\nx,"1 Elm St, Leeds"', [{ a: 'x', b: '1 Elm St, Leeds' }]],
    'doubled quotes': ['a,b\n"say ""hi""",""""', [{ a: 'say "hi"', b: '"' }]],
    'empty quotes': ['a,b,c\r\nx,"",""\r\n', [{ a: 'x', b: '', c: '' }]],
    'JSON in a cell': ['a,b\nx,"{""k"": [1, 2]}"', [{ a: 'x', b: '{"k": [1, 2]}' }]],
    'line ends in quotes': ['a,b\r\n"p\r\nq","r\n""s""\n"\r\n', [{ a: 'p\r\nq', b: 'r\n"s"\n' }]],
    'spaces in quotes': ['a,b\n" x ", y', [{ a: ' x ', b: 'y' }]],
    'an inch mark': [
      'a,b\n5" nail,x\n6" nail,y',
      [
        { a: '5" nail', b: 'x' },
        { a: '6" nail', b: 'y' },
      ],
    ],
    'a quotation in a file of tabs': ['a\tb\n"Hi" she said\tx', [{ a: '"Hi" she said', b: 'x' }]],
    'decimal commas between tabs': ['x\ty\n1,5\t2,5', [{ x: 1.5, y: 2.5 }]],
    'short rows': [
      'a,b,c\nx\ny,2',
      [
        { a: 'x', b: null, c: '' },
        { a: 'y', b: 2, c: '' },
      ],
    ],
    'one column with commas in it': [
      'name\nDoe, Jane\nRoe, Rick',
      [{ name: 'Doe, Jane' }, { name: 'Roe, Rick' }],
    ],
    'one column with commas in brackets': [
      'colour\nrgb(1, 2, 3)\nrgb(4, 5, 6)',
      [{ colour: 'rgb(1, 2, 3)' }, { colour: 'rgb(4, 5, 6)' }],
    ],
    'one column of decimal commas': ['price\n1,5\n2,5', [{ price: 1.5 }, { price: 2.5 }]],
    'one column under comments': ['# Exported today\nname\nAda', [{ name: 'Ada' }]],
    'blank and repeated names': [',a,a,a_2\nw,x,y,z', [{ column1: 'w', a: 'x', a_3: 'y', a_2: 'z' }]],
    'a name of two lines': ['"Unit\nPrice",b\n1,2', [{ 'Unit Price': 1, b: 2 }]],
    'names in brackets': ['[Order ID],b\n1,2', [{ '[Order ID]': 1, b: 2 }]],
    'a column named #': ['#,b\n1,2', [{ '#': 1, b: 2 }]],
    'codes that Excel is told to keep': ['a,b\n="007",x', [{ a: '007', b: 'x' }]],
    'a firm named Total': [
      'firm,n\nAcme,1\nBolt,2\nTotal,9',
      [
        { firm: 'Acme', n: 1 },
        { firm: 'Bolt', n: 2 },
        { firm: 'Total', n: 9 },
      ],
    ],
    'only a header': ['a,b', []],
    'nothing at all': ['', []],
  };
  for (const [name, [text, records]] of Object.entries(CASES)) {
    it(`reads ${name}`, async () => assert.deepEqual(await recordsOf(text), records));
  }

  it('keeps the rows that are not records in the descriptor', async () => {
    const { descriptor } = await readRecords('Sales\nname,n\n,kg\nA,1\nB,2\nTotal,3');
    assert.deepEqual(descriptor.attributes.skippedRows, [['Sales'], ['', 'kg'], ['Total', '3']]);
  });

  it('finds the header of one column under a title by a declared field', async () => {
    const descriptor = { properties: [{ name: 'name' }] };
    assert.deepEqual(await recordsOf('Staff\n\nName\nAda', { descriptor }), [{ Name: 'Ada' }]);
  });

  it('keeps a column named __proto__ as a field', async () => {
    assert.equal(
      JSON.stringify(await recordsOf('__proto__,constructor\na,b')),
      '[{"__proto__":"a","constructor":"b"}]',
    );
  });

  it('names the line of a row that is too long', async () => {
    await assertRefused(
      'a,b\n"p\nq",1\n\nx,y,z\nx,y',
      'bad-csv',
      /^t.csv has 3 cells on line 5, but its header has 2/,
      { name: 't.csv' },
    );
    await assertRefused('a,b\n1,2,3\n4,5,6', 'bad-csv', /3 cells on line 2/);
    await assertRefused('name,likes\nAda,tea, jam, figs, rye', 'bad-csv', /5 cells on line 2/);
  });

  it('refuses a small file whose short rows would fill the memory', () =>
    assertRefused(`${'a,'.repeat(2000)}\n${'x\n'.repeat(20_000)}`, 'too-large', /Check the header/));

  it('names the line of a quote that is not closed', async () => {
    await assertRefused('a,b\r\n1,2\r\n3,"x\r\n4,y', 'bad-csv', /quote on line 3/);
    await assertRefused('a,b\n1,"say "hi" now"\n', 'bad-csv', /quote on line 2/);
  });

  it('gives back any table of words, whatever its delimiter and line ends', async () => {
    const word = fc.string({ unit: fc.constantFrom(...'ab é😀,;|\t"\n\r') }).map((text) => `w${text}`);
    const table = fc.array(fc.record({ a: word, b: word, c: word }, { noNullPrototype: true }), {
      maxLength: 6,
    });
    const property = fc.asyncProperty(
      table,
      fc.constantFrom(...',;\t|'),
      fc.constantFrom('\n', '\r\n', '\r'),
      async (records, delimiter, end) => {
        const quote = (cell) =>
          /["\r\n]|\s$/.test(cell) || cell.includes(delimiter) ? `"${cell.replaceAll('"', '""')}"` : cell;
        const rows = [['a', 'b', 'c'], ...records.map(Object.values)];
        assert.deepEqual(
          await recordsOf(rows.map((row) => row.map(quote).join(delimiter)).join(end)),
          records,
        );
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it('answers any text with records or with an error of its own', async () => {
    const text = fc.string({
      unit: fc.constantFrom(...'a1 0.,;-/:\t"\n\r#[]{}()$', 'Total', 'sep=', '2026'),
      maxLength: 40,
    });
    const property = fc.asyncProperty(text, (content) =>
      readRecords(content).then(
        () => true,
        ({ name }) => name === 'DataboundError',
      ),
    );
    await fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});
