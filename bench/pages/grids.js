import { makeRecords, rest, stage } from './timing.js';

const COUNTRIES = ['Austria', 'Brazil', 'Canada', 'Denmark', 'España', 'France', 'México', 'Norway'];
const CITIES = [
  'Århus',
  'Bergen',
  'Cork',
  'Graz',
  'Köln',
  'Lyon',
  'Porto',
  'São Paulo',
  'Tartu',
  'Victoria',
  'York',
];
const MS_PER_DAY = 86_400_000;
/** From the click in a search box to the end of a word of four letters. */
const TYPING_MS = 1000;
const GIVE_UP_MS = 30_000;

const records = makeRecords(100_000).map(({ id, label, stock }) => ({
  id,
  product: label,
  customer: `Customer ${((id * 7919) % 100_003).toString(36).toUpperCase()}`,
  city: CITIES[(id + stock) % CITIES.length],
  country: COUNTRIES[stock % COUNTRIES.length],
  stock,
  price: ((id * 48_271) % 100_003) / 100,
  ordered: new Date(Date.UTC(2020, 0) + ((id * 31) % 2000) * MS_PER_DAY).toISOString().slice(0, 10),
}));

const texts = records.map((record) => Object.values(record).join('\n').toLowerCase());
const matching = (word) => records.filter((_, at) => texts[at].includes(word));

/** All the records, with the least value of a field on top. The order of the others is not checked. */
function ledByLeast(field) {
  const first = records.reduce((least, record) => (record[field] < least[field] ? record : least));
  return records.with(0, first);
}

/**
 * Milliseconds from the start of the work, inside an animation frame, to the end of the first frame
 * after which the grid has the right number of records and the right one in its top row.
 */
async function timeUntilShown(grid, expected, work) {
  const isShown = () =>
    grid.count() === expected.length && grid.topCell()?.textContent.replace(',', '') === `${expected[0].id}`;
  await rest();
  return new Promise((resolve, reject) => {
    const { port1, port2 } = new MessageChannel();
    let start;
    port1.onmessage = () => {
      const time = performance.now() - start;
      if (isShown()) resolve(time);
      else if (time > GIVE_UP_MS)
        reject(new Error(`Wrong result: ${grid.count()} of ${expected.length} records`));
      else requestAnimationFrame(() => port2.postMessage(null));
    };
    requestAnimationFrame(() => {
      start = performance.now();
      work();
      port2.postMessage(null);
    });
  });
}

/** Takes one grid through every step, on a page that has done nothing else. A script searches with no warning. */
export async function run(name, way, isScripted) {
  const grid = await import(`./grids/${name}.js`);
  const search = (word) => timeUntilShown(grid, matching(word), () => grid.search(word));
  const sort = (field) => timeUntilShown(grid, ledByLeast(field), () => grid.sort(field));
  // Through JSON, so that the strings are laid out in memory as those of a real reply are.
  const copy = JSON.parse(JSON.stringify(records));
  const times = {};

  times.load = await timeUntilShown(grid, records, () =>
    grid.load(stage, copy, Object.keys(records[0]), way),
  );
  if (isScripted) return { 'first search': await search('kite') };
  await grid.focusSearch?.();
  await new Promise((resolve) => setTimeout(resolve, TYPING_MS));
  times['first search'] = await search('kite');
  const later = [];
  for (const word of ['lamp', 'bergen', 'norway', 'coral', 'or']) later.push(await search(word));
  times['later searches, median'] = later.toSorted((a, b) => a - b)[2];
  times['later searches, slowest'] = Math.max(...later);
  times['first search for a number'] = await search('4821');
  times['later search for a number'] = await search('7305');
  await search('');
  times['sort by a number'] = await sort('price');
  times['sort by text'] = await sort('product');
  return times;
}
