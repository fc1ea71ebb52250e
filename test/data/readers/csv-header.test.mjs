import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readRecords } from '../../../dist/lib/data.js';
import { assertRead, assertRefused, assertWarned, numbered, table } from './support.mjs';

const fields = (...names) => ({ descriptor: { properties: names.map((name) => ({ name })) } });

describe('a first row is a record when it is like the rest:', () => {
  for (const [name, [text, ...rows]] of Object.entries({
    'a bank export': [
      '"01/15/2026","-12.50","","SHOP"\n"01/16/2026","90.00","","PAY"',
      ['2026-01-15', -12.5, '', 'SHOP'],
      ['2026-01-16', 90, '', 'PAY'],
    ],
    measurements: ['5.1,3.5,setosa\n4.9,3.0,virginica', [5.1, 3.5, 'setosa'], [4.9, 3, 'virginica']],
    'names, ages and towns': ['Ada,36,Leeds\nBob,25,York', ['Ada', 36, 'Leeds'], ['Bob', 25, 'York']],
    'names and amounts': ['Ada,3.5\nBob,2.25', ['Ada', 3.5], ['Bob', 2.25]],
    'a name that recurs': ['Ada,36\nBob,25\nAda,12', ['Ada', 36], ['Bob', 25], ['Ada', 12]],
    'a matrix': ['1,3,2\n4,5,6', [1, 3, 2], [4, 5, 6]],
    'dates with spaces': [
      'Dec 1 2025\nJan 1 2026\nFeb 1 2026',
      ['2025-12-01'],
      ['2026-01-01'],
      ['2026-02-01'],
    ],
    'e-mail addresses': [
      'Ada,ada@example.org\nBob,bob@example.org',
      ['Ada', 'ada@example.org'],
      ['Bob', 'bob@example.org'],
    ],
    'one column': ['12.5\n9', [12.5], [9]],
    'one line': ['03.02.2026;Bakery;-4,20', ['2026-02-03', 'Bakery', -4.2]],
    'a separator at the end': ['1,a,\n2,b,', [1, 'a'], [2, 'b']],
    'comments above': ['# Station 4\n1.5,2\n2.5,3', [1.5, 2], [2.5, 3]],
  })) {
    it(name, () => assertRead(text, numbered(...rows)));
  }
});

describe('a first row is the header when it has', () => {
  for (const [name, text] of Object.entries({
    years: 'Land,2019,2020\nFrance,1950,2010\nSpain,1800,1990',
    'only years': '2019,2020,2021\n5,6,9\n7,8,3',
    'one year': 'Land,2020\nFrance,67.5',
    codes: 'Store,1001,1007\nNorth,12,34\nSouth,41,22',
    'codes after a common name': 'Region,101,205\nNorth,120,340\nSouth,410,220',
    'codes after an empty corner': ',101,205\nNorth,120,340\nSouth,410,220',
    'column numbers': '0,1,2\n0.5,0.25,0.75\n0.1,0.9,0.3',
    wavelengths: 'Leaf,400.5,401.0,401.5\nA,0.1,0.4,0.2',
    'age bands': 'Area,0-4,5-9,10+\nLeeds,10,20,30',
    dates: 'Land,1/22/26,1/23/26\nFrance,0,2',
    'dates over dates, after a common name': 'Metric,2025-01-01,2025-02-01\nStart,2025-01-03,2025-02-04',
    'numbers of another size': 'Kunde,2024.1,2024.2\nA,5.5,6.5\nB,1.5,2.5',
    'percentages over plain numbers': 'Test,25%,50%,90%\nA,1.2,3.4,5\nB,2,3,4',
    'letters in order': 'a,b\nx,y',
    'small letters over capitals': 'fruit,grower\nPear,Ada\nPlum,Bob',
    'a common name as the last part of one': 'shipCountry\nFrance\nPeru',
    'new words over words that all recur': `Crop,Farm\n${'Oats,Hill\nBeet,Dale\n'.repeat(4)}`,
    'numbered names': 'col1,col2\nval1,val2',
    'names with years': 'Land,GDP 2020,POP 2020\nFrance,5,6',
  })) {
    it(name, async () => {
      const { descriptor, warnings } = await readRecords(text);
      const names = text
        .split('\n')[0]
        .split(',')
        .map((cell) => cell || 'column1');
      assert.deepEqual([descriptor.properties.map((property) => property.name), warnings], [names, []]);
    });
  }
});

describe('a doubtful first row stays the header, with a warning that csv-header settles:', () => {
  for (const [name, text] of Object.entries({
    'a word that recurs': 'Paris,France\nRome,Italy\nLyon,France',
    'a small number over small numbers': 'Firm,1\nA,5\nB,7',
    'dates over dates': 'Crew,2025-01-01,2025-02-01\nNorth,2025-01-03,2025-02-04',
    'years over years': 'Ada,1985,2011\nBob,1990,2019',
    'a rising row of a matrix': '1,2,3\n4,5,6',
    'words like those below': 'Ada,Leeds\nBob,York\nCy,Bath',
    'one column of words': 'Large\nMedium\nSmall',
    'a single line of words': 'Ada,Leeds',
    'street addresses': 'Ada,120 Elm St\nBob,45 Oak Rd',
    'an amount that looks like a year': 'Ada,2000\nBob,1500',
    'a year over amounts, before names': '2024,Dept\n2243,Sales\n1004,Sales\n2012,HR',
    'a year over years, before a name': '2024,SKU\n2019,A-1\n2020,B-2',
    'a common name among codes that begin alike':
      'BF-13,Nord,Region\nBF-14,Bam,Province\nBF-15,Banwa,Province',
    'one word that is unlike one other': 'James II\nW&M',
    'rising doses': 'Rat,0.5,1.5,4\nA,2.5,1.1,3.3\nB,1.5,0.4,2',
    'one odd cell': '2026-01-15,pending,Tea\n2026-01-16,5,Jam',
  })) {
    it(name, async () => {
      const lines = text.split('\n').length;
      const records = await assertWarned(text, 'doubtful-csv', /line 1 .*csv-header="none".*csv-header="1"/);
      await assertRead(text, records, { csvHeader: '1' });
      assert.equal(records.length, lines - 1);
      assert.equal((await readRecords(text, { csvHeader: 'none' })).records.length, lines);
    });
  }
});

it('a first row of text that the next repeats is doubted', () =>
  assertWarned(
    `${'Connecticut,northeast\n'.repeat(3)}${'Ohio,west\n'.repeat(9)}`,
    'doubtful-csv',
    /line 1 .*csv-header="none"/,
  ));

describe('the header is found below', () => {
  const TABLE = 'Day;Text;Sum\n30.01.2026;Bakery;-4,20\n28.01.2026;Pay;2.400,00\n';
  const RECORDS = table(['Day', 'Text', 'Sum'], ['2026-01-30', 'Bakery', -4.2], ['2026-01-28', 'Pay', 2400]);
  for (const [name, above] of Object.entries({
    'details of an account':
      'Statement;made today\n\nIBAN;DE00 1234\nName;Giro\nBank;Model\nOwner;Ada\nPeriod;January\nCurrency;EUR\n\nOrder;Newest first\n\nAll bookings, so far.\n\n',
    balances: 'Account:;Giro\nBalance:;100,00\nAvailable:;90,00\n\n',
    'details with no gap': 'Account;1234\nOwner;Ada\n',
    'a wider line of details': 'LOG5;Station;Model 3;1234;Table1\n',
    'hundreds of comments': '# note\n'.repeat(300),
  })) {
    it(name, () => assertRead(above + TABLE, RECORDS));
  }

  it('the settings of an instrument', () =>
    assertRead(
      'Device,Spectro\nOperator,Ada\nDay,2026-01-05\n\nnm,abs\n400,0.12\n401,0.15',
      table(['nm', 'abs'], [400, 0.12], [401, 0.15]),
    ));

  it('the title of one column of numbers', () =>
    assertRead('Prices\n\nprice\n1.5\n2', [{ price: 1.5 }, { price: 2 }]));

  it('or else a warning names its line', async () => {
    await assertWarned('Staff\n\nName\nAda\nBob', 'doubtful-csv', /If it is a title.*line 3 \("Name"\)/);
    await assertWarned(
      'Account 12\n03.02.2026;Tea;-4,20\n14.02.2026;Jam;1,99',
      'doubtful-csv',
      /line 1 .* a title above records/,
    );
  });
});

describe('further rows of the header', () => {
  it('name the columns below a merged cell', () =>
    assertRead(
      ',Men,,Women,\nArea,2024,2025,2024,2025\nNorth,1,2,3,4\nSouth,5,6,7,8',
      table(
        ['Area', 'Men 2024', 'Men 2025', 'Women 2024', 'Women 2025'],
        ['North', 1, 2, 3, 4],
        ['South', 5, 6, 7, 8],
      ),
    ));

  it('may be a ruled line', () =>
    assertRead('| id | tea |\n|----|:---:|\n| 1 | Assam |', [{ id: 1, tea: 'Assam' }]));

  it('are left out with a warning, until csv-header confirms it', async () => {
    const text = 'site,lat,sst\ncode,degrees_north,degree_C\nA,10.5,26.1\nB,11.5,25';
    const records = table(['site', 'lat', 'sst'], ['A', 10.5, 26.1], ['B', 11.5, 25]);
    assert.deepEqual(
      await assertWarned(text, 'doubtful-csv', /line 2 .* was left out.*csv-header="1"/),
      records,
    );
    await assertRead(text, records, { csvHeader: 1 });
  });

  it('are noticed if they begin with digits', () =>
    assertWarned(
      'agency\tday\tflow\n5s\t20d\t14n\nUSGS\t2026-01-01\t1200\nUSGS\t2026-01-02\t1310',
      'doubtful-csv',
      /line 2 .* was read as a record/,
    ));

  it('may be many, as a statistics office writes them', async () => {
    const text =
      'Title,Prices\nSeries ID,D7\nPreUnit,\nUnit,%\nRelease date,15-01-2026\nNotes,\n1989,5.2\n1990,7\n1991,7.5\n1992,4.2';
    const records = await assertWarned(text, 'doubtful-csv', /line 2 .*like 4 more, was left out/);
    assert.deepEqual(records, table(['Title', 'Prices'], [1989, 5.2], [1990, 7], [1991, 7.5], [1992, 4.2]));
  });

  it('are found between titles and notes that have no separators', async () => {
    const text =
      'Table 12\nPeople;;\n;2025;2026\n;Count;Count\nNorth;13;14\nSouth;36;37\n______\nCounted in May.\n© Office\nAs of: today';
    const records = await assertWarned(text, 'doubtful-csv', /line 4 .*like 4 more, was left out/);
    assert.deepEqual(records, table(['column1', '2025', '2026'], ['North', 13, 14], ['South', 36, 37]));
  });

  it('are kept with a warning if one cell is all that tells, unless its column is declared as text', async () => {
    const text = 'name,score\nBob,absent\nAl,5\nCy,7\nDi,9';
    const records = await assertWarned(text, 'doubtful-csv', /line 2 .* was read as a record/);
    assert.equal(records.length, 4);
    await assertRead(text, records, { descriptor: { properties: [{ name: 'score', type: 'string' }] } });
  });
});

describe('csv-header', () => {
  it('counts every line, and does not parse those above the header', async () => {
    const { records, descriptor } = await readRecords('sep=;\r\n"Big" title\r\n\r\n1;2\r\n3;4', {
      csvHeader: '4',
    });
    assert.deepEqual(records, [{ 1: 3, 2: 4 }]);
    assert.equal(descriptor.attributes.skippedRows.length, 1);
  });

  it('keeps the lines of errors right', () =>
    assertRefused('x\n\na,b\n1,2\n1,2,3', 'bad-csv', /on line 5/, { csvHeader: 3 }));

  it('set to none keeps every row, and names the fields as they are declared', async () => {
    await assertRead('Ada,,\nBob,b,c', numbered(['Ada', '', ''], ['Bob', 'b', 'c']), { csvHeader: 'none' });
    await assertRead('a,b,c', [{ x: 'a', y: 'b', column3: 'c' }], { csvHeader: 'none', ...fields('x', 'y') });
  });

  it('leaves the numbered names alone if a field is declared by one', () =>
    assertRead('1,2.5\n2,3.5', numbered([1, '2.5'], [2, '3.5']), {
      descriptor: { properties: [{ name: 'column2', type: 'string' }] },
    }));

  it('is not needed if a declared field names a column', () =>
    assertRead('Ada,5\nBob,7', [{ Ada: 'Bob', 5: 7 }], fields('ada')));

  it('is not set if it is empty', () =>
    assertRead('a\n1', [{ a: 1 }], { csvHeader: '', csvSeparator: '', encoding: '' }));

  it('is refused if it is no line of the file', async () => {
    for (const csvHeader of ['0', 'true', '1.5', 0])
      await assertRefused('a\n1', 'bad-attribute', /Use none, or the number/, { csvHeader });
    for (const csvHeader of [2, 9])
      await assertRefused('a\n\n1', 'bad-csv', /has nothing on line/, { csvHeader });
  });
});
