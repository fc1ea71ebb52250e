import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readRecords } from '../../../dist/lib/data.js';
import { assertRead, assertRefused, assertWarned, table } from './support.mjs';

const NAMES = ['day', 'shop', 'paid'];
const [HEADER, FIRST, SECOND] = [
  'day,shop,paid\n',
  '2026-01-15,Tea,10\n2026-01-16,Jam,20\n',
  '2026-02-01,Rye,5\n2026-02-02,Oat,6\n',
];
const RECORDS = table(
  NAMES,
  ['2026-01-15', 'Tea', 10],
  ['2026-01-16', 'Jam', 20],
  ['2026-02-01', 'Rye', 5],
  ['2026-02-02', 'Oat', 6],
);
const TABLE = HEADER + FIRST + SECOND;

describe('a table reads like the clean one when it has', () => {
  for (const [name, text] of Object.entries({
    'a total with its label in the second cell': `${TABLE},Summe,41\n`,
    'comments among the records': `${HEADER}${FIRST}#February\n# one, two\n${SECOND}`,
    'its header a second time': HEADER + FIRST + HEADER + SECOND,
    'an empty line after each row': TABLE.replaceAll('\n', '\n\n'),
  })) {
    it(name, () => assertRead(text, RECORDS));
  }
});

it('a total is found in a column that few records fill', () =>
  assertRead(
    'day,in,out\n2026-01-15,5,\n2026-01-16,,7\n2026-01-17,6,\n2026-01-18,,8\nTotal,11,15',
    table(
      ['day', 'in', 'out'],
      ['2026-01-15', 5, null],
      ['2026-01-16', null, 7],
      ['2026-01-17', 6, null],
      ['2026-01-18', null, 8],
    ),
  ));

describe('rows are left out with a warning, until csv-header confirms it:', () => {
  for (const [name, [text, message]] of Object.entries({
    subtotals: [
      `${HEADER}${FIRST}January total,,30\n${SECOND}February total,,11\nTotal,,41`,
      /line 4 .*like 1 more/,
    ],
    'a disclaimer': [
      `${TABLE}\n\n"This sheet is for your use, and is not advice."\nMade by Example, 1 Main Street, Springfield, RI, USA.\n`,
      /line 8 .*like 1 more/,
    ],
    'an end mark': [`${TABLE}***END OF FILE***\n`, /line 6/],
    'a footer with all separators': [`${TABLE}End of report,,\n`, /line 6/],
    'measures below the header': [`${HEADER},,thousands\n${FIRST}${SECOND}`, /line 2/],
    'a count of rows': [`${TABLE}\n(4 rows affected)\n`, /line 7/],
    'footnotes below a total': [
      `${TABLE}Grand total,,41\n,,\nSource: our books,,\n1. Rounded,,\n`,
      /line 8 .*like 1 more/,
    ],
    'notes above the records': [
      `${HEADER}Pending payments are not shown in this list.\nPosted payments\n${FIRST}${SECOND}`,
      /line 2 .*like 1 more/,
    ],
    'numbered footnotes below their heading': [
      `${TABLE}\nFootnotes:\n1,"Estimates are final up to the last census."\n2,Rounded\n`,
      /line 7 .*like 2 more/,
    ],
    'a closing balance': [`${TABLE}\nClosing balance,,959`, /line 7/],
    'a short second table': [`${TABLE}\nshop,visits\nTea,1\n`, /several tables.*line 7 was left out/],
  })) {
    it(name, async () => {
      assert.deepEqual(await assertWarned(text, 'doubtful-csv', message), RECORDS);
      await assertRead(text, RECORDS, { csvHeader: 1 });
    });
  }
});

describe('a row that may be a record is kept, with a warning:', () => {
  for (const [name, text] of Object.entries({
    'a total for each year': 'year,sex,n\n2024,Male,5\n2024,Female,6\n2024,Total,11\n2025,Male,7',
    'a total above its parts': 'area,n\nTotal,30\nLeeds,10\nYork,20',
    'a total that is a little off': 'area,n\nLeeds,10\nYork,25\nTotal,36',
    'a mean': 'run,mass\n1,10.5\n2,11.5\n3,12.5\nMean,11.5',
    'words for the values of the first record':
      'plan,price,seats\nEnterprise,Call us,Unlimited\nPro,20,10\nTeam,50,25\nFree,0,1',
    'a word for a value of the last record':
      'plan,price,seats\nFree,0,1\nPro,20,10\nTeam,50,25\nEnterprise,Call us,',
    'no label, a date, and an id that adds up':
      'note,id,day\nLate,1,2026-01-15\nPaid,2,2026-01-16\n,3,2026-01-17',
    'a total with no label': `${TABLE},,41`,
    'the title of a section': `${HEADER}${FIRST}Posted in February\n${SECOND}`,
    'a lone word below numbers': 'size,price,stock\n10,5.5,3\n12,6.5,4\n\nCustom,,',
    'a lone word in a short file': 'tier,seats,kind\nunknown\nCustom,2,new',
    'words for all values of the first record':
      'size,price,days\nMade to measure,Call us,TBD\n10,5.5,3\n12,6.5,4',
    'words below a header and a gap': 'rate,player,year\n\nTBD,Li,pending\n46%,Ada Lovelace,2012',
    'a word below a gap in one column': 'mass\n85.7\n80.4\n\nOther\n46.6\n47.2',
    'nothing but a colour': 'colour,name\nred,Poppy\n#ff0\nblue,Flax',
    'a last row with only a name': 'name,age,town\nAda,36,Leeds\nBob,41,York\nZoe Smith,,',
    'a last row for all': 'area,n\nLeeds,10\nYork,25\nAll,35',
    'a footer with a date': 'fund,day,price\nAB,2026-01-15,5\nCD,2026-01-16,6\n\nPrinted,2026-03-03',
    'names among numbers': 'a,b\n1,2\n3,4\nx,y\n5,6\n7,8',
  })) {
    it(name, async () => {
      const records = await assertWarned(text, 'doubtful-csv', /was read as a record, but may be/);
      assert.equal(records.length, text.trim().split(/\n+/).length - 1);
    });
  }
});

describe('a record stays one, with no warning, when it has', () => {
  for (const [name, text] of Object.entries({
    'Total in the name of a shop': `${TABLE}2026-02-03,Total Wine,41`,
    'fewer cells than the header, like all others': 'name,town,\nAda,Leeds\n\nBob,York\nCy,Bath',
    'a gap above it': 'name,age,town\nAda,36,Leeds\nBob,41,York\n\nZoe,31',
    'only a label that recurs': 'kind,age,town\nHen,3,Leeds\nHen,4,York\nHen,,',
    'a colour as its first cell': 'colour,name,note\n#fff,White,x\n#abc,Grey\n#def,Blue,y',
    'one word for several missing values': 'name,a,b\nAda,1,2\nBob,absent,absent\nCy,3,4\nDi,5,6',
  })) {
    it(name, async () => {
      const { records, warnings } = await readRecords(text);
      assert.deepEqual([records.length, warnings], [text.split(/\n+/).length - 1, []]);
    });
  }
});

describe('a file of several tables', () => {
  const TEXT = `fund,price,shares\nBonds,9.45,348.5\n\nday,shop,paid,tax\n2026-01-15,Tea,10,1\n2026-01-16,Jam,20,2\n`;

  it('gives the widest below a short summary, with a warning', async () => {
    assert.equal(
      (await assertWarned(TEXT, 'doubtful-csv', /another header above it. Set csv-header="1"/)).length,
      2,
    );
  });

  it('gives the one whose line csv-header names', () =>
    assertRead(TEXT, [{ fund: 'Bonds', price: 9.45, shares: 348.5 }], { csvHeader: 1 }));

  it('is refused if no table stands out', async () => {
    await assertRefused(
      'a,b\n1,2\n3,4\n\nc,d\n5,6\n7,8',
      'bad-csv',
      /several tables: another starts on line 5/,
    );
    await assertRefused(
      'Info,Name,Value\nInfo,Year,2026\nCash,Kind,Before,After\nCash,EUR,1,2',
      'bad-csv',
      /several tables/,
    );
  });
});
