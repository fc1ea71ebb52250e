import { html, nothing, render } from 'lit-html';
import { repeat } from 'lit-html/directives/repeat.js';

export default function lit(stage) {
  return ({ records, selected }) => {
    // prettier-ignore
    const row = ({ id, label, stock }) => html`<tr class=${id === selected ? 'selected' : nothing}><td>${id}</td><td>${label}</td><td>${stock}</td><td><button type="button">Remove</button></td></tr>`;
    // prettier-ignore
    render(html`<table><tbody>${repeat(records, ({ id }) => id, row)}</tbody></table>`, stage);
  };
}
