import '../../../src/define/datalist.ts';
import { startApi } from '../../support/api.js';
import { captureConsole, click, expect, fill, press, text, texts, waitUntil } from '../../support/page.js';
import { mountSource, people } from './support.js';

const LIST = `<x-datalist source="s" page-size="2">
  <template slot="item"><p>{{ name }} {{ $rowState }}</p><button data-command="edit">Edit</button><button data-command="delete">Delete</button></template>
  <template slot="edit-item"><input bind="name" aria-label="Name"><b>{{ $error }}</b></template>
</x-datalist>`;

describe('a data list on an <x-data-source>', () => {
  let api;
  let stage;
  const find = (selector) => stage.querySelector(selector);
  const untilShown = (...rows) => waitUntil(() => texts(stage, 'x-datalist p').join() === rows.join());

  async function rename(attributes) {
    api = await startApi({ people: people() });
    ({ stage } = await mountSource(`src="${api.url}/people" writable ${attributes}`, { lists: LIST }));
    await click(find('[data-command=edit]'));
    await fill(find('input'), 'Adele');
  }

  it('edits and deletes on a server that pages', async () => {
    await rename('dialect="json-server"');
    await press('Enter');
    await untilShown('Adele unchanged', 'Bo unchanged');
    await click(stage.querySelectorAll('[data-command=delete]')[1]);
    await untilShown('Adele unchanged', 'Cy unchanged');
    expect((await api.data()).people.map(({ name }) => name)).to.eql(['Adele', 'Cy']);
  });

  it('saves by the key of the source when the list goes by another field', async () => {
    api = await startApi({ people: people() });
    const lists = LIST.replace('page-size', 'key-field="age" page-size');
    ({ stage } = await mountSource(`src="${api.url}/people" writable dialect="json-server"`, { lists }));
    await click(find('[data-command=delete]'));
    await untilShown('Bo unchanged', 'Cy unchanged');
  });

  it('saves into the member that the list shows', async () => {
    const records = { cats: [{ id: 1, name: 'Tom' }], dogs: [{ id: 1, name: 'Rex' }] };
    ({ stage } = await mountSource('key-field="id"', {
      records,
      lists: LIST.replace('page-size', 'member="dogs" page-size'),
    }));
    await click(find('[data-command=delete]'));
    expect([records.cats.length, records.dogs.length]).to.eql([1, 0]);
  });

  it('keeps what was typed, and shows what the server said', async () => {
    captureConsole();
    await rename('');
    await api.script({ status: 409, body: { message: 'Name is taken.' } });
    await press('Enter');
    await waitUntil(() => text(find('x-datalist')).includes('Name is taken.'));
    expect(find('input').value).to.equal('Adele');
  });

  it('shows the row state until the batch is saved', async () => {
    await rename('batch');
    await press('Enter');
    await untilShown('Adele modified', 'Bo unchanged');
    await find('x-data-source').save();
    await untilShown('Adele unchanged', 'Bo unchanged');
    expect((await api.data()).people[0].name).to.equal('Adele');
  });
});
