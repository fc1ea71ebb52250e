// Loading, searching and sorting 100,000 records of eight columns, against three other grids.
// `--rounds N` sets how many fresh pages each gets, and `--only NAME` runs one grid.
import { parseArgs } from 'node:util';
import { inChromium, printTable, quantile } from './lib/harness.mjs';

const { values: options } = parseArgs({
  options: { rounds: { type: 'string', default: '3' }, only: { type: 'string' } },
});

/** Each grid runs in every way that could be its quickest, and each figure is that of its best way. */
const GRIDS = {
  'x-datagrid': ['paged', 'virtual'],
  tabulator: ['paged', 'virtual'],
  datatables: ['paged'],
  'ag-grid': ['paged', 'virtual', 'paged, cached'],
};
const names = Object.keys(GRIDS).filter((name) => !options.only || name === options.only);

await inChromium(async (open) => {
  const runs = names.flatMap((name) => GRIDS[name].map((way) => ({ name, way, rounds: [] })));
  const scripted = { name: 'x-datagrid', way: 'paged', isScripted: true, rounds: [] };
  // In turns, so that a slow spell of the machine falls on all of them.
  for (let round = 0; round < Number(options.rounds); round++) {
    for (const { name, way, isScripted, rounds } of [...runs, scripted]) {
      const page = await open('grids.js');
      rounds.push(await page.evaluate((...given) => subject.run(...given), name, way, isScripted));
      await page.browserContext().close();
    }
  }

  const medianOf = ({ rounds }, step) =>
    quantile(
      rounds.map((times) => times[step]),
      0.5,
    );
  const rows = Object.keys(runs[0].rounds[0]).map((step) => {
    const best = names.map((name) =>
      Math.min(...runs.filter((run) => run.name === name).map((run) => medianOf(run, step))),
    );
    const [ours, ...theirs] = best;
    const ratio = theirs.length ? (ours / Math.min(...theirs)).toFixed(2) : '';
    return [step, ...best.map((time) => `${time.toFixed(0)} ms`), ratio];
  });
  printTable([['100,000 records, to the paint', ...names, 'ratio to the best'], ...rows]);
  const cold = medianOf(scripted, 'first search').toFixed(0);
  console.log(
    `With no search box, x-datagrid's first search also loads its code and reads the records: ${cold} ms.`,
  );
});
