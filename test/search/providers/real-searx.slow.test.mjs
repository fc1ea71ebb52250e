// The searxng provider against Debian's searx, on loopback, with one engine that reads a local database.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { sendRequest } from '../../../dist/lib/data/http.js';
import { createBackend } from '../../../dist/lib/search/create-backend.js';
import { parseQuery } from '../../../dist/lib/search/parse-query.js';
import { harness, marked, titles } from './harness.js';
import { PAGES } from './pages.js';

const SEARX = '/usr/bin/searx-run';
const isInstalled = existsSync(SEARX);
const skip =
  !isInstalled && process.env.REQUIRE_SERVERS !== '1' && 'searx is not installed (apt-get install searx)';

const FILL_DATABASE = `
import json, sqlite3, sys
with sqlite3.connect(sys.argv[1]) as database:
    database.execute('create table pages (url, title, content)')
    database.executemany('insert into pages values (:url, :title, :description)', json.load(sys.stdin))`;

/** Knows two words. A query with "echo" or "random" comes back as the engine saw it, in hex so that searx leaves it alone. */
const FIND_PAGES = `SELECT url, title, content FROM pages
  WHERE (:query LIKE '%kite' AND content LIKE '%kite%') OR (:query LIKE '%balloon' AND content LIKE '%balloon%')
  UNION ALL SELECT 'https://kites.example/echo', hex(:query), '' WHERE :query LIKE '%echo%' OR :query LIKE '%random%'`;

/** The whole configuration: no default engine, plugin, autocompleter, proxy or checker is loaded or on. */
function settingsFor(port, database) {
  const brand = [
    'git_url',
    'git_branch',
    'issue_url',
    'docs_url',
    'public_instances',
    'wiki_url',
    'twitter_url',
  ];
  return {
    general: { debug: false, instance_name: 'test', contact_url: false },
    brand: Object.fromEntries(brand.map((name) => [name, ''])),
    search: {
      safe_search: 0,
      autocomplete: '',
      default_lang: '',
      ban_time_on_fail: 0,
      max_ban_time_on_fail: 0,
    },
    server: {
      port,
      bind_address: '127.0.0.1',
      secret_key: 'only for this test',
      base_url: false,
      image_proxy: false,
      http_protocol_version: '1.0',
    },
    ui: {
      static_path: '/usr/share/python3-searx/static',
      templates_path: '/usr/share/python3-searx/templates',
      default_theme: 'oscar',
    },
    outgoing: { request_timeout: 20 },
    enabled_plugins: [],
    engines: [{ name: 'pages', shortcut: 'pg', engine: 'sqlite', database, query_str: FIND_PAGES }],
    locales: { en: 'English' },
    doi_resolvers: { none: '' },
    default_doi_resolver: 'none',
  };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

describe('the searxng provider with a real searx', { skip }, () => {
  const open = harness({ createBackend, parseQuery, sendRequest });
  let folder, searx, src;

  before(async () => {
    assert.ok(isInstalled, `REQUIRE_SERVERS is set, but ${SEARX} is missing`);
    folder = mkdtempSync(join(tmpdir(), 'searx-'));
    const [database, settings] = ['pages.db', 'settings.yml'].map((name) => join(folder, name));
    const port = await freePort();
    execFileSync('/usr/bin/python3', ['-c', FILL_DATABASE, database], { input: JSON.stringify(PAGES) });
    writeFileSync(settings, JSON.stringify(settingsFor(port, database)));
    const env = { SEARX_SETTINGS_PATH: settings, LANG: 'C.UTF-8' };
    searx = spawn(SEARX, { cwd: folder, env, stdio: ['ignore', 'ignore', 'pipe'] });
    let log = '';
    searx.stderr.on('data', (chunk) => (log += chunk));
    src = `http://127.0.0.1:${port}`;
    const isUp = () => fetch(`${src}/robots.txt`).then(Boolean, () => false);
    for (const deadline = Date.now() + 90_000; !(await isUp()); await delay(200)) {
      assert.ok(searx.exitCode === null && Date.now() < deadline, `searx did not start:\n${log}`);
    }
  });

  after(() => {
    searx?.kill();
    if (folder) rmSync(folder, { recursive: true });
  });

  it('pages through every result once, in pages of its own size, with no total', async () => {
    const { search } = await open('searxng', { src, culture: 'zh-Hant-TW', safeSearch: 'strict' });
    const pages = [];
    for (const pageIndex of [0, 1, 2]) pages.push(await search('kite', { pageIndex, pageSize: 8 }));
    assert.deepEqual(
      pages.map(({ results, hasMore, total }) => [results.length, hasMore, total]),
      [
        [8, true, undefined],
        [8, true, undefined],
        [7, false, undefined],
      ],
    );
    assert.equal(new Set(pages.flatMap(titles)).size, 23);
    assert.deepEqual(marked(pages[0].results[0], 'description'), ['kite']);
  });

  it('has no results, and no error, when nothing matches', async () => {
    const { results, hasMore, notices } = await (await open('searxng', { src })).search('zzyzx');
    assert.deepEqual([results, hasMore, notices], [[], false, []]);
  });

  it('keeps to the scope, although this engine ignores site:', async () => {
    const { search } = await open('searxng', { src, site: 'kites.example/docs' });
    assert.deepEqual(titles(await search('balloon')), ['Red balloon', 'Toy balloon']);
  });

  it('passes to the engine as words what searx would take as commands', async () => {
    const { search } = await open('searxng', { src });
    // searx takes each command out of the query, so a word that arrives was not one.
    for (const [query, received] of [
      ['echo !pg ?pg :de <3', 'echo pg pg de 3'],
      ['echo "a !pg :de <3 b"', 'echo "a pg de 3 b"'],
      ['echo !!pg & 大学 #1', 'echo pg 大学 "#1"'],
      ['random int', '"random" int'],
    ]) {
      const [title] = titles(await search(query));
      assert.equal(Buffer.from(title, 'hex').toString(), received);
    }
  });

  it('quotes the error that searx gives', async () => {
    const { search } = await open('searxng', { src: `${src}/search?time_range=never` });
    await assert.rejects(search('kite'), /400.*The service said: ".*time_range/);
  });
});
