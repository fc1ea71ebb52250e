import '../../../dist/lib/index.js';
import { createApp } from 'vue/dist/vue.esm-browser.js';

let app, instance;

function mount(component) {
  app = createApp(component);
  app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('x-');
  instance = app.mount('#app');
}

/** Gives each template its content through `v-html`. */
function toVue(markup) {
  const holder = Object.assign(document.createElement('template'), { innerHTML: markup });
  for (const template of holder.content.querySelectorAll('template')) {
    template.setAttribute('v-html', JSON.stringify(template.innerHTML));
    template.innerHTML = '';
  }
  return holder.innerHTML;
}

window.app = {
  showMarkup: (markup) => mount({ template: toVue(markup) }),
  renderAgain: () => instance.$forceUpdate(),
  showShop: () =>
    mount({
      data: () => ({
        rows: [
          { name: 'Tea', price: 3 },
          { name: 'Coffee', price: 4 },
        ],
      }),
      template: `<x-datagrid :dataSource="rows" @item-command="rows = rows.filter((row) => row !== $event.detail.dataItem)">
        <x-column field="name"><template v-pre><b>{{ name }}</b><button data-command="buy">Buy</button></template></x-column>
        <x-column v-if="rows.length > 1" field="price"></x-column>
      </x-datagrid>`,
    }),
  unmount: () => app.unmount(),
};
