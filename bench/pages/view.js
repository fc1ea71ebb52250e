import '../../dist/databound.js';
import { check, makeRecords, rest, stage, timeFrame } from './timing.js';

const records = makeRecords(100_000).map(({ id, label, stock }) => ({
  id,
  label,
  stock,
  weight: Math.sin(id),
}));
const { compare } = new Intl.Collator('en', { numeric: true });

const CASES = {
  'sort by a number': [{ sort: 'stock' }, () => records.toSorted((a, b) => a.stock - b.stock)],
  'sort by a unique number': [{ sort: 'weight desc' }, () => records.toSorted((a, b) => b.weight - a.weight)],
  'sort by text': [{ sort: 'label' }, () => records.toSorted((a, b) => compare(a.label, b.label))],
  'sort by two keys': [
    { sort: 'label, stock desc' },
    () => records.toSorted((a, b) => compare(a.label, b.label) || b.stock - a.stock),
  ],
  'filter by a number': [{ filter: 'stock > 500' }, () => records.filter((record) => record.stock > 500)],
  'filter by two fields': [
    { filter: `stock > 100 && label.includes('kite')` },
    () => records.filter((record) => record.stock > 100 && record.label.includes('kite')),
  ],
};

export const cases = Object.keys(CASES);

/** The time of a whole bind that shows ten rows, and of the same work written by hand. */
export async function runCase(name) {
  const [properties, byHand] = CASES[name];
  stage.innerHTML = '<x-repeater page-size="10" key-field="id"><template>{{ id }}</template></x-repeater>';
  const list = Object.assign(stage.firstChild, { dataSource: records });
  await list.updateComplete;
  let count;
  list.addEventListener('data-bound', ({ detail }) => ({ count } = detail));

  await rest();
  let start = performance.now();
  await Object.assign(list, properties).updateComplete;
  const ours = performance.now() - start;
  await rest();
  start = performance.now();
  const expected = byHand();
  const theirs = performance.now() - start;
  check(count === expected.length && list.items.every(({ dataItem }, at) => dataItem === expected[at]), name);
  return [ours, theirs];
}

/** The time to show rows that each hold a repeater of five. */
export async function runNested(count) {
  stage.innerHTML = `<x-repeater key-field="id"><template><p>{{ label }}
    <x-repeater .data-source="{{ lines }}"><template><i>{{ stock }}</i></template></x-repeater>
  </p></template></x-repeater>`;
  const outer = makeRecords(count).map((record) => ({ ...record, lines: makeRecords(5) }));
  await rest();
  const time = await timeFrame(() => (stage.firstChild.dataSource = outer));
  check(stage.querySelectorAll('i').length === count * 5, 'the nested rows');
  const compiled = new Set(
    Array.from(stage.querySelectorAll('p > x-repeater'), (inner) => inner.items[0].template),
  );
  return [time, compiled.size];
}
