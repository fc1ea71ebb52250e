import { createApp, reactive } from 'petite-vue';
import { changeInPlace } from './reactive-state.js';

export default function petiteVue(stage) {
  stage.innerHTML = `<table><tbody><tr v-for="row in state.rows" :key="row.id" :class="{ selected: row.id === state.selected }"><td>{{ row.id }}</td><td>{{ row.label }}</td><td>{{ row.stock }}</td><td><button type="button">Remove</button></td></tr></tbody></table>`;
  const state = reactive({ rows: [], selected: 0 });
  createApp({ state }).mount(stage);
  return (next) => changeInPlace(state, next);
}
