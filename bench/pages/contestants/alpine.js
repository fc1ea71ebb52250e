import Alpine from 'alpinejs';
import { changeInPlace } from './reactive-state.js';

export default function alpine(stage) {
  stage.innerHTML = `<table x-data="{ rows: [], selected: 0 }"><tbody><template x-for="row in rows" :key="row.id">
    <tr :class="row.id === selected && 'selected'"><td x-text="row.id"></td><td x-text="row.label"></td><td x-text="row.stock"></td><td><button type="button">Remove</button></td></tr>
  </template></tbody></table>`;
  Alpine.start();
  const state = Alpine.$data(stage.firstChild);
  return (next) => changeInPlace(state, next);
}
