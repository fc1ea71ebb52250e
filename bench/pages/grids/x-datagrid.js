import '../../../dist/databound.js';
import { HEIGHT, PAGE_SIZE } from './assets.js';

let grid;

export function load(stage, records, fields, way) {
  grid = Object.assign(document.createElement('x-datagrid'), {
    keyField: 'id',
    sortable: true,
    dataSource: records,
  });
  if (way === 'paged') grid.pageSize = PAGE_SIZE;
  else Object.assign(grid, { virtual: true, style: `height: ${HEIGHT}` });
  stage.append(grid);
}

/** A visitor has to put the focus in the search box, upon which the grid starts reading its records. */
export function focusSearch() {
  const box = Object.assign(document.createElement('x-search-box'), { forElement: grid });
  grid.before(box);
  return box.updateComplete.then(() => box.focus());
}

export const search = (word) => (grid.query = word);
export const sort = (field) => (grid.sort = field);
export const count = () => grid.dataItems.length;
export const topCell = () => grid.items[0]?.wrapper.cells[0];
