// The same 77 records, shown as each library's own docs would show them, with no build step.

const WORDS = [
  'Amber',
  'Birch',
  'Cedar',
  'Dune',
  'Ember',
  'Fjord',
  'Grove',
  'Heath',
  'Isle',
  'Juniper',
  'Kelp',
];
const GOODS = ['tea', 'syrup', 'mustard', 'biscuits', 'cheese', 'cider', 'honey'];

export const RECORDS = Array.from({ length: 77 }, (_, index) => ({
  id: index + 1,
  name: `${WORDS[index % 11]} ${GOODS[index % 7]}`,
  supplier: ((index * 7) % 29) + 1,
  category: (index % 8) + 1,
  packing: `${((index * 13) % 48) + 2} × ${((index * 37) % 20) * 50 + 50} g`,
  price: ((index * 7919) % 9000) / 100 + 2,
  stock: (index * 53) % 125,
  ordered: (index * 31) % 70,
  reorderLevel: (index % 7) * 5,
  discontinued: index % 9 === 4,
}));

const FIELDS = Object.keys(RECORDS[0]);
const columns = (column) => JSON.stringify(FIELDS.map(column));

const REPEATER = `<ul><x-repeater src="/products.json">
  <template><li>{{ name }} {{ price }}</li></template></x-repeater></ul>`;
const GRID = '<x-datagrid src="/products.json" page-size="10" sortable></x-datagrid>';
const ours = (file, markup) => `<script type="module" src="/dist/${file}"></script>${markup}`;

/** The grids page and sort, and have no other tool unless their name says so. `peer` names the page that the time is compared with. */
export const PAGES = [
  {
    name: 'Alpine, a list',
    row: 'li',
    markup: `<script defer src="/node_modules/alpinejs/dist/cdn.min.js"></script>
      <ul x-data="{ products: [] }" x-init="products = await (await fetch('/products.json')).json()">
      <template x-for="product in products"><li x-text="product.name + ' ' + product.price"></li></template></ul>`,
  },
  { name: '`<x-repeater>`, `auto.js`', peer: 'Alpine, a list', row: 'li', markup: ours('auto.js', REPEATER) },
  {
    name: '`<x-repeater>`, `databound.js`',
    peer: 'Alpine, a list',
    row: 'li',
    markup: ours('databound.js', REPEATER),
  },
  {
    name: 'DataTables',
    row: 'tbody tr',
    markup: `<link rel="stylesheet" href="/node_modules/datatables.net-dt/css/dataTables.dataTables.min.css">
      <script src="/node_modules/datatables.net/js/dataTables.min.js"></script><table id="grid"></table>
      <script>new DataTable('#grid', { searching: false, lengthChange: false, ajax: { url: '/products.json', dataSrc: '' },
        columns: ${columns((field) => ({ data: field, title: field }))} });</script>`,
  },
  {
    name: 'Tabulator',
    peer: 'DataTables',
    row: '.tabulator-row',
    markup: `<link rel="stylesheet" href="/node_modules/tabulator-tables/dist/css/tabulator.min.css">
      <script src="/node_modules/tabulator-tables/dist/js/tabulator.min.js"></script><div id="grid"></div>
      <script>new Tabulator('#grid', { ajaxURL: '/products.json', pagination: true, paginationSize: 10,
        columns: ${columns((field) => ({ field, title: field }))} });</script>`,
  },
  { name: '`<x-datagrid>`, `auto.js`', peer: 'DataTables', row: 'tbody tr', markup: ours('auto.js', GRID) },
  {
    name: '`<x-datagrid searchable>`, `auto.js`',
    peer: 'DataTables',
    row: 'tbody tr',
    markup: ours('auto.js', GRID.replace('sortable', 'sortable searchable')),
  },
  {
    name: '`<x-datagrid>`, `databound.js`',
    peer: 'DataTables',
    row: 'tbody tr',
    markup: ours('databound.js', GRID),
  },
];
