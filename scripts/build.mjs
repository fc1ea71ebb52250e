// Writes dist/: auto.js, the module bundle, the classic script, and dist/lib with its types for bundlers.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeEditorData } from './api/api.mjs';
import { bundle, LOADS_IN_NODE } from './lib/bundle.mjs';
import { bundleAll } from './lib/bundle-all.mjs';
import { bundleAuto } from './lib/bundle-auto.mjs';
import { inlineDecorators } from './lib/inline-decorators.mjs';
import { writeLanguages } from './lib/languages.mjs';
import { minifyStyleLiterals } from './lib/minify-styles.mjs';
import { binOf, root, run } from './lib/project.mjs';
import { writeThemes } from './lib/themes.mjs';

rmSync(join(root, 'dist'), { recursive: true, force: true });
run(process.execPath, [binOf('typescript', 'tsc')]);

const lib = join(root, 'dist/lib');
for (const file of readdirSync(lib, { recursive: true }).filter((name) => name.endsWith('.js'))) {
  const path = join(lib, file);
  writeFileSync(path, minifyStyleLiterals(inlineDecorators(readFileSync(path, 'utf8'), file), file));
}

await bundleAuto();
await bundleAll();
await bundle('dist/lib/index.js', {
  fileName: 'databound.global.js',
  format: 'iife',
  resolve: LOADS_IN_NODE,
});

await writeLanguages();
writeThemes(join(root, 'dist/themes'));
writeEditorData(join(root, 'dist'));
