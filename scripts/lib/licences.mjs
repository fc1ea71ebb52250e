// The bundles hold other people's code, whose licences ask for their notices to go with it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const LICENCES_FILE = 'third-party-licenses.txt';

function readPackage(folder) {
  const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((candidate) => /^licen[cs]e/i.test(candidate));
  if (!file) throw new Error(`${name} is bundled, but has no licence file to ship with it.`);
  const text = readFileSync(join(folder, file), 'utf8').trim();
  const [copyright] = text.match(/Copyright (\(c\) |\d{4}).*/) ?? [];
  return { name, license, text, copyright };
}

function packagesIn(chunks) {
  const ids = chunks.flatMap(({ moduleIds }) => moduleIds).filter((id) => !id.startsWith('\0'));
  const folders = ids.flatMap((id) => id.match(/.*\/node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []);
  return [...new Set(folders)].sort().map(readPackage);
}

/** A Vite plugin that heads each file with the notices of the packages in it, and writes their full texts. */
export const licenceNotices = {
  name: 'licence-notices',
  generateBundle(_, files) {
    const chunks = Object.values(files).filter(({ type }) => type === 'chunk');
    for (const chunk of chunks) {
      const lines = packagesIn([chunk]).map(({ name, license, copyright }) =>
        [`${name} (${license})`, copyright].filter(Boolean).join(' '),
      );
      if (lines.length) chunk.code = `/*! ${lines.join('\n')}\nSee ${LICENCES_FILE} */\n${chunk.code}`;
    }
    const source = packagesIn(chunks)
      .map(({ name, text }) => `${name}\n${'='.repeat(name.length)}\n\n${text}\n`)
      .join('\n\n');
    this.emitFile({ type: 'asset', fileName: LICENCES_FILE, source });
  },
};
