import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { recordsOf } from './support.mjs';

/** What a number becomes in JSON, and beside a fraction in CSV. */
async function readBoth(text) {
  const [[json], [csv]] = [await recordsOf(`[{"v":${text}}]`), await recordsOf(`v,w\n${text},a\n0.5,b`)];
  return [json.v, csv.v];
}

describe('a printed double is a number:', () => {
  for (const text of [
    '32.156874000000003',
    '-0.010713949999999998',
    '148.856613999999979',
    '1234567890.1199999',
    '1.000000000000000056e-01',
    '0.10000000000000000555',
  ]) {
    it(text, async () => assert.deepEqual(await readBoth(text), [Number(text), Number(text)]));
  }

  it('in any of the usual formats', () => {
    const doubles = fc.integer({ min: -1e9, max: 1e9 }).map((whole) => whole / 997);
    const formats = fc.constantFrom(
      String,
      (number) => number.toFixed(15),
      (number) => number.toPrecision(17),
      (number) => number.toExponential(18),
    );
    const property = fc.asyncProperty(doubles, formats, async (number, print) => {
      const text = print(number);
      assert.deepEqual(await readBoth(text), [Number(text), Number(text)]);
    });
    return fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('a long decimal keeps its digits:', () => {
  for (const text of [
    '0.10000000000000000001',
    '0.1234567890123456789',
    '1.00000000000000001',
    '12345678901234567.89',
    '99999999999999.99',
    '9234567.1234567891',
    // A double prints as these too, but is shown with other digits.
    '1234567890123456.25',
    '0.100000000000000006',
    `0.${'123'.repeat(40)}`,
  ]) {
    it(text, async () => assert.deepEqual(await readBoth(text), [text, text]));
  }
});
