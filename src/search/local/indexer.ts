// What it takes to index pages and to store them. A return visit to a site that has not changed never loads it.
export { indexPage } from './indexed-page.js';
export { pack } from './pack.js';
export { readPage } from './read-page.js';
