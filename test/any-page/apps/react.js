import '../../../dist/lib/index.js';
import { createElement as h, StrictMode, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** What JSX with the same tags compiles to. An attribute with no value is `true`. */
function toReact(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  const props = Object.fromEntries([...node.attributes].map(({ name, value }) => [name, value || true]));
  if (node.content) return h('template', { ...props, dangerouslySetInnerHTML: { __html: node.innerHTML } });
  return h(node.localName, props, ...[...node.childNodes].map(toReact));
}

function Shop() {
  const [rows, setRows] = useState([
    { name: 'Tea', price: 3 },
    { name: 'Coffee', price: 4 },
  ]);
  return h(
    'x-datagrid',
    {
      dataSource: rows,
      'onitem-command': ({ detail }) => setRows(rows.filter((row) => row !== detail.dataItem)),
    },
    h(
      'x-column',
      { field: 'name' },
      h('template', {}, h('b', {}, '{{ name }}'), h('button', { 'data-command': 'buy' }, 'Buy')),
    ),
    rows.length > 1 && h('x-column', { field: 'price' }),
  );
}

const root = createRoot(document.getElementById('app'));
const show = (...content) => flushSync(() => root.render(h(StrictMode, {}, ...content)));
const parsed = document.createElement('template');
const renderAgain = () => show(...[...parsed.content.childNodes].map(toReact));

window.app = {
  showMarkup(markup) {
    parsed.innerHTML = markup;
    renderAgain();
  },
  renderAgain,
  showShop: () => show(h(Shop)),
  unmount: () => root.unmount(),
};
