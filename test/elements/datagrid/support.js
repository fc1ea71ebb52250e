import '../../../src/define/data-source.ts';
import '../../../src/define/datagrid.ts';
import { mount, onCleanUp, text, texts } from '../../support/page.js';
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

/** Seven orders to three countries. */
export const orders = () =>
  [
    ['Ada', 'Norway', 10.5, '2026-01-05'],
    ['Bo', 'Chile', -3, '2026-02-11'],
    ['Cy', 'Norway', 1200, '2026-03-20'],
    ['Di', 'Ghana', 40, '2026-03-21'],
    ['Ed', 'Chile', 7, '2026-04-02'],
    ['Flo', 'Norway', 55, '2026-05-30'],
    ['Gus', 'Chile', 9, '2026-06-15'],
  ].map(([name, country, freight, placed], at) => ({ id: at + 1, name, country, freight, placed }));

export const columnsOf = (...fields) =>
  fields.map((field) => `<x-column field="${field}"></x-column>`).join('');

const isSeen = (element) => element.checkVisibility();

/** What is seen of each row of the body, without the cells of ticks and of buttons that open details. */
export const seenCells = (grid) =>
  [...grid.querySelectorAll('tbody > tr:not([data-spacer])')]
    .filter(isSeen)
    .map((row) =>
      [...row.querySelectorAll(':scope > :not(.x-lead)')].filter(isSeen).map((cell) => text(cell)),
    );

export const seenColumn = (grid, at = 0) => seenCells(grid).map((row) => row[at]);

/** The control with this name, as a screen reader would find it. */
export const named = (root, name) =>
  [...root.querySelectorAll('button, input, [role=separator]')]
    .filter(isSeen)
    .find((control) => (control.ariaLabel ?? text(control.closest('label') ?? control)) === name);

/** Has `confirm` give this answer until the test ends. Returns the questions asked. */
export function answerConfirm(answer) {
  const questions = [];
  const { confirm } = window;
  window.confirm = (question) => questions.push(question) && answer;
  onCleanUp(() => (window.confirm = confirm));
  return questions;
}

/** A source that searches, pages and deletes as a server does. It never gives more than `cap` records at once. */
export function searchingServer(records, { cap = Infinity, before = () => {} } = {}) {
  return {
    keyField: 'id',
    takesQuery: true,
    writable: true,
    async select(request) {
      await before(request);
      const { start, count, query = '' } = request;
      const found = records.filter((record) => Object.values(record).join().includes(query));
      return {
        records: structuredClone(found.slice(start, start + Math.min(count, cap))),
        total: found.length,
      };
    },
    async deleteRecord(key) {
      const at = records.findIndex(({ id }) => id === key);
      if (records[at].isLocked) throw new Error('It has been invoiced.');
      records.splice(at, 1);
    },
  };
}
