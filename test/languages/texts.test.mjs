// Holds every language to the messages that the source defines.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { languageCodeOf } from '../../dist/lib/core/language-code.js';
import { loadLanguage } from '../../dist/lib/core/load-language.js';
import { readSource } from '../../scripts/api/source.mjs';
import { findMessages } from '../../scripts/api/vocabulary.mjs';
import { languageCodes } from '../../scripts/lib/languages.mjs';

const english = new Map(findMessages(readSource()).map(({ name, text }) => [name, text]));
const codes = languageCodes();
const translationsOf = async (code) => (await import(`../../dist/lib/languages/${code}.js`)).default;
const german = await translationsOf('de');

const placeholdersOf = (text) => [...text.matchAll(/\{(\w+)\}/g)].map(([, name]) => name).sort();
const SOME_COUNTS = Array.from({ length: 200 }, (_, count) => count);

/** A default that is a function picks its form by `count`, and shows `number` if it is given one. */
function expectationOf(source) {
  const parameters = source.match(/^\(\{(.*?)\}\) =>/)?.[1];
  if (!parameters) return { placeholders: placeholdersOf(source) };
  return { isPlural: true, placeholders: [parameters.includes('number') ? 'number' : 'count'] };
}

function faultsOfEntry(entry, source, plurals) {
  const { isPlural, placeholders } = expectationOf(source);
  const { pluralCategories: categories } = plurals.resolvedOptions();
  const forms = typeof entry === 'string' ? { other: entry } : entry;
  const needed = isPlural || typeof entry !== 'string' ? categories : [];
  const faults = needed.filter((form) => !(form in forms)).map((form) => `lacks the form ${form}`);
  for (const [form, text] of Object.entries(forms)) {
    if (form !== '0' && !categories.includes(form)) faults.push(`has the stale form ${form}`);
    // A form for one count alone may say it in words.
    const isForOneCount = form === '0' || SOME_COUNTS.filter((n) => plurals.select(n) === form).length === 1;
    const found = placeholdersOf(text);
    const lacking = placeholders.filter(
      (name) => !found.includes(name) && !(isForOneCount && /^(count|number)$/.test(name)),
    );
    const stale = found.filter((name) => !placeholders.includes(name));
    faults.push(...lacking.map((name) => `lacks {${name}}`), ...stale.map((name) => `has a stale {${name}}`));
    if (!text.trim()) faults.push('is empty');
  }
  return faults;
}

function faultsOf(code, translations) {
  const plurals = new Intl.PluralRules(code);
  return [...new Set([...english.keys(), ...Object.keys(translations)])].flatMap((name) => {
    if (!english.has(name)) return `${name} is stale`;
    if (!(name in translations)) return `${name} is missing`;
    // The compiler checks that one, which is a table of sentences.
    if (name === 'errorReason') return [];
    return faultsOfEntry(translations[name], english.get(name), plurals).map((fault) => `${name} ${fault}`);
  });
}

for (const code of codes) {
  test(`${code} has every text, placeholder and plural form, and can be loaded`, async () => {
    const translations = await translationsOf(code);
    assert.deepEqual(faultsOf(code, translations), []);
    assert.equal(languageCodeOf(code), code);
    const built = (await import(`../../dist/languages/${code}.js`)).default;
    for (const translate of [built, await loadLanguage(code)])
      assert.equal(translate('nextPage', {}, code), translations.nextPage);
  });
}

test('each kind of fault is found', () => {
  const { retry: _, ...others } = german;
  const faults = faultsOf('de', {
    ...others,
    former: 'Alt',
    pageStatus: 'Seite {number} von {total}',
    rowCount: { few: '{number} Zeilen', other: '{number} Zeilen' },
    deleteDone: '{number} gelöscht.',
  });
  assert.deepEqual(faults.sort(), [
    'deleteDone lacks the form one',
    'former is stale',
    'pageStatus has a stale {total}',
    'pageStatus lacks {count}',
    'retry is missing',
    'rowCount has the stale form few',
    'rowCount lacks the form one',
  ]);
});

test('the manual names every language', () => {
  const manual = readFileSync(new URL('../../docs/languages.md', import.meta.url), 'utf8');
  assert.ok(codes.length >= 25);
  assert.deepEqual(
    codes.filter((code) => !manual.includes(`\`${code}\``)),
    [],
  );
});

test('right-to-left languages isolate the values that come from data', async () => {
  for (const code of ['ar', 'he']) {
    const all = JSON.stringify(await translationsOf(code));
    assert.equal(all.match(/(?<!\u2068)\{(label|name|query|field|value|filter|site|example)\}/), null);
  }
});

test('a tag finds its file', () => {
  const tags = {
    de: 'de-CH DE de_AT de-1996',
    pt: 'pt-BR pt-Latn',
    'pt-PT': 'pt-pt pt-AO',
    'zh-Hans': 'zh zh-CN zh-SG zh-Hans-HK',
    'zh-Hant': 'zh-TW zh-HK zh-MO zh-Hant-CN',
    nb: 'no nn no-NO nb-NO',
    he: 'iw he-IL',
  };
  for (const [code, list] of Object.entries(tags))
    for (const tag of list.split(' ')) assert.equal(languageCodeOf(tag), code, tag);
  for (const tag of ['', 'en', 'en-DE', 'fil', 'non', 'constructor', '../de'])
    assert.equal(languageCodeOf(tag), undefined, tag);
});

test('a count picks its form, and is written as the region writes numbers', async () => {
  const [russian, arabic, translate] = await Promise.all(['ru', 'ar', 'de'].map(loadLanguage));
  const rows = (say, counts) => counts.map((count) => say('rowCount', { count, number: `${count}` }, ''));
  assert.deepEqual(rows(russian, [1, 3, 11, 21]), ['1 строка', '3 строки', '11 строк', '21 строка']);
  assert.deepEqual(rows(arabic, [2, 3, 11]), ['صفان', '3 صفوف', '11 صفًا']);
  assert.equal(translate('matchCount', { count: 0, number: '0' }, 'de'), 'Keine Treffer');
  const page = (lang) => translate('pageNumber', { number: 12345 }, lang);
  assert.deepEqual(['de', 'de-!'].map(page), ['Seite 12.345', 'Seite 12.345']);
  assert.match(page('de_CH'), /^Seite 12['’]345$/);
});
