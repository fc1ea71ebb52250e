import { guard } from 'lit/directives/guard.js';
import { html, nothing } from 'lit/html.js';
import type { ItemContainer, ItemType } from '../../../base/item-container.js';
import { defineMessages } from '../../../core/messages.js';
import type { RichText } from '../../../core/rich-text.js';
import { format } from '../../../format/format.js';
import type { SearchResponse, SearchResult, SearchSection } from '../../../search/types.js';
import { litTemplate } from '../../../template/lit-template.js';
import type { Template } from '../../../template/template.js';
import type { SearchResults } from './results.js';

/** The item of the `status` slot. `first` and `last` are the page's positions, from 1. */
export interface SearchStatus extends SearchResponse {
  first: number;
  last: number;
}

/** The item of the `suggestion` slot. It has a `url` only with `sync-url`. */
export interface SearchSuggestion {
  query: string;
  url: string | undefined;
}

export const text = defineMessages({
  searchStatus: 'Results {first}–{last} of {total} for “{query}”',
  searchStatusOne: '1 result for “{query}”',
  searchStatusEstimate: 'Results {first}–{last} of about {total} for “{query}”',
  searchStatusNoTotal: 'Results {first}–{last} for “{query}”',
  searchNoResults: 'No results for “{query}”.',
  searchDidYouMean: 'Did you mean:',
  searchAsTyped: 'Search for “{query}” instead',
  searching: 'Searching…',
  searchIndexing: 'Preparing the search…',
});

const providerOf = ({ list }: ItemContainer): SearchResults['link']['provider'] =>
  (list.environment.element as SearchResults).link.provider;

const cultureOf = ({ list }: ItemContainer): string | undefined => list.environment.culture;

export const rich = (value: RichText): unknown => guard([value.signature], value.build!);

/** An address as people read it, without its scheme and percent signs. */
export function readable(url: string): string {
  const short = url.replace(/^https?:\/\//, '');
  try {
    return decodeURI(short);
  } catch {
    return short;
  }
}

/** A result's sections, but for its top heading, which only says the title again. */
export function ownSections({ title, sections = [] }: SearchResult): SearchSection[] {
  return sections.filter((section) => section.title !== title);
}

/** The description is often quoted from one of the sections, and need not show twice. */
export function ownDescription(result: SearchResult): RichText | undefined {
  const { description, marked } = result;
  const isRepeated = ownSections(result).some((section) => section.marked.description.text === description);
  return description && !isRepeated ? marked.description : undefined;
}

function textView(description: RichText | undefined): unknown {
  return description?.text ? html`<p class="x-result-text" dir="auto">${rich(description)}</p>` : nothing;
}

function sectionView({ url, marked }: SearchSection): unknown {
  return html`<li><a href=${url} dir="auto">${rich(marked.title)}</a> ${textView(marked.description)}</li>`;
}

function itemView(result: SearchResult): unknown {
  const { url, title, marked } = result;
  const sections = ownSections(result);
  const name = title ? rich(marked.title) : readable(url);
  return html`<div class="x-result-title" dir="auto">${url ? html`<a href=${url}>${name}</a>` : name}</div>
    ${url && title ? html`<div class="x-result-url">${readable(url)}</div>` : nothing}
    ${textView(ownDescription(result))}
    ${
      sections.length
        ? html`<ul class="x-result-sections">
            ${sections.map(sectionView)}
          </ul>`
        : nothing
    }`;
}

function statusView({ query, first, last, total, totalIsExact }: SearchStatus, item: ItemContainer): unknown {
  const number = (value: number): string => format(value, 'n0', { culture: cultureOf(item) });
  const exact = total === 1 ? 'searchStatusOne' : 'searchStatus';
  const inexact = total > last ? 'searchStatusEstimate' : 'searchStatusNoTotal';
  const values = { query, first: number(first), last: number(last), total: number(total) };
  return html`<p class="x-status">${text(cultureOf(item), totalIsExact ? exact : inexact, values)}</p>`;
}

function suggestionView({ query, url }: SearchSuggestion, item: ItemContainer): unknown {
  return html`${item.index ? nothing : text(cultureOf(item), 'searchDidYouMean')}
  ${
    url
      ? html`<a href=${url} data-command="search">${query}</a>`
      : html`<button type="button" data-command="search">${query}</button>`
  }`;
}

function emptyView(_: unknown, item: ItemContainer): unknown {
  return html`<p class="x-status">
    ${text(cultureOf(item), 'searchNoResults', { query: providerOf(item)?.response?.query })}
  </p>`;
}

function loadingView(_: unknown, item: ItemContainer): unknown {
  const progress = providerOf(item)?.progress;
  return html`<p class="x-message x-searching">
    ${
      progress === undefined
        ? text(cultureOf(item), 'searching')
        : html`<label
            >${text(cultureOf(item), 'searchIndexing')} <progress value=${progress}></progress
          ></label>`
    }
  </p>`;
}

export const RESULT_TEMPLATES: Partial<Record<ItemType, Template>> = {
  item: litTemplate(itemView),
  status: litTemplate(statusView),
  suggestion: litTemplate(suggestionView),
  empty: litTemplate(emptyView),
  loading: litTemplate(loadingView),
};
