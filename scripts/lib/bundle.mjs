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

/** Bundles and minifies one module of dist/lib. `groups` are Rolldown's: modules that share a chunk. */
export async function bundle(
  entry,
  { format = 'es', fileName, write = true, resolve, define, groups, plugins = [] },
) {
  const splitting = { chunkFileNames: 'chunks/[name]-[hash].js', codeSplitting: { groups } };
  const [{ output }] = await build({
    root,
    configFile: false,
    logLevel: 'warn',
    resolve,
    define,
    plugins: [...plugins, licenceNotices, languagesBeside(format), format === 'iife' && asciiOnly],
    build: {
      write,
      emptyOutDir: false,
      target: 'es2022',
      lib: { entry, name: 'Databound', formats: [format], fileName: () => fileName },
      rolldownOptions: {
        // A chunk group may hold a module that others load on first use.
        checks: { ineffectiveDynamicImport: !groups },
        preserveEntrySignatures: 'allow-extension',
        output: { minify: true, comments: { annotation: false }, ...(format === 'es' && splitting) },
      },
    },
  });
  return output;
}

/** A chunk group of these modules of dist/lib, with whatever they import that no earlier group has. */
export function groupOf(name, modules) {
  const ids = modules.map((module) => join(root, `dist/lib/${module}.js`));
  return { name, test: (id) => ids.includes(id) };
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
