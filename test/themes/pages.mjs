// Pages with every part of the elements on them, under the real CSS frameworks.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'tailwindcss';
import { root } from '../../scripts/lib/project.mjs';

const CUSTOMERS = ['Harbour Café', 'The Reading Room', 'Linden Guest House', 'Corner Larder', 'Mill Bakery'];

export const ORDERS = Array.from({ length: 60 }, (_, at) => ({
  id: 1001 + at,
  title: CUSTOMERS[at % 5],
  country: ['Norway', 'Chile', 'Ghana'][at % 3],
  placed: `2026-0${1 + (at % 9)}-1${at % 10}`,
  total: ((at * 7919) % 1500) + 0.5,
  paid: at % 4 > 0,
  url: `#order-${at}`,
}));

const choices = (tag, more = '') =>
  `<${tag} source="orders" label="Country" text-field="country" value-field="country" distinct ${more}></${tag}>`;

export const SHOWCASE = `
  <x-data-source id="orders" src="/orders.json" key-field="id">
    <x-field name="title" label="Customer" required></x-field><x-field name="url" hidden></x-field>
    <x-field name="country" options="Norway, Chile, Ghana"></x-field><x-field name="total" format="c"></x-field>
  </x-data-source>
  <x-datagrid id="grid" source="orders" label="Orders" page-size="4" page-sizes="4 25" selection="multiple"
      sortable searchable filterable exportable checkboxes column-menu responsive>
    <x-column commands="edit delete"></x-column><template slot="detail">{{ title }}</template>
  </x-datagrid>
  <div id="parts">
    <div>${choices('x-dropdown-list')}${choices('x-list-box', 'size="3" value="Chile"')}${choices('x-bulleted-list')}</div>
    <div>${choices('x-checkbox-list', 'value="Chile"')}${choices('x-radio-list', 'value="Ghana" repeat-direction="horizontal"')}
      ${choices('x-button-list', 'repeat-direction="horizontal" repeat-layout="flow"')}</div>
    <x-datalist source="orders" label="Customers" filter="id < 1004" selection="single" selected-index="1"><template>{{ title }}</template></x-datalist>
    <x-details-view source="orders" commands="edit" filter="id < 1002"></x-details-view>
    <x-form-view source="orders" filter="id < 1002"><template>{{ title }} <button data-command="edit">Edit</button></template></x-form-view>
    <div><x-search-provider source="orders" query="room" page-size="2"></x-search-provider>
      <x-search-dialog></x-search-dialog><x-search-facet field="country"></x-search-facet>
      <x-search-facet for="grid" field="paid" display="dropdown"></x-search-facet></div>
  </div>
  <x-search-box id="search" suggest></x-search-box><x-search-results></x-search-results>`;

const LAYOUT = `<style>main { max-width: 1100px; margin: auto; padding: 16px }
  #parts { display: grid; grid-template-columns: repeat(auto-fit, minmax(300px, 1fr)); gap: 24px; margin-block: 24px; align-items: start }
  #parts > div { display: grid; gap: 12px }</style>`;

const TAILWIND_BODY = 'bg-white text-gray-900 dark:bg-gray-900 dark:text-gray-100';

/** Tailwind's output, with preflight, for the classes that these pages use. */
async function tailwind(more = '') {
  const base = join(root, 'node_modules/tailwindcss');
  const loadStylesheet = async () => ({ base, content: readFileSync(join(base, 'index.css'), 'utf8') });
  const compiler = await compile(`@import "tailwindcss"; ${more}`, { loadStylesheet });
  return compiler.build([...TAILWIND_BODY.split(' '), 'p-8']);
}

export const FILES = {
  '/orders.json': JSON.stringify(ORDERS),
  '/tailwind-media.css': await tailwind(),
  '/tailwind-class.css': await tailwind('@custom-variant dark (&:where(.dark, .dark *));'),
};

const BOOTSTRAP = '/node_modules/bootstrap/dist/css/bootstrap.min.css';
const PICO = '/node_modules/@picocss/pico/css/pico.min.css';

/** `dark` is what the page puts on `<html>`. Without it, the system's setting decides. */
export const FRAMEWORKS = {
  bootstrap: { sheets: [BOOTSTRAP, '/dist/themes/bootstrap.css'], dark: 'data-bs-theme="dark"' },
  'pico-media': { sheets: [PICO, '/dist/themes/pico.css'] },
  pico: { sheets: [PICO, '/dist/themes/pico.css'], dark: 'data-theme="dark"' },
  'tailwind-media': { sheets: ['/dist/themes/tailwind.css', '/tailwind-media.css'] },
  tailwind: { sheets: ['/dist/themes/tailwind.css', '/tailwind-class.css'], dark: 'class="dark"' },
};

export function pageWith(sheets, body, html = '') {
  const links = sheets.map((href) => `<link rel="stylesheet" href="${href}">`).join('');
  const classes = links.includes('tailwind') ? TAILWIND_BODY : '';
  return `<!doctype html><html lang="en-US" ${html}><title>Orders</title>${links}${LAYOUT}
    <script type="module" src="/dist/databound.js"></script><body class="${classes}"><main>${body}</main>`;
}
