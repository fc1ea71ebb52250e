import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';
import { promisify } from 'node:util';
import { root } from '../../scripts/lib/project.mjs';

/** One for each element: its tag without `x-`. */
export const SUBPATHS = readdirSync(join(root, 'src/define'))
  .map((file) => file.replace('.ts', ''))
  .filter((name) => !name.startsWith('register'));

/** A folder outside the checkout, until the file's tests end. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'databound-'));
  after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** Resolves to what a command prints, or rejects with that in the message. */
export async function runIn(cwd, command, ...args) {
  const shell = process.platform === 'win32' && command === 'npm';
  try {
    return (await promisify(execFile)(command, args, { cwd, shell })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}
