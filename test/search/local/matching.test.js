import { expect } from '../../support/page.js';
import { searcher } from './searcher.js';

/** Each row is a query, the texts that it finds, and texts that it must not find. */
function itFinds(rows, settings, request) {
  for (const [query, wanted, unwanted = ['something else']] of rows) {
    it(`${query} finds ${wanted.join(' | ') || 'nothing'}`, async () => {
      const { found } = searcher([...wanted, ...unwanted], settings);
      expect(await found(query, request)).to.deep.equal(wanted.toSorted());
    });
  }
}

describe('local search: words', () => {
  itFinds([
    ['CAFE', ['Café', 'cafe\u0301', 'ｃａｆｅ']],
    ['résumé', ['resume', 'Résumé']],
    ['strasse', ['Straße']],
    ['lodz', ['Łódź']],
    ['istanbul', ['İstanbul']],
    ['οδοσ', ['ΟΔΌΣ']],
    ['мой', ['Мой'], ['мои']],
    ['كتب', ['كَتَبَ']],
    ['हिन्दी', ['हिन्दी भाषा'], ['हिन्दू']],
    ['hyphenation', ['hy\u00adphen\u00adation']],
    ['connections', ['connected', 'Connecting']],
    ["user's", ['user guide', 'the user’s guide']],
    ["O'Brien", ['O’Brien'], ['Brien O']],
    ['e-mail', ['E-mail', 'e mail'], ['mail e']],
    ['3.14', ['pi is 3.14'], ['14 by 3']],
    ['red,green', ['green and red'], ['red']],
    ['C++', ['C++', 'c++17'], ['C', 'C#']],
    ['C#', ['C#'], ['C', 'C++']],
    ['c', ['C.'], ['C#', 'C++']],
    ['notepad', ['Notepad++']],
    ['note:', ['a note']],
    ['🚀', ['launch🚀']],
    ['constructor __proto__', ['constructor proto']],
    ['toString', []],
  ]);
});

describe('local search: other ways to write a word', () => {
  itFinds([
    ['wifi', ['Wi-Fi', 'wi‑fi', 'WiFi'], ['wi fi']],
    ['Wi-Fi', ['wifi', 'Wi-Fi']],
    ['dont', ['Don’t', "don't"], ['don']],
    ['don’t', ['dont', "Don't"]],
    ['dont', ['Donʼt']],
    ["м'ясо", ['мʼясо', 'м’ясо']],
    ['мʼясо', ['мʼясо', "м'ясо"]],
    ['vitamin e', ['Vitamin E'], ['Vitamin C']],
    ['model-s', ['Model S'], ['Model X', 'models']],
    ['therapist', ['therapists'], ['the rapist', 'a-rapist']],
    ['notable', [], ['not able']],
    ['no table', ['table'], ['notable']],
    ['314', [], ['3.14']],
    ['3.14', [], ['314']],
    ['5551234', ['555-1234']],
    ['sensor', ['readSensorValue', 'read_sensor_value', 'XMLSensors', 'a.sensor.b'], ['sensorium']],
    ['readSensorValue', ['readSensorValue', 'read_sensor_value', 'read-sensor-value'], ['readValue']],
    ['read_sensor', ['readSensor', 'readSensorValue', 'read_sensor_value'], ['sensorValue']],
    ['readSensor', ['readSensor', 'readSensorValue', 'read_sensor_value'], ['sensorRead']],
    ['getX', ['getXPosition'], ['getY', 'getValue']],
    ['is_valid', ['isValidName'], ['getValid']],
    ['thread pool', ['threadpool', 'ThreadPoolExecutor'], ['thread']],
    ['sha256', ['SHA-256', 'sha256']],
    ['--dry-run', ['--dry-run', 'a dry run', 'dryRun'], ['dry']],
    ['rebase -i', ['rebase -i'], ['rebase']],
    ['rm -rf', ['rm -rf'], ['rm']],
    ['vitamin -c', ['Vitamin E'], ['Vitamin C']],
    ['push -force', ['push'], ['push --force']],
    ['❤️', ['I ❤️ kites', 'I ❤ kites'], ['I 💙 kites']],
    ['"acme kite"', ['Acme® Kite']],
    ['auflage', ['Auf\u200clage', 'Auf\u200blage', 'Auf\u2060lage', '\u200fAuflage\u200e']],
    ['"red apple"', ['red\u200bapple', 'red \u200bapple'], ['apple\u200bred']],
    ['"red\u200bapple"', ['red apple', 'red\u200bapple']],
    ['readSensorValue', ['read\u200bSensor\u200bValue', 'read_\u200bsensor_\u200bvalue']],
    ['می\u200cخواهم', ['میخواهم', 'می\u200cخواهم']],
    ['خواهم', ['می\u200cخواهم']],
  ]);

  it('corrects a long flag', async () => {
    const { suggestions } = await searcher(['--no-verify']).search('--no-verfy');
    expect(suggestions).to.deep.equal(['--no-verify']);
  });

  it('marks the right word after an invisible character', async () => {
    const [hit] = (await searcher([{ description: 'a\ufeffb c kite d' }]).search('kite')).results;
    expect(hit.descriptionRanges.map((range) => hit.description.slice(...range))).to.deep.equal(['kite']);
  });

  for (const [query, ...titles] of [
    ['sensor', 'the sensor of a kite that flies', 'readSensorValue readSensorValue'],
    ['--force', 'push it with --force today', 'force'],
    ['__init__', 'call __init__ on it first', 'init'],
  ]) {
    it(`${query} puts ${titles.join(' above ')}`, async () => {
      expect(await searcher(titles.toReversed()).ranked(query)).to.deep.equal(titles);
    });
  }
});

describe('local search: a question', () => {
  const titles = ['Reset your password', 'Password rules', 'Kites'];
  const question = 'how do I reset my forgotten password?';

  it('finds the records with most of its words where none has all, and says so', async () => {
    const { results, notices } = await searcher(titles).search(question);
    expect(results.map((hit) => hit.title)).to.deep.equal([titles[0]]);
    expect(notices).to.deep.equal(['No result has all of these words.']);
  });

  itFinds([
    [question, ['Forgotten password reset'], titles],
    ['reset forgotten password', [], titles],
    ['how do I reset my "forgotten" password', [], titles],
  ]);
  itFinds([[question, [], titles]], { attributes: { match: 'all' } });
});

describe('local search: text without spaces', () => {
  itFinds([
    ['大学', ['北京大学图书馆'], ['学习大全']],
    ['北京的图书馆', ['北京大学图书馆'], ['上海图书馆']],
    ['東京の天気', ['明日の天気、東京は晴れ'], ['大阪の天気']],
    ['ガイド', ['ユーザーガイド', 'ｶﾞｲﾄﾞ'], ['カイト']],
    ['C++入門', ['入門C++'], ['C入門']],
    ['학교', ['학교에서'], ['교학']],
    ['ภาษา', ['เรียนภาษาไทย'], ['ประเทศไทย']],
  ]);
});

describe('local search: stop words', () => {
  itFinds([
    ['how do I install a printer', ['Installing printers']],
    ["don't panic", ['panic']],
    ['the who', ['The Who'], ['the band']],
    ['band -the', ['band'], ['the band']],
    ['"to be or not to be"', ['To be, or not to be'], ['not to be or to be']],
  ]);
});

describe('local search: operators', () => {
  itFinds([
    ['red apple', ['apple, red'], ['red', 'apple']],
    ['red OR green apple', ['red apple', 'green apple'], ['red', 'apple']],
    ['apple -(red sweet)', ['red apple'], ['red sweet apple']],
    ['-apple', ['pear'], ['apples']],
    ['“red apple” –pie', ['a red apple'], ['apple red', 'red big apple', 'red apples', 'red apple pie']],
    ['"angle of attack"', ['angle of attack'], ['angle to attack', 'angle attack']],
    ['generat*', ['generator', 'generating'], ['general']],
    ['error:timeout', ['error: timeout'], ['timeout']],
  ]);

  it('searches for the first 64 words of a longer query, and says so', async () => {
    const { search } = searcher(['kite']);
    expect(await search(`${'kite '.repeat(63)}tail`)).to.deep.include({ total: 0, notices: [] });
    expect(await search(`${'kite '.repeat(64)}tail`)).to.deep.include({
      total: 1,
      notices: ['Only the first 64 words were searched for.'],
    });
  });

  it('does not match a phrase across two fields', async () => {
    expect(await searcher([{ title: 'red', body: 'apple' }]).found('"red apple"')).to.deep.equal([]);
  });

  it('limits field:value to one field, whether or not that is searched by default', async () => {
    const { found } = searcher(
      [
        { title: 'Pears', body: 'apple', Year: 2020, author: { name: 'Ada Quill' } },
        { title: 'Apples', body: 'pear', Year: 2021, author: { name: 'Bo Reed' } },
      ],
      { fields: 'title body' },
    );
    expect(await found('title:apple')).to.deep.equal(['Apples']);
    expect(await found('apple year:2020')).to.deep.equal(['Pears']);
    expect(await found('-author.name:"ada quill"')).to.deep.equal(['Apples']);
    expect(await found('quill')).to.deep.equal([]);
  });
});

describe('local search: match="any"', () => {
  itFinds(
    [
      ['red apple', ['red', 'apple'], ['pear']],
      ['red apple -pie', ['red', 'apple'], ['apple pie', 'pear']],
      ['the apple', ['apple'], ['the pear']],
    ],
    { match: 'any' },
  );
});

describe('local search: while typing', () => {
  itFinds(
    [
      ['runni', ['running']],
      ['runs', ['running', 'runs']],
      ['red app', ['red apple'], ['reduce apple']],
      ['app ', ['app'], ['apple']],
      ['red -app', ['red apple'], ['red app']],
      ['"red app', ['red apple'], ['apple red']],
      ['"red app"', ['red app'], ['red apple']],
      ['wing the', ['wing theory', 'wing']],
      ['the', ['theory']],
    ],
    {},
    { isTyping: true },
  );
  itFinds([['app', ['app'], ['apple']]]);
});

describe('local search: languages', () => {
  for (const [culture, query, text] of [
    ['ar', 'في الكتاب', 'كتاب'],
    ['da', 'og bilerne', 'bil'],
    ['de-CH', 'die Häuser', 'Haus'],
    ['es', 'las canciones', 'canción'],
    ['fi', 'ja talossa', 'talo'],
    ['fr', 'les chevaux de l’école', 'École du cheval'],
    ['it', "i gatti dell'isola", 'isola gatto'],
    ['nl', 'de boeken', 'boek'],
    ['nb-NO', 'og bilene', 'bil'],
    ['pt_BR', 'os livros', 'livro'],
    ['ru', 'и книги', 'книга'],
    ['sv', 'och bilarna', 'bil'],
  ]) {
    itFinds([[query, [text]]], { culture });
  }
  itFinds(
    [
      ['informacion', ['información', 'informaciones']],
      ['ofertas de empleo', ['oferta de empleo'], ['oferta de viaje']],
    ],
    { culture: 'es' },
  );
  itFinds([['cats', ['cats'], ['cat']]], { culture: 'cy' });

  const pages = [
    { title: 'radio radio', lang: 'de' },
    { title: 'radio news today', lang: 'en-GB' },
    { title: 'radio for every single reader' },
  ];

  it('leaves out records in another language', async () => {
    const { ranked } = searcher(pages, { culture: 'en-US', languageField: 'lang' });
    expect(await ranked('radio')).to.deep.equal([pages[1].title, pages[2].title]);
  });

  it('puts them last with language-mode="rank"', async () => {
    const { ranked } = searcher(pages, { languageField: 'lang', languageMode: 'rank' });
    expect(await ranked('radio')).to.deep.equal([pages[1].title, pages[2].title, pages[0].title]);
  });
});

describe('local search: sites', () => {
  const urls = [
    'https://example.com/docs',
    'https://www.example.com/docs/a',
    'https://example.com/docs-old',
    'https://notexample.com/docs',
    '/docs/here',
  ];
  const pages = urls.map((url) => ({ url, title: url, body: url.includes('old') ? 'page secret' : 'page' }));

  it('narrows by site:', async () => {
    const { found } = searcher(pages);
    expect(await found('page site:Example.com/docs/')).to.deep.equal(urls.slice(0, 2));
    expect(await found('page -site:example.com')).to.deep.equal([urls[4], urls[3]]);
    expect(await found(`site:${location.host}`)).to.deep.equal([urls[4]]);
    expect(await found('site:/docs')).to.deep.equal([urls[4]]);
    expect(
      await found('site:www.example.com/docs/a/b OR site:a.example.com OR site:example.com:81'),
    ).to.deep.equal([]);
    expect(await found('page site:a[')).to.deep.equal([]);
  });

  it('still applies site: with match="any"', async () => {
    const { found } = searcher(pages, { match: 'any' });
    expect(await found('page secret site:notexample.com OR site:www.example.com')).to.deep.equal([
      urls[3],
      urls[1],
    ]);
  });

  it('lets no query or suggestion leave the site attribute', async () => {
    const { found, search } = searcher(pages, { site: 'example.com/docs' });
    expect(await found('page OR site:notexample.com OR -page')).to.deep.equal(urls.slice(0, 2));
    expect((await search('secert')).suggestions).to.deep.equal([]);
  });
});
