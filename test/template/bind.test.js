import '../../src/define/datalist.ts';
import '../../src/define/repeater.ts';
import { captureConsole, click, expect, fill, mount, press, settle, text, type } from '../support/page.js';

customElements.define(
  'star-rating',
  class extends HTMLElement {
    value = 0;
    connectedCallback() {
      this.textContent = 'stars';
      this.onclick = () => {
        this.value++;
        this.dispatchEvent(new Event('change', { bubbles: true }));
      };
    }
  },
);

async function bound(markup, ...dataSource) {
  const list = await mount(`<x-repeater><template>${markup}</template></x-repeater>`, { dataSource });
  return {
    list,
    control: list.querySelector('[bind]'),
    values: (index = 0) => list.items[index].extractValues(),
  };
}

describe('bind', () => {
  it('fills a text box and a textarea, and keeps digits as text', async () => {
    const { list, control, values } = await bound('<input bind="zip"><textarea bind="note"></textarea>', {
      zip: '00420',
      note: 'a\nb',
    });
    expect([control.value, list.querySelector('textarea').value]).to.deep.equal(['00420', 'a\nb']);
    await fill(control, '007');
    expect(values()).to.deep.equal({ zip: '007', note: 'a\nb' });
  });

  for (const inputType of ['number', 'text']) {
    it(`gives a number from a ${inputType} box, and null when it is emptied`, async () => {
      const { control, values } = await bound(`<input type="${inputType}" step="any" bind="price">`, {
        price: 4,
      });
      await fill(control, '5.5');
      expect(values()).to.deep.equal({ price: 5.5 });
      await fill(control, '');
      expect(values()).to.deep.equal({ price: null });
    });
  }

  it('takes the type from another record when this one has null', async () => {
    const { control, values } = await bound('<input bind="price">', { price: null }, { price: 1 });
    expect(values()).to.deep.equal({ price: null });
    await fill(control, '2');
    expect(values()).to.deep.equal({ price: 2 });
  });

  it('gives a date back in the form that the record had', async () => {
    const { list, values } = await bound(
      '<input type="date" bind="day">',
      { day: '2024-02-10' },
      { day: new Date(2024, 1, 10) },
    );
    for (const control of list.querySelectorAll('input')) {
      expect(control.value).to.equal('2024-02-10');
      control.focus();
      await press('ArrowUp');
    }
    expect([values(0), values(1)]).to.deep.equal([{ day: '2024-03-10' }, { day: new Date(2024, 2, 10) }]);
  });

  it('loses nothing that an untouched control cannot show', async () => {
    const stored = { at: '2024-02-10T08:30:15.250Z', lines: 'a\r\nb', note: 'a\r\nb', flag: null };
    const { values } = await bound(
      '<input type="datetime-local" bind="at"><input bind="lines"><textarea bind="note"></textarea><input type="checkbox" bind="flag">',
      stored,
    );
    expect(values()).to.deep.equal(stored);
  });

  it('edits a flag with one checkbox, and a list with several', async () => {
    const { list, values } = await bound(
      '<input type="checkbox" bind="on"><input type="checkbox" bind="sizes" value="1"><input type="checkbox" bind="sizes" value="2">',
      { on: true, sizes: [2] },
    );
    const boxes = [...list.querySelectorAll('input')];
    expect(boxes.map(({ checked }) => checked)).to.deep.equal([true, false, true]);
    await click(boxes[0]);
    await click(boxes[1]);
    expect(values()).to.deep.equal({ on: false, sizes: [1, 2] });
  });

  it('keeps the radio groups of different rows apart', async () => {
    const radio = (value) => `<input type="radio" name="size" bind="size" value="${value}">`;
    const { list, values } = await bound(radio(1) + radio(2), { size: 1 }, { size: 1 });
    await click(list.items[1].find('[value="2"]'));
    expect([values(0), values(1), list.querySelectorAll(':checked').length]).to.deep.equal([
      { size: 1 },
      { size: 2 },
      2,
    ]);
  });

  it('edits through single and multiple selects', async () => {
    const options = '<option>1</option><option>2</option><option>3</option>';
    const { list, control, values } = await bound(
      `<select bind="one">${options}</select><select multiple bind="many">${options}</select>`,
      { one: 2, many: [1] },
    );
    control.focus();
    await press('ArrowDown');
    await click(list.querySelector('[multiple]').options[2], { holding: 'Control' });
    expect(values()).to.deep.equal({ one: 3, many: [1, 3] });
  });

  it('selects its value when the options arrive later, and keeps it until then', async () => {
    const { control, values } = await bound('<select bind="letter"></select>', { letter: 'b' });
    expect(values()).to.deep.equal({ letter: 'b' });
    control.append(new Option('a'), new Option('b'));
    await settle();
    expect(control.value).to.equal('b');
  });

  it('works on a custom element that has a value', async () => {
    const { control, values } = await bound('<star-rating bind="stars"></star-rating>', { stars: 3 });
    await click(control);
    expect(values()).to.deep.equal({ stars: 4 });
  });

  it('leaves the controls of a nested list to that list', async () => {
    const { values } = await bound(
      '<input bind="a"><x-repeater .data-source="{{ inner }}"><template><input bind="b"></template></x-repeater>',
      { a: 1, inner: [{ b: 2 }] },
    );
    expect(values()).to.deep.equal({ a: 1 });
  });
});

describe('saving bound values', () => {
  const editorFor = (markup, data, extra = '') =>
    mount(
      `<x-datalist edit-item-index="0">${extra}<template>read</template><template slot="edit-item">${markup}</template></x-datalist>`,
      { dataSource: [data] },
    );

  it('writes dotted paths and the rows of an inner loop', async () => {
    const data = { address: { city: 'Oslo', zip: '1' }, lines: [{ qty: 1 }] };
    const list = await editorFor(
      '<input bind="address.city"><input bind="boss.name"><template each="lines"><input bind="qty"></template>',
      data,
    );
    for (const control of list.querySelectorAll('input')) await fill(control, '7');
    await press('Enter');
    expect(data).to.deep.equal({
      address: { city: '7', zip: '1' },
      boss: { name: '7' },
      lines: [{ qty: 7 }],
    });
  });

  it('never writes a read-only field', async () => {
    class Part {
      code = 'A';
      name = 'Bolt';
      get title() {
        return `${this.code} ${this.name}`;
      }
    }
    const data = new Part();
    const list = await editorFor(
      '<input bind="code"><input bind="title"><input bind="name">',
      data,
      '<x-field name="code" readonly></x-field>',
    );
    for (const control of list.querySelectorAll('input')) await fill(control, 'Z');
    await press('Enter');
    expect([data.title, text(list)]).to.deep.equal(['A Z', 'read']);
  });

  it('says why text is not a number, and keeps it', async () => {
    captureConsole();
    const data = { price: 1 };
    const list = await editorFor('<input bind="price">', data);
    await fill(list.querySelector('input'), '1,5');
    await press('Enter');
    expect(text(list.querySelector('[role=alert]'))).to.include('Price: This could be read in two ways.');
    expect([data.price, list.querySelector('input').value]).to.deep.equal([1, '1,5']);
  });

  it('lets Enter make a new line in a textarea, and Ctrl+Enter save', async () => {
    const data = { note: '' };
    const list = await editorFor('<textarea bind="note"></textarea>', data);
    await fill(list.querySelector('textarea'), 'a');
    await press('Enter');
    await type('b');
    await press('Control+Enter');
    expect(data.note).to.equal('a\nb');
  });
});
