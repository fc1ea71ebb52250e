// A page with every element on it, and ways to use it and to read it. It loads in Node and in a browser.

export const RECORDS = Array.from({ length: 14 }, (_, index) => ({
  id: index + 1,
  title: `Tea ${index + 1}`,
  kind: ['Green', 'Black', ''][index % 3],
  price: 2 + index,
  organic: index % 2 === 0,
  url: `#tea-${index + 1}`,
}));

const EDIT = '<button data-command="edit">✎</button>';
const choices = (tag, more = '') =>
  `<${tag} source="shop" label="№" text-field="title" value-field="id" filter="id < 4" ${more}></${tag}>`;

/** The markup. `src` is the address of records like those above. */
export function gallery(src) {
  const cases = {
    source: `<x-data-source id="shop" src="${src}" key-field="id" timeout="20" batch><x-field name="title" required></x-field></x-data-source>`,
    repeater: `<x-repeater id="paged" source="shop" page-size="1">
      <template slot="item"><p>{{ title }}<x-repeater .data-source="{{ [kind, price] }}"><template><i>{{ $item }}</i></template></x-repeater></p></template>
      </x-repeater><x-pager for="paged" range="1"></x-pager>`,
    target: `<ul id="target"><li>…</li></ul><x-repeater for="target" source="shop" filter="id < $params.below">
      <x-parameter name="below" value="3"></x-parameter><template><li><a href="{{ url }}">{{ title }}</a></li></template></x-repeater>`,
    datalist: `<x-datalist source="shop" page-size="4" repeat-columns="2" cell-padding="6" selection="single" selected-index="1">
      <template>{{ title }} ${EDIT}</template></x-datalist>`,
    datagrid: `<x-datagrid source="shop" page-size="3" selection="multiple" sortable>
      <x-column field="title"></x-column><x-column field="price" total></x-column><x-column field="organic"></x-column>
      <x-column field="kind"><template><b>{{ kind }}</b></template></x-column><x-column commands="select edit delete new"></x-column></x-datagrid>`,
    generated: '<x-datagrid source="shop" group-by="kind" filter="id < 4"></x-datagrid>',
    virtual: '<x-datagrid source="shop" filter="id < 3" virtual></x-datagrid>',
    empty: '<x-datalist source="shop" filter="false"><template>{{ title }}</template></x-datalist>',
    form: `<x-form-view source="shop"><template>{{ title }} ${EDIT}</template></x-form-view>`,
    details: '<x-details-view source="shop"></x-details-view>',
    dropdown: choices('x-dropdown-list', 'value="2"'),
    listBox: choices('x-list-box', 'size="3" multiple'),
    checkboxes: choices('x-checkbox-list', 'name="teas" required'),
    radios: choices('x-radio-list', 'name="tea" value="3"'),
    bullets: choices('x-bulleted-list'),
    buttons: choices('x-button-list'),
    search: `<x-search-provider source="shop" query="tea" page-size="2"></x-search-provider><x-search-box suggest></x-search-box>
      <x-search-facet field="kind" limit="1"></x-search-facet><x-search-results></x-search-results><x-search-dialog></x-search-dialog>`,
  };
  return Object.entries(cases)
    .map(([name, markup]) => `<section data-case="${name}">${markup}</section>`)
    .join('');
}

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Waits until the elements have loaded, searched and rendered. */
export async function calm(root) {
  const elements = () => [...root.querySelectorAll('*')].filter((element) => 'isUpdatePending' in element);
  for (let calmRounds = 0; calmRounds < 2;) {
    await Promise.all(elements().map((element) => element.updateComplete));
    await pause(20);
    const isBusy = elements().some((element) => element.isUpdatePending || element.ariaBusy);
    calmRounds = isBusy ? 0 : calmRounds + 1;
  }
}

/** For each case: its text, its controls' values, how many elements it has, and its height. */
export async function outline(root) {
  await calm(root);
  const read = (section) => {
    // Announcements come later, by design.
    const news = [...section.querySelectorAll('.x-hidden:is([role=status], [aria-live])')];
    for (const region of news) region.hidden = true;
    const text = section.innerText.replace(/\s+/g, ' ').trim();
    for (const region of news) region.hidden = false;
    const values = [...section.querySelectorAll('input, select')].map((control) =>
      /radio|checkbox/.test(control.type) ? control.checked : control.value,
    );
    // Firefox leaves a select's options out of `innerText`.
    const options = [...section.querySelectorAll('option')].map((option) => option.text);
    const count = section.querySelectorAll(':not(template *)').length;
    return `${text} | ${options} | ${values} | ${count} elements | ${section.offsetHeight}px`;
  };
  return Object.fromEntries(
    [...root.querySelectorAll('[data-case]')].map((one) => [one.dataset.case, read(one)]),
  );
}

/** Pages, sorts, edits, chooses and searches. `look` is called after each step. */
export async function use(root, look = () => {}) {
  const find = (name, selector) => root.querySelector(`[data-case=${name}] ${selector}:not(template *)`);
  const enter = (input, value) => {
    input.value = value;
    input.dispatchEvent(new Event('input', { bubbles: true }));
  };
  const steps = [
    () => find('repeater', 'nav > button:last-of-type').click(),
    () => find('datalist', '[data-command=edit]').click(),
    () => enter(find('datalist', '[bind=price]'), '99'),
    () => find('datalist', '[data-command=update]').click(),
    () => find('datagrid', 'th [data-command=sort]').click(),
    () => find('datagrid', '[data-command=edit]').click(),
    () => find('form', '[data-command=edit]').click(),
    () => find('details', 'nav > button:last-of-type').click(),
    () => find('radios', 'input').click(),
    () => enter(find('search', 'input[type=search]'), 'tea -3'),
    () => find('search', 'button[type=submit]').click(),
    () => find('search', 'fieldset button').click(),
    () => find('search', 'fieldset input').click(),
    () => find('search', 'nav > button:last-of-type').click(),
  ];
  await calm(root);
  for (const step of steps) {
    step();
    await calm(root);
    look();
  }
  return outline(root);
}
