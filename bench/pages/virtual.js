import '../../dist/databound.js';
import { check, makeRecords, rest, stage, timeFrame } from './timing.js';

const million = makeRecords(1_000_000);

const MARKUP = {
  'x-repeater':
    '<x-repeater virtual key-field="id"><template><p>{{ id }} {{ label }} {{ stock }}</p></template></x-repeater>',
  'x-datalist':
    '<x-datalist virtual key-field="id"><template>{{ id }} {{ label }} {{ stock }}</template></x-datalist>',
  'x-datagrid': '<x-datagrid virtual key-field="id"></x-datagrid>',
};

export const tags = Object.keys(MARKUP);

async function place(tag) {
  stage.innerHTML = `<div style="height: 600px; overflow: auto">${MARKUP[tag]}</div>`;
  const list = stage.querySelector(tag);
  await list.updateComplete;
  return list;
}

export async function firstPaint(tag, count) {
  const list = await place(tag);
  const records = million.slice(0, count);
  await rest();
  const time = await timeFrame(() => (list.dataSource = records));
  check(list.items.at(-1).find('*').getBoundingClientRect().bottom > 600, 'the viewport is not filled');
  return time;
}

/** The script time of each scroll step, with the layouts that it forces, and the most rows at once. */
export async function scrollSteps(tag, pixels, steps) {
  const list = Object.assign(await place(tag), { dataSource: million });
  await list.updateComplete;
  const frame = list.parentElement;
  frame.scrollTop = 100_000;
  await rest();
  const times = [];
  let [start, mostRows] = [0, 0];
  const listening = new AbortController();
  // The list's own listener, and the microtasks that it queues, run between these two.
  addEventListener('scroll', () => (start = performance.now()), { capture: true, signal: listening.signal });
  frame.addEventListener('scroll', () => times.push(performance.now() - start), listening);
  for (let step = 0; step < steps; step++) {
    const [before] = list.items;
    frame.scrollTop += pixels;
    await timeFrame(() => {});
    check(list.items[0] !== before, 'a step rendered nothing');
    mostRows = Math.max(mostRows, list.items.length);
  }
  listening.abort();
  return { times, mostRows };
}
