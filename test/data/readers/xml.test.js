import { readRecords } from '../../../src/data.ts';
import '../../../src/define/repeater.ts';
import { expect, mount, replyUrl, texts } from '../../support/page.js';

const FILES = await (await fetch('/test/fixtures/expected/files.json')).json();

const recordsOf = async (xml, options) => (await readRecords(xml, options)).records;
const errorOf = (xml, options) => readRecords(xml, options).catch((error) => error);

describe('XML', () => {
  for (const [name, xml, records, options] of [
    [
      'attributes and children as typed fields',
      '<r><p id="1"><zip>007</zip><on>true</on></p><p id="2"/></r>',
      [
        { id: 1, zip: '007', on: true },
        { id: 2, zip: null, on: null },
      ],
    ],
    [
      'a lone record that holds a list',
      '<shop><order id="1"><line n="1"/><line n="2"/></order></shop>',
      [{ id: 1, line: [{ n: 1 }, { n: 2 }] }],
    ],
    [
      'a lone child of a plural as a list',
      '<orders><order><tags><tag>a</tag></tags></order></orders>',
      [{ tags: { tag: ['a'] } }],
    ],
    [
      'a lone child that is declared to be a list',
      '<r><p><tag>a</tag></p><p/></r>',
      [{ tag: ['a'] }, { tag: [] }],
      { descriptor: { properties: [{ name: 'tag', type: 'array' }] } },
    ],
    [
      'a list beside other values',
      '<reply><status>ok</status><items><item n="1"/></items></reply>',
      [{ n: 1 }],
    ],
    [
      'a list inside envelopes',
      '<Envelope><Body><Result><Row n="1"/><Row n="2"/></Result></Body></Envelope>',
      [{ n: 1 }, { n: 2 }],
    ],
    [
      'a root with only values as one record',
      '<me><name>Ada</name><age>36</age></me>',
      [{ name: 'Ada', age: 36 }],
    ],
    ['a list of plain values', '<r><n>1</n><n>2</n></r>', [1, 2]],
    ['hundreds of comments before the root', `${'<!-- c -->'.repeat(300)}<r><p n="1"/></r>`, [{ n: 1 }]],
    ['an empty root', '<orders>\n</orders>', []],
    ['a member', '<r><a n="1"/><a/><bs><b n="3"/></bs></r>', [{ n: 3 }], { member: 'r/bs/b' }],
    ['a member that is empty', '<r><a/><bs/></r>', [], { member: 'bs' }],
    [
      'the items of RSS',
      '<rss xmlns:a="urn:a"><channel><title>T</title><item><link>x</link><a:link>y</a:link><a:by>z</a:by></item></channel></rss>',
      [{ link: 'x', 'a:link': 'y', by: 'z' }],
    ],
    ['RSS 1.0 with no items', '<r:RDF xmlns:r="urn:r"><channel><title>T</title></channel></r:RDF>', []],
    ['Atom with no entries', '<feed><title>T</title><link href="a"/><link href="b"/></feed>', []],
    ['a feed of products', '<feed><product n="1"/><product n="2"/></feed>', [{ n: 1 }, { n: 2 }]],
    ['one item beside other values', '<news><title>T</title><item><n>1</n></item></news>', [{ n: 1 }]],
    ['no items beside other values', '<reply><status>ok</status><items/></reply>', []],
    ['entities of HTML', '<r><p><a>&eacute;&lt;<![CDATA[&nbsp;]]></a></p></r>', [{ a: 'é<&nbsp;' }]],
    [
      'a long decimal with all its digits',
      '<r><p n="12345678901234567.89"/><p n="2"/></r>',
      [{ n: '12345678901234567.89' }, { n: 2 }],
    ],
    ['RSS with no items', '<rss><channel><title>T</title></channel></rss>', []],
    [
      'the entries of Atom',
      '<feed xmlns="urn:a"><link href="a"/><link href="b"/><entry><id>x</id></entry></feed>',
      [{ id: 'x' }],
    ],
    ['an attribute and a child of one name', '<r><p id="a"><id>b</id></p></r>', [{ '@id': 'a', id: 'b' }]],
    [
      'CDATA, entities and inline markup as text',
      '<r><p><a><![CDATA[<i>]]> &amp;</a><b>one <em>two</em></b></p></r>',
      [{ a: '<i> &', b: 'one two' }],
    ],
    [
      'xsi:nil',
      '<r xmlns:i="http://www.w3.org/2001/XMLSchema-instance"><p><a i:nil="true"/></p><p><a>x</a></p></r>',
      [{ a: null }, { a: 'x' }],
    ],
    ['blank lines before the declaration', '\n\n<?xml version="1.0"?><r><p n="1"/></r>', [{ n: 1 }]],
    [
      'a declared encoding',
      Uint8Array.from('<?xml version="1.0" encoding="ISO-8859-2"?><r><p n="\xa3\xf3d\xbc"/></r>', (byte) =>
        byte.charCodeAt(0),
      ),
      [{ n: 'Łódź' }],
    ],
  ]) {
    it(`reads ${name}`, async () => expect(await recordsOf(xml, options)).to.eql(records));
  }

  for (const [name, wrap, path] of [
    ['directly in the order', (lines) => lines, 'line'],
    ['in a wrapper', (lines) => lines && `<lines>${lines}</lines>`, 'lines'],
  ]) {
    it(`repeats zero, one and two lines ${name}`, async () => {
      const orders = [0, 1, 2].map((count) => `<order>${wrap('<line sku="x"/>'.repeat(count))}</order>`);
      const url = replyUrl(`<orders>${orders.join('')}</orders>`, { type: 'text/xml' });
      const list = await mount(
        `<x-repeater src="${url}"><template><p><template each="${path}">{{ sku }}</template></p></template></x-repeater>`,
      );
      expect(texts(list, 'p')).to.eql(['', 'x', 'xx']);
    });
  }

  it('shows the text of an element that has attributes', async () => {
    const url = replyUrl('<r><p><price unit="EUR">2.5</price></p></r>');
    const list = await mount(
      `<x-repeater src="${url}"><template><p>{{ price }} {{ price.unit }} {{ price.value * 2 }}</p></template></x-repeater>`,
    );
    expect(texts(list, 'p')).to.eql(['2.5 EUR 5']);
  });

  for (const { name, text, want } of FILES.filter(({ file }) => file === 'x.xml')) {
    it(`reads a file that once was ${name}`, async () => {
      const { records, warnings } = await readRecords(text);
      expect([records, warnings]).to.eql([Array.isArray(want) ? want : [{ title: 'Ten\u00a0tips' }], []]);
    });
  }

  it('warns if its one record holds a list, and names both members', async () => {
    const xml = '<bank><statement><id>1</id><line n="1"/><line n="2"/></statement></bank>';
    const { warnings } = await readRecords(xml);
    expect(warnings[0].message).to.contain('member="statement.line" for those, or member="statement"');
    expect(await recordsOf(xml, { member: 'statement.line' })).to.eql([{ n: 1 }, { n: 2 }]);
    expect((await readRecords(xml, { member: 'statement' })).warnings).to.eql([]);
  });

  for (const [name, xml, member] of [
    ['a record beside facts about the file', '<x><meta><day>1</day></meta><tea><n>1</n></tea></x>', 'tea'],
    [
      'a record beside a list of properties',
      '<x><properties><p a="1"/><p a="2"/></properties><test n="1"/></x>',
      'test',
    ],
    ['a record like the others under another name', '<zoo><cat n="2"/><cat n="3"/><dog n="1"/></zoo>', 'dog'],
  ]) {
    it(`names the member for ${name}`, async () => {
      const { warnings } = await readRecords(xml);
      expect(warnings.map(({ message }) => /Set member="(.*?)"/.exec(message)[1])).to.eql([member]);
      expect(await recordsOf(xml, { member })).to.eql([{ n: 1 }]);
      const [, confirmation] = /or member="(.*?)"/.exec(warnings[0].message);
      const confirmed = await readRecords(xml, { member: confirmation });
      expect([confirmed.records, confirmed.warnings]).to.eql([await recordsOf(xml), []]);
    });
  }

  it('does not doubt a list beside facts about the file', async () => {
    const { records, warnings } = await readRecords(
      '<x><meta day="1"/><by who="A"/><tea n="1"/><tea n="2"/></x>',
    );
    expect([records.length, warnings]).to.eql([2, []]);
  });

  it('names a workbook as such', async () => {
    const { warnings } = await readRecords(
      '<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet><Table><Row><Cell>a</Cell></Row><Row><Cell>1</Cell></Row></Table></Worksheet></Workbook>',
    );
    expect(warnings).to.have.length(1);
    expect(warnings[0].message).to.contain('Excel 2003 workbook');
  });

  it('says how to write an ampersand, and refuses an entity that nothing defines', async () => {
    expect((await errorOf('<r><p>Tea & jam</p></r>')).message).to.contain('as &amp;');
    expect((await errorOf('<r><p>&nothing;</p></r>')).code).to.equal('bad-xml');
  });

  it('names the line of a fault', async () => {
    const { code, message } = await errorOf('<r>\n<p>\n</r>');
    expect(code).to.equal('bad-xml');
    expect(message).to.match(/line (number )?3/i);
  });

  it('names the lists when there are several, and the members when one is unknown', async () => {
    const xml = '<r><a n="1"/><a/><b n="1"/><b/></r>';
    expect((await errorOf(xml)).message).to.contain('several lists: a, b');
    expect((await errorOf(xml, { member: 'c' })).message).to.contain('<r> has: a, b');
  });
});
