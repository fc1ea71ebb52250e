import { languageCodeOf } from '../core/language-code.js';
import { loadLanguage } from '../core/load-language.js';
import { DEFINING, inheritedAttribute, type DefiningPage } from '../core/lookup.js';
import { checkSpelling } from './check-spelling.js';
import { requestEarly } from './early-request.js';
import { watchCustomElements } from './watch.js';

/** The build fills this in: all the chunks that each tag needs. */
declare const CHUNKS_BY_TAG: Readonly<Record<string, readonly string[]>>;
const chunksByTag = new Map(Object.entries(CHUNKS_BY_TAG));

/** Imports a tag's files side by side, where one import would find them one after another. */
async function define(tag: string): Promise<void> {
  try {
    await Promise.all(chunksByTag.get(tag)!.map((name) => import(/* @vite-ignore */ `./chunks/${name}.js`)));
  } catch (error) {
    console.error(`<${tag}>: its code did not load: ${error}. Serve chunks/ beside auto.js. [load-failed]`);
  }
}

const HAS_NO_TEXTS = /^x-(repeater|data-source|field|parameter)$/;

/** The element's own import then finds the language there, and reports it if it failed. */
function loadLanguageEarly(element: Element): void {
  const code = languageCodeOf(inheritedAttribute(element, 'lang') ?? '');
  if (code && !HAS_NO_TEXTS.test(element.localName)) loadLanguage(code).catch(() => {});
}

/** A browser takes as long to open its storage as to load the search's code. This has it start, and creates nothing. */
async function wakeStorage(): Promise<void> {
  try {
    await indexedDB.databases();
  } catch {
    // Where storage is forbidden, search works without it.
  }
}

const definitions = new Map<string, Promise<void>>();

/** A parameter cannot read a control that is not defined, and its list would first fetch or show the wrong records. */
function holdUntilDefined(page: DefiningPage): void {
  // A microtask later, the tags around the parameter have been seen too.
  page[DEFINING] ??= Promise.resolve()
    .then(() => Promise.all(definitions.values()))
    .then(() => (page[DEFINING] = undefined));
}

export function defineOnSight(): void {
  watchCustomElements((element) => {
    const tag = element.localName;
    if (element.matches('x-parameter[control]')) holdUntilDefined(document);
    if (customElements.get(tag)) return;
    if (!chunksByTag.has(tag)) return checkSpelling(element);
    if (!definitions.has(tag)) definitions.set(tag, define(tag));
    loadLanguageEarly(element);
    if (element.hasAttribute('sitemap')) void wakeStorage();
    void requestEarly(element);
  });
}
