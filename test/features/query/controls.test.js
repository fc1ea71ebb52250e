import { watchProblems } from '../../support/lists.js';
import {
  click,
  expect,
  fill,
  mount,
  onCleanUp,
  press,
  record,
  replyUrl,
  settle,
  text,
  texts,
  waitUntil,
} from '../../support/page.js';
import { found, mountList, teas } from './support.js';

const $ = (selector) => document.querySelector(selector);

describe('page-sizes', () => {
  it('offers the sizes, keeps the first record on show, and stays when all fit on one page', async () => {
    const list = await mountList('page-sizes="1 2 10" page-index="3"');
    await settle();
    const select = list.querySelector('x-pager select');
    expect([texts(select, 'option'), list.dataKeys, text(select.labels[0].firstChild)]).to.eql([
      ['1', '2', '10'],
      [4],
      'Per page',
    ]);
    select.focus();
    await press('ArrowDown');
    expect(list.dataKeys).to.eql([3, 4]);
    await press('ArrowDown');
    expect([list.dataKeys.length, list.querySelector('nav'), document.activeElement === select]).to.eql([
      5,
      null,
      true,
    ]);
  });

  it('adds the page-size that the list has, and warns of what is no size', async () => {
    const { warnings } = watchProblems();
    const list = await mountList('page-sizes="2 many" page-size="3"');
    await settle();
    expect(texts(list, 'option')).to.eql(['2', '3']);
    expect(warnings.join()).to.include('page-sizes="2 many"');
  });
});

describe('distinct', () => {
  it('gives each value once, after the query, and none that an option has', async () => {
    const list = await mountList('distinct text-field="origin" value-field="origin"', {
      tag: 'x-dropdown-list',
      inside: '<option value="">All</option>',
    });
    expect(texts(list, 'select option')).to.eql(['All', 'Kenya', 'Japan', 'India']);
    await found(list, { filters: { name: { contains: 'box' } } });
    expect(texts(list, 'select option')).to.eql(['All', 'Japan', 'Kenya']);
    await found(list, { filters: {} });
    await found(list, { distinct: false });
    expect(texts(list, 'select option')).to.have.length(6);
  });
});

describe('<x-parameter>', () => {
  function arriveAt(rest) {
    const home = location.href;
    history.replaceState(null, '', home + rest);
    onCleanUp(() => history.replaceState(null, '', home));
  }
  const reader = (attributes = '') =>
    `<x-repeater id="reader"><x-parameter name="v" control="control" query="v" ${attributes}></x-parameter>
      <script type="application/json">[1]</script><template>[{{ $params.v }}]</template></x-repeater>`;

  it('leaves an optional pair out of the URL while it is empty, for a list and for a source', async () => {
    const requests = record(document, 'data-request');
    const declared = `src="${replyUrl(teas())}&a={a}&z=1"><x-parameter name="a" control="a" optional></x-parameter>`;
    await mount(`<input id="a"><x-datagrid ${declared}</x-datagrid>
      <x-data-source id="s" ${declared}</x-data-source><x-datagrid source="s"></x-datagrid>`);
    await fill($('#a'), 'x');
    const sent = requests.map(({ detail }) => /(&a=\w*)?&z=1$/.exec(detail.url)[0]);
    expect(sent).to.eql(['&z=1', '&z=1', '&a=x&z=1', '&a=x&z=1']);
  });

  it('fills a control from the address once, and then follows the control', async () => {
    arriveAt('&v=tea');
    await mount(`<input id="control" value="default">${reader()}`);
    expect(text($('#reader'))).to.equal('[tea]');
    await waitUntil(() => $('#control').value === 'tea');
    await fill($('#control'), '');
    expect(text($('#reader'))).to.equal('[]');
  });

  const LATE = `src="${replyUrl(['a', 'b', 'c'], { delay: 30 })}"`;
  for (const [kind, value, markup, isFilled] of [
    ['a check box', 'true', '<input id="control" type="checkbox">', (control) => control.checked],
    [
      'a select whose options come later',
      'b',
      `<select id="control"></select><x-repeater for="control" ${LATE}><template><option>{{ $item }}</option></template></x-repeater>`,
      (control) => control.value === 'b',
    ],
    [
      'a list control',
      'b&v=c',
      `<x-checkbox-list id="control" ${LATE}></x-checkbox-list>`,
      (control) => control.querySelectorAll(':checked').length === 2,
    ],
    [
      'radio buttons',
      'b',
      '<p id="control"><input type="radio" name="r" value="a" checked><input type="radio" name="r" value="b"></p>',
      (control) => control.lastChild.checked,
    ],
  ]) {
    it(`fills ${kind}`, async () => {
      arriveAt(`&v=${value}`);
      await mount(markup + reader());
      await waitUntil(() => isFilled($('#control')));
      await settle();
      expect(text($('#reader'))).to.equal(`[${value.replace('&v=', ', ')}]`);
    });
  }

  it("reads the check boxes in a repeater, and not the repeater's query", async () => {
    await mount(`<x-repeater id="control"><script type="application/json">["a"]</script>
      <template><input type="checkbox" value="{{ $item }}"></template></x-repeater>${reader()}`);
    await click($('#control input'));
    expect(text($('#reader'))).to.equal('[a]');
  });

  it('has a list show its empty slot while its URL waits', async () => {
    const declared = `src="${replyUrl(teas())}&id={id}"><x-parameter name="id" control="list"></x-parameter>`;
    const slot = '<template slot="empty">Choose one.</template>';
    const master = await mountList('selection="single"', {
      beside: `<x-datagrid class="detail" ${declared}${slot}</x-datagrid><x-data-source id="s" ${declared}</x-data-source>
        <x-repeater class="detail" source="s"><template>{{ id }}</template><template slot="header">Lines</template>${slot}</x-repeater>`,
    });
    expect(texts(document, '.detail')).to.eql(['Choose one.', 'Choose one.']);
    await found(master, { selectedKey: 1 });
    expect(texts(document, '.detail').join())
      .to.include('Kenya')
      .and.include('Lines12345')
      .and.not.include('Choose');
    await found(master, { selectedKey: null });
    expect(texts(document, '.detail')).to.eql(['Choose one.', 'Choose one.']);
  });
});
