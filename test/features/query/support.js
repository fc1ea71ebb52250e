import '../../../src/index.ts';
import { mount, settle } from '../../support/page.js';

export const teas = () => [
  {
    id: 1,
    name: 'Crème brûlée tea',
    origin: 'Kenya',
    price: 1250.5,
    added: '2024-03-05',
    tags: ['black', 'sweet'],
    organic: true,
  },
  {
    id: 2,
    name: 'Green gift\n box',
    origin: 'Japan',
    price: 12,
    added: '2024-11-20',
    tags: ['green'],
    organic: false,
  },
  { id: 3, name: 'Box of gifts', origin: 'Kenya', price: 5, added: '2023-01-31', tags: [], organic: false },
  {
    id: 4,
    name: 'Straße (No. 4)',
    origin: 'India',
    price: 20,
    added: '2024-03-06',
    tags: ['black'],
    organic: true,
  },
  { id: 5, name: 'Plain tea', origin: null, price: null, added: null, tags: ['green'], organic: false },
];

/** The ids of the records that the list has kept, over all pages. */
export const ids = (list) => list.dataItems.map(({ id }) => id);

/** A list with the id `list`, which holds the teas unless it is given other data. */
export function mountList(
  attributes = '',
  { tag = 'x-datagrid', inside = '', beside = '', ...properties } = {},
) {
  const template = tag === 'x-repeater' ? '<template>{{ id }}</template>' : '';
  return mount(
    `<${tag} id="list" lang="en-US" key-field="id" ${attributes}>${template}${inside}</${tag}>${beside}`,
    { dataSource: teas(), ...properties },
  );
}

export async function found(list, properties) {
  Object.assign(list, properties);
  await settle();
  return ids(list);
}

/** A source that pages like a server, and keeps what it was asked. It filters by `origin` and searches `name`. */
export function pagingSource(abilities = { takesQuery: true, takesFilters: true }, records = teas()) {
  const requests = [];
  return {
    ...abilities,
    requests,
    async select(request) {
      const { start, count = records.length, query = '', filters } = request;
      requests.push(request);
      const kept = records.filter(
        ({ name, origin }) => name.includes(query) && (filters?.origin?.values.includes(origin) ?? true),
      );
      return { records: kept.slice(start, start + count), total: kept.length };
    },
  };
}
