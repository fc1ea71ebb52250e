import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readRecords } from '../../../dist/lib/data.js';
import { assertRead, assertRefused, assertWarned, recordsOf } from './support.mjs';

const TEXT = 'id,n\r\n1,Zoë’s €\r\n';
const latin1 = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const CYRILLIC = latin1('id,n\n1,\xcc\xee\xf1\xea\xe2\xe0');

describe('the encoding of a file', () => {
  for (const [name, content, contentType] of [
    ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
    ['two byte-order marks', Buffer.from(`\ufeff\ufeff${TEXT}`)],
    ['UTF-16', utf16(`\ufeff${TEXT}`)],
    ['big-endian UTF-16', utf16(`\ufeff${TEXT}`).swap16()],
    ['UTF-16 with no mark', utf16(TEXT)],
    ['UTF-32', Uint32Array.from(`\ufeff${TEXT}`, (character) => character.codePointAt(0))],
    ['Windows-1252', latin1('id,n\r\n1,Zo\xeb\x92s \x80\r\n')],
    [
      'Windows-1252 that a server calls UTF-8',
      latin1('id,n\r\n1,Zo\xeb\x92s \x80\r\n'),
      'text/csv; charset=utf-8',
    ],
    ['UTF-8 that a server calls Latin-1', Buffer.from(TEXT), 'text/csv; charset=ISO-8859-1'],
    ['an ArrayBuffer', new TextEncoder().encode(TEXT).buffer],
    ['a Blob', new Blob([TEXT])],
  ]) {
    it(`may be ${name}`, async () =>
      assert.deepEqual(await recordsOf(content, { contentType }), [{ id: 1, n: 'Zoë’s €' }]));
  }

  it('may be any that the server names', async () => {
    assert.deepEqual(await recordsOf(CYRILLIC, { contentType: 'text/csv; charset=windows-1251' }), [
      { id: 1, n: 'Москва' },
    ]);
  });

  it('is what `encoding` says, unless a byte-order mark says otherwise', async () => {
    const options = { encoding: 'Windows-1251', contentType: 'text/csv; charset=koi8-r' };
    await assertRead(CYRILLIC, [{ id: 1, n: 'Москва' }], options);
    await assertRead(utf16(`\ufeff${TEXT}`), [{ id: 1, n: 'Zoë’s €' }], options);
    await assertRefused(CYRILLIC, 'bad-encoding', /encoding="russian" is not known/, { encoding: 'russian' });
  });

  for (const [page, bytes] of Object.entries({
    'Polish Windows': 'Op\xb3ata',
    'Hungarian Windows': 'Gy\xf5r',
    'Romanian Windows': 'Bra\xbaov',
    'Turkish Windows': 'Al\xfd\xfeveri\xfe',
    'German DOS': 'B\x84ckerei',
    'German Mac': 'B\x8ackerei',
  })) {
    it(`is doubted for text from ${page}`, () =>
      assertWarned(latin1(`id,n\n1,${bytes}`), 'bad-encoding', /on line 2.*encoding=/));
  }

  it('is not doubted for any Western language', async () => {
    for (const n of [
      'Größe 5 m²',
      'Prélèvement à Noël',
      '¿Qué año? Nº 5',
      'Transações',
      'Forlì',
      'Beløp på',
      'Þórður',
      '£million ±2 °C',
    ])
      await assertRead(latin1(`id,n\n1,${n}`), [{ id: 1, n }]);
  });

  it('passes its warning to `warn` as well', async () => {
    const heard = [];
    const { warnings } = await readRecords(latin1('id,n\n1,Op\xb3ata'), {
      warn: (code, message) => heard.push({ code, message }),
    });
    assert.equal(heard.length, 1);
    assert.deepEqual(heard, warnings);
  });

  it('is not guessed for another script', () =>
    assertRefused(CYRILLIC, 'bad-encoding', /line 2.*Save it as UTF-8/));

  it('is not changed for one damaged byte', () =>
    assertRefused(Buffer.concat([Buffer.from(TEXT), latin1('2,\xe9')]), 'bad-encoding', /line 3/));
});

describe('the format of a file', () => {
  it('is taken from the content before the name and the content type', async () => {
    assert.deepEqual(await recordsOf('a,b\n1,2', { name: 'x.json', contentType: 'application/json' }), [
      { a: 1, b: 2 },
    ]);
  });

  it('is taken from file-type before the content', async () => {
    assert.deepEqual(await recordsOf('<a>\n<b>', { fileType: 'CSV' }), [{ '<a>': '<b>' }]);
    assert.deepEqual(await recordsOf('a,b\n1,x', { fileType: 'tsv' }), [{ 'a,b': '1,x' }]);
  });

  for (const [name, content, code, message, options] of [
    [
      'an HTML page',
      '\n<!-- x -->\n<!DOCTYPE html><p>Log in',
      'html-instead-of-data',
      /is an HTML page/,
      { fileType: 'csv' },
    ],
    ['a PHP error', '<br />\n<b>Warning</b>', 'html-instead-of-data', /HTML/, { contentType: 'text/html' }],
    ['a workbook', latin1('PK\x03\x04…'), 'not-text', /Save the sheet as CSV/],
    ['an image', latin1('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01'), 'not-text', /not a text file/],
    ['an unknown file-type', 'a', 'unknown-file-type', /Use: json/, { fileType: 'yaml' }],
    ['XML with no DOMParser', '<a/>', 'no-xml-parser', /DOMParser/],
    ['nothing', undefined, 'not-text', /no file/],
  ]) {
    it(`is named when it is ${name}`, () => assertRefused(content, code, message, options));
  }
});
