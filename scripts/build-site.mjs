// Writes the site to site/, as static files that work under any base path. It needs a built dist/.
import { join } from 'node:path';
import { root } from './lib/project.mjs';
import { buildSite } from './website/site.mjs';

const { pages } = await buildSite(join(root, 'site'));
console.log(`Wrote ${pages.length} pages to site/.`);
