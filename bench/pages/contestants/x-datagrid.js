import '../../../dist/databound.js';

export default function datagrid(stage) {
  stage.innerHTML = `<x-datagrid key-field="id" selection="single" selected-item-class="selected">
    <x-column field="id"></x-column><x-column field="label"></x-column><x-column field="stock"></x-column>
    <x-column header="Actions"><template slot="item"><button data-command="remove">Remove</button></template></x-column>
  </x-datagrid>`;
  const grid = stage.firstChild;
  return ({ records, hint, selected }) => {
    if (hint === 'select') grid.selectedKey = selected;
    else grid.dataSource = records;
  };
}
