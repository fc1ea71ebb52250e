import '../../../dist/databound.js';

/** The per-row events are raised in any case. Listening to them too is the dearer way. */
export function listenToRows(list) {
  for (const type of ['item-created', 'item-data-bound'])
    list.addEventListener(type, ({ detail }) => detail.item.index);
}

export default function repeater(stage) {
  stage.innerHTML = `<table><tbody id="rows"></tbody></table>
    <x-repeater for="rows" key-field="id"><template>
      <tr class="{{ id === selected ? 'selected' : null }}">
        <td>{{ id }}</td><td>{{ label }}</td><td>{{ stock }}</td><td><button data-command="remove">Remove</button></td>
      </tr>
    </template></x-repeater>`;
  const list = Object.assign(stage.lastChild, { scope: { selected: 0 } });
  listenToRows(list);
  return ({ records, hint, selected }) => {
    if (hint === 'select') list.scope = { selected };
    else list.dataSource = records;
  };
}
