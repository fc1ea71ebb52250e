import '../../../dist/lib/index.js';
import { css, LitElement, nothing } from 'lit';
import { html, unsafeStatic } from 'lit/static-html.js';

class Host extends LitElement {
  static styles = css`
    :host {
      display: block;
    }
  `;
  static properties = { rows: {} };

  render() {
    return this.view(this);
  }
}
customElements.define('app-host', Host);

const host = new Host();

function show(view) {
  document.getElementById('app').append(Object.assign(host, { view }));
  return host.updateComplete;
}

function shop({
  rows = [
    { name: 'Tea', price: 3 },
    { name: 'Coffee', price: 4 },
  ],
}) {
  const buy = ({ detail }) => (host.rows = rows.filter((row) => row !== detail.dataItem));
  return html`<x-datagrid .dataSource=${rows} @item-command=${buy}>
    <x-column field="name"
      ><template><b>{{ name }}</b><button data-command="buy">Buy</button></template></x-column
    >
    ${rows.length > 1 ? html`<x-column field="price"></x-column>` : nothing}
  </x-datagrid>`;
}

window.app = {
  showMarkup: (markup) => show(() => html`${unsafeStatic(markup)}`),
  renderAgain: () => host.requestUpdate(),
  showShop: () => show(shop),
  unmount: () => host.remove(),
};
