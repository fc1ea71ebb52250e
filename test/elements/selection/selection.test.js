import '../../../src/define/datalist.ts';
import { expectAccessible } from '../../support/axe.js';
import { click, expect, mount, press, record, settle, text, texts } from '../../support/page.js';
import { people } from '../../support/people.js';

const NAME = '<template>{{ name }}</template>';
const WITH_BUTTON = '<template>{{ name }} <button data-command="select">Pick</button></template>';
const listOf = (attributes, templates = NAME, count = 5) =>
  mount(
    `<button id="before">Before</button><x-datalist key-field="id" ${attributes}>${templates}</x-datalist><button id="after">After</button>`,
    {
      dataSource: people(count),
    },
  );
const selected = (list) =>
  list.items.filter(({ wrapper }) => wrapper.ariaSelected === 'true').map(({ key }) => key);

describe('selecting in <x-datalist>', () => {
  it('selects by command, swaps in the selected template, and keeps the focus', async () => {
    const list = await listOf(
      '',
      `${WITH_BUTTON}<template slot="selected-item"><b>{{ name }}</b></template>`,
    );
    const events = record(document, 'selected-index-changed');
    await click(list.items[1].find('button'));
    expect([list.selectedIndex, list.selectedKey, list.selectedItem.dataItem.name]).to.deep.equal([
      1,
      2,
      'Ben',
    ]);
    expect(texts(list, 'b')).to.deep.equal(['Ben']);
    expect(events.map(({ detail }) => detail.selectedKey)).to.deep.equal([2]);
    expect(document.activeElement === list.selectedItem.wrapper).to.equal(true);
    await expectAccessible(list);
  });

  it('stays as it was when item-command is cancelled', async () => {
    const list = await listOf('selection="single"');
    list.addEventListener('item-command', (event) => event.preventDefault());
    await click(list.items[1].wrapper);
    expect(list.selectedKey).to.equal(null);
  });

  it('selects by property, and shows it as $selected', async () => {
    const list = await listOf('', '<template>{{ $selected ? name : "" }}</template>');
    list.selectedIndex = 2;
    expect(list.selectedKey).to.equal(3);
    await list.updateComplete;
    expect(text(list)).to.equal('Cleo');
    list.selectedKey = 1;
    await list.updateComplete;
    expect([text(list), list.selectedIndex]).to.deep.equal(['Ada', 0]);
    list.selectedIndex = -1;
    await list.updateComplete;
    expect([text(list), list.selectedKey, list.selectedItem]).to.deep.equal(['', null, null]);
  });

  it('keeps a selection that is set before the data arrives', async () => {
    for (const attribute of ['selected-index="1"', 'selected-key="2"']) {
      const list = await mount(`<x-datalist key-field="id" ${attribute}>${NAME}</x-datalist>`);
      list.dataSource = Promise.resolve(people());
      await settle();
      expect([selected(list), list.selectedKey], attribute).to.deep.equal([[2], 2]);
    }
  });

  it('follows the key through sorting and a refresh', async () => {
    const list = await listOf('selection="single" selected-index="0"');
    const events = record(list, 'selected-index-changed');
    list.sort = 'name desc';
    await settle();
    expect([selected(list), list.selectedIndex]).to.deep.equal([[1], 4]);
    list.dataSource = people(4);
    await settle();
    expect([selected(list), list.selectedIndex, events.length]).to.deep.equal([[1], 3, 0]);
  });

  it('selects nothing on the next page, and row 2 again on coming back', async () => {
    const list = await listOf('selection="single" page-size="3"');
    await click(list.items[1].wrapper);
    await click(list.querySelector('[aria-label="Page 2"]'));
    expect([selected(list), list.selectedIndex, list.selectedKey]).to.deep.equal([[], -1, 2]);
    await click(list.querySelector('[aria-label="Page 1"]'));
    expect([selected(list), list.selectedIndex]).to.deep.equal([[2], 1]);
  });

  it('reports no selection while a filter hides the record', async () => {
    const list = await listOf('selected-key="2"');
    const events = record(list, 'selected-index-changed');
    list.filter = 'id != 2';
    await settle();
    list.filter = '';
    await settle();
    expect(events.map(({ detail }) => detail.selectedKey)).to.deep.equal([null, 2]);
  });

  it('scrolls the selected item into view, on whichever page it is', async () => {
    const list = await listOf('style="height: 120px; overflow: auto" page-size="40"', NAME, 80);
    list.selectedKey = 75;
    await settle();
    expect(list.pageIndex).to.equal(1);
    const [item, frame] = [list.selectedItem.wrapper, list].map((element) => element.getBoundingClientRect());
    expect(item.top >= frame.top - 1 && item.bottom <= frame.bottom + 1).to.equal(true);
  });

  it('is one tab stop, and the arrow keys move the selection', async () => {
    const list = await listOf('selection="single"');
    document.querySelector('#before').focus();
    await press('Tab', 'ArrowDown', 'ArrowDown', 'ArrowUp');
    expect([selected(list), text(document.activeElement)]).to.deep.equal([[2], 'Ben']);
    await press('End');
    expect(selected(list)).to.deep.equal([5]);
    await press('ArrowDown', 'Tab');
    expect([selected(list), document.activeElement.id]).to.deep.equal([[5], 'after']);
    await press('Shift+Tab', 'Home', 'Shift+Tab');
    expect([selected(list), document.activeElement.id]).to.deep.equal([[1], 'before']);
  });

  for (const [dir, forward] of [
    ['ltr', 'ArrowRight'],
    ['rtl', 'ArrowLeft'],
  ]) {
    it(`moves through columns as they are on screen (${dir})`, async () => {
      const list = await listOf(`dir="${dir}" selection="single" repeat-columns="2"`);
      await click(list.items[0].wrapper);
      await press(forward, 'ArrowDown');
      expect(selected(list)).to.deep.equal([5]);
    });
  }

  it('selects several with Ctrl, and ranges with Shift', async () => {
    const list = await listOf('selection="multiple"', NAME, 6);
    const at = (index) => list.items[index].wrapper;
    await click(at(1));
    await click(at(3), { holding: 'Shift' });
    expect(selected(list)).to.deep.equal([2, 3, 4]);
    await click(at(0), { holding: 'Shift' });
    expect(selected(list)).to.deep.equal([1, 2]);
    await click(at(5), { holding: 'Control' });
    await click(at(0), { holding: 'Control' });
    expect(list.selectedKeys).to.deep.equal([2, 6]);
    expect(list.querySelector('[role=listbox]').ariaMultiSelectable).to.equal('true');
    await expectAccessible(list);
  });

  it('selects several from the keyboard', async () => {
    const list = await listOf('selection="multiple"');
    await click(list.items[0].wrapper);
    await press('Shift+ArrowDown', 'Control+ArrowDown', 'Control+ArrowDown', ' ');
    expect(selected(list)).to.deep.equal([1, 2, 4]);
    await press('Control+a');
    expect(selected(list)).to.deep.equal([1, 2, 3, 4, 5]);
  });

  it('is a list, a listbox, or a grid when items hold buttons', async () => {
    for (const [attributes, template, roles] of [
      ['', NAME, ['list', 'listitem']],
      ['selection="single"', NAME, ['listbox', 'option']],
      ['', WITH_BUTTON, ['grid', 'gridcell']],
    ]) {
      const list = await listOf(attributes, template);
      expect([list.querySelector('[role]').role, list.items[0].wrapper.role]).to.deep.equal(roles);
      await expectAccessible(list);
    }
  });

  it('leaves a click on another control, and the keys of a text box, alone', async () => {
    const list = await listOf(
      'selection="single"',
      '<template><input aria-label="Note" value="ab"></template>',
    );
    await click(list.items[0].find('input'));
    await press('ArrowDown', 'End');
    expect([selected(list), document.activeElement.localName]).to.deep.equal([[], 'input']);
  });

  it('writes to the two rows concerned, in a list of 10,000', async () => {
    const list = await listOf(
      'selection="single" selected-item-class="on"',
      '<template>{{ name }} {{ $selected }}</template>',
      10_000,
    );
    const touched = new Set();
    const observer = new MutationObserver((records) => {
      for (const { target } of records)
        touched.add((target.closest ? target : target.parentElement).closest('[data-item-type]'));
    });
    observer.observe(list.querySelector('.x-items'), {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    const indexesAfter = async (change) => {
      touched.clear();
      await change();
      await list.updateComplete;
      await new Promise(requestAnimationFrame);
      return [...touched].map((wrapper) => list.items.findIndex((item) => item.wrapper === wrapper));
    };
    expect(await indexesAfter(() => (list.selectedIndex = 5))).to.have.members([5]);
    expect(await indexesAfter(() => (list.selectedIndex = 9000))).to.have.members([5, 9000]);
    expect(await indexesAfter(() => click(list.items[9001].wrapper))).to.have.members([9000, 9001]);
  });

  it('drives a detail list with no script', async () => {
    const master = await mount(
      `<x-datalist id="master" key-field="id" selection="single">${NAME}</x-datalist>
      <x-datalist id="detail" filter="owner == $params.who"><x-parameter name="who" control="master" property="selectedKey"></x-parameter>
        <script type="application/json">[{"owner": 1, "name": "Kite"}, {"owner": 2, "name": "Drum"}]</script>${NAME}</x-datalist>`,
      { dataSource: people() },
    );
    await click(master.items[1].wrapper);
    expect(text(document.querySelector('#detail'))).to.equal('Drum');
  });
});
