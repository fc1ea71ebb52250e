// The nine operations on a keyed table. A contestant gets the next state, and a hint of what changed.
import { check, makeRecords, rest, stage, timeFrame } from './timing.js';

const OPERATIONS = {
  'create 1,000': [0, () => ({ records: makeRecords(1000) })],
  'replace all': [1000, () => ({ records: makeRecords(1000) })],
  'update every tenth': [
    1000,
    (records) => ({
      records: records.map((record, at) => (at % 10 ? record : { ...record, label: `${record.label} !!!` })),
      hint: 'update',
    }),
  ],
  'select one': [1000, (records) => ({ records, hint: 'select', selected: records[3].id })],
  'swap two': [
    1000,
    (records) => ({ records: records.with(1, records[998]).with(998, records[1]), hint: 'swap' }),
  ],
  'remove one': [1000, (records) => ({ records: records.toSpliced(3, 1), hint: 'remove' })],
  'append 1,000': [1000, (records) => ({ records: [...records, ...makeRecords(1000)], hint: 'append' })],
  clear: [1000, () => ({ records: [] })],
  'create 10,000': [0, () => ({ records: makeRecords(10_000) })],
};

export const operations = Object.keys(OPERATIONS);

let show;

export async function start(name) {
  show = await (await import(`./contestants/${name}.js`)).default(stage);
}

const rowsOnPage = () => [...stage.querySelectorAll('tbody > tr')];

function checkTable({ records, selected }, rowsBefore) {
  const rows = rowsOnPage();
  check(rows.length === records.length, `${rows.length} rows for ${records.length} records`);
  records.forEach(({ id, label, stock }, at) => {
    const row = rows[at];
    const cells = Array.from(row.cells, (cell) => cell.textContent.trim()).join('|');
    check(cells === `${id}|${label}|${stock}|Remove`, `row ${at} is ${cells}`);
    check(row.matches('.selected') === (id === selected), `the selection of row ${at}`);
    check((rowsBefore.get(id) ?? row) === row, `row ${at} was not kept by its key`);
  });
}

export async function run(name) {
  const [count, change] = OPERATIONS[name];
  const records = makeRecords(count);
  await timeFrame(() => show({ records }));
  const rowsBefore = new Map(rowsOnPage().map((row, at) => [records[at].id, row]));
  const next = change(records);
  await rest();
  const time = await timeFrame(() => show(next));
  checkTable(next, rowsBefore);
  await timeFrame(() => show({ records: [] }));
  return time;
}

/** The records exist before the first call, so that the heap grows by the rows alone. */
export async function showForHeap(count) {
  window.heapRecords ??= makeRecords(10_000);
  await timeFrame(() => show({ records: window.heapRecords.slice(0, count) }));
  await rest();
}
