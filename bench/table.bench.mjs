// Nine operations on a keyed table, and the heap that 10,000 rows take, against hand-written DOM code.
// Options: --rounds 12, --only x-repeater,lit
import { parseArgs } from 'node:util';
import { geometricMean, inChromium, lowerQuartile, printTable } from './lib/harness.mjs';

const { values } = parseArgs({
  strict: false,
  options: {
    rounds: { type: 'string', default: '12' },
    only: { type: 'string', default: 'x-repeater,x-datagrid,lit,alpine,petite-vue' },
  },
});
const names = ['hand-written', ...values.only.split(',')];

async function heapFor10000Rows(page) {
  const heapWith = async (count) => {
    await page.evaluate((rows) => subject.showForHeap(rows), count);
    return (await page.metrics()).JSHeapUsedSize;
  };
  const empty = await heapWith(0);
  const full = await heapWith(10_000);
  await heapWith(0);
  return full - empty;
}

await inChromium(async (open) => {
  const contestants = [];
  for (const name of names) {
    const page = await open('table.js');
    await page.evaluate((module) => subject.start(module), name);
    contestants.push({ name, page, times: {}, heap: await heapFor10000Rows(page) });
  }
  const operations = await contestants[0].page.evaluate(() => subject.operations);

  // Round 0 warms the code up, and is not counted.
  for (let round = 0; round <= Number(values.rounds); round++) {
    for (const operation of operations) {
      for (let turn = 0; turn < contestants.length; turn++) {
        const { page, times } = contestants[(round + turn) % contestants.length];
        const time = await page.evaluate((name) => subject.run(name), operation);
        if (round) (times[operation] ??= []).push(time);
      }
    }
  }

  const [baseline, ...others] = contestants;
  const timeOf = ({ times }, operation) => lowerQuartile(times[operation]);
  const ratio = (contestant, operation) => timeOf(contestant, operation) / timeOf(baseline, operation);
  printTable([
    [`Time, lower quartile of ${values.rounds} rounds`, ...names],
    ...operations.map((name) => [
      name,
      `${timeOf(baseline, name).toFixed(1)} ms`,
      ...others.map((other) => ratio(other, name).toFixed(2)),
    ]),
    [
      'Geometric mean',
      '1.00',
      ...others.map((other) => geometricMean(operations.map((name) => ratio(other, name))).toFixed(2)),
    ],
    ['Heap for 10,000 rows', ...contestants.map(({ heap }) => `${(heap / 1e6).toFixed(1)} MB`)],
  ]);
});
