// Writes dist/: the module bundle, the classic script, and dist/lib with its types for bundlers.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { binOf, root, run } from './lib/project.mjs';

function bundle(format, fileName, output = {}) {
  return build({
    root,
    configFile: false,
    logLevel: 'warn',
    build: {
      emptyOutDir: false,
      target: 'es2022',
      lib: { entry: 'src/index.ts', name: 'Databound', formats: [format], fileName: () => fileName },
      rolldownOptions: { output: { minify: true, ...output } },
    },
  });
}

rmSync(join(root, 'dist'), { recursive: true, force: true });
run(process.execPath, [binOf('typescript', 'tsc')]);
await bundle('es', 'databound.js', { chunkFileNames: 'chunks/[name]-[hash].js' });
await bundle('iife', 'databound.global.js');
