import { languageCodeOf } from '../core/language-code.js';
import { loadLanguage } from '../core/load-language.js';
import { inheritedAttribute } from '../core/lookup.js';
import { requestEarly } from './early-request.js';
import { watchCustomElements } from './watch.js';

// The build fills these in: all the chunks that each tag needs, and the one that checks a page for mistakes.
declare const CHUNKS_BY_TAG: Readonly<Record<string, readonly string[]>>;
declare const CHECKER_CHUNK: string;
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

/** Long enough for another library to define its own `x-` tags. */
const SPELLING_DELAY_MS = 1000;

const suspectTags = new Set<string>();

/** Our elements check the page around them, but a page whose only tag is misspelt has none of those. */
function checkSpelling(element: Element): void {
  const tag = element.localName;
  if (!tag.startsWith('x-') || suspectTags.has(tag)) return;
  suspectTags.add(tag);
  setTimeout(async () => {
    if (customElements.get(tag) || !element.isConnected) return;
    // The page works without its warnings, so a failure is nothing to report.
    const checker = await import(/* @vite-ignore */ `./chunks/${CHECKER_CHUNK}.js`).catch(() => undefined);
    checker?.checkPage(element.getRootNode());
  }, SPELLING_DELAY_MS);
}

export function defineOnSight(): void {
  const requested = new Set<string>();
  watchCustomElements((element) => {
    const tag = element.localName;
    if (customElements.get(tag)) return;
    if (!chunksByTag.has(tag)) return checkSpelling(element);
    if (!requested.has(tag)) void define(tag);
    requested.add(tag);
    loadLanguageEarly(element);
    void requestEarly(element);
  });
}
