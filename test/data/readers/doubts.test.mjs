// Files that can be read in two ways. No record may vanish or appear without a warning.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readRecords } from '../../../dist/lib/data.js';
import { assertRead, assertRefused, assertWarned, numbered, table } from './support.mjs';

const countBelowHeader = (text) => text.split(/\n+/).length - 1;
const fields = (...names) => ({ descriptor: { properties: names.map((name) => ({ name })) } });

describe('a first row stays the header, with a warning that csv-header ends, when it has', () => {
  for (const [name, [text, options]] of Object.entries({
    'two numbered columns': ['Player,1,2\nAda,4,5\nBob,3,6'],
    'two rising codes': ['Student,101,205\nAda,120,340\nBob,410,220'],
    'months as numbers': ['Store,202401,202402\nNorth,120345,340222\nSouth,410111,520333'],
    'a word that is written like those below': ['Animal\nBear\nCat\nDog\nEel\nFox'],
    'a longer abbreviation': ['IATA\nLAX\nSFO\nJFK'],
    'a common name above others': ['Field\nName\nTitle\nCity'],
    'the only word of its column': ['men\nmen\nmen\nwomen'],
    'an abbreviation like those below': ['ALFKI,Berlin\nANATR,Puebla\nBERGS,Umeå\nBLAUS,Mainz'],
    'a street address': ['Buyer,49 Gilbert St.\nClerk,707 Oxford Rd.'],
    'the first word of a sorted column': [
      'Alabama,South\nAlaska,North\nArizona,West\nIowa,Middle\nMaine,East\nOhio,Lakes',
    ],
    'none of the names of as many fields': ['Paris,France\nRome,Italy', fields('city', 'country')],
  })) {
    it(name, async () => {
      const records = await assertWarned(text, 'doubtful-csv', /csv-header="none"/, options);
      assert.equal(records.length, countBelowHeader(text));
      await assertRead(text, records, { ...options, csvHeader: 1 });
    });
  }
});

describe('the header of one column gives no warning when it', () => {
  for (const [name, text] of Object.entries({
    'is a common name above a gap': 'Name\n\nAda\nBob',
    'has a gap among the numbers below it': 'price\n1.5\n\n2\n3',
    'has full-width digits below it': 'price\n１８．５\n2\n3\n4',
  })) {
    it(name, async () => {
      const { records, warnings } = await readRecords(text);
      assert.deepEqual([records.length, warnings], [countBelowHeader(text), []]);
    });
  }
});

describe('a warning asks for the line of the header for', () => {
  const DETAILS =
    'Title,Prices\nSeries,D7G7\nSource,MM23\nPrefix,\nUnit,%\nReleased,15-01-2025\nNext,soon\nNotes,\n';
  const years = Array.from({ length: 9 }, (_, at) => `${1989 + at},5.${at}`).join('\n');
  for (const [name, [text, csvHeader, count]] of Object.entries({
    'a title directly above one column': ['Staff list\nName\nAda\nBob', 2, 2],
    'a title above a column of codes': ['In stock\nPart\nA-12\nB-7\nC-30', 2, 3],
    'blank names over text': ['Name,,\nAnn,HR,Leeds\nBob,IT,York\nCy,Ops,Hull', 1, 3],
    'details above a series': [DETAILS + years, 8, 9],
    'details above years and quarters': [`${DETAILS}${years}\n${years.replaceAll(',', ' Q1,')}`, 8, 18],
  })) {
    it(name, async () => {
      await assertWarned(text, 'doubtful-csv', new RegExp(`csv-header="${csvHeader}"|ive csv-header th`));
      const { records, warnings } = await readRecords(text, { csvHeader });
      assert.deepEqual([records.length, warnings], [count, []]);
    });
  }
});

describe('a row is kept, with a warning that csv-header ends, when it is', () => {
  for (const [name, text] of Object.entries({
    'a first record with words for numbers': 'plan,price,seats\nFree,free,unlimited\nPro,10,5\nTeam,30,20',
    'a first record with words for a date': 'id,sent,qty\nA7,pending,tbc\nA6,2026-01-02,5\nA5,2026-01-01,7',
    'such a record after a gap': 'name,a,b\nAda,1,2\nBob,3,4\n\nCy,absent,ill\nDi,5,6\nEd,7,8\nFlo,1,1',
    'text among settings': 'key,value\nhost,example.org\nport,8080\nwait,30\ntries,3',
    'the header of a second table of text':
      'name,city\nAnn,Leeds\nBob,York\nCy,Hull\n\nproduct,colour\nHat,red',
    'a title that begins like a note': 'title,year,by\nAlien,1979,x\nHeat,1995,y\nSource Code 2,,',
    'one of two last titles with a colon':
      'title,year\nAlien,1979\nHeat,1995\nMission: Impossible,\nDune: Part Three,',
    'a first record with many words for numbers':
      'plan,users,disk,calls,price\nEnterprise,Many,Lots,Any,Ask\nPro,1,2,3,4\nTeam,2,3,4,5\nSolo,2,3,4,5',
    'an average': 'Name,Score\nA,5\nB,7\nC,9\nAverage,7',
    'a last question with no answer':
      'q,a\nWhat?,This\nWhy?,Because\n\nHow do I get to the station from here?,',
  })) {
    it(name, async () => {
      const records = await assertWarned(text, 'doubtful-csv', /was read as a record.*csv-header="1"/);
      assert.equal(records.length, countBelowHeader(text));
      await assertRead(text, records, { csvHeader: 1 });
    });
  }

  it('but not when it may be a total', () =>
    assertWarned('area,n\nTotal,30\nLeeds,10\nYork,20', 'doubtful-csv', /may be a total/, { csvHeader: 1 }));
});

describe('no record is set aside for', () => {
  for (const [name, [text, count]] of Object.entries({
    'following a comment': ['a,b,c,d,e,f\nAD,x,p\nAE,y,q\nAF,z,r,s\n# one\nUA,v,t,u\nUG,w,m,n', 5],
    'beginning with a hash': ['tag,n,note\nplain,2,c\nmore,1,x\nother,1,y\n#sad,1', 4],
  })) {
    it(name, async () => {
      const { records, warnings } = await readRecords(text);
      assert.deepEqual([records.length, warnings], [count, []]);
    });
  }
});

it('records that lack their values are not left out with the note below them', async () => {
  const text =
    'name,score,state\nAda,5,done\nBob,7,late\nCy,6,done\n\nDi,,late\nEd,,done\nSource: the school,,';
  const records = await assertWarned(
    text,
    'doubtful-csv',
    /line 8 .* was left out.*line 6 .* was read as a record/,
  );
  assert.deepEqual(
    records.map(({ name }) => name),
    ['Ada', 'Bob', 'Cy', 'Di', 'Ed'],
  );
});

it('a header that a gap parts from a first record of words is not dropped unannounced', async () => {
  const text = 'Share,Tier\n\nMade to measure,Sample\n90%,Basic\n31%,Pro';
  await assertWarned(text, 'doubtful-csv', /another header above it. Set csv-header="1"/);
  assert.equal((await readRecords(text, { csvHeader: 1 })).records.length, 3);
});

it('two last sentences are left out as notes below a gap, or without their separators', async () => {
  for (const notes of [
    '\nAll prices are rounded.,\nNone of them has taxes.,',
    'All prices are rounded.\nNone of them has taxes.',
  ]) {
    const records = await assertWarned(
      `shop,paid\nTea,10\nJam,20\nRye,5\n${notes}`,
      'doubtful-csv',
      /like 1 more, was left out/,
    );
    assert.equal(records.length, 3);
  }
});

describe('the cause is named for', () => {
  it('a second table that is as wide as the first', async () => {
    const text = 'name,qty\nAnn,1\nBob,2\nCy,5\n\nproduct,price\nHat,7';
    assert.equal((await assertWarned(text, 'doubtful-csv', /several tables.*line 6/)).length, 3);
  });

  it('a missing cell that shifts a value', () =>
    assertWarned(
      'day;who;why;sum;unit\n09.12.2025;A;x;-13,98;EUR\n28.11.2025;Pay;2.647,74;EUR\n07.11.2025;B;y;-20,00;EUR',
      'doubtful-csv',
      /line 3 .* has more or fewer cells than most/,
    ));

  it('row names that have no name', () =>
    assertRefused('"mpg"\t"cyl"\n"Fiat"\t21\t6\n"Audi"\t22.8\t4', 'bad-csv', /row names/));

  it('Baltic letters', () =>
    assertWarned(Buffer.from('name;town\nL\xeega;C\xe7sis', 'latin1'), 'bad-encoding', /encoding=/));
});

describe('quotes', () => {
  it('are no pair across lines', () =>
    assertRead("a,b\nx,'tis\ny,dogs'", table(['a', 'b'], ['x', "'tis"], ['y', "dogs'"])));

  it('stay in one column of text among others', () =>
    assertRead("name,nick\nAda,'Countess'", [{ name: 'Ada', nick: "'Countess'" }]));

  it('come off names that spaces part', () =>
    assertRead("'n' 'gpa'\n1 2.5\n2 3.5", table(['n', 'gpa'], [1, 2.5], [2, 3.5])));

  it('show the separator of a short table with notes', async () => {
    const { records } = await readRecords(
      'Account 1\n"Day","Kind","Sum"\n"Some are not shown."\n"Posted"\n"07/30/2021","ATM","3"\n"02/01/2021","WIRE","20"',
    );
    assert.deepEqual([records.at(-1).Kind, records.at(-1).Sum], ['WIRE', 20]);
  });
});

it('the ruled line of a database console is set aside', () =>
  assertRead(' id | name \n----+------\n  1 | a\n  2 | b', table(['id', 'name'], [1, 'a'], [2, 'b'])));

it('several doubts make one warning', () =>
  assertWarned('Firm,1\nA,5\nB,7\n\nSource: our books', 'doubtful-csv', /line 1 .* Also, line 5 /));

it('a lone row is a record if it has what no header has', async () => {
  for (const row of [
    ['Docs', 'https://example.org/a'],
    [16, 0.142, 'ID'],
    ['George', 1820, 1820],
  ])
    await assertRead(row.join(), numbered(row));
});

it('a date with no dashes is read once it is declared, and a warning says so', async () => {
  const text = 'TradeDate,Amount\n20230522,1.5\n20230609,2.5';
  await assertWarned(text, 'not-typed', /may be a date.*type="date"/);
  const descriptor = { properties: [{ name: 'TradeDate', type: 'date' }] };
  const { records } = await readRecords(text, { descriptor });
  assert.deepEqual(
    records.map(({ TradeDate }) => TradeDate),
    ['2023-05-22', '2023-06-09'],
  );
});

it('a column with both decimal marks says why it stays text', async () => {
  const { descriptor } = await readRecords('Item;Amount\nTea;-10,84\nMilk;86.71');
  assert.match(descriptor.properties[1].attributes.ambiguity, /different decimal marks/);
});

it('csv-header does not hide a footer that turns the dates into text', () => {
  const text = 'Date,Name,Quantity,Cost\n24/04/2025,A,1,10.00\n25/04/2025,B,2,20.00\nCost,30.00,,';
  return assertWarned(text, 'doubtful-csv', /line 4.*may be a total/, { csvHeader: 1 });
});
