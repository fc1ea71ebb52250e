import * as api from '../../src/index.ts';
import { captureConsole, expect, place, replyUrl, texts } from '../support/page.js';
import { calm, gallery, outline, RECORDS, use } from './gallery.js';

const MARKUP = gallery(replyUrl(RECORDS));

describe('a page with every element', () => {
  let fresh, used, output;

  before(async () => {
    // With a style sheet on the page, elements keep its font, as they always do in a shadow root.
    document.head.append(document.createElement('style'));
    const stage = place(MARKUP);
    fresh = await outline(stage);
    used = await use(stage);
    stage.remove();
  });
  beforeEach(() => void (output = captureConsole()));
  afterEach(() => expect(output).to.deep.equal({ warnings: [], errors: [] }));

  it('has every element, and shows what was done with them', () => {
    const tags = Object.values(api).flatMap(
      (value) => (value?.prototype && customElements.getName(value)) || [],
    );
    expect(tags).to.have.length.above(19);
    for (const tag of tags) expect(MARKUP).to.include(`</${tag}>`);
    expect(fresh.repeater).to.include('Tea 1Green2');
    expect(fresh.search).to.include('1–2 of 14');
    expect(used.repeater).to.include('Tea 2Black3');
    expect(used.generated).to.include('99');
    expect(used.search).to.include('3–4 of 5');
  });

  it('can be swapped in and out through innerHTML, also while it loads', async () => {
    const stage = place(MARKUP);
    for (const wait of [() => {}, () => new Promise(requestAnimationFrame), () => calm(stage)]) {
      await wait();
      stage.innerHTML = MARKUP;
    }
    expect(await outline(stage)).to.deep.equal(fresh);
    expect(await use(stage)).to.deep.equal(used);
  });

  it('follows a source and a target that are swapped under it', async () => {
    const stage = place(MARKUP);
    await calm(stage);
    stage.querySelector('[data-case=source]').innerHTML =
      '<x-data-source id="shop"><script type="application/json">[{ "id": 1, "title": "Iced tea", "kind": "", "price": 1, "organic": true, "url": "#" }]</script></x-data-source>';
    stage.querySelector('#target').outerHTML = '<ul id="target"></ul>';
    const { source: _, empty: __, ...shown } = await outline(stage);
    for (const [name, text] of Object.entries(shown)) expect(text, name).to.include('Iced tea');
  });

  it('follows a control and a list that are swapped, also when the new ones come later', async () => {
    const list = (
      size,
    ) => `<x-repeater id="list" src="${replyUrl(RECORDS)}" page-size="${size}" filter="id <= $params.most">
      <x-parameter name="most" control="most"></x-parameter><template></template></x-repeater>`;
    const stage = place(
      `<p><input id="most" type="number" value="4"></p><div>${list(2)}</div><x-pager for="list"></x-pager>`,
    );
    const lastPage = async () => (await calm(stage), texts(stage, 'nav [aria-label]').at(-1));
    expect(await lastPage()).to.equal('2');
    stage.firstChild.innerHTML = '';
    await calm(stage);
    stage.firstChild.innerHTML = '<input id="most" type="number" value="6">';
    expect(await lastPage()).to.equal('3');
    stage.querySelector('div').innerHTML = list(1);
    expect(await lastPage()).to.equal('6');
  });

  const moves = {
    'to another parent': (content) => place('').append(content),
    'into a shadow root': (content) => place('').attachShadow({ mode: 'open' }).append(content),
    'off the page, and back later': async (content) => {
      content.remove();
      await new Promise(requestAnimationFrame);
      place('').append(content);
    },
  };
  if (Element.prototype.moveBefore) moves['by moveBefore'] = (content) => place('').moveBefore(content, null);

  for (const [where, move] of Object.entries(moves)) {
    it(`keeps its state when it is moved ${where}`, async () => {
      const content = place(`<div>${MARKUP}</div>`).firstChild;
      await use(content);
      await move(content);
      expect(await outline(content)).to.deep.equal(used);
    });

    it(`still works after it is moved ${where}`, async () => {
      const content = place(`<div>${MARKUP}</div>`).firstChild;
      await calm(content);
      await move(content);
      expect(await use(content)).to.deep.equal(used);
    });
  }

  const restorers = {
    'its markup': (stage) => void (stage.innerHTML = stage.getHTML()),
    'a clone': (stage) => stage.replaceChildren(...stage.cloneNode(true).childNodes),
  };

  for (const [from, restore] of Object.entries(restorers)) {
    it(`starts afresh, with nothing doubled, when it is restored from ${from}`, async () => {
      const stage = place(MARKUP);
      await use(stage);
      // The mode is reflected, so an open editor would come back open.
      stage.querySelector('x-form-view').mode = 'read';
      await calm(stage);
      for (let round = 0; round < 2; round++) {
        restore(stage);
        expect(await outline(stage)).to.deep.equal(fresh);
      }
      expect(await use(stage)).to.deep.equal(used);
    });
  }

  const ROWS = `<script type="application/json">${JSON.stringify(Array.from({ length: 3000 }, (_, id) => ({ id })))}</script>`;
  const virtualLists = {
    repeater: `<x-repeater virtual>${ROWS}<template><div><b>{{ id }}</b></div></template></x-repeater>`,
    'repeater in a table': `<table><tbody id="rows"></tbody></table><x-repeater for="rows" virtual>${ROWS}<template><tr><td><b>{{ id }}</b></td></tr></template></x-repeater>`,
    datalist: `<x-datalist virtual>${ROWS}<template><b>{{ id }}</b></template></x-datalist>`,
    datagrid: `<x-datagrid virtual>${ROWS}<x-column field="id"><template><b>{{ id }}</b></template></x-column></x-datagrid>`,
  };

  for (const [name, markup] of Object.entries(virtualLists)) {
    it(`restores a scrolled virtual ${name} with one set of rows, and its height`, async () => {
      const stage = place(`<div style="height: 200px; overflow: auto">${markup}</div>`);
      await calm(stage);
      const height = stage.firstChild.scrollHeight;
      stage.querySelector('[virtual]').scrollToIndex(2000);
      await calm(stage);
      expect(texts(stage, 'b')).to.include('2000');
      stage.innerHTML = stage.getHTML();
      await calm(stage);
      const shown = texts(stage, 'b');
      expect(shown.length).to.be.within(4, 150);
      expect(shown).to.deep.equal(shown.map((_, index) => `${index}`));
      expect(stage.firstChild.scrollHeight).to.be.closeTo(height, height / 20);
    });
  }
});
