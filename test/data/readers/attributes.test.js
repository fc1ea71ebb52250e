import '../../../src/define/data-source.ts';
import '../../../src/define/repeater.ts';
import '../../../src/define/search-provider.ts';
import { captureConsole, expect, onCleanUp, place, settle, texts, waitUntil } from '../../support/page.js';

/** The address of a file with one byte for each character of `text`. */
function fileUrl(text) {
  const url = URL.createObjectURL(new Blob([Uint8Array.from(text, (byte) => byte.charCodeAt(0))]));
  onCleanUp(() => URL.revokeObjectURL(url));
  return url;
}

const ITEM = '<template><p>{{ title }}</p></template>';

/** Each shows the titles of a file's records. All the files below have `tea` in every record. */
const OWNERS = {
  'x-repeater': (attributes) => `<x-repeater id="owner" ${attributes}>${ITEM}</x-repeater>`,
  'x-data-source': (attributes) =>
    `<x-data-source id="owner" ${attributes}></x-data-source><x-repeater source="owner">${ITEM}</x-repeater>`,
  'x-search-provider': (attributes) =>
    `<x-search-provider id="owner" query="tea" ${attributes}></x-search-provider><x-repeater source="owner">${ITEM}</x-repeater>`,
};

for (const [tag, markupOf] of Object.entries(OWNERS)) {
  describe(`the file attributes of <${tag}>`, () => {
    async function show(text, attributes = '') {
      const { warnings } = captureConsole();
      const stage = place(markupOf(`src="${fileUrl(text)}" ${attributes}`));
      const titles = () => texts(stage, 'p').toSorted();
      // This has no time limit, and the first test waits here for the readers' code.
      await settle(stage);
      await waitUntil(() => titles().length);
      await settle(stage);
      return { owner: stage.querySelector('#owner'), stage, titles, warnings };
    }

    it('choose the header, the separator and the encoding', async () => {
      const text = 'Shop:list\ntitle:kind\nOp\xb3ata:tea\n';
      const { titles, warnings } = await show(
        text,
        'csv-header="2" csv-separator=":" encoding="windows-1250"',
      );
      expect([titles(), warnings]).to.eql([['Opłata'], []]);
    });

    it('are named by one warning, which names the element too', async () => {
      const { owner, stage, warnings } = await show('title,kind\nOp\xb3ata,tea\n');
      await owner.reload?.();
      await settle(stage);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.match(new RegExp(`^<${tag} id="owner">: .*encoding=.*\\[bad-encoding\\]$`));
    });

    it('read the file again when they change', async () => {
      const { owner, titles } = await show('title,kind\nOp\xb3ata,tea\n', 'encoding="windows-1252"');
      expect(titles()).to.eql(['Op³ata']);
      owner.setAttribute('encoding', 'windows-1250');
      await waitUntil(() => titles()[0] === 'Opłata');
    });
  });
}

describe('csv-header="none"', () => {
  it('names the columns by the fields, in order', async () => {
    const stage = place(`<x-repeater src="${fileUrl('Assam,black\nSencha,green')}" csv-header="none">
      <x-field name="title"></x-field><x-field name="kind"></x-field>
      <template><p>{{ title }} is {{ kind }}</p></template>
    </x-repeater>`);
    await settle(stage);
    expect(texts(stage, 'p')).to.eql(['Assam is black', 'Sencha is green']);
  });
});
