// Random writes, loads and changes of master, against a server that is slow, fails and has a second writer.
import fc from 'fast-check';
import { fakeServer, reply, restTable } from '../../support/fake-server.js';
import { nextTask } from '../../support/next-task.js';
import { captureConsole, expect, texts } from '../../support/page.js';
import { placeSource } from './support.js';

const ACTIONS = [
  'update',
  'update',
  'delete',
  'insert',
  'reload',
  'master',
  'colleague',
  'fail',
  'go',
  'go',
  'go',
  'go',
];
const steps = fc.array(fc.tuple(fc.constantFrom(...ACTIONS), fc.nat(5)), { minLength: 15, maxLength: 40 });

/** Lets everything run that does not wait for the network. */
async function tick() {
  for (let round = 0; round < 3; round++) await nextTask();
}

async function play(attributes, script) {
  // `stamp` is the colleague's field, and `name` the visitor's.
  const rowsOf = (order) => [1, 2, 3].map((id) => ({ id, order, name: 'old', stamp: 0, version: 1 }));
  const orders = { A: rowsOf('A'), B: rowsOf('B') };
  const isGuarded = attributes.includes('version-field');
  const tables = {
    A: restTable(orders.A, { guard: isGuarded && 'version' }),
    B: restTable(orders.B, { guard: isGuarded && 'version' }),
  };
  /** Each request waits once on its way there, where it may fail, and once on its way back. */
  const waiting = [];
  const wait = () => new Promise((resolve) => waiting.push(resolve));
  const made = [];
  fakeServer(async (request) => {
    const [, order, id] = request.path.split('/');
    const fails = await wait();
    const stamp = orders[order].find((row) => String(row.id) === id)?.stamp;
    const body =
      request.method === 'POST'
        ? { ...request.body, id: 10 + made.length, order, stamp: 0, version: 1 }
        : request.body;
    const response = fails && request.method !== 'GET' ? reply(500) : tables[order]({ ...request, body });
    if (response.ok && request.method !== 'GET')
      made.push({ order, id: id && Number(id), name: request.body?.name, stamp });
    await wait();
    return response;
  });

  const { stage, source, list } = placeSource(`src="/fake/{o}" writable ${attributes}`, {
    children: '<x-parameter name="o" value="A"></x-parameter>',
  });
  const master = stage.querySelector('x-parameter');
  let unfinished = 0;
  const reported = [];
  function track(write, meant) {
    unfinished++;
    write
      .then(
        () => reported.push(meant),
        () => {},
      )
      .finally(() => unfinished--);
  }
  /** Lets every request through, in order, until the writes are done and the list has rendered. */
  async function drain() {
    let isRendered = false;
    while (waiting.length || unfinished || !isRendered) {
      waiting.shift()?.();
      isRendered = await Promise.race([list.updateComplete.then(() => true), tick()]);
      await tick();
    }
  }

  await drain();
  for (const [at, [action, pick]] of script.entries()) {
    const record = list.items[pick % list.items.length]?.dataItem;
    const { order, id, stamp } = record ?? {};
    const name = `name ${at}`;
    if (action === 'update' && order)
      track(source.updateRecord(record, { name }), { order, id, name, stamp });
    if (action === 'delete' && order) track(source.deleteRecord(record), { order, id, name: undefined });
    if (action === 'insert')
      track(source.insertRecord({ name }), { order: master.value, id: undefined, name });
    if (action === 'reload') source.reload();
    if (action === 'master') master.value = master.value === 'A' ? 'B' : 'A';
    if (action === 'colleague' && orders[order]?.some((row) => row.id === id))
      tables[order].colleague(id, { stamp: at + 1 });
    if (action === 'go' || action === 'fail')
      waiting.splice(pick % waiting.length, 1)[0]?.(action === 'fail');
    await tick();
  }
  await drain();

  const where = ({ order, id, name }) => `${order} ${id} ${name}`;
  expect(made.map(where), 'what the server did, and what was reported').to.eql(reported.map(where));
  for (const [at, { stamp }] of reported.entries())
    if (isGuarded && stamp !== undefined)
      expect(made[at].stamp, 'the version that was overwritten').to.equal(stamp);
  expect(texts(list, 'p'), 'what the list shows').to.eql(orders[master.value].map((row) => row.name));
  stage.remove();
}

describe('a source, however its requests cross', () => {
  const PAGED = 'page-url="/fake/{o}?start={start}&count={count}"';

  for (const attributes of ['', 'version-field="version"', PAGED, `${PAGED} version-field="version"`]) {
    it(`writes what it reports to the record that was seen, and ends up showing it: ${attributes}`, async () => {
      captureConsole();
      await fc.assert(
        fc.asyncProperty(steps, (script) => play(attributes, script)),
        { seed: 12, numRuns: 40, endOnFailure: true },
      );
    });
  }
});
