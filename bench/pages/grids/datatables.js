import DataTable from '../../../node_modules/datatables.net/js/dataTables.min.mjs';
import { addAsset, PAGE_SIZE } from './assets.js';

await addAsset('datatables.net-dt/css/dataTables.dataTables.min.css');

let table;
let names;

export function load(stage, data, fields) {
  names = fields;
  table = new DataTable(stage.appendChild(document.createElement('table')), {
    data,
    // Given the types, it need not look through every value for them.
    columns: fields.map((field) => ({
      data: field,
      title: field,
      type: typeof data[0][field] === 'number' ? 'num' : 'string',
    })),
    pageLength: PAGE_SIZE,
    order: [],
    deferRender: true,
    autoWidth: false,
    orderClasses: false,
  });
}

export const search = (word) => table.search(word, { smart: false }).draw();
export const sort = (field) => table.order([names.indexOf(field), 'asc']).draw();
export const count = () => table.page.info().recordsDisplay;
export const topCell = () => document.querySelector('tbody td');
