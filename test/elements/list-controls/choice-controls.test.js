import '../../../src/index.ts';
import { expectAccessible } from '../../support/axe.js';
import {
  captureConsole,
  click,
  expect,
  mount,
  place,
  press,
  record,
  replyUrl,
  settle,
  text,
  texts,
} from '../../support/page.js';
import { people } from '../../support/people.js';

const FIELDS = 'text-field="name" value-field="id"';
const inline = (data) => `<script type="application/json">${JSON.stringify(data)}</script>`;
const natives = (list) => [...list.querySelectorAll('select option, input')];
const labels = (list) => texts(list, 'select option, label');
const shown = (list) =>
  natives(list)
    .filter((native) => native.checked || native.selected)
    .map(({ value }) => value);
const submitted = (list) => [...new FormData(list.closest('form'))].map((entry) => entry.join('='));

/** Chooses with real input. A select is driven by typing the first letter of the option. */
async function choose(list, value) {
  const native = natives(list).find((candidate) => candidate.value === value);
  if (list.localName !== 'x-dropdown-list') return click(native);
  list.focus();
  await press(native.text[0].toLowerCase());
}

for (const tag of ['x-dropdown-list', 'x-list-box', 'x-checkbox-list', 'x-radio-list']) {
  const markup = (attributes = '', children = '') => `<${tag} ${FIELDS} ${attributes}>${children}</${tag}>`;
  const inForm = (attributes, children, dataSource = people()) =>
    mount(`<form>${markup(`name="who" label="Who" ${attributes}`, children)}</form>`, { dataSource });
  const untouched = tag === 'x-dropdown-list' ? ['1'] : [];

  describe(`<${tag}>`, () => {
    it('shows an item for each record, and announces each', async () => {
      const list = place(markup('label="Who"')).firstChild;
      const created = record(list, 'item-created');
      list.dataSource = people();
      await settle();
      expect(labels(list)).to.eql(['Ada', 'Ben', 'Cleo']);
      expect(created.map(({ detail }) => detail.item.dataItem.id)).to.eql([1, 2, 3]);
      expect(list.values).to.eql(untouched);
      await expectAccessible(list);
    });

    it('submits what the user chose, and fires change once', async () => {
      const list = await inForm();
      const changes = record(list.parentNode, 'change');
      await choose(list, '2');
      expect(changes).to.have.length(1);
      expect(list.value).to.equal('2');
      expect(submitted(list)).to.eql(['who=2']);
    });

    it('has the new value in a capturing listener on an ancestor', async () => {
      const list = await inForm();
      const seen = [];
      for (const type of ['input', 'change'])
        list.parentNode.addEventListener(type, () => seen.push(list.value), true);
      await choose(list, '3');
      expect(seen).to.eql(['3', '3']);
    });

    it('keeps a value that is set before the data arrives, and fires no change', async () => {
      const list = await inForm('', '<option value="">Nobody</option>', null);
      const changes = record(list, 'change');
      list.value = 2;
      await settle();
      expect(list.value).to.equal('2');
      list.src = replyUrl(people(), { delay: 20 });
      list.dataSource = undefined;
      await settle();
      expect(shown(list)).to.eql(['2']);
      expect(changes).to.eql([]);
    });

    it("keeps the user's choice and the focus through new records", async () => {
      const list = await inForm();
      await choose(list, '2');
      list.dataSource = people(5).toReversed();
      await settle();
      expect(shown(list)).to.eql(['2']);
      expect(document.activeElement.value).to.equal('2');
    });

    it('lets go of a choice while its item is away', async () => {
      const list = await inForm();
      await choose(list, '2');
      list.filter = 'id != 2';
      await settle();
      expect(list.values).to.eql(untouched);
      list.filter = '';
      await settle();
      expect(list.values).to.eql(['2']);
    });

    it('is blank for a value that no item has', async () => {
      const list = await inForm();
      list.value = 9;
      await settle();
      expect([list.value, shown(list), submitted(list)]).to.eql(['', [], []]);
    });

    it('resets to its value attribute, unless the reset is cancelled', async () => {
      const list = await inForm('value="3"');
      const form = list.parentNode;
      list.value = 2;
      form.addEventListener('reset', (event) => event.preventDefault(), { once: true });
      form.reset();
      expect(submitted(list)).to.eql(['who=2']);
      form.reset();
      expect([list.values, submitted(list)]).to.eql([['3'], ['who=3']]);
      list.dataSource = people();
      await settle();
      expect(shown(list)).to.eql(['3']);
    });

    it('is invalid while it is required and nothing is chosen', async () => {
      const list = await inForm('required', tag === 'x-dropdown-list' ? '<option value="">…</option>' : '');
      const form = list.parentNode;
      expect(form.checkValidity()).to.equal(false);
      await choose(list, '2');
      expect(form.checkValidity()).to.equal(true);
      form.reset();
      expect(form.checkValidity()).to.equal(false);
      list.value = 3;
      expect(form.checkValidity()).to.equal(true);
    });

    it('stays out of its form when it or its fieldset is disabled', async () => {
      const list = await mount(
        `<form><fieldset disabled>${markup('name="who" value="1" required')}</fieldset></form>`,
        { dataSource: people() },
      );
      expect(submitted(list)).to.eql([]);
      list.parentNode.disabled = false;
      expect(submitted(list)).to.eql(['who=1']);
      list.disabled = true;
      list.values = [];
      await settle();
      expect(list.closest('form').checkValidity()).to.equal(true);
      list.value = 1;
      expect(submitted(list)).to.eql([]);
    });

    it('takes its name and the focus from <label for>', async () => {
      const list = await mount(`<label for="who">Owner</label>${markup('id="who"')}`, {
        dataSource: people(),
      });
      const label = list.previousElementSibling;
      await click(label);
      expect(list.contains(document.activeElement)).to.equal(true);
      expect(list.values).to.eql(untouched);
      expect(list.querySelector('select, [role]').getAttribute('aria-labelledby')).to.equal(label.id);
      await expectAccessible(list.parentNode);
    });

    it('takes its name and the focus from a label around it', async () => {
      const list = await mount(`<label><span>Owner</span> ${markup()}</label>`, { dataSource: people() });
      await click(list.previousElementSibling);
      expect(list.contains(document.activeElement)).to.equal(true);
      expect(list.values).to.eql(untouched);
      expect(list.querySelector('select, [role]').ariaLabel).to.equal('Owner');
      await choose(list, '2');
      expect(list.values).to.eql(['2']);
    });

    it('shows static options first, also with no data, and follows changes to them', async () => {
      const list = await inForm('', '<option value="0" selected>Nobody</option>', null);
      expect([labels(list), submitted(list)]).to.eql([['Nobody'], ['who=0']]);
      list.dataSource = people(1);
      list.querySelector(':scope > option').textContent = 'No one';
      await settle();
      list.append(new Option('All', '*'));
      await settle();
      expect([labels(list), list.values]).to.eql([['No one', 'All', 'Ada'], ['0']]);
    });

    it('does not double its items when its markup is restored', async () => {
      const list = await mount(markup('', `<option value="">Nobody</option>${inline(people(2))}`));
      expect(labels(await mount(list.outerHTML))).to.eql(['Nobody', 'Ada', 'Ben']);
    });

    it('shows a failed load, until one succeeds', async () => {
      captureConsole();
      const list = await mount(markup(`label="Who" value="2" src="${replyUrl('', { status: 500 })}"`));
      const alert = list.querySelector('[role=alert]');
      expect(text(alert)).to.include('500');
      expect(alert.checkVisibility()).to.equal(true);
      await expectAccessible(list);
      list.src = replyUrl(people());
      await settle();
      expect([alert.isConnected, shown(list)]).to.eql([false, ['2']]);
    });

    it('keeps its value when a listener reads it in the middle of a failed bind', async () => {
      captureConsole();
      const list = await inForm('value="2" group-by="id > 1"');
      list.addEventListener('data-error', () => list.value);
      list.prepend(new Option('Nobody', ''));
      list.filter = '(';
      await settle();
      list.filter = '';
      await settle();
      expect(shown(list)).to.eql(['2']);
    });

    it('drives a parameter, by input, by code and by reset', async () => {
      const list = await mount(`<form>${markup('id="who" value="1"', inline(people()))}</form>
        <x-repeater><x-parameter name="who" control="who"></x-parameter>${inline([0])}<template>{{ $params.who }}</template></x-repeater>`);
      const output = list.parentNode.nextElementSibling;
      expect(text(output)).to.equal('1');
      list.value = 3;
      await settle();
      expect(text(output)).to.equal('3');
      await choose(list, '2');
      expect(text(output)).to.equal(list.multiple ? '2, 3' : '2');
      list.parentNode.reset();
      await settle();
      expect(text(output)).to.equal('1');
    });
  });
}

describe('choosing several', () => {
  it('gives a parameter every chosen value', async () => {
    const list =
      await mount(`<x-checkbox-list id="who" values="a,c">${inline(['a', 'b', 'c'])}</x-checkbox-list>
      <x-repeater><x-parameter name="who" control="who"></x-parameter>${inline([0])}<template>{{ $params.who }}</template></x-repeater>`);
    expect(text(list.nextElementSibling)).to.equal('a, c');
  });

  for (const tag of ['x-checkbox-list', 'x-list-box']) {
    it(`<${tag}> submits each value, and keeps those that a filter hides`, async () => {
      const list = await mount(`<form><${tag} multiple name="who" values="1, 3" ${FIELDS}></${tag}></form>`, {
        dataSource: people(),
      });
      expect(submitted(list)).to.eql(['who=1', 'who=3']);
      list.filter = 'id > 1';
      await settle();
      await click(natives(list)[0], { holding: 'Control' });
      list.filter = '';
      await settle();
      expect(list.values).to.eql(['1', '2', '3']);
      list.values = new Set([2]);
      expect(submitted(list)).to.eql(['who=2']);
    });
  }
});

describe('the selects', () => {
  it('are what form.elements gives for their name', async () => {
    const list = await mount('<form><x-dropdown-list id="n" name="n"></x-dropdown-list></form>', {
      dataSource: [4, 5],
    });
    expect(list.parentNode.elements.n.value).to.equal('4');
  });

  it('cascade: the second falls back to its first option, and holds no stale value', async () => {
    const towns = [
      { name: 'Bath', land: 'a' },
      { name: 'Cork', land: 'b' },
    ];
    const land = await mount(`<x-dropdown-list id="land">${inline(['a', 'b'])}</x-dropdown-list>
      <x-dropdown-list text-field="name" filter="land == $params.land">
        <x-parameter name="land" control="land"></x-parameter><option value="">Any</option>${inline(towns)}
      </x-dropdown-list>`);
    const town = land.nextElementSibling;
    await choose(town, 'Bath');
    await choose(land, 'b');
    expect([labels(town), shown(town), town.value]).to.eql([['Any', 'Cork'], [''], '']);
  });

  it('show a disabled placeholder that is marked as selected', async () => {
    const list = await mount(
      '<form><x-dropdown-list required><option value="" disabled selected hidden>Choose…</option></x-dropdown-list></form>',
      { dataSource: ['a'] },
    );
    expect([shown(list), list.parentNode.checkValidity()]).to.eql([[''], false]);
  });

  it('group their options, through rebinds', async () => {
    const list = await mount(
      `<x-dropdown-list ${FIELDS} key-field="id" group-by="id % 2 ? 'Odd' : 'Even'" value="3"></x-dropdown-list>`,
      { dataSource: people(4) },
    );
    const groups = () =>
      [...list.querySelectorAll('optgroup')].map((group) => `${group.label}: ${texts(group, 'option')}`);
    expect(groups()).to.have.members(['Even: Ben,Dov', 'Odd: Ada,Cleo']);
    list.dataSource = people(5).slice(2);
    await settle();
    expect(groups()).to.have.members(['Even: Dov', 'Odd: Cleo,Esme']);
    list.groupBy = '';
    await settle();
    expect([groups(), labels(list), list.value]).to.eql([[], ['Cleo', 'Dov', 'Esme'], '3']);
  });
});

describe('radio lists', () => {
  it('without a name are separate groups that submit nothing', async () => {
    const one = `<x-radio-list value="a">${inline(['a', 'b'])}</x-radio-list>`;
    const list = await mount(`<form>${one}${one}</form>`);
    list.focus();
    await press('ArrowDown');
    expect([list.value, list.nextSibling.value, submitted(list)]).to.eql(['b', 'a', []]);
  });
});

describe('text and value', () => {
  const pairs = async (attributes, dataSource) =>
    natives(await mount(`<x-dropdown-list ${attributes}></x-dropdown-list>`, { dataSource })).map(
      (option) => `${option.value}:${option.text}`,
    );

  it('come from primitives, Maps and records', async () => {
    expect(await pairs('', ['a', 0, false])).to.eql(['a:a', '0:0', 'false:false']);
    expect(await pairs('', new Map([['uk', 'Britain']]))).to.eql(['uk:Britain']);
    expect(await pairs('', [{ value: 1, text: 'One' }])).to.eql(['1:One']);
    expect(await pairs('text-field="name"', people(1))).to.eql(['Ada:Ada']);
    expect(await pairs('text-field="name" key-field="id"', people(1))).to.eql(['1:Ada']);
    expect(await pairs('value-field="a.b"', [{ a: { b: '<i>' } }])).to.eql(['<i>:<i>']);
  });

  it('formats the text alone', async () => {
    expect(await pairs('lang="en-US" text-format="Up to {0:c}"', [5])).to.eql(['5:Up to $5.00']);
  });

  it('follow a change of field', async () => {
    const list = await mount(`<x-radio-list ${FIELDS}></x-radio-list>`, { dataSource: people(1) });
    Object.assign(list, { textField: 'age', valueField: 'name' });
    await settle();
    expect([labels(list), natives(list)[0].value]).to.eql([['20'], 'Ada']);
  });

  it('warn of a field that no record has', async () => {
    const { warnings } = captureConsole();
    await pairs('text-field="nmae"', people());
    expect(warnings.join()).to.include('no field "nmae" in text-field. The records have: id, name, age.');
  });
});
