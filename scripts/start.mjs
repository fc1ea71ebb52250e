// Installs what is missing, builds, and serves the demo.
import { ensurePackages, root, run } from './lib/project.mjs';
import { serve } from './lib/static-server.mjs';

ensurePackages();
run(process.execPath, ['scripts/build.mjs']);
const { url } = await serve(root, { port: Number(process.env.PORT ?? 8000) }).catch(() => serve(root));
console.log(`The demo is at ${url}/`);
