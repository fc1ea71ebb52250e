import { guard } from 'lit/directives/guard.js';
import { html, nothing } from 'lit/html.js';
import type { RichText } from '../../../core/rich-text.js';
import type { SearchResult, SearchSection } from '../../../search/types.js';
import { litTemplate } from '../../../template/lit-template.js';
import { ownDescription, ownSections, readable, rich } from '../results/templates.js';

export { hitStyles } from './hits.styles.js';

/** A snippet has one line, so the text before its first match is cut to about so many characters. */
const LONG_LEAD_IN = /^.{20,}\s(?=.{30,}$)/s;

function markedWords({ build }: RichText): string[] {
  return Array.from((build!() as ParentNode).querySelectorAll('mark'), (mark) =>
    mark.textContent.toLowerCase(),
  );
}

/** Whether Enter should lead to a section. It leads to the page if the page's own title says as much. */
function isBetterThanPage(section: SearchSection, page: SearchResult): boolean {
  const inTitle = markedWords(page.marked.title);
  const addsToTitle = markedWords(section.marked.title).some((word) => !inTitle.includes(word));
  return section === page.sections?.[0] && (addsToTitle || !inTitle.length);
}

function withShortLeadIn({ build }: RichText): Node {
  const snippet = build!();
  const leadIn = snippet.firstChild as Text;
  if (leadIn.nextSibling) leadIn.data = leadIn.data.replace(LONG_LEAD_IN, '… ');
  return snippet;
}

function snippetView(description: RichText | undefined): unknown {
  if (!description?.text) return nothing;
  return html`<small dir="auto"
    >${guard([description.signature], () => withShortLeadIn(description))}</small
  >`;
}

function sectionView({ url, marked }: SearchSection, isBest: boolean): unknown {
  return html`<a class="x-hit x-hit-section" href=${url} ?data-best=${isBest}>
    <span dir="auto">${rich(marked.title)}</span> ${snippetView(marked.description)}
  </a>`;
}

function itemView(result: SearchResult): unknown {
  const { url, title, marked } = result;
  return html`<a class="x-hit x-hit-page" href=${url || nothing}>
      <span dir="auto" data-title>${title ? rich(marked.title) : readable(url)}</span>
      ${snippetView(ownDescription(result))}
    </a>
    ${ownSections(result).map((section) => sectionView(section, isBetterThanPage(section, result)))}`;
}

/** Every other slot has the default of `<x-search-results>`. */
export const DIALOG_TEMPLATES = { item: litTemplate(itemView) };
