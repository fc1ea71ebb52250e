import '../../../src/define/data-source.ts';
import '../../../src/define/repeater.ts';
import { expect, place, settle, texts } from '../../support/page.js';

export const people = () => [
  { id: 1, name: 'Ada', age: 36, address: { city: 'Leeds', zip: 'LS1' } },
  { id: 2, name: 'Bo', age: 28, address: { city: 'Malmö', zip: '211' } },
  { id: 3, name: 'Cy', age: 51, address: null },
];

/** Markup for a list of the source `s`. */
export const listOf = (attributes = '', item = '{{ name }}') =>
  `<x-repeater source="s" ${attributes}><template><p>${item}</p></template><template slot="error"><b>{{ $error.code }}</b></template></x-repeater>`;

/** Puts the source `s` and its lists on the page. It does not wait. */
export function placeSource(attributes, { records, children = '', lists = listOf(), before = '' } = {}) {
  const stage = place(`${before}<x-data-source id="s" ${attributes}>${children}</x-data-source>${lists}`);
  const source = stage.querySelector('x-data-source');
  if (records) source.records = records;
  const all = [...stage.querySelectorAll('x-repeater')];
  /** What a list shows, once everything has settled. */
  const shown = async (index = 0) => {
    await settle(stage);
    return texts(all[index], 'p, b');
  };
  return { stage, source, list: all[0], lists: all, shown };
}

export async function mountSource(attributes, options) {
  const page = placeSource(attributes, options);
  await settle(page.stage);
  return page;
}

/** The error that a promise rejects with. */
export function failureOf(promise) {
  return Promise.resolve(promise).then(
    () => expect.fail('It did not fail.'),
    (error) => error,
  );
}
