import { change, numbered, repeat, watchProblems } from '../../support/lists.js';
import {
  click,
  expect,
  fill,
  mount,
  onCleanUp,
  replyUrl,
  settle,
  text,
  waitUntil,
} from '../../support/page.js';

const showing = (controls, attributes = 'control="c"') =>
  mount(
    `${controls}<x-repeater><x-parameter name="p" ${attributes}></x-parameter><template>{{ $params.p }}</template></x-repeater>`,
    { dataSource: [0] },
  );
const byId = (id) => document.getElementById(id);

describe('<x-parameter>', () => {
  it('filters as the user types, from the first page', async () => {
    const repeater = await mount(
      `<input id="c"><x-repeater filter="like(id, $params.q)" page-size="2" page-index="1">
        <x-parameter name="q" control="c"></x-parameter><template>{{ id }} </template></x-repeater>`,
      { dataSource: numbered(30) },
    );
    expect(text(repeater)).to.equal('3 4');
    await fill(byId('c'), '2');
    expect(text(repeater)).to.equal('2 12');
  });

  for (const [kind, controls, before, after] of [
    ['a check box', '<input id="c" type="checkbox" class="pick">', 'false', 'true'],
    [
      'a group of radio buttons',
      '<p id="c"><input type="radio" name="r" value="a" checked><input type="radio" name="r" value="b" class="pick"></p>',
      'a',
      'b',
    ],
    [
      'a group of check boxes',
      '<p id="c"><input type="checkbox" value="a" checked><input type="checkbox" value="b" class="pick"></p>',
      'a',
      'a, b',
    ],
  ]) {
    it(`reads ${kind}`, async () => {
      const repeater = await showing(controls);
      expect(text(repeater)).to.equal(before);
      await click(document.querySelector('.pick'));
      expect(text(repeater)).to.equal(after);
    });
  }

  it('reads a multiple select as a list, and any property by its path', async () => {
    const select =
      '<select id="c" multiple data-unit="kg"><option selected>a<option>b<option selected>c</select>';
    expect(text(await showing(select))).to.equal('a, c');
    expect(text(await showing('', 'control="c" property="dataset.unit"'))).to.equal('kg');
  });

  it('follows a select whose options arrive later', async () => {
    const repeater = await showing('<select id="c"></select>');
    repeater.insertAdjacentHTML(
      'afterend',
      `<x-repeater for="c" src="${replyUrl(['a', 'b'])}"><template><option>{{ $item }}</option></template></x-repeater>`,
    );
    await settle();
    expect(text(repeater)).to.equal('a');
  });

  it('uses value while the control is empty, and follows a form reset', async () => {
    const repeater = await showing('<form><input id="c"></form>', 'control="c" value="all"');
    await fill(byId('c'), 'x');
    expect(text(repeater)).to.equal('x');
    byId('c').form.reset();
    await waitUntil(() => text(repeater) === 'all');
  });

  it('follows a change of its own value', async () => {
    const repeater = await showing('', 'value="UK"');
    await change(repeater.querySelector('x-parameter'), { value: 'FR' });
    expect(text(repeater)).to.equal('FR');
  });

  it('reads the address, also after Back and Forward', async () => {
    const address = new URL(location);
    onCleanUp(history.replaceState.bind(history, null, '', address.href));
    const visit = (value) => {
      address.searchParams.set('topic', value);
      history.replaceState(null, '', address);
    };
    visit('<b>x</b>');
    const repeater = await showing('', 'query="topic"');
    expect(text(repeater)).to.equal('<b>x</b>');
    visit('y');
    dispatchEvent(new PopStateEvent('popstate'));
    await settle();
    expect(text(repeater)).to.equal('y');
  });

  it('follows another list', async () => {
    const master = await repeat('', numbered(3), 'id="c" page-size="1"');
    const detail = await showing('', 'control="c" property="page.items.0.id"');
    await change(master, { pageIndex: 2 });
    expect(text(detail)).to.equal('3');
  });

  it('fills src with encoded text, and fetches nothing while there is no value', async () => {
    const repeater = await mount(
      '<x-repeater src="/reply?body=[%22{p}%22]"><x-parameter name="p"></x-parameter><template>{{ $item }}</template></x-repeater>',
    );
    expect(repeater.items).to.have.length(0);
    await change(repeater.querySelector('x-parameter'), { value: 'a&status=500#+' });
    expect(text(repeater)).to.equal('a&status=500#+');
  });

  it("reaches a nested list, beside that list's own", async () => {
    const repeater = await mount(
      `<input id="c"><x-repeater><x-parameter name="outer" control="c"></x-parameter><template>
        <x-repeater .data-source="{{ [0] }}"><x-parameter name="own" value="{{ id }}"></x-parameter>
          <template>{{ $params.outer }}{{ $params.own }}</template></x-repeater></template></x-repeater>`,
      { dataSource: numbered(2) },
    );
    await fill(byId('c'), 'x');
    expect(text(repeater)).to.equal('x1 x2');
  });

  it('names a control that is missing, and starts when it arrives', async () => {
    const problems = watchProblems();
    const repeater = await showing('');
    expect(problems.message).to.include('control="c" matches no element');
    repeater.insertAdjacentHTML('beforebegin', '<input id="c" value="here">');
    await settle();
    expect(text(repeater)).to.equal('here');
  });

  it('is asked for by a src that needs one', async () => {
    const problems = watchProblems();
    await repeat('', undefined, 'src="/reply?body={id}"');
    expect(problems.message).to.include('Add <x-parameter name="id">');
  });
});
