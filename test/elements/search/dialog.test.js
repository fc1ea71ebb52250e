import { sendKeys, setViewport } from '@web/test-runner-commands';
import '../../../src/define/search-dialog.ts';
import { expectAccessible } from '../../support/axe.js';
import {
  captureConsole,
  click,
  expect,
  onCleanUp,
  press,
  settle,
  text,
  texts,
  type,
} from '../../support/page.js';
import { apples, backend, hit, mountSearch, until } from './support.js';

const GUIDE = {
  url: '#guide',
  title: 'Guide',
  description: 'All about it.',
  sections: [
    { url: '#tails', title: 'Tails', titleRanges: [[0, 4]], description: 'Tie one on.' },
    { url: '#lines', title: 'Lines', description: 'Long ones.' },
  ],
};

async function mountDialog({ provider = 'type="test"', inside = '', before = '' } = {}, properties) {
  const mounted = await mountSearch(
    `${before}<x-search-provider ${provider}></x-search-provider><x-search-dialog>${inside}</x-search-dialog>`,
    properties,
  );
  const element = mounted.stage.querySelector('x-search-dialog');
  const active = () => document.getElementById(document.activeElement.getAttribute('aria-activedescendant'));
  const followed = [];
  element.addEventListener('click', (event) => {
    const link = event.target.closest('a');
    if (!link) return;
    event.preventDefault();
    followed.push(link.getAttribute('href'));
  });
  return {
    ...mounted,
    element,
    followed,
    button: element.querySelector('button'),
    isOpen: () => !!element.querySelector('dialog:modal'),
    active: () => active()?.getAttribute('href'),
    async find(query) {
      await press('/');
      await type(query);
      await until(() => mounted.provider.query === query);
      await settle();
    },
  };
}

describe('<x-search-dialog>', () => {
  it('opens by its button, and gives the focus back on Escape, even with text typed', async () => {
    backend(() => ({ results: [] }));
    const { stage, button, isOpen } = await mountDialog();
    await expectAccessible(stage);
    await click(button);
    await type('kite');
    expect([isOpen(), document.activeElement.value]).to.eql([true, 'kite']);
    await press('Escape');
    expect(isOpen()).to.equal(false);
    expect(document.activeElement === button).to.equal(true);
  });

  for (const field of ['<input>', '<textarea></textarea>', '<p contenteditable>x</p>']) {
    it(`leaves a slash to ${field}, but not Ctrl+K or Command+K`, async () => {
      backend();
      const { stage, isOpen } = await mountDialog({ before: field });
      stage.firstChild.focus();
      await press('/');
      expect(isOpen()).to.equal(false);
      await press('Control+k');
      expect(isOpen()).to.equal(true);
      await press('Meta+k');
      expect(isOpen()).to.equal(false);
      expect(document.activeElement === stage.firstChild).to.equal(true);
    });
  }

  it('leaves a slash to an input in a shadow root, and every key alone while it is hidden', async () => {
    const { stage, element, isOpen } = await mountDialog({ before: '<div></div>' });
    const input = stage.firstChild
      .attachShadow({ mode: 'open' })
      .appendChild(document.createElement('input'));
    input.focus();
    await press('/');
    input.blur();
    element.hidden = true;
    await press('/');
    expect([isOpen(), input.value]).to.eql([false, '/']);
  });

  it('groups sections under their page, starts at the best, and moves with arrows and Enter', async () => {
    backend(() => ({ results: [GUIDE, hit('Other')] }));
    const { stage, find, active, followed, isOpen } = await mountDialog();
    await find('tail');
    await until(active);
    const groups = [...stage.querySelectorAll('[role=listbox] > [role=group]')];
    expect(groups.map((group) => texts(group, '[role=option] > span'))).to.eql([
      ['Guide', 'Tails', 'Lines'],
      ['Other'],
    ]);
    await expectAccessible(stage);
    const visited = [active()];
    for (const key of ['ArrowUp', 'ArrowUp', 'ArrowDown', 'ArrowDown', 'ArrowDown']) {
      await press(key);
      visited.push(active());
    }
    expect(visited).to.eql(['#tails', '#guide', '#Other', '#guide', '#tails', '#lines']);
    await press('Enter');
    expect([followed, isOpen()]).to.eql([['#lines'], false]);
  });

  it("keeps its own look against the page's rules for links and text", async () => {
    backend(() => ({ results: [GUIDE] }));
    const before =
      '<style>a { color: #9cf; text-decoration: underline } x-search-dialog { text-transform: uppercase }</style>';
    const { element, find, active } = await mountDialog({ before });
    await find('tail');
    await until(active);
    expect(getComputedStyle(element.querySelector('a'))).to.include({
      color: getComputedStyle(element.querySelector('dialog')).color,
      textDecorationLine: 'none',
      textTransform: 'none',
    });
  });

  it('waits with Enter for the results of what was typed', async () => {
    const requests = backend();
    const { followed, active } = await mountDialog();
    await press('/');
    await sendKeys({ type: 'a' });
    await until(() => requests.length === 1);
    requests[0].reply({ results: [hit('Old')] });
    await until(active);
    await sendKeys({ type: 'b' });
    await sendKeys({ press: 'Enter' });
    await until(() => requests.length === 2);
    expect(followed).to.eql([]);
    requests[1].reply({ results: [hit('New')] });
    await until(() => followed.length);
    expect(followed).to.eql(['#New']);
  });

  it('does not spend an early Enter on partial results that nobody has seen', async () => {
    const requests = backend();
    const { followed, active } = await mountDialog();
    await press('/');
    await sendKeys({ type: 'a' });
    await sendKeys({ press: 'Enter' });
    await until(() => requests.length);
    requests[0].onPartial({ results: [hit('Early')] });
    await until(active);
    requests[0].reply({ results: [hit('Best')] });
    await until(() => followed.length || active() === '#Best');
    expect(followed).to.eql([]);
  });

  it('forgets an early Enter when the browser closes it, as the back gesture of a phone does', async () => {
    const requests = backend();
    const { followed, element } = await mountDialog();
    await press('/');
    await sendKeys({ type: 'a' });
    await sendKeys({ press: 'Enter' });
    await until(() => requests.length);
    element.querySelector('dialog').close();
    requests[0].reply({ results: [hit('A')] });
    await until(() => element.querySelector('[role=option]'));
    await settle();
    expect(followed).to.eql([]);
  });

  it("keeps the visitor's place while more results arrive", async () => {
    const requests = backend();
    const { active, element } = await mountDialog();
    await press('/');
    await sendKeys({ type: 'a' });
    await until(() => requests.length);
    requests[0].onPartial({ results: [hit('A'), hit('B')] });
    await until(active);
    await sendKeys({ press: 'ArrowDown' });
    requests[0].reply({ results: [hit('C'), hit('A'), hit('B')] });
    await until(() => element.querySelectorAll('[role=option]').length === 3);
    expect(active()).to.equal('#B');
  });

  it('takes the slots of the results, and a button of your own', async () => {
    const inside = `<button>Find</button><template slot="empty">Nothing here</template>
      <template slot="item"><h2><a href="{{ url }}">{{ marked.title }}</a></h2><p>{{ record.colour }}</p></template>`;
    const { stage, element, button, active } = await mountDialog(
      { provider: '', inside },
      { records: apples(2) },
    );
    expect(texts(element, 'button')).to.eql(['Find']);
    await click(button);
    await type('apple');
    await until(active);
    expect([active(), ...texts(element, '.x-items p')]).to.eql(['#apple-1', 'red', 'green']);
    await expectAccessible(stage);
    await type('zzz');
    await until(() => text(element).includes('Nothing here'));
    await expectAccessible(stage);
  });

  it('puts a chosen correction in its input', async () => {
    const { element, find, active } = await mountDialog({ provider: '' }, { records: apples(1) });
    await find('aplpe');
    await until(() => element.querySelector('[data-command=search]'));
    await click(element.querySelector('[data-command=search]'));
    await until(active);
    expect(document.activeElement.value).to.equal('apple');
  });

  it('closes on a press outside it, and fills a narrow screen', async () => {
    backend();
    const size = { width: innerWidth, height: innerHeight };
    onCleanUp(() => setViewport(size));
    await setViewport({ width: 380, height: 600 });
    const { element, isOpen } = await mountDialog();
    await press('/');
    const dialog = element.querySelector('dialog');
    expect(dialog.getBoundingClientRect()).to.include({ x: 0, y: 0, width: 380, height: 600 });
    dialog.dispatchEvent(new MouseEvent('mousedown'));
    expect(isOpen()).to.equal(false);
  });

  it('says so when it has no provider', async () => {
    captureConsole();
    const { stage } = await mountSearch('<x-search-dialog></x-search-dialog>');
    const codes = [];
    stage.addEventListener('data-error', ({ detail }) => codes.push(detail.error.code));
    await press('/');
    await until(() => stage.querySelector('dialog [role=alert]'));
    expect(codes).to.include('no-provider');
  });

  it('starts afresh from restored markup', async () => {
    backend(() => ({ results: [GUIDE] }));
    const { stage, find } = await mountDialog();
    await find('a');
    stage.innerHTML = stage.getHTML();
    await settle();
    expect([...stage.querySelector('x-search-dialog').children].map((child) => child.localName)).to.eql([
      'button',
    ]);
  });
});
