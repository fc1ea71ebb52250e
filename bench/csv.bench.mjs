// Times `readRecords` on CSV against the bare parser, and at two sizes. Run `npm run build` first.
// `--data PATH` measures a CSV file of your own as well, and `--against PATH` another build's lib/data.js.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import Papa from 'papaparse';
import { readRecords } from '../dist/lib/data.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');
const ROUNDS = 7;
const CITIES = ['Leeds', 'Malmö', 'Porto', 'Graz', 'Lyon'];

/** Ten columns: integers, decimals, dates, flags, codes, plain text and quoted text. */
function makeCsv(rows) {
  const line = (_, n) =>
    [
      n + 1,
      `Customer ${(n * 7919) % 10_007}`,
      CITIES[n % CITIES.length],
      `"${n % 200} High Street, Unit ${n % 9}"`,
      String(n % 99_999).padStart(5, '0'),
      (((n * 37) % 100_000) / 100).toFixed(2),
      n % 250,
      new Date(Date.UTC(2020, 0, 1 + (n % 2000))).toISOString().slice(0, 10),
      n % 3 === 0,
      n % 4 ? 'Leave at the door' : '',
    ].join();
  const header = 'id,name,city,street,code,price,quantity,placed,paid,note';
  return Buffer.from([header, ...Array.from({ length: rows }, line), ''].join('\r\n'));
}

const parse = (bytes, options) =>
  Papa.parse(new TextDecoder().decode(bytes), { skipEmptyLines: true, ...options }).data;

// Each begins with the bytes.
const READERS = {
  'Papa Parse, arrays of text': (bytes) => parse(bytes),
  'Papa Parse, objects of text': (bytes) => parse(bytes, { header: true }),
  'Papa Parse, dynamicTyping': (bytes) => parse(bytes, { header: true, dynamicTyping: true }),
  readRecords: async (bytes) => (await readRecords(bytes)).records,
};

const { data, against } = parseArgs({
  options: { data: { type: 'string' }, against: { type: 'string' } },
}).values;
if (against) {
  const other = await import(pathToFileURL(against));
  READERS['the other build'] = async (bytes) => (await other.readRecords(bytes)).records;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function memoryInUse() {
  collectGarbage();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

async function runOnce(read, bytes) {
  // The engine keeps the last text that a pattern matched, which would count as freed memory.
  /./.test('.');
  const before = memoryInUse();
  const start = performance.now();
  const records = await read(bytes);
  const ms = performance.now() - start;
  return { ms, megabytes: (memoryInUse() - before) / 1e6, count: records.length };
}

/** The readers take turns, so that a busy moment slows them alike. */
async function measure(title, bytes) {
  const runs = Object.fromEntries(Object.keys(READERS).map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, read] of Object.entries(READERS)) runs[name].push(await runOnce(read, bytes));
  }
  const medianOf = (name, figure) => median(runs[name].map((run) => run[figure]));
  const row = (name) => ({
    rows: medianOf(name, 'count'),
    ms: Number(medianOf(name, 'ms').toFixed(1)),
    'readRecords ÷ this': Number((medianOf('readRecords', 'ms') / medianOf(name, 'ms')).toFixed(2)),
  });
  console.log(`\n${title}, ${(bytes.length / 1e6).toFixed(1)} MB, median of ${ROUNDS}`);
  console.table(Object.fromEntries(Object.keys(READERS).map((name) => [name, row(name)])));
  console.log(`The records keep ${medianOf('readRecords', 'megabytes').toFixed(1)} MB.`);
  return medianOf;
}

const large = await measure('100,000 rows', makeCsv(100_000));
const small = await measure('10,000 rows', makeCsv(10_000));
const growth = (name, figure) => Number((large(name, figure) / small(name, figure)).toFixed(1));
console.log('\nTen times the rows take this many times as long');
console.table(Object.fromEntries(Object.keys(READERS).map((name) => [name, growth(name, 'ms')])));
console.log(`The records keep ${growth('readRecords', 'megabytes')} times the memory.`);

if (data) await measure(data, readFileSync(data));
