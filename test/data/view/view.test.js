import { change, repeat, watchProblems } from '../../support/lists.js';
import { expect, mount, text, texts } from '../../support/page.js';

const people = [
  { name: 'Cy', country: 'UK', age: 30 },
  { name: 'Al', country: 'FR', age: 41 },
  { name: 'Di', country: null, age: 30 },
  { name: 'Bo', country: 'UK', age: 25 },
];
const namesWith = async (attributes, properties) =>
  text(await repeat('{{ name }} ', people, attributes, properties));

async function sorted(values, attributes = 'sort="v"', children = '') {
  const repeater = await mount(`<x-repeater ${attributes}><template></template>${children}</x-repeater>`, {
    dataSource: values.map((v) => ({ v })),
  });
  return repeater.items.map(({ dataItem }) => dataItem.v);
}

describe('sort', () => {
  for (const [kind, values, expected, attributes = ''] of [
    ['numbers', [-5, 3, -40], [-40, -5, 3]],
    ['numbers held as text', ['-5', '3', '-40', '2.5'], ['-40', '-5', '2.5', '3']],
    ['text with numbers in it', ['a10', 'A2', 'b1'], ['A2', 'a10', 'b1']],
    [
      'ids too long for a number',
      ['90071992547409931', '90071992547409930'],
      ['90071992547409930', '90071992547409931'],
    ],
    [
      'moments in different zones',
      ['2024-01-01T09:00Z', '2024-01-01T10:00+05:00'],
      ['2024-01-01T10:00+05:00', '2024-01-01T09:00Z'],
    ],
    ['dates', [new Date(2024, 0), new Date(1999, 0)], [new Date(1999, 0), new Date(2024, 0)]],
    ['booleans', [true, false], [false, true]],
    ['a mixture', ['b', 2, Object.create(null), 1], [1, 2, {}, 'b']],
    ['German', ['z', 'ä', 'b'], ['ä', 'b', 'z'], 'lang="de"'],
    ['Swedish', ['z', 'ä', 'b'], ['b', 'z', 'ä'], 'lang="sv"'],
  ]) {
    it(`orders ${kind}`, async () =>
      expect(await sorted(values, `sort="v" ${attributes}`)).to.deep.equal(expected));
  }

  it('puts empty values last in both directions', async () => {
    expect(await sorted([null, 1, '', 2, NaN, 0])).to.deep.equal([0, 1, 2, null, '', NaN]);
    expect(await sorted([null, 1, '', 2, NaN, 0], 'sort="v DESC"')).to.deep.equal([2, 1, 0, null, '', NaN]);
  });

  it('follows a declared type', async () => {
    expect(await sorted(['1.9', '1.10'])).to.deep.equal(['1.10', '1.9']);
    expect(
      await sorted(['1.10', '1.9'], 'sort="v"', '<x-field name="v" type="string"></x-field>'),
    ).to.deep.equal(['1.9', '1.10']);
  });

  it('is stable, takes several keys, and leaves the array as it was', async () => {
    expect(await namesWith('sort="age desc"')).to.equal('Al Cy Di Bo');
    expect(await namesWith('sort="country desc, name"')).to.equal('Bo Cy Al Di');
    expect(people[0].name).to.equal('Cy');
  });

  it('takes a path, and a name with spaces', async () => {
    const values = [{ 'Unit Price': 2 }, { 'Unit Price': 1 }];
    expect(await sorted(values, 'sort="v.Unit Price asc"')).to.deep.equal(values.toReversed());
  });

  it('warns about a field that no record has', async () => {
    const { warnings } = watchProblems();
    expect(await namesWith('sort="nmae"')).to.equal('Cy Al Di Bo');
    expect(warnings).to.deep.equal([
      '<x-repeater>: no field "nmae" in sort. The records have: name, country, age. [unknown-field]',
    ]);
  });
});

describe('filter', () => {
  it("follows the page's values, and $count and $items follow it", async () => {
    const repeater = await repeat(
      `{{ name }} {{ $count }} {{ sum($items, 'age') }};`,
      people,
      'filter="age > least" page-size="1"',
      { scope: { least: 25 } },
    );
    expect(text(repeater)).to.equal('Cy 3 101;');
    await change(repeater, { scope: { least: 40 } });
    expect(text(repeater)).to.equal('Al 1 41;');
    repeater.removeAttribute('filter');
    await repeater.updateComplete;
    expect(text(repeater)).to.equal('Cy 4 126;');
  });

  it('of a nested list reads the outer item', async () => {
    const repeater = await repeat(
      '<p><x-repeater .data-source="{{ people }}" filter="country == $parent.$item"><template>{{ name }}</template></x-repeater></p>',
      ['UK', 'FR'],
      '',
      { scope: { people } },
    );
    expect(texts(repeater, 'p')).to.deep.equal(['CyBo', 'Al']);
  });
});

describe('group-by', () => {
  const grouped = (attributes) =>
    mount(
      `<x-repeater ${attributes}><template slot="group"> [{{ $group.key }} {{ $group.count }} {{ sum($group.items, 'age') }}]</template>
        <template>{{ name }}</template><template slot="separator">,</template></x-repeater>`.replace(
        />\s+</g,
        '><',
      ),
      { dataSource: people },
    );

  it('orders the groups, with the empty one last, and sorts inside each', async () => {
    expect(text(await grouped('group-by="country" sort="name"'))).to.equal(
      '[FR 1 41]Al [UK 2 55]Bo,Cy [ 1 30]Di',
    );
    expect(text(await grouped('group-by="country" sort="country desc"'))).to.equal(
      '[UK 2 55]Cy,Bo [FR 1 41]Al [ 1 30]Di',
    );
  });

  it('takes an expression', async () => {
    expect(text(await grouped(`group-by="age > 29 ? 'old' : 'young'"`))).to.equal(
      '[old 3 101]Cy,Al,Di [young 1 25]Bo',
    );
  });

  it('repeats the heading of a group that goes on over the page', async () => {
    expect(text(await grouped('group-by="country" page-size="2" page-index="1"'))).to.equal(
      '[UK 2 55]Bo [ 1 30]Di',
    );
  });
});

describe('row-state', () => {
  const dataSource = {
    holdsAllRecords: true,
    select: () => ({ records: people }),
    rowStateOf: ({ name }) => ({ Al: 'added', Bo: 'deleted' })[name] ?? 'unchanged',
  };

  it('hides deleted records unless it asks for them', async () => {
    expect(await namesWith('', { dataSource })).to.equal('Cy Al Di');
    expect(await namesWith('row-state="added deleted"', { dataSource })).to.equal('Al Bo');
  });

  it('names a state that does not exist', async () => {
    const problems = watchProblems();
    await namesWith('row-state="new"', { dataSource });
    expect(problems.message).to.include('"new" is not a row state');
  });
});
