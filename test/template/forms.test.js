import { html, litTemplate } from '../../src/index.ts';
import { change, repeat, watchProblems } from '../support/lists.js';
import { expect, mount, place, record, replyUrl, settle, text, texts } from '../support/page.js';

const SVG = 'http://www.w3.org/2000/svg';

describe('text and attributes', () => {
  it('shows each kind of value', async () => {
    const values = [0, false, null, undefined, ['a', 1], { a: 1 }, new Date(2024, 1, 29), 10n];
    const repeater = await repeat(
      '<p>{{ v }}</p>',
      values.map((v) => ({ v })),
    );
    expect(texts(repeater, 'p')).to.deep.equal(['0', 'false', '', '', 'a, 1', 'a: 1', '2024-02-29', '10']);
  });

  it('renders when a formatter has put line breaks inside the delimiters', async () => {
    const repeater = await repeat('<p title="{{\n  a\n}}">{{\n  a\n  | upper\n}}</p>', [{ a: 'x' }]);
    expect(repeater.querySelector('p').outerHTML).to.equal('<p title="x">X</p>');
  });

  it('allows the closing delimiter inside an expression', async () => {
    expect(text(await repeat(`{{ '{{' }}a{{ '}}' }} {{ { a: { b: 1 }}.a.b }}`, [1]))).to.equal('{{a}} 1');
  });

  it('never reads data as a template', async () => {
    expect(text(await repeat('{{ a }}', [{ a: '{{ b }}', b: 1 }]))).to.equal('{{ b }}');
  });

  it('removes an attribute whose whole value is empty, and puts it back', async () => {
    const repeater = await repeat(
      '<p title="{{ a }}" class="c-{{ a }}" style="{{ a }}"></p>',
      [{ id: 1, a: null }],
      'key-field="id"',
    );
    const row = repeater.querySelector('p');
    expect(row.outerHTML).to.equal('<p class="c-"></p>');
    await change(repeater, { dataSource: [{ id: 1, a: 'color: red' }] });
    expect([row.title, row.style.color]).to.deep.equal(['color: red', 'red']);
    await change(repeater, { dataSource: [{ id: 1 }] });
    expect(row.outerHTML).to.equal('<p class="c-"></p>');
  });

  it('toggles a boolean attribute, but writes false to a plain one', async () => {
    const repeater = await repeat('<button ?disabled="{{ !n }}" aria-pressed="{{ n > 0 }}"></button>', [
      { n: 0 },
      { n: 2 },
    ]);
    const states = [...repeater.querySelectorAll('button')].map((button) => [
      button.disabled,
      button.ariaPressed,
    ]);
    expect(states).to.deep.equal([
      [true, 'false'],
      [false, 'true'],
    ]);
  });

  it('sets a property to the value itself, after the attributes that bound it', async () => {
    const item = { n: 150, none: null };
    const repeater = await repeat(
      '<input type="range" .value="{{ n }}" max="{{ n * 2 }}" .my-record="{{ $item }}" .title="{{ none }}">',
      [item],
    );
    expect(repeater.querySelector('input')).to.include({ value: '150', myRecord: item, title: '' });
  });

  it('selects a bound value when its option arrives later', async () => {
    const repeater = await repeat(
      '<select .value="{{ v }}"><template each="options"><option>{{ $item }}</option></template></select>',
      [{ v: 'b' }],
      '',
      { scope: { options: [] } },
    );
    await change(repeater, { scope: { options: ['a', 'b', 'c'] } });
    expect(repeater.querySelector('select').value).to.equal('b');
  });

  it('selects a bound value among options that another list fetches', async () => {
    const repeater = await repeat(
      `<select id="late" value="{{ v }}"></select>
      <x-repeater for="late" src="${replyUrl(['a', 'b'], { delay: 30 })}"><template><option>{{ $item }}</option></template></x-repeater>`,
      [{ v: 'b' }],
    );
    expect(repeater.querySelector('select').value).to.equal('b');
  });

  it('takes the culture and currency from the nearest element, also inside the template', async () => {
    const repeater = await mount(
      `<div lang="de" currency="EUR"><x-repeater><template><p>{{ n | format('c') }}</p>
        <p lang="en" currency="{{ code }}"><template if="n">{{ n | format('c') }}</template></p><p>{{ n | format('n1') }}</p>
      </template></x-repeater></div>`,
      { dataSource: [{ n: 1.5, code: 'GBP' }] },
    );
    expect(texts(repeater, 'p')).to.deep.equal(['1,50 €', '£1.50', '1,5']);
  });
});

describe('conditions and loops', () => {
  it('shows the first branch that passes, and switches as the record changes', async () => {
    const repeater = await repeat(
      '<template if="n > 9">many</template> <template else if="{{ n }}">few</template> <template else>none</template>',
      [],
      'key-field="id"',
    );
    for (const [n, expected] of [
      [10, 'many'],
      [0, 'none'],
      [1, 'few'],
      [11, 'many'],
    ]) {
      await change(repeater, { dataSource: [{ id: 1, n }] });
      expect(text(repeater)).to.equal(expected);
    }
  });

  it('gives a loop its own item, index and count, and the outer ones through $parent', async () => {
    const repeater = await repeat(
      `<template each="lines"><template each="tags"><p>{{ $item }} {{ $index }}/{{ $count }} {{ $parent.sku }} {{ $parent.$parent.id }} {{ $parent.$parent.$index }}</p></template></template>`,
      [{ id: 7, lines: [{ sku: 'x', tags: ['a', 'b'] }] }],
    );
    expect(texts(repeater, 'p')).to.deep.equal(['a 0/2 x 7 0', 'b 1/2 x 7 0']);
  });

  it('does not let an outer field leak into a loop', async () => {
    const { warnings } = watchProblems();
    expect(
      text(await repeat('<template each="lines">[{{ id }}]</template>', [{ id: 1, lines: [{ sku: 'x' }] }])),
    ).to.equal('[]');
    expect(warnings.join()).to.include('no field "id"');
  });

  it('loops over any iterable, and shows else when there is nothing', async () => {
    const lists = [new Set([1, 2]), [], null, '', false];
    const repeater = await repeat(
      '<p><template each="list">{{ $item }}</template><template else>-</template></p>',
      lists.map((list) => ({ list })),
    );
    expect(texts(repeater, 'p')).to.deep.equal(['12', '-', '-', '-', '-']);
  });

  it("keeps a loop's nodes by key-field", async () => {
    const order = (...ids) => [{ id: 0, lines: ids.map((id) => ({ id })) }];
    const repeater = await repeat(
      '<template each="lines" key-field="id"><i>{{ id }}</i></template>',
      order(1, 2),
      'key-field="id"',
    );
    const [first, second] = repeater.querySelectorAll('i');
    await change(repeater, { dataSource: order(2, 1) });
    expect([...repeater.querySelectorAll('i')]).to.have.ordered.members([second, first]);
  });

  it('works inside tables, selects and SVG', async () => {
    const repeater = await repeat(
      `<table><tbody><template each="n"><tr><template if="$item"><td>{{ $item }}</td></template></tr></template></tbody></table>
      <select><template each="n"><option>{{ $item }}</option></template></select>
      <svg viewBox="0 0 {{ n[1] }} 9"><template each="n"><template if="$item"><circle r="{{ $item }}" /></template></template></svg>`,
      [{ n: [0, 5] }],
    );
    expect(texts(repeater, 'tbody > tr > td, select > option')).to.deep.equal(['5', '0', '5']);
    expect(repeater.querySelector('svg').viewBox.baseVal.width).to.equal(5);
    expect([...repeater.querySelectorAll('svg > circle')].map(({ r }) => r.baseVal.value)).to.deep.equal([5]);
  });
});

describe('other delimiters', () => {
  it('leave {{ }} alone, and work in conditions and indexes', async () => {
    const repeater = await repeat(
      '{{ a }} [[ a[0]]] <template if="[[ a[1] ]]">yes</template><template else>no</template>',
      [{ a: [1, 0] }],
      'delimiters="[[ ]]"',
    );
    expect(text(repeater)).to.equal('{{ a }} 1 no');
  });

  for (const attribute of ['', 'delimiters="[[ ]]"']) {
    it(`reach a nested list ${attribute ? 'that repeats them' : 'in a for target'}`, async () => {
      const repeater = await mount(
        `<p id="out"></p><x-repeater for="out" delimiters="[[ ]]"><template>
          <x-repeater ${attribute} .data-source="[[ $item ]]"><template>[[ $item ]]</template></x-repeater>
        </template></x-repeater>`,
        { dataSource: [[1, 2]] },
      );
      expect(text(repeater.previousSibling)).to.equal('12');
    });
  }
});

describe('templates from elsewhere', () => {
  const tree = [{ name: 'a', children: [{ name: 'b', children: [{ name: 'c' }] }, { name: 'd' }] }];

  it('use="id" recurses through a loop', async () => {
    const repeater = await mount(
      `<template id="node">{{ name }}<template if="children">(<template each="children" use="node"></template>)</template></template>
      <x-repeater><template slot="item" use="node"></template></x-repeater>`,
      { dataSource: tree },
    );
    expect(text(repeater)).to.equal('a(b(c)d)');
  });

  it('use="id" recurses through nested lists', async () => {
    const repeater = await mount(
      `<template id="node">{{ name }}(<x-repeater .data-source="{{ children }}"><template use="node"></template></x-repeater>)</template>
      <x-repeater><template use="node"></template></x-repeater>`,
      { dataSource: tree },
    );
    expect(text(repeater)).to.equal('a(b(c())d())');
  });

  it('use="id" finds a template outside the shadow root', async () => {
    const root = place('<div></div><template id="row">{{ $item }}</template>').firstChild.attachShadow({
      mode: 'open',
    });
    root.innerHTML = '<x-repeater><template use="row"></template></x-repeater>';
    await change(root.firstChild, { dataSource: [1, 2] });
    expect(text(root.firstChild)).to.equal('12');
  });

  for (const file of ['<b>{{ $item }}</b>\n', '\uFEFF<template>\r\n<b>{{ $item }}</b></template>\r\n']) {
    it(`src reads the file ${JSON.stringify(file)} once for all nested lists`, async () => {
      const src = replyUrl(file, { type: 'text/html' });
      performance.clearResourceTimings();
      const repeater = await repeat(
        `<x-repeater .data-source="{{ $item }}"><template src="${src}"></template></x-repeater>`,
        [[1], [2, 3]],
      );
      expect(texts(repeater, 'b')).to.deep.equal(['1', '2', '3']);
      expect(performance.getEntriesByName(new URL(src, location).href)).to.have.length(1);
    });
  }

  it('takes a template that a framework built with appendChild, and follows edits to it', async () => {
    const repeater = await mount('<x-repeater></x-repeater>');
    const template = document.createElement('template');
    const row = template.appendChild(document.createElement('p'));
    row.append('{{ $item }}');
    repeater.append(template);
    await change(repeater, { dataSource: [1, 2] });
    expect(texts(repeater, ':scope > p')).to.deep.equal(['1', '2']);
    row.append('!');
    await settle();
    expect(texts(repeater, ':scope > p')).to.deep.equal(['1!', '2!']);
  });

  it('takes an element, a litTemplate and instantiateIn from code, over the markup', async () => {
    const header = document.createElement('template');
    header.innerHTML = '{{ $count }}:';
    const templates = {
      header,
      item: litTemplate((item, { index }) => html`<b>${item.name}${index}</b>`),
      alternatingItem: { instantiateIn: (container) => container.append(`(${container.dataItem.name})`) },
    };
    const items = [{ name: 'a' }, { name: 'b' }];
    const repeater = await repeat('markup', items, '', { templates });
    const bold = repeater.querySelector('b');
    expect(text(repeater)).to.equal('2:a0(b)');
    for (const item of items) item.name += '!';
    repeater.dataBind();
    await settle();
    expect(text(repeater)).to.equal('2:a!0(b!)');
    expect(repeater.querySelector('b')).to.equal(bold);
  });

  it('moves lit rows, and hears commands from them after they change shape', async () => {
    const item = litTemplate(({ id, open }) =>
      open ? html`<button data-command="go">${id}</button>` : html`${id}`,
    );
    const repeater = await mount('<x-repeater key-field="id"></x-repeater>', {
      templates: { item },
      dataSource: [{ id: 1 }, { id: 2 }],
    });
    await change(repeater, { dataSource: [{ id: 2, open: true }, { id: 1 }] });
    const commands = record(repeater, 'item-command');
    repeater.querySelector('button').click();
    expect([text(repeater), commands[0].detail.key]).to.deep.equal(['21', 2]);
  });

  it('makes real SVG of shapes that were written outside <svg>', async () => {
    const repeater = await mount(
      `<svg id="chart"></svg><x-repeater for="chart"><template>
        <rect width="{{ $item }}"><title>bar</title></rect><circle r="1" /><image width="1" /><clipPath></clipPath>
        <template if="$item"><text>{{ $item }}</text></template>
      </template></x-repeater>`,
      { dataSource: [3] },
    );
    const shapes = [...repeater.previousSibling.children];
    expect(shapes.map(({ localName }) => localName)).to.deep.equal([
      'rect',
      'circle',
      'image',
      'clipPath',
      'text',
    ]);
    expect(shapes.every(({ namespaceURI }) => namespaceURI === SVG)).to.equal(true);
    expect(shapes.map(text)).to.deep.equal(['bar', '', '', '', '3']);
  });
});
