// Installs what is missing, builds the package and the site, and serves the site.
import { join } from 'node:path';
import { ensurePackages, root, run } from './lib/project.mjs';
import { serve } from './lib/static-server.mjs';

ensurePackages();
run(process.execPath, ['scripts/build.mjs']);
run(process.execPath, ['scripts/build-site.mjs']);
const site = join(root, 'site');
const { url } = await serve(site, { port: Number(process.env.PORT ?? 8000) }).catch(() => serve(site));
console.log(`The site is at ${url}/`);
