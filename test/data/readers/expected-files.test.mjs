// Made-up files, each of which fails in the way that a public file did. The XML ones are in xml.test.js.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { readRecords } from '../../../dist/lib/data.js';
import { assertRead, assertRefused, assertWarned, numbered, table } from './support.mjs';

const FILES = JSON.parse(readFileSync(new URL('../../fixtures/expected/files.json', import.meta.url)));

const hintOf = async (content, at) =>
  (await readRecords(content)).descriptor.properties[at].attributes.ambiguity;

/** For the files whose wanted result is given in words, by a part of their names. */
const CHECKS = {
  'NaN in JSON': (text) => assertRefused(text, 'bad-json', /JSON has no NaN.*write null/),
  'a second header row': (text) =>
    assertRead(
      text,
      table(
        ['Date', 'Place', 'Air', 'Rail', 'Total'],
        ['2026-04-14', 'Leeds', null, 65.6, 65.6],
        ['2026-05-20', 'Oslo', 210, 12.5, 222.5],
      ),
    ),
  'several tables in a file': async (text) =>
    assert.deepEqual(
      await assertWarned(text, 'doubtful-csv', /line 7 \("Stationery"\) was left out/),
      table(['Item', 'Amount'], ['Hotels', 220.5], ['Rail', 130.25], ['Paper', 40.5], ['Pens', 12.75]),
    ),
  'a total row': async (text) => {
    const { records, descriptor } = await readRecords(text);
    assert.deepEqual(
      records.map((record) => record.Date),
      ['2026-01-15', '2026-01-20', '2026-02-17'],
    );
    assert.deepEqual(descriptor.attributes.skippedRows, [['Transactions Total', '', '-$54.50']]);
  },
  'wrong delimiter': (text) =>
    assertRead(
      text,
      numbered(
        ['A100', 'M11', 'FERN, TALL', 'SHADE', 400],
        ['A101', 'M11', 'MOSS, SOFT', 'DAMP', 150],
        ['A102', 'M12', 'IVY, GREEN', 'WALL', 300],
      ),
    ),
  'aligned with spaces': (text) =>
    assertRead(
      text,
      table(
        ['id', 'weight', 'grade', 'price'],
        [1, 0.23, 'A', 326],
        [2, 0.21, 'B', 310],
        [3, 0.29, 'A', 334],
      ),
    ),
  'Mac Roman': async (bytes) => {
    await assertWarned(bytes, 'bad-encoding', /encoding=.*"macintosh"/);
    const records = table(['item', 'price'], ['Café crème', 3.5], ['Thé glacé', 2.75], ['Crêpe', 4]);
    await assertRead(bytes, records, { encoding: 'macintosh' });
  },
  'Windows-1250': async (bytes) => {
    await assertWarned(bytes, 'bad-encoding', /encoding="windows-1250"/);
    const records = table(['Položka', 'Částka'], ['Příjem', 12.5], ['Účet za plyn', -40.25]);
    await assertRead(bytes, records, { encoding: 'windows-1250' });
  },
  '17 digits': async (text) => {
    const { records, descriptor } = await readRecords(text);
    assert.equal(descriptor.properties[1].type, 'number');
    assert.deepEqual(
      records.map(({ amount }) => amount),
      [0.25, -0.010713949999999998, Number('32.156874000000003'), 10],
    );
  },
  '"--" among numbers': async (text) => {
    assert.match(await hintOf(text, 1), /"--" is not a plain number.*type="number"/);
    const descriptor = { properties: [{ name: 'odds', type: 'number' }] };
    await assertRead(text, table(['team', 'odds'], ['Reds', 1.5], ['Blues', null], ['Greens', 12.25]), {
      descriptor,
    });
  },
  'two codes in a cell': async (text) => {
    // Amounts with spaces between their thousands look the same, so these stay numbers.
    const records = await assertWarned(text, 'not-typed', /"116 408" may be several codes.*type="text"/);
    assert.equal(records[1].codes, 116408);
    const descriptor = { properties: [{ name: 'codes', type: 'string' }] };
    const declared = await readRecords(text, { descriptor });
    assert.deepEqual([declared.records[1].codes, declared.warnings], ['116 408', []]);
  },
  'one cut-off character': async (bytes) => {
    await assertRefused(bytes, 'bad-encoding', /is UTF-8 with one damaged byte on line 4.*encoding="utf-8"/);
    const records = await assertWarned(bytes, 'bad-encoding', /line 4/, { encoding: 'utf-8' });
    assert.deepEqual(
      records.map(({ text }) => text),
      ['Grüße aus Köln', 'schöne Tür', 'caf\ufffd', 'ok'],
    );
  },
  'a closed quote': async (text) => {
    await assertRefused(text, 'bad-csv', /holds several tables.*csv-header="18"/);
    await assertRead(text, [{ gid: 1, name: 'Start' }], { csvHeader: 6 });
    await assertRead(text, [{ qid: 7, gid: 1, text: 'Why?', type: 'L' }], { csvHeader: 12 });
  },
  'an empty list in a JSON envelope': (text) => assertRead(text, table(['id', 'value'], ['a', 1], ['b', 2])),
};

describe('a file that once was', () => {
  for (const { name, file, text, base64, want } of FILES.filter((entry) => entry.file !== 'x.xml')) {
    it(name, () => {
      const content = text ?? Buffer.from(base64, 'base64');
      if (Array.isArray(want)) return assertRead(content, want, { name: file });
      const [, check] = Object.entries(CHECKS).find(([part]) => name.includes(part));
      return check(content);
    });
  }
});
