import { addAsset, HEIGHT, PAGE_SIZE } from './assets.js';

await addAsset('ag-grid-community/dist/ag-grid-community.min.js');

let api;

export function load(stage, rowData, fields, way) {
  const box = stage.appendChild(Object.assign(document.createElement('div'), { style: `height: ${HEIGHT}` }));
  api = window.agGrid.createGrid(box, {
    rowData,
    columnDefs: fields.map((field) => ({ field, width: 120, cellDataType: false })),
    animateRows: false,
    suppressFieldDotNotation: true,
    // The cache slows the first search, and speeds up the later ones.
    cacheQuickFilter: way.includes('cached'),
    ...(way.includes('paged') && {
      pagination: true,
      paginationPageSize: PAGE_SIZE,
      paginationPageSizeSelector: false,
    }),
  });
}

export const search = (word) => api.setGridOption('quickFilterText', word);
export const sort = (colId) =>
  api.applyColumnState({ state: [{ colId, sort: 'asc' }], defaultState: { sort: null } });
export const count = () => api.getDisplayedRowCount();
export const topCell = () => document.querySelector('[row-index="0"] [col-id="id"]');
