// Builds, then runs every benchmark in bench/, or those named: `npm run bench -- table view`.
// Options go on to the one benchmark that is named: `npm run bench -- search --data PATH`.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ensurePackages, root, run } from './lib/project.mjs';

const all = readdirSync(join(root, 'bench')).flatMap((file) => /^(.+)\.bench\.mjs$/.exec(file)?.[1] ?? []);
const given = process.argv.slice(2);
const firstOption = given.findIndex((argument) => argument.startsWith('--'));
const options = firstOption < 0 ? [] : given.splice(firstOption);
const stray = given.find((name) => !all.includes(name));
if (stray) {
  console.error(`There is no benchmark "${stray}". The benchmarks are: ${all.join(', ')}.`);
  process.exit(1);
}

if (options.length && given.length !== 1) {
  console.error('Options belong to one benchmark. Name it first: npm run bench -- table --rounds 4');
  process.exit(1);
}

ensurePackages();
run(process.execPath, ['scripts/build.mjs']);
for (const name of given.length ? given : all) {
  console.log(`\n## ${name}\n`);
  run(process.execPath, ['--expose-gc', `bench/${name}.bench.mjs`, ...options]);
}
