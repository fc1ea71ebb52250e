// The servers that are programs of their own, from Debian's packages.
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PYTHON = '/usr/bin/python3';
const here = (name) => join(import.meta.dirname, name);

/** Why a server's tests are skipped, if they are. With REQUIRE_SERVERS=1 they run, and so fail. */
function skipUnless(command, args, packages) {
  const isThere = process.env.REQUIRE_SERVERS === '1' || spawnSync(command, args).status === 0;
  return !isThere && `needs ${packages}`;
}

/** Runs a server until it prints its address, and gives a handler that passes requests on to it. */
async function run(commandIn) {
  const folder = mkdtempSync(join(tmpdir(), 'databound-server-'));
  const [command, args, env] = commandIn(folder);
  const child = spawn(command, args, { cwd: folder, env: { ...process.env, ...env } });
  let output = '';
  const address = await new Promise((resolve, reject) => {
    child.on('error', reject).on('exit', () => reject(new Error(`${command} stopped:\n${output}`)));
    child.stderr.on('data', (chunk) => (output += chunk));
    child.stdout.on('data', (chunk) => {
      const [found] = /http:\/\/127\.0\.0\.1:\d+(?=\s)/.exec((output += chunk)) ?? [];
      if (found) resolve(found);
    });
  });
  return {
    address,
    handle(incoming, response) {
      const { method, headers } = incoming;
      const passed = request(address + incoming.url, { method, headers }, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
      );
      incoming.pipe(passed.on('error', () => response.destroy()));
    },
    stop() {
      child.kill('SIGKILL');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

export const skipDjango = skipUnless(
  PYTHON,
  ['-c', 'import rest_framework, django_filters'],
  'python3-djangorestframework and python3-django-filters',
);

export const startDjango = (paging) => (records) =>
  run((folder) => [PYTHON, [here('django_shop.py'), paging, folder, JSON.stringify(records)]]);

export const skipRails = skipUnless(
  'ruby',
  ['-e', '%w[railties activerecord actionpack sqlite3 puma].each { |name| gem name }'],
  'ruby-railties, ruby-activerecord, ruby-actionpack, ruby-sqlite3 and puma',
);

export const startRails = (records) =>
  run((folder) => [
    'puma',
    ['--bind', 'tcp://127.0.0.1:0', '--environment', 'production', '--threads', '1:1', here('rails_shop.ru')],
    { FOLDER: folder, RECORDS: JSON.stringify(records) },
  ]);
