import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from 'lightningcss';
import { root } from './project.mjs';

const SOURCE = join(root, 'src/themes');

/** Writes each theme as one minified file, with the parts that it imports. */
export function writeThemes(folder) {
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(SOURCE).filter((file) => file.endsWith('.css')))
    writeFileSync(join(folder, name), bundle({ filename: join(SOURCE, name), minify: true }).code);
}
