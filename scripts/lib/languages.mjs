// dist/languages/CODE.js, and how the bundles in dist/ find those files.
import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { build } from 'vite';
import { root } from './project.mjs';

export const languageCodes = () =>
  readdirSync(join(root, 'src/languages')).map((file) => file.replace(/\.ts$/, ''));

/** One file that imports nothing, under a name that can be known without a table. */
function writeLanguage(code) {
  const entry = join(root, `dist/lib/languages/${code}.entry.js`);
  const source = `
    import { createTranslator } from '../core/translator.js';
    import translations from './${code}.js';
    export default createTranslator('${code}', translations);`;
  return build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [
      {
        name: 'language-entry',
        resolveId: (id) => (id === entry ? id : undefined),
        load: (id) => (id === entry ? source : undefined),
      },
    ],
    build: {
      emptyOutDir: false,
      target: 'es2022',
      lib: { entry, formats: ['es'], fileName: () => `languages/${code}.js` },
      rolldownOptions: { output: { minify: true } },
    },
  });
}

/** Needs dist/lib. */
export const writeLanguages = () => Promise.all(languageCodes().map(writeLanguage));

/** Stands for the way to dist/languages/, until it is known which chunk the loader is in. */
const FOLDER = '__LANGUAGES_FOLDER__';

const MODULE_LOADER = `
  export const loadLanguage = async (code) =>
    (await import(/* @vite-ignore */ ${FOLDER} + code + '.js')).default;`;

// `currentScript` is only set while the script first runs.
const CLASSIC_LOADER = `
  const script = globalThis.document?.currentScript?.src;
  export const loadLanguage = async (code) =>
    (await import(/* @vite-ignore */ new URL(${FOLDER} + code + '.js', script).href)).default;`;

/** A Vite plugin that has a bundle import dist/languages/CODE.js directly, and carry no language itself. */
export const languagesBeside = (format) => ({
  name: 'languages-beside',
  load(id) {
    if (!id.endsWith('/core/load-language.js')) return undefined;
    return format === 'es' ? MODULE_LOADER : CLASSIC_LOADER;
  },
  renderChunk(code, { fileName }) {
    if (!code.includes(FOLDER)) return undefined;
    const path = posix.relative(posix.dirname(fileName), 'languages');
    return code.replaceAll(FOLDER, JSON.stringify(`${path.startsWith('.') ? '' : './'}${path}/`));
  },
});
