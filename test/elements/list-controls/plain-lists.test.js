import '../../../src/index.ts';
import { expectAccessible } from '../../support/axe.js';
import {
  captureConsole,
  click,
  expect,
  mount,
  press,
  record,
  settle,
  text,
  texts,
} from '../../support/page.js';
import { people } from '../../support/people.js';

describe('<x-bulleted-list>', () => {
  it('lists static items, then records', async () => {
    const list = await mount('<x-bulleted-list text-field="name"><option>Me</option></x-bulleted-list>', {
      dataSource: people(2),
    });
    expect(texts(list, 'ul > li')).to.eql(['Me', 'Ada', 'Ben']);
    await expectAccessible(list);
  });

  it('puts an item template inside each item', async () => {
    const list = await mount(
      '<x-bulleted-list><template><a href="#{{ id }}">{{ name }}</a></template></x-bulleted-list>',
      { dataSource: people(2) },
    );
    expect(texts(list, 'li > a')).to.eql(['Ada', 'Ben']);
  });

  it('says that it is loading, then that it is empty', async () => {
    const { promise, resolve } = Promise.withResolvers();
    const list = await mount('<x-bulleted-list></x-bulleted-list>');
    list.dataSource = promise;
    await new Promise((done) => setTimeout(done));
    expect(text(list)).to.equal('Loading…');
    resolve([]);
    await settle();
    expect(text(list)).to.equal('Nothing to show.');
    list.dataSource = null;
    await settle();
    expect(text(list)).to.equal('');
  });
});

describe('<x-button-list>', () => {
  it('raises item-command by mouse and by key, and submits no form', async () => {
    const list = await mount(
      '<form><x-button-list label="Greet" command-name="greet" text-field="name" value-field="id"><option value="*">All</option></x-button-list></form>',
      { dataSource: people() },
    );
    const events = record(list.parentNode, 'item-command', 'submit');
    await click(list.querySelector('button'));
    await press('Tab', 'Enter');
    expect(events.map(({ detail }) => [detail.name, detail.argument, detail.index])).to.eql([
      ['greet', '*', -1],
      ['greet', '1', 0],
    ]);
    expect(events[1].detail.dataItem.name).to.equal('Ada');
    await expectAccessible(list);
  });

  it('raises nothing when it is disabled', async () => {
    const list = await mount('<x-button-list disabled></x-button-list>', { dataSource: ['a'] });
    const events = record(list, 'item-command');
    await click(list.querySelector('button'));
    expect(events).to.eql([]);
  });
});

for (const tag of ['x-checkbox-list', 'x-radio-list', 'x-button-list']) {
  describe(`the layout of <${tag}>`, () => {
    async function lines(attributes) {
      const list = await mount(`<${tag} ${attributes}><option>a</option></${tag}>`, {
        dataSource: [...'bcde'],
      });
      const rows = Map.groupBy(list.querySelectorAll('label, button'), (item) => item.offsetTop);
      return [...rows.values()].map((row) => row.map(text).join(''));
    }

    it('follows the repeat attributes, static items included', async () => {
      expect(await lines('')).to.eql([...'abcde']);
      expect(await lines('repeat-columns="2"')).to.eql(['ad', 'be', 'c']);
      expect(await lines('repeat-columns="2" repeat-direction="horizontal"')).to.eql(['ab', 'cd', 'e']);
      expect(await lines('repeat-direction="horizontal" repeat-layout="flow"')).to.eql(['abcde']);
    });

    it('names a direction that it does not know', async () => {
      const { errors } = captureConsole();
      await lines('repeat-direction="up"');
      expect(errors.join()).to.include('repeat-direction="up" is not known');
    });
  });
}
