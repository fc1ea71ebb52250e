import { DataboundError } from './errors.js';

export class UnknownIdError extends DataboundError {
  constructor(
    attribute: string,
    readonly id: string,
  ) {
    super(
      'unknown-id',
      `${attribute}="${id}" matches no element. Check the spelling, or add id="${id}" to the one you mean.`,
    );
  }
}

/** Finds an id in the element's own root, then in the roots around it. */
export function findById(from: Element, id: string): Element | undefined {
  const root = from.getRootNode() as Partial<ShadowRoot>;
  return root.getElementById?.(id) ?? (root.host && findById(root.host, id));
}

/** Like `findById`, with an error that names the attribute which holds the id. */
export function requireById(from: Element, attribute: string, id: string): Element {
  const found = findById(from, id);
  if (found) return found;
  throw new UnknownIdError(attribute, id);
}

/** Calls back once an element with this id is added. Returns a function that stops waiting. */
export function watchForId(from: Element, id: string, onFound: () => void): () => void {
  const observer = new MutationObserver(() => findById(from, id) && onFound());
  observer.observe(from.getRootNode(), { childList: true, subtree: true, attributeFilter: ['id'] });
  return () => observer.disconnect();
}

/** The nearest value of an inherited attribute such as `lang`, across shadow roots. */
export function inheritedAttribute(from: Element, name: string): string | undefined {
  const { host } = from.getRootNode() as Partial<ShadowRoot>;
  return (
    from.closest(`[${name}]`)?.getAttribute(name) ??
    (host instanceof Element ? inheritedAttribute(host, name) : undefined)
  );
}

/** The focused element as seen from the root that holds `node`. */
export function focusedNear(node: Node): HTMLElement | null {
  return ((node.getRootNode() as Partial<Document>).activeElement ?? null) as HTMLElement | null;
}

/**
 * Waits out the HTML parser, before which an element's children and ids may be incomplete, and the
 * page's module scripts, which may have templates, functions or settings to give.
 */
export function whenParsed(page: Document): Promise<unknown> | undefined {
  if (page.readyState === 'complete') return undefined;
  // The state is `interactive` both before and after the event. Only the timing tells which.
  const [timing] = (page.defaultView?.performance.getEntriesByType('navigation') ??
    []) as PerformanceNavigationTiming[];
  if (page.readyState !== 'loading' && timing?.domContentLoadedEventStart !== 0) return undefined;
  return new Promise((resolve) => {
    page.addEventListener('DOMContentLoaded', resolve);
    // A page that is stopped while it loads never raises that event.
    page.addEventListener('readystatechange', () => page.readyState === 'complete' && resolve(page));
  });
}

/** `auto.js` keeps a promise under this key while it fetches tags that depend on one another. */
export const DEFINING = Symbol.for('databound.defining');

export interface DefiningPage extends Document {
  [DEFINING]?: Promise<unknown>;
}

/** What an element waits for before it reads its markup, if anything. */
export const whenMarkupIsReady = (page: DefiningPage): Promise<unknown> | undefined =>
  whenParsed(page) ?? page[DEFINING];
