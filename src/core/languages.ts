// The languages that the page has asked for by its `lang` attributes.
import { renderAgain } from './config.js';
import { warn } from './diagnostics.js';
import { languageCodeOf } from './language-code.js';
import { loadLanguage } from './load-language.js';
import { inheritedAttribute } from './lookup.js';
import type { Translator } from './translator.js';
import { memoize } from './values.js';

/** After this long, English serves a visitor better than an empty page. */
const LONGEST_WAIT_MS = 3000;

interface Language {
  /** There is none if the file could not be loaded. */
  translate?: Translator;
  loading?: Promise<void>;
}

const languages = new Map<string, Language>();
const codeOf = memoize((lang) => languageCodeOf(lang) ?? '');
let observer: MutationObserver | undefined;

export const langOf = (element: Element): string => inheritedAttribute(element, 'lang') ?? '';

export const translatorOf = (lang: string): Translator | undefined => languages.get(codeOf(lang))?.translate;

/** The `lang` of a word in a row changes with every page, and must start no render. */
function changesLanguage({ target, oldValue }: MutationRecord): unknown {
  const element = target as Element;
  const mayHoldTexts = element.shadowRoot ?? element.matches(':root, [data-x], :has([data-x])');
  return mayHoldTexts && element.getAttribute('lang') !== oldValue;
}

function watchLanguage(element: Element): void {
  observer ??= new MutationObserver((changes) => changes.some(changesLanguage) && renderAgain());
  for (const root of [element.ownerDocument, element.getRootNode()])
    observer.observe(root, { subtree: true, attributeFilter: ['lang'], attributeOldValue: true });
}

async function load(language: Language, code: string, element: Element): Promise<void> {
  const arrival = loadLanguage(code).then((translate) => {
    language.translate = translate;
    const isLate = !language.loading;
    if (isLate) renderAgain();
  });
  try {
    await new Promise((resolve, reject) => {
      arrival.then(resolve, reject);
      setTimeout(reject, LONGEST_WAIT_MS);
    });
  } catch {
    warn(element, 'load-failed', `languages/${code}.js did not load, so the texts are in English.`);
  }
  language.loading = undefined;
}

/** Loads the element's language, and follows changes of it. There is a promise only while that takes time. */
export function whenTranslated(element: Element): Promise<void> | undefined {
  const code = codeOf(langOf(element));
  watchLanguage(element);
  if (code && !languages.has(code)) {
    const language: Language = {};
    languages.set(code, language);
    language.loading = load(language, code, element);
  }
  return languages.get(code)?.loading;
}
