import { join } from 'node:path';
import { build } from 'vite';
import { languagesBeside } from './languages.mjs';
import { licenceNotices } from './licences.mjs';
import { root } from './project.mjs';

/** A classic script is decoded as its page is, which need not be as UTF-8. */
const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_, files) {
    const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(files)) file.code &&= file.code.replace(/[\x80-\uffff]/g, escape);
  },
};

/** Bundles and minifies one module of dist/lib. */
export async function bundle(entry, { format = 'es', fileName, write = true, resolve }) {
  const splitting = {
    chunkFileNames: 'chunks/[name]-[hash].js',
    // One file for all that loads at once. Lazy parts import it and not the entry, which a page may
    // have loaded under another address, such as `databound.js?v=2`.
    codeSplitting: { groups: [{ name: 'core', tags: ['$initial'], test: (id) => id !== join(root, entry) }] },
  };
  const [{ output }] = await build({
    root,
    configFile: false,
    logLevel: 'warn',
    resolve,
    plugins: [licenceNotices, languagesBeside(format), format === 'iife' && asciiOnly],
    build: {
      write,
      emptyOutDir: false,
      target: 'es2022',
      lib: { entry, name: 'Databound', formats: [format], fileName: () => fileName },
      rolldownOptions: {
        output: { minify: true, comments: { annotation: false }, ...(format === 'es' && splitting) },
      },
    },
  });
  return output;
}

/** Lit's builds for Node run in a browser too, so with them a bundle can be imported anywhere. */
export const LOADS_IN_NODE = {
  alias: [
    { find: '@lit-labs/ssr-dom-shim', replacement: join(root, 'scripts/lib/dom-shim.mjs') },
    {
      find: /^@lit\/reactive-element$/,
      replacement: join(root, 'node_modules/@lit/reactive-element/node/reactive-element.js'),
    },
    {
      find: /^@lit\/reactive-element\/(.+)/,
      replacement: join(root, 'node_modules/@lit/reactive-element/node/$1'),
    },
    { find: /^lit-html$/, replacement: join(root, 'node_modules/lit-html/node/lit-html.js') },
    // Or a directive would bring a second lit-html, whose policy Trusted Types refuse.
    { find: /^lit-html\/(.+)/, replacement: join(root, 'node_modules/lit-html/node/$1') },
  ],
};
