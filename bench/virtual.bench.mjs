// `virtual` over a million records: first paint against 1,000 records, and the cost of a scroll step.
import { inChromium, lowerQuartile, printTable, quantile } from './lib/harness.mjs';

const ROUNDS = 12;
const STEPS = 100;

await inChromium(async (open) => {
  const page = await open('virtual.js');
  const call = (name, ...args) => page.evaluate((fn, values) => subject[fn](...values), name, args);
  const table = [
    ['Element', 'first paint, 1,000', 'first paint, a million', 'ratio', '300 px step', 'jump', 'most rows'],
  ];
  for (const tag of await page.evaluate(() => subject.tags)) {
    const [small, large] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      small.push(await call('firstPaint', tag, 1000));
      large.push(await call('firstPaint', tag, 1_000_000));
    }
    const [few, many] = [small, large].map(lowerQuartile);
    const scrolls = [
      await call('scrollSteps', tag, 300, STEPS),
      await call('scrollSteps', tag, 50_000, STEPS),
    ];
    table.push([
      tag,
      `${few.toFixed(1)} ms`,
      `${many.toFixed(1)} ms`,
      (many / few).toFixed(2),
      ...scrolls.map(
        ({ times }) => `${quantile(times, 0.5).toFixed(1)} / ${quantile(times, 0.95).toFixed(1)} ms`,
      ),
      Math.max(...scrolls.map(({ mostRows }) => mostRows)),
    ]);
  }
  printTable(table);
  console.log('Steps give the median and the 95th percentile of their script time.');
});
