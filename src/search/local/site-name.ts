import type { PageRecord } from './read-page.js';

type Titled = Pick<PageRecord, 'title' | 'headings'>;

const SEPARATOR = ' (?:[-–—|·•»«/]|::) ';

/** The two places for a site's name. */
const SIDES = [`^(?<rest>.*)${SEPARATOR}(?<part>.*)`, `^(?<part>.*?)${SEPARATOR}(?<rest>.*)`].map(
  (source) => new RegExp(source),
);

/** The text that several and more than half of the entries are. */
function majorityOf(texts: string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return [...counts].find(([, count]) => count > 1 && count > texts.length / 2)?.[0];
}

/** The pages' titles without the name of the site, which is the end or the start that most of them share. */
export function withoutSiteName(pages: readonly Titled[]): string[] {
  for (const side of SIDES) {
    const parts = pages.map(({ title }) => side.exec(title)?.groups ?? { part: title });
    const name = majorityOf(parts.map(({ part }) => part!));
    if (name === undefined) continue;
    const titles = pages.map(({ title, headings: [heading] }, at) => {
      const { part, rest } = parts[at]!;
      // What the page's own heading says too is no decoration: "Kites – Part 1".
      return part === name && heading !== title ? rest || heading || title : title;
    });
    // The name may have a separator of its own.
    if (titles.some((title, at) => title !== pages[at]!.title))
      return withoutSiteName(pages.map(({ headings }, at) => ({ headings, title: titles[at]! })));
  }
  return pages.map(({ title }) => title);
}
