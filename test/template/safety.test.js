import { configure } from '../../src/core/config.ts';
import { change, repeat, watchProblems } from '../support/lists.js';
import { expect, mount, onCleanUp, settle, text } from '../support/page.js';

const firstOf = async (template, v) => (await repeat(template, [{ v }])).items[0].find('*');

describe('a value', () => {
  it('is text between tags and in attributes', async () => {
    const v = '"><b>x</b>';
    expect(await firstOf('<p title="{{ v }}">{{ v }}</p>', v)).to.include({
      title: v,
      textContent: v,
      childElementCount: 0,
    });
  });
});

describe('a binding that could become code', () => {
  for (const template of [
    '<p onclick="{{ v }}"></p>',
    '<p ONCLICK="go({{ v }})"></p>',
    '<p .onclick="{{ v }}"></p>',
    '<iframe srcdoc="{{ v }}"></iframe>',
    '<iframe .srcdoc="{{ v }}"></iframe>',
    '<p .inner-h-t-m-l="{{ v }}"></p>',
    '<p .outerHTML="{{ v }}"></p>',
    '<a href="x:y" .protocol="{{ v }}"></a>',
    '<script>{{ v }}</script>',
    '<script src="{{ v }}"></script>',
    '<style>p { color: {{ v }} }</style>',
    '<style .text-content="{{ v }}"></style>',
    '<base href="{{ v }}">',
    '<meta http-equiv="refresh" content="{{ v }}">',
    '<svg><script>{{ v }}</script></svg>',
    '<svg><style><template if="v">{{ v }}</template></style></svg>',
    '<svg><a><set attributeName="href" to="{{ v }}" /></a></svg>',
    '<template if="false"><p onclick="{{ v }}"></p></template>',
    '<x-repeater filter="id == {{ v }}"></x-repeater>',
  ]) {
    it(`is refused in ${template}`, async () => {
      const problems = watchProblems();
      const repeater = await repeat(template, [{ v: 1 }]);
      expect(problems.codes).to.deep.equal(['unsafe-binding']);
      expect(repeater.items).to.have.length(0);
    });
  }

  it('is refused when for points at a <style>', async () => {
    const problems = watchProblems();
    const repeater = await mount(
      '<style id="sheet"></style><x-repeater for="sheet"><template>{{ $item }}</template></x-repeater>',
      { dataSource: ['p {}'] },
    );
    expect(problems.codes).to.deep.equal(['unsafe-binding']);
    expect(repeater.previousSibling.textContent).to.equal('');
  });
});

describe('a bound URL', () => {
  const unsafe = [
    'javascript:void 0',
    ' JaVa\tScRiPt:void 0',
    '\u0001javascript:void 0',
    'vbscript:x',
    'data:text/html,x',
    ['javascript:void 0'],
  ];

  for (const [template, name] of [
    ['<a href="{{ v }}"></a>', 'href'],
    ['<a href="{{ v }}#top"></a>', 'href'],
    ['<a .href="{{ v }}"></a>', 'href'],
    ['<iframe src="{{ v }}"></iframe>', 'src'],
    ['<form action="{{ v }}"></form>', 'action'],
    ['<input type="image" formaction="{{ v }}">', 'formaction'],
    ['<object data="{{ v }}"></object>', 'data'],
    ['<svg><a xlink:href="{{ v }}"></a></svg>', 'xlink:href'],
  ]) {
    it(`with a script or data scheme is dropped from ${template}`, async () => {
      const { warnings } = watchProblems();
      const { items } = await repeat(
        template,
        unsafe.map((v) => ({ v })),
      );
      expect(items.map((item) => item.find(':not(svg)').getAttribute(name) ?? '')).to.deep.equal(
        unsafe.map(() => ''),
      );
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include('[unsafe-url]');
    });
  }

  it('is dropped when pieces add up to a script scheme, and the old one goes too', async () => {
    watchProblems();
    const repeater = await repeat(
      '<a href="{{ a }}{{ b }}"></a>',
      [{ id: 1, a: '/', b: 'x' }],
      'key-field="id"',
    );
    await change(repeater, { dataSource: [{ id: 1, a: 'java', b: 'script:x' }] });
    expect(repeater.querySelector('a').hasAttribute('href')).to.equal(false);
  });

  it('may be data for an image', async () => {
    const pixel = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';
    expect((await firstOf('<img src="{{ v }}">', pixel)).getAttribute('src')).to.equal(pixel);
  });

  for (const [href, v, expected] of [
    ['{{ v }}', 'https://a.test/x y?q=1#z', 'https://a.test/x y?q=1#z'],
    ['{{ v }}/x', 'https://a.test', 'https://a.test/x'],
    ['/p/{{ v }}', 'a b/c?d#e%', '/p/a%20b/c%3Fd%23e%25'],
    ['/p/{{ v | url }}', 'a/b c', '/p/a%2Fb%20c'],
    ['/p/{{ v }}', '../admin', '/p/..%2Fadmin'],
    ['/p/{{ v }}/edit', '..', '/p/%252E%252E/edit'],
    ['/{{ v }}', '/a.test', '/%2Fa.test'],
    ['/{{ v }}', '\\a.test', '/%5Ca.test'],
    ["/{{ '' }}/{{ v }}", 'a.test', '/a.test'],
    ['https://shop.test{{ v }}', '@other.test/x', 'https://shop.test/@other.test/x'],
    ['https://shop.test{{ v }}.html', '.other.test/x', 'https://shop.test/.other.test/x.html'],
    ["//shop.test{{ '' }}{{ v }}", 'x', '//shop.test/x'],
    ['https://shop.test{{ v }}', '/a/b', 'https://shop.test/a/b'],
    ['https://shop.test:{{ v }}', '1@other.test', 'https://shop.test:/1@other.test'],
    ['https://shop.test:{{ v }}/a', '8080', 'https://shop.test:8080/a'],
    ['https://{{ v }}.shop.test/', 'other.test/', 'https://other.test%2F.shop.test/'],
    ['https://static.eu{{ v }}.shop.test/', '2', 'https://static.eu2.shop.test/'],
    ['https://{{ v }}/a', 'any.test:81', 'https://any.test:81/a'],
    ['/s?q={{ v }}', 'C++ & a=/b', '/s?q=C%2B%2B%20%26%20a%3D%2Fb'],
    ["{{ '/s?a=1' }}&q={{ v }}", 'C++', '/s?a=1&q=C%2B%2B'],
    ['mailto:{{ v }}', 'a+b@c.test?cc=d', 'mailto:a+b@c.test%3Fcc%3Dd'],
    ['#{{ v }}', '\uD800', '#%EF%BF%BD'],
  ]) {
    it(`${href} with ${JSON.stringify(v)} is ${expected}`, async () => {
      expect((await firstOf(`<a href="${href}"></a>`, v)).getAttribute('href')).to.equal(expected);
    });
  }
});

describe('a value in a style', () => {
  it('may be any ordinary CSS value', async () => {
    const { style } = await firstOf(
      '<p style="color: {{ v[0] }}; font-family: {{ v[1] }}; width: {{ v[2] }}%"></p>',
      ['rgb(1, 2, 3)', '"A B", serif', 12.5],
    );
    expect([style.color, style.fontFamily, style.width]).to.deep.equal([
      'rgb(1, 2, 3)',
      '"A B", serif',
      '12.5%',
    ]);
  });

  for (const v of [
    'red; position: fixed',
    'red/*',
    'rgb(',
    '"',
    '[',
    '([)]',
    'red\\',
    '{',
    "url(x');position:fixed;')",
  ]) {
    it(`cannot add or hide a declaration with ${v}`, async () => {
      const { style } = await firstOf('<p style="color: {{ v }}; top: 1px"></p>', v);
      expect([...style]).to.deep.equal(['top']);
    });
  }

  for (const quote of ['', "'"]) {
    it(`stays inside url(${quote}…${quote})`, async () => {
      const { style } = await firstOf(
        `<p hidden style="background-image: url(${quote}{{ v }}${quote})"></p>`,
        "it's (1);a.png'), url('b",
      );
      expect(style.backgroundImage).to.equal(`url("it's (1);a.png'), url('b")`);
    });
  }
});

describe('| html', () => {
  const dirty = '<b onclick="go()">bold</b><script>go()</script><a href="javascript:go()">link</a>';

  function sanitizeWith(sanitize) {
    configure({ sanitize });
    onCleanUp(() => configure({ sanitize: undefined }));
  }

  function withoutSetHtml() {
    const original = Object.getOwnPropertyDescriptor(Element.prototype, 'setHTML');
    delete Element.prototype.setHTML;
    onCleanUp(() => original && Object.defineProperty(Element.prototype, 'setHTML', original));
  }

  it('keeps the markup and drops the script, if the browser has a sanitiser', async () => {
    watchProblems();
    const row = await firstOf('<p>{{ v | html }}</p>', dirty);
    if (Element.prototype.setHTML) expect(row.innerHTML).to.equal('<b>bold</b><a>link</a>');
    else expect(row).to.include({ textContent: dirty, childElementCount: 0 });
  });

  it('shows text and warns with no sanitiser, until one is configured', async () => {
    withoutSetHtml();
    const { warnings } = watchProblems();
    const row = await firstOf('<p>{{ v | html }}</p>', dirty);
    expect(row).to.include({ textContent: dirty, childElementCount: 0 });
    expect(warnings.join()).to.include('configure({ sanitize })');
    sanitizeWith(() => '<i>clean</i>');
    await settle();
    expect(row.innerHTML).to.equal('<i>clean</i>');
  });

  for (const [kind, sanitize] of Object.entries({
    text: (markup) => markup,
    nodes: (markup) => new Range().createContextualFragment(markup),
  })) {
    it(`never lets data issue commands, when the sanitiser gives ${kind}`, async () => {
      sanitizeWith(sanitize);
      expect(
        (await firstOf('<p>{{ v | html }}</p>', '<b data-command="delete" bind="x">x</b>')).innerHTML,
      ).to.equal('<b>x</b>');
    });
  }

  it('replaces its nodes when the value changes, and keeps them when it does not', async () => {
    sanitizeWith((markup) => markup);
    const repeater = await repeat('{{ rich ? (v | html) : v }}', [], 'key-field="id"');
    const show = (v, rich = true) => change(repeater, { dataSource: [{ id: 1, v, rich }] });
    await show('<b>1</b><b>2</b>');
    const bold = repeater.querySelector('b');
    await show('<b>1</b><b>2</b>');
    expect(bold.isConnected).to.equal(true);
    for (const [v, rich, expected] of [
      ['<b>3</b>', true, '3'],
      ['<b>', false, '<b>'],
      ['', true, ''],
      ['<b>4</b>', true, '4'],
    ]) {
      await show(v, rich);
      expect(text(repeater)).to.equal(expected);
    }
  });

  it('is plain text in an attribute', async () => {
    expect((await firstOf('<p title="{{ v | html }}"></p>', '<b>')).title).to.equal('<b>');
  });
});
