import '../../src/define/repeater.ts';
import { change, watchProblems } from '../support/lists.js';
import { expect, place, record, settle, text, waitUntil } from '../support/page.js';

const LIST = `<x-repeater>
  <template>{{ name }}</template>
  <template slot="loading">loading</template>
  <template slot="error">failed</template>
</x-repeater>`;

/** Lets the list react. `settle` would also wait for the request that is still open. */
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Gives the list a promise, and then another. */
async function askTwoPromises(list) {
  const requests = [Promise.withResolvers(), Promise.withResolvers()];
  for (const { promise } of requests) {
    list.dataSource = promise;
    await nextTask();
  }
  return requests.map(({ resolve, reject }) => ({ answer: (name) => resolve([{ name }]), fail: reject }));
}

/** Makes the list ask twice of a source that never looks at its signal. */
async function askSourceTwice(list) {
  const requests = [];
  list.dataSource = {
    select: () =>
      new Promise((resolve, reject) => {
        requests.push({ answer: (name) => resolve({ records: [{ name }], total: 1 }), fail: reject });
      }),
  };
  await waitUntil(() => requests.length === 1, 'no first request');
  list.sort = 'name';
  await waitUntil(() => requests.length === 2, 'no second request');
  return requests;
}

const RACES = { 'two promises': askTwoPromises, 'a source that ignores its signal': askSourceTwice };
const LATE_ENDINGS = {
  succeeds: (request) => request.answer('older'),
  fails: (request) => request.fail(new Error('Too late')),
};

for (const [race, askTwice] of Object.entries(RACES)) {
  describe(`only the latest request counts, with ${race}`, () => {
    for (const [ending, end] of Object.entries(LATE_ENDINGS)) {
      it(`keeps the newer records when the older request ${ending} last`, async () => {
        const problems = watchProblems();
        const list = place(LIST).firstChild;
        const [older, newer] = await askTwice(list);
        newer.answer('newer');
        await settle();
        expect(text(list)).to.equal('newer');

        end(older);
        await settle();
        // A late answer that was stored in silence would show at the next render.
        await change(list, { keyField: 'name' });
        expect(text(list)).to.equal('newer');
        expect(problems.codes).to.deep.equal([]);
      });

      it(`goes on loading when the older request ${ending} first`, async () => {
        const problems = watchProblems();
        const list = place(LIST).firstChild;
        const [older, newer] = await askTwice(list);
        await waitUntil(() => text(list) === 'loading', 'never loading');
        const binds = record(list, 'data-bound');

        end(older);
        await nextTask();
        expect([text(list), binds.length]).to.deep.equal(['loading', 0]);

        newer.answer('newer');
        await settle();
        expect([text(list), binds.length]).to.deep.equal(['newer', 1]);
        expect(problems.codes).to.deep.equal([]);
      });
    }
  });
}
