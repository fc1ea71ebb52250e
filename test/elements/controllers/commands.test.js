import { numbered, repeat } from '../../support/lists.js';
import { click, expect, mount, onCleanUp, place, press, record, settle, type } from '../../support/page.js';

function heard() {
  const events = record(document, 'item-command');
  return () => events.map(({ detail }) => [detail.name, detail.argument, detail.key].join(' ').trim());
}
const rowsOf = (template, attributes = '') => repeat(template, numbered(2), `key-field="id" ${attributes}`);

describe('item-command', () => {
  it('tells the command, the item and the element that was activated', async () => {
    const repeater = await rowsOf('<button data-command="Buy" data-argument="n{{ id }}"><b>Buy</b></button>');
    const events = record(document, 'item-command');
    const item = repeater.items[1];
    await click(item.find('b'));
    expect(events).to.have.length(1);
    expect(events[0].target).to.equal(repeater);
    expect(events[0].detail).to.include({
      name: 'Buy',
      argument: 'n2',
      item,
      dataItem: item.dataItem,
      index: 1,
      key: 2,
      source: item.find('button'),
    });
  });

  it('belongs to the inner list alone, which can reach the outer item', async () => {
    const repeater = await repeat(
      '<p data-command="open"><x-repeater .data-source="{{ children }}"><template><button data-command="pick">{{ $item }}</button></template></x-repeater></p>',
      [{ children: ['a', 'b'] }, { children: ['c', 'd'] }],
    );
    const events = record(document, 'item-command');
    const inner = repeater.items[1].find('x-repeater');
    await click(inner.items[0].find('button'));
    expect(events.map(({ target }) => target)).to.have.ordered.members([inner]);
    const { dataItem, index, item } = events[0].detail;
    expect([dataItem, index, item.parent.index, item.parent.dataItem.children]).to.deep.equal([
      'c',
      0,
      1,
      ['c', 'd'],
    ]);
  });

  it("from an inner loop belongs to the list's item", async () => {
    const repeater = await rowsOf(
      '<template each="[7]"><button data-command="tag" data-argument="{{ $item }}">x</button></template>',
    );
    const commands = heard();
    await click(repeater.items[1].find('button'));
    expect(commands()).to.deep.equal(['tag 7 2']);
  });

  it('leaves a shadow root', async () => {
    const root = place('').attachShadow({ mode: 'open' });
    root.innerHTML = '<x-repeater><template><button data-command="go">x</button></template></x-repeater>';
    root.firstChild.dataSource = ['k'];
    await root.firstChild.updateComplete;
    const commands = heard();
    await click(root.querySelector('button'));
    expect(commands()).to.deep.equal(['go  k']);
  });

  for (const control of [
    '<button data-command="go">x</button>',
    '<span data-command="go" role="button" tabindex="0">x</span>',
  ]) {
    it(`is raised once by Enter and once by Space on ${control}`, async () => {
      (await rowsOf(control)).items[0].find('*').focus();
      const commands = heard();
      await press('Enter', ' ', 'a');
      expect(commands()).to.deep.equal(['go  1', 'go  1']);
    });
  }

  it('is raised by a text box when its value is committed, with that value', async () => {
    const repeater = await rowsOf('<input data-command="rename">');
    const commands = heard();
    await click(repeater.items[0].find('input'));
    await type('a b');
    await press('Tab');
    expect(commands()).to.deep.equal(['rename a b 1']);
  });

  it('is not raised by a disabled element', async () => {
    const repeater = await rowsOf(
      '<button data-command="a" disabled><b>x</b></button><a data-command="b" aria-disabled="true"><b>x</b></a>',
    );
    const commands = heard();
    for (const bold of repeater.querySelectorAll('b')) await click(bold);
    expect(commands()).to.deep.equal([]);
  });

  it('never submits a form around it, nor takes its Enter key', async () => {
    const repeater = await mount(
      '<form><input id="text"><x-repeater><template><button data-command="go">x</button></template></x-repeater><button id="send">Send</button></form>',
      { dataSource: ['k'] },
    );
    const form = repeater.parentElement;
    form.addEventListener('submit', (event) => event.preventDefault());
    const [submits, commands] = [record(form, 'submit'), heard()];
    await click(repeater.querySelector('button'));
    form.elements.text.focus();
    await press('Enter');
    expect([submits.map(({ submitter }) => submitter.id), commands()]).to.deep.equal([['send'], ['go  k']]);
  });

  it('lets a real link lead on, unless the command is built in', async () => {
    const repeater = await rowsOf(
      '<a href="#x" data-command="track"></a><a href="#" data-command="track"></a><a href="#x" data-command="page" data-argument="0"></a>',
    );
    const followed = [];
    repeater.parentElement.addEventListener('click', (event) => {
      followed.push(!event.defaultPrevented);
      event.preventDefault();
    });
    for (const link of repeater.items[0].nodes) link.click();
    expect(followed).to.deep.equal([true, false, false]);
  });

  it('asks first when there is a data-confirm', async () => {
    const { confirm } = window;
    onCleanUp(() => (window.confirm = confirm));
    window.confirm = (question) => question === 'Remove 2?';
    const repeater = await rowsOf('<button data-command="remove" data-confirm="Remove {{ id }}?">x</button>');
    const commands = heard();
    for (const item of repeater.items) await click(item.find('button'));
    expect(commands()).to.deep.equal(['remove  2']);
  });

  it('runs a default action in any letter case, unless it is cancelled', async () => {
    const repeater = await rowsOf(
      '<button data-command="PAGE" data-argument="Next">x</button>',
      'page-size="1"',
    );
    repeater.addEventListener('item-command', (event) => event.preventDefault(), { once: true });
    await click(repeater.querySelector('button'));
    expect(repeater.pageIndex).to.equal(0);
    await click(repeater.querySelector('button'));
    expect(repeater.pageIndex).to.equal(1);
  });

  it('is all that a repeater does for delete', async () => {
    const repeater = await rowsOf('<button data-command="delete">x</button>');
    const events = record(document, 'item-command', 'delete-command');
    repeater.querySelector('button').click();
    await settle();
    expect([events.length, repeater.items.length]).to.deep.equal([1, 2]);
  });
});
