import { languageCodeOf } from '../core/language-code.js';
import { loadLanguage } from '../core/load-language.js';
import { inheritedAttribute } from '../core/lookup.js';
import { requestEarly } from './early-request.js';
import { watchCustomElements } from './watch.js';

/** The build fills this in: for each tag, the names of all the chunks that it needs. */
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

export function defineOnSight(): void {
  const requested = new Set<string>();
  watchCustomElements((element) => {
    const tag = element.localName;
    if (!chunksByTag.has(tag) || customElements.get(tag)) return;
    if (!requested.has(tag)) void define(tag);
    requested.add(tag);
    loadLanguageEarly(element);
    void requestEarly(element);
  });
}
