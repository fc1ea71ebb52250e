/** The build fills this in. */
declare const CHECKER_CHUNK: string;

/** Long enough for another library to define its own `x-` tags. */
const SPELLING_DELAY_MS = 1000;

const suspectTags = new Set<string>();

/** Our elements check the page around them, but a page whose only tag is misspelt has none of those. */
export function checkSpelling(element: Element): void {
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
