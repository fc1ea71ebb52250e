// Writes docs/reference.md and the list of public names from the source.
// A name that has gone stays on the list, and so fails the tests, unless `--breaking` is given.
import { writeFileSync } from 'node:fs';
import { readApi } from './api/api.mjs';
import { makeReference, REFERENCE_FILE } from './api/reference.mjs';
import { compareSurface, listSurface, readSurface, writeSurface } from './api/surface.mjs';

const api = readApi();
writeFileSync(REFERENCE_FILE, await makeReference(api));

const current = listSurface(api);
const { added, removed } = compareSurface(readSurface(), current);
const kept = process.argv.includes('--breaking') ? [] : removed;
writeSurface([...current, ...kept].sort());
console.log(
  `Wrote the reference. Public names: ${added.length} added, ${removed.length - kept.length} removed.`,
);
if (kept.length) {
  console.error(
    `\nThese public names are gone from the source:\n\n  ${kept.join('\n  ')}\n\n` +
      'Restore them or, for a breaking release, run: npm run update:api -- --breaking',
  );
  process.exitCode = 1;
}
