import '../../../src/index.ts';
import { captureConsole, click, expect, mount, press, replyUrl, settle } from '../../support/page.js';

const SIZES = [
  { id: 1, name: 'Small' },
  { id: 2, name: 'Medium' },
  { id: 3, name: 'Large' },
];
const FIELDS = 'text-field="name" value-field="id" label="Size"';
const command = (list, name) => click(list.querySelector(`[data-command=${name}]`));

async function openEditor(tag, records, attributes = '.data-source="{{ sizes }}"') {
  const list = await mount(
    `<x-datalist key-field="id">
      <template><button data-command="edit">Edit</button></template>
      <template slot="edit-item">
        <${tag} bind="size" ${FIELDS} ${attributes}></${tag}>
        <button data-command="update">Save</button>
      </template>
    </x-datalist>`,
    { dataSource: records, scope: { sizes: SIZES, none: null } },
  );
  await command(list, 'edit');
  return [list, list.querySelector(tag)];
}

async function chooseLarge(control) {
  if (control.localName === 'x-dropdown-list') await press('l');
  else await click(control.querySelector('[value="3"]'));
}

for (const tag of ['x-dropdown-list', 'x-list-box', 'x-radio-list', 'x-checkbox-list']) {
  const asField = (...values) => (tag === 'x-checkbox-list' ? values : (values.at(-1) ?? null));

  describe(`<${tag}> in an editor`, () => {
    it("gets the field and the focus, and saves in the field's type", async () => {
      const records = [{ id: 1, size: asField(2) }];
      const [list, control] = await openEditor(tag, records);
      expect(control.values).to.eql(['2']);
      expect(document.activeElement.matches('select, input:checked')).to.equal(true);
      await chooseLarge(control);
      await command(list, 'update');
      expect(records[0].size).to.eql(asField(2, 3));
    });

    it('saves in the type of its own values when the field has none', async () => {
      const records = [{ id: 1, size: asField() }];
      const [list, control] = await openEditor(tag, records);
      await chooseLarge(control);
      await command(list, 'update');
      expect(records[0].size).to.eql(asField(3));
    });

    for (const [situation, attributes] of [
      ['its data has not arrived', '.data-source="{{ none }}"'],
      ['its data failed to load', `src="${replyUrl('', { status: 500 })}"`],
      ['no item has the value', undefined],
    ]) {
      it(`leaves the field alone when ${situation}`, async () => {
        captureConsole();
        const records = [{ id: 1, size: asField(8, 9) }];
        const [list] = await openEditor(tag, records, attributes);
        await command(list, 'update');
        expect([list.editItemIndex, records[0].size]).to.eql([-1, asField(8, 9)]);
      });
    }

    it('stops the save while it is required and empty', async () => {
      const [list, control] = await openEditor(
        tag,
        [{ id: 1, size: asField() }],
        'required .data-source="{{ sizes }}"',
      );
      await command(list, 'update');
      expect(list.editItemIndex).to.equal(0);
      expect(control.contains(document.activeElement)).to.equal(true);
      // By keyboard, because the browser's message may lie over the items.
      await press(tag.endsWith('box-list') || tag === 'x-radio-list' ? ' ' : 'ArrowDown');
      expect(control.querySelector('[aria-invalid]')).to.equal(null);
      await command(list, 'update');
      expect(list.editItemIndex).to.equal(-1);
    });

    it('keeps an unsaved choice through paging', async () => {
      const [list, control] = await openEditor(
        tag,
        [1, 2].map((id) => ({ id, size: asField(2) })),
      );
      await chooseLarge(control);
      Object.assign(list, { pageSize: 1, pageIndex: 1 });
      await settle();
      list.pageIndex = 0;
      await settle();
      expect(list.querySelector(tag).values).to.eql([asField('2', '3')].flat());
    });
  });
}

describe('bound radio lists with one name', () => {
  it('stay apart in different rows', async () => {
    const list = await mount(
      `<form><x-repeater><template><x-radio-list name="size" bind="size" ${FIELDS} .data-source="{{ sizes }}"></x-radio-list></template></x-repeater></form>`,
      { dataSource: [{ size: 1 }, { size: 2 }], scope: { sizes: SIZES } },
    );
    await click(list.querySelector('[value="3"]'));
    expect(list.items.map((item) => item.extractValues().size)).to.eql([3, 2]);
    expect([...new FormData(list.parentNode)].join(' ')).to.equal('size,3 size,2');
  });
});
