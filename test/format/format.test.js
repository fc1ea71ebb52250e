import { expect } from '@open-wc/testing';
import { format } from '../../src/format/format.ts';

const expected = async (name) => (await fetch(`/test/fixtures/expected/${name}.json`)).json();
const plainSpaces = (text) => text.replace(/\s/g, ' ');
const tables = { numbers: await expected('number-formats'), dates: await expected('date-formats') };

for (const [name, rows] of Object.entries(tables)) {
  describe(`format() writes ${name} as ASP.NET does`, () => {
    for (const [pattern, cases] of Map.groupBy(rows, (row) => row.format)) {
      it(pattern, () => {
        const written = cases.map(({ value }) => plainSpaces(format(value, pattern, { culture: 'en-US' })));
        expect(written).to.deep.equal(cases.map(({ text }) => plainSpaces(text)));
      });
    }
  });
}
