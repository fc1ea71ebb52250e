import { addAsset, HEIGHT, PAGE_SIZE } from './assets.js';

await addAsset('tabulator-tables/dist/css/tabulator.min.css');
await addAsset('tabulator-tables/dist/js/tabulator.min.js');

let table;
let names;
let isBuilt = false;

export function load(stage, data, fields, way) {
  names = fields;
  // Its own sorter for text calls `localeCompare` for each pair, which is slower than this.
  const plainOrder = (a, b) => (a < b ? -1 : Number(a > b));
  table = new window.Tabulator(stage.appendChild(document.createElement('div')), {
    data,
    columns: fields.map((field) => ({ field, title: field, width: 120, sorter: plainOrder })),
    nestedFieldSeparator: false,
    ...(way === 'paged' ? { pagination: true, paginationSize: PAGE_SIZE } : { height: HEIGHT }),
  });
  table.on('tableBuilt', () => (isBuilt = true));
}

/** It has no search of all columns. One function does the job sooner than eight `like` filters. */
export function search(word) {
  const pattern = new RegExp(word, 'i');
  table.setFilter((record) => names.some((name) => pattern.test(record[name])));
}

export const sort = (field) => table.setSort(field, 'asc');
export const count = () => isBuilt && table.getDataCount('active');
export const topCell = () => document.querySelector('.tabulator-row .tabulator-cell');
