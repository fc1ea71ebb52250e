import { MOST_SECTIONS } from '../limits.js';
import type { SearchHit, SectionHit } from '../types.js';
import { bestSections } from './page-judge.js';
import type { PageMatches } from './page-matches.js';
import type { SectionText } from './page-texts.js';
import { hashOf } from './section-address.js';
import { createHit, markAll, snippetOf, type Source } from './snippet.js';

function firstWithProse(texts: readonly SectionText[], sections: readonly number[]): number | undefined {
  return sections.toSorted((a, b) => a - b).find((at) => texts[at]!.text.length > texts[at]!.titleLength);
}

/** A page as a result. It is quoted from its best section, and lists the best ones that have an address. */
export function createPageHit(matches: PageMatches, document: number): SearchHit {
  const { site, terms } = matches;
  const { corpus, body: column, names } = site;
  if (!column || !names) return createHit(corpus, document, terms);
  const page = site.pages[document]!;
  const texts = page.texts.sections;
  const best = bestSections(matches, document);
  const { bodyStarts } = page;

  /** A section's text, without the title that it starts with. */
  function proseOf(section: number): Source {
    const { text, titleLength } = texts[section]!;
    const tokens = page.body.subarray(bodyStarts[section], bodyStarts[section + 1]);
    if (text[titleLength] !== ' ') return { column: column!, tokens, text: () => text };
    const titleWords = corpus.vocabulary.tokenize(text.slice(0, titleLength)).length;
    return { column: column!, tokens: tokens.subarray(titleWords), text: () => text.slice(titleLength) };
  }

  /** Several names in a row, such as `-q` and `--quiet`, share the text after the last. */
  function explained(section: number): number {
    const isBare = (at: number): boolean => texts[at]!.text.length === texts[at]!.titleLength;
    while (isBare(section) && section + 1 < texts.length) section++;
    return section;
  }

  function sectionHit(section: number): SectionHit {
    const { title } = texts[section]!;
    const titleSource = { column: column!, tokens: corpus.vocabulary.tokenize(title), text: () => title };
    const description = snippetOf(corpus, [proseOf(explained(section))], terms);
    return {
      url: page.facts.url + hashOf(texts, section),
      title,
      titleRanges: markAll(corpus, titleSource, terms).ranges,
      description: description.text,
      descriptionRanges: description.ranges,
    };
  }

  const listed = new Map<string, number>();
  for (const section of best) {
    if (!texts[section]!.title || listed.size === MOST_SECTIONS) continue;
    const hash = hashOf(texts, section);
    // The top of the page is the result itself.
    if (hash !== '#' && !listed.has(hash)) listed.set(hash, section);
  }
  // A page that is named by the query says what it is about where it first speaks of it.
  const quoted = matches.isNamedBy(document) ? firstWithProse(texts, best) : best[0];
  const narrow = (source: Source): Source | undefined => {
    if (source.column !== column) return undefined;
    return texts.length ? proseOf(explained(quoted ?? 0)) : undefined;
  };
  return { ...createHit(corpus, document, terms, narrow), sections: [...listed.values()].map(sectionHit) };
}
