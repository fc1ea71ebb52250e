import '../../../dist/databound.js';

// Both per-row events are dispatched, as they always are.
export default function repeater(stage) {
  stage.innerHTML = `<table><tbody id="rows"></tbody></table>
    <x-repeater for="rows" key-field="id"><template>
      <tr class="{{ id === selected ? 'selected' : null }}">
        <td>{{ id }}</td><td>{{ label }}</td><td>{{ stock }}</td><td><button data-command="remove">Remove</button></td>
      </tr>
    </template></x-repeater>`;
  const list = Object.assign(stage.lastChild, { scope: { selected: 0 } });
  return ({ records, hint, selected }) => {
    if (hint === 'select') list.scope = { selected };
    else list.dataSource = records;
  };
}
