// Sorting and filtering 100,000 records against hand-written code, and how nested lists scale.
import { inChromium, lowerQuartile, printTable } from './lib/harness.mjs';

const ROUNDS = 12;

await inChromium(async (open) => {
  const page = await open('view.js');
  /** The lower quartile of each figure that a function of the page returns. */
  const measure = async (name, argument) => {
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++)
      rounds.push(await page.evaluate((fn, value) => subject[fn](value), name, argument));
    return rounds[0].map((_, at) => lowerQuartile(rounds.map((figures) => figures[at])));
  };

  const views = [['100,000 records', 'hand-written', 'x-repeater', 'ratio']];
  for (const name of await page.evaluate(() => subject.cases)) {
    const [ours, theirs] = await measure('runCase', name);
    views.push([name, `${theirs.toFixed(1)} ms`, `${ours.toFixed(1)} ms`, (ours / theirs).toFixed(2)]);
  }
  printTable(views);

  const nested = [['Rows with a nested repeater of five', 'time', 'per row', 'inner compiles']];
  for (const count of [250, 1000, 4000]) {
    const [time, compiles] = await measure('runNested', count);
    nested.push([count, `${time.toFixed(0)} ms`, `${((time / count) * 1000).toFixed(0)} µs`, compiles]);
  }
  printTable(nested);
});
