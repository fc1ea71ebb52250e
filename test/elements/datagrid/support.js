import '../../../src/define/data-source.ts';
import '../../../src/define/datagrid.ts';
import { mount, texts } from '../../support/page.js';
import { people } from '../../support/people.js';

export const mountGrid = (attributes = '', children = '', dataSource = people()) =>
  mount(`<x-datagrid lang="en-US" ${attributes}>${children}</x-datagrid>`, { dataSource });

export const headers = (grid) => texts(grid, 'thead th');

/** The text of every cell of the body, row by row. */
export const cells = (grid) =>
  [...grid.querySelectorAll('tbody > tr')].map((row) => texts(row, ':scope > *'));

export const column = (grid, at) => cells(grid).map((row) => row[at]);

export const command = (root, name) => root.querySelector(`[data-command=${name}]`);

export const sortButton = (grid, field) => grid.querySelector(`[data-argument="${field}"]`);

/** A source that pages and sorts by itself, a moment later, and remembers what it was asked. */
export function serverOf(records) {
  const requests = [];
  return {
    requests,
    keyField: 'id',
    async select({ start, count, sort }) {
      requests.push({ start, count, sort });
      const ordered = sort.endsWith('desc') ? records.toReversed() : records;
      return { records: structuredClone(ordered.slice(start, start + count)), total: records.length };
    },
  };
}
