import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { readRecords } from '../../../dist/lib/data.js';
import { assertRead, assertRefused, assertWarned, numbered, table } from './support.mjs';

describe('the separator and the quoting are found in', () => {
  for (const [name, [text, records]] of Object.entries({
    'semicolons with a decimal comma on each line': ['1,5;a\n2,5;b', numbered([1.5, 'a'], [2.5, 'b'])],
    'commas with a pipe on each line': [
      '1,Toy Tale,Kids|Fun\n2,Old Men,Fun|Love',
      numbered([1, 'Toy Tale', 'Kids|Fun'], [2, 'Old Men', 'Fun|Love']),
    ],
    'double colons': [
      '1::Toy Tale::Kids|Fun\n2::Old Men::Fun|Love',
      numbered([1, 'Toy Tale', 'Kids|Fun'], [2, 'Old Men', 'Fun|Love']),
    ],
    'spaces and quotes': [
      '  18.0   8  "big car"\n  15.5   6  "small car"\n  9.5  4  van',
      numbered([18, 8, 'big car'], [15.5, 6, 'small car'], [9.5, 4, 'van']),
    ],
    'backslashes before quotes': ['a,b\n"5\\"","C:\\\\x, \\"y\\""', [{ a: '5"', b: 'C:\\x, "y"' }]],
    'a backslash that ends a cell': ['a,b\n"C:\\dir\\","x"', [{ a: 'C:\\dir\\', b: 'x' }]],
    'single quotes around separators': [
      "a,b\n'Doe, J','it''s'\nRoe,x",
      table(['a', 'b'], ['Doe, J', "it's"], ['Roe', 'x']),
    ],
    'single quotes that are text': [
      "a,b\n'Hamlet',1\nLear,2\n'Tis,3",
      table(['a', 'b'], ["'Hamlet'", 1], ['Lear', 2], ["'Tis", 3]),
    ],
    'one column of names': [
      'Full name\nAda Lovelace\nBob Stone',
      table(['Full name'], ['Ada Lovelace'], ['Bob Stone']),
    ],
    'one column of times': ['Start time\n10:30\n11:45', table(['Start time'], ['10:30'], ['11:45'])],
    'one column of places': ['place\n51.5,-0.1\n48.9,2.4', table(['place'], ['51.5,-0.1'], ['48.9,2.4'])],
  })) {
    it(name, () => assertRead(text, records));
  }
});

describe('csv-separator', () => {
  const RECORDS = table(['name', 'town'], ['Ada', 'Leeds'], ['Bob', 'York']);
  const textWith = (mark) => `name${mark}town\nAda${mark}Leeds\nBob${mark}York`;

  for (const [csvSeparator, mark] of [
    ['tab', '\t'],
    ['\\t', '\t'],
    ['space', '   '],
    [' ', ' '],
    ['||', '||'],
    ['.', '.'],
  ]) {
    it(`may be ${JSON.stringify(csvSeparator)}`, () => assertRead(textWith(mark), RECORDS, { csvSeparator }));
  }

  for (const [mark, named] of [
    ['   ', 'space'],
    [':', ':'],
    ['^', '\\^'],
  ]) {
    it(`is named by a warning for ${JSON.stringify(mark)}`, () =>
      assertWarned(textWith(mark), 'doubtful-csv', new RegExp(`one column.*csv-separator="${named}"`)));
  }

  it('cannot help lines that are quoted whole', () =>
    assertWarned('"a,b"\n"1,x"\n"2,y"', 'doubtful-csv', /quotes around each whole line/));

  it('wins over detection and over a sep= line', async () => {
    await assertRead('a,b\nx,y', [{ 'a,b': 'x,y' }], { csvSeparator: 'none', csvHeader: 1 });
    await assertRead('sep=,\na;b\nx;y', [{ a: 'x', b: 'y' }], { csvSeparator: ';' });
  });

  it('is refused if it is a quote or a word', async () => {
    for (const csvSeparator of ['"', 'comma'])
      await assertRefused('a', 'bad-attribute', /Give the character itself/, { csvSeparator });
  });
});

describe('a random table in a random dialect', () => {
  const WORDS = [
    'Tea',
    'Rye bread',
    'Doe, Jane',
    'a;b',
    'x|y',
    'say "hi"',
    "it's",
    'two\nlines',
    'Zoë',
    'C:\\dir',
    'Leeds',
  ];
  const day = fc
    .integer({ min: 0, max: 2000 })
    .map((days) => new Date(Date.UTC(2020, 0, 1 + days)).toISOString().slice(0, 10));
  const VALUES = {
    whole: fc.integer({ min: -50, max: 5000 }),
    amount: fc.integer({ min: -99_999, max: 99_999 }).map((cents) => cents / 100),
    day,
    text: fc.constantFrom(...WORDS),
  };
  const QUOTINGS = {
    doubled: (cell) => `"${cell.replaceAll('"', '""')}"`,
    backslash: (cell) => `"${cell.replace(/["\\]/g, '\\$&')}"`,
    single: (cell) => `'${cell.replaceAll("'", "''")}'`,
  };

  // Tables of nothing but text have a test of their own.
  const tables = fc
    .array(fc.constantFrom(...Object.keys(VALUES)), { minLength: 2, maxLength: 6 })
    .filter((kinds) => kinds.some((kind) => kind !== 'text'))
    .chain((kinds) =>
      fc.tuple(
        fc.constant(kinds),
        fc.array(fc.tuple(...kinds.map((kind) => VALUES[kind])), { minLength: 2, maxLength: 12 }),
      ),
    );
  const dialects = fc.record({
    separator: fc.constantFrom(...',;\t|'),
    end: fc.constantFrom('\n', '\r\n', '\r'),
    quoting: fc.constantFrom(...Object.keys(QUOTINGS)),
    quotesAllText: fc.boolean(),
    hasDecimalComma: fc.boolean(),
    hasHeader: fc.boolean(),
    title: fc.constantFrom('', '', 'Report', 'Sales, by day'),
  });

  function write(
    kinds,
    rows,
    names,
    { separator, end, quoting, quotesAllText, hasDecimalComma, hasHeader, title },
  ) {
    // Backslashes are escapes only in a file that has a quote to escape.
    const hasQuote = rows.flat().includes('say "hi"');
    const quote = QUOTINGS[quoting === 'backslash' && !hasQuote ? 'doubled' : quoting];
    const writeCell = (value, at) => {
      const cell =
        kinds[at] === 'amount' ? value.toFixed(2).replace('.', hasDecimalComma ? ',' : '.') : String(value);
      const isQuotedText = kinds[at] === 'text' && (quotesAllText || quoting === 'single');
      return isQuotedText || /["\n]/.test(cell) || cell.includes(separator) ? quote(cell) : cell;
    };
    const above = title && hasHeader && kinds.length > 2 ? [title, ''] : [];
    const lines = rows.map((row) => row.map(writeCell).join(separator));
    return [...above, ...(hasHeader ? [names.join(separator)] : []), ...lines, ''].join(end);
  }

  it('gives the same records back, or else a warning, and that seldom', async () => {
    const numRuns = 1000;
    let warned = 0;
    const property = fc.asyncProperty(tables, dialects, async ([kinds, rows], dialect) => {
      const names = kinds.map((kind, at) =>
        dialect.hasHeader ? `${kind} ${'abcdef'[at]}` : `column${at + 1}`,
      );
      const text = write(kinds, rows, names, dialect);
      const { records, warnings } = await readRecords(text);
      if (warnings.length) warned++;
      else assert.deepEqual(records, table(names, ...rows), text);
    });
    await fc.assert(property, { seed: 1, numRuns });
    assert.ok(warned < numRuns / 20, `${warned} warnings`);
  });
});

it('a random table of text with no header never loses its first record unannounced', async () => {
  const COLUMNS = [
    ['Ada Lovelace', 'Bob', 'Zoë de Wit', 'Cy Young', 'Ian McKay'],
    ['Leeds', 'New York', 'Malmö', 'Rio de Janeiro', 'Ulm'],
    ['red', 'dark green', 'blue', 'off-white'],
    ['GB', 'US', 'SE', 'BR'],
    ['A-12', 'B-7', 'CX-300'],
  ];
  const tables = fc
    .shuffledSubarray(COLUMNS, { minLength: 1 })
    .map((columns) => fc.tuple(...columns.map((words) => fc.constantFrom(...words))))
    .chain((row) => fc.array(row, { minLength: 1, maxLength: 12 }));
  const property = fc.asyncProperty(tables, async (rows) => {
    const { records, warnings } = await readRecords(rows.map((row) => row.join()).join('\n'));
    if (!warnings.length) assert.deepEqual(records, numbered(...rows));
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});
