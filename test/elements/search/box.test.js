import { sendKeys } from '@web/test-runner-commands';
import { expectAccessible } from '../../support/axe.js';
import {
  captureConsole,
  click,
  expect,
  fill,
  onCleanUp,
  press,
  record,
  settle,
  text,
  texts,
  type,
} from '../../support/page.js';
import { apples, backend, hit, listen, mountSearch, pause, threeTags, until } from './support.js';

const echo = ({ query }) => ({ results: [hit(query)], total: 1 });

/** Types faster than a driver can promise to on a busy machine. */
async function typeQuickly(input, word, init = {}) {
  for (const letter of word) {
    input.value += letter;
    input.dispatchEvent(new InputEvent('input', { bubbles: true, ...init }));
    await pause(20);
  }
}

describe('<x-search-box>', () => {
  it('is a search form that searches once, on Enter', async () => {
    const requests = backend(echo);
    const { stage, input, box, titles } = await mountSearch(threeTags('type="test"'));
    expect(input.form.role).to.equal('search');
    await fill(input, 'pear');
    await pause(250);
    expect([box.query, requests.length]).to.eql(['pear', 0]);
    await press('Enter', 'Enter');
    expect(titles()).to.eql(['pear']);
    expect(requests).to.have.length(1);
    await expectAccessible(stage);
  });

  it('keeps what typing found when Enter follows, without a second search', async () => {
    const { stage, input, titles } = await mountSearch(threeTags('', 'instant'), { records: apples(2) });
    const events = record(stage, 'search-start');
    input.focus();
    await typeQuickly(input, 'orch');
    await until(() => titles().length === 2);
    await press('Enter');
    await pause(250);
    expect(titles()).to.have.length(2);
    expect(events).to.have.length(1);
  });

  it('stays cleared when it is cleared during a request', async () => {
    const requests = backend();
    const { input, results } = await mountSearch(threeTags('type="test"', 'instant'));
    input.focus();
    await sendKeys({ type: 'a' });
    await until(() => requests.length);
    await sendKeys({ press: 'Backspace' });
    requests[0].reply({ results: [hit('late')] });
    await settle();
    expect([input.value, text(results)]).to.eql(['', '']);
  });

  it('updates the results while a keyboard composes, and leaves the input alone', async () => {
    const { input, titles } = await mountSearch(threeTags('', 'instant'), { records: apples(1) });
    input.dispatchEvent(new CompositionEvent('compositionstart'));
    await typeQuickly(input, 'app', { isComposing: true });
    const writes = [];
    Object.defineProperty(input, 'value', {
      get: () => 'app',
      set(value) {
        writes.push(value);
      },
    });
    await until(() => titles().length);
    await settle();
    expect(writes).to.eql([]);
  });

  it('announces the count once for five letters typed quickly', async () => {
    const { stage, input } = await mountSearch(threeTags('', 'instant'), { records: apples() });
    const said = listen(stage);
    await typeQuickly(input, 'apple');
    await until(() => said.length);
    await pause(700);
    expect(said).to.eql(['Results 1–10 of 23 for “apple”']);
  });

  it("enhances the author's input and button, and does not post the page's form", async () => {
    backend(echo);
    const { stage, box, input, titles } = await mountSearch(`<form id="page">
      <x-search-provider type="test"></x-search-provider>
      <x-search-box><label>Find <input class="mine"></label><button>Go</button></x-search-box>
      <x-search-results></x-search-results></form>`);
    const submits = record(stage, 'submit');
    await fill(input, 'fig');
    await press('Enter');
    await type('s');
    await click(box.querySelector('button'));
    expect(titles()).to.eql(['figs']);
    expect(submits.map(({ target }) => target.id)).to.not.include('page');
    expect(box.querySelectorAll('input, button')).to.have.length(2);
    expect([box.role, input.ariaLabel]).to.eql(['search', null]);
    await expectAccessible(stage);
  });

  it("takes over the author's form when it arrives late", async () => {
    backend(echo);
    const { box, titles } = await mountSearch(threeTags('type="test"'));
    box.insertAdjacentHTML('afterbegin', '<form action="/search"><input name="q" type="search"></form>');
    await settle();
    expect(box.querySelectorAll('form, input, button')).to.have.length(2);
    await fill(box.querySelector('input'), 'fig');
    await press('Enter');
    expect(titles()).to.eql(['fig']);
  });

  it('redirects with the query encoded, and needs no provider', async () => {
    const { errors } = captureConsole();
    onCleanUp(() => history.replaceState(null, '', location.pathname + location.search));
    const { input } = await mountSearch('<x-search-box redirect="#find={query}"></x-search-box>');
    await fill(input, 'a&b #c');
    await press('Enter');
    expect(location.hash).to.equal('#find=a%26b%20%23c');
    expect(errors).to.eql([]);
  });

  it('says what is missing when it is used with no provider', async () => {
    const { errors } = captureConsole();
    const { input } = await mountSearch('<x-search-box></x-search-box>');
    await fill(input, 'a');
    await press('Enter');
    expect(errors.join()).to.contain('[no-provider]');
  });
});

describe('<x-search-box suggest>', () => {
  async function open() {
    const page = await mountSearch(threeTags('', 'suggest'), { records: apples(3) });
    await fill(page.input, 'app');
    await until(() => page.input.ariaExpanded === 'true');
    await pause(250);
    const active = () => document.getElementById(page.input.getAttribute('aria-activedescendant'));
    return { ...page, active, list: document.getElementById(page.input.getAttribute('aria-controls')) };
  }

  it('offers the best hits as a combobox, and leaves the results alone', async () => {
    const { stage, input, list, titles, active } = await open();
    expect([input.role, input.ariaAutoComplete, list.role]).to.eql(['combobox', 'list', 'listbox']);
    expect(texts(list, '[role=option] > span')).to.eql(['Apple 1', 'Apple 2', 'Apple 3']);
    expect([titles(), active()]).to.eql([[], null]);
    await press('ArrowDown');
    await expectAccessible(stage);
  });

  it('moves through the options with the arrows, while the focus stays in the input', async () => {
    const { input, list, active } = await open();
    const visited = [];
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowLeft']) {
      await press(key);
      visited.push(active()?.hash);
      expect(list.querySelector('[aria-selected=true]')).to.equal(active());
    }
    expect(visited).to.eql(['#apple-1', '#apple-2', '#apple-1', undefined, '#apple-3', undefined]);
    expect(document.activeElement).to.equal(input);
  });

  it('opens the active option on Enter, and a clicked one', async () => {
    onCleanUp(() => history.replaceState(null, '', location.pathname + location.search));
    const { input, list, provider } = await open();
    await press('ArrowDown', 'Enter');
    expect([location.hash, provider.query, list.hidden]).to.eql(['#apple-1', '', true]);
    input.focus();
    await press('Alt+ArrowDown');
    await click(list.children[2]);
    expect(location.hash).to.equal('#apple-3');
  });

  it('searches on Enter with no active option', async () => {
    const { list, provider } = await open();
    await press('Enter');
    expect([provider.query, list.hidden]).to.eql(['app', true]);
  });

  it('closes on Escape with the text kept, and on Tab', async () => {
    const { input, list } = await open();
    await press('Escape');
    expect([input.value, input.ariaExpanded, list.hidden]).to.eql(['app', 'false', true]);
    await press('ArrowDown');
    expect(list.hidden).to.equal(false);
    await press('Tab');
    expect([list.hidden, document.activeElement.type]).to.eql([true, 'submit']);
  });

  it('leaves the arrows to an input method', async () => {
    const { input, active } = await open();
    input.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', isComposing: true }));
    expect(active()).to.equal(null);
  });

  it('is a plain input again without suggest', async () => {
    const { box, input, list } = await open();
    box.suggest = false;
    await settle();
    expect([input.role, input.ariaExpanded, list.isConnected]).to.eql([null, null, false]);
  });
});
