import type { ReactiveController } from 'lit';
import { ItemContainer } from '../../../base/item-container.js';
import { adoptStyles } from '../../../base/styles/adopt.js';
import type { CommandAction } from '../../../binding/feature.js';
import { Region } from '../../../binding/outlet.js';
import { h, opensElsewhere, setAttribute } from '../../../core/dom.js';
import { focusedNear } from '../../../core/lookup.js';
import type { SearchResponse } from '../../../search/types.js';
import { scopeOf } from '../../../template/ownership.js';
import { Announcer } from '../announcer.js';
import { markStyles } from '../marks.styles.js';
import { Notices } from './notices.js';
import type { SearchResults } from './results.js';
import { resultsStyles } from './results.styles.js';
import { RESULT_TEMPLATES, type SearchStatus, type SearchSuggestion } from './templates.js';

/** The elements that hold the whole, the summary and the results. */
export type Frame = Record<'root' | 'summary' | 'list', HTMLElement>;

/** What `<x-search-results>` adds to a list: the status line, notices, suggestions and announcements. */
export class ResultsView implements ReactiveController {
  readonly templates = RESULT_TEMPLATES;
  readonly #host: SearchResults;
  readonly #status = new Region();
  readonly #suggestions = new Region();
  readonly #notices = new Notices(() => this.#host.link.provider?.session.engine?.searchAsTyped());
  readonly #summary = h(
    'div',
    {},
    this.#status.end,
    this.#notices.element,
    h('div', { class: 'x-suggestions' }, this.#suggestions.end),
  );
  readonly #announcer = new Announcer();
  #shown?: SearchResponse;
  #records: Record<'status' | 'suggestion', unknown[]> = { status: [], suggestion: [] };
  #announced?: SearchResponse;
  #root?: HTMLElement;
  #hadFocus = false;

  constructor(host: SearchResults) {
    this.#host = host;
    const search: CommandAction = ({ argument, dataItem }) => {
      const query = argument ?? (dataItem as Partial<SearchSuggestion> | undefined)?.query;
      host.link.provider?.go(query === undefined ? {} : { query, pageIndex: 0 }, 'refine');
    };
    host.addController(this);
    host.boundList.join({ commands: { search } });
    host.addEventListener('click', (event) => this.#onClick(event), { capture: true });
  }

  hostUpdate(): void {
    this.#hadFocus = this.#hasFocus;
  }

  hostUpdated(): void {
    // A suggestion or the retry button went away under the focus.
    if (this.#hadFocus && !this.#hasFocus) this.#root?.focus({ preventScroll: true });
  }

  render({ root, summary, list }: Frame): void {
    this.#root = root;
    const host = this.#host;
    const { regions, isLoading, hasData } = host.boundList;
    for (const styles of [resultsStyles, markStyles]) adoptStyles(host, styles);
    if (!summary.firstChild) summary.append(this.#summary, this.#announcer.region);

    const { items, status } = regions!;
    this.#giveRoles(list, items.rows);

    // While the next results load, the summary stays with the ones that are on show.
    if (!isLoading) this.#read(hasData ? host.link.provider?.response : undefined);
    this.#notices.showProgress(host.link.provider?.progress);
    this.#stamp(this.#status, 'status');
    this.#stamp(this.#suggestions, 'suggestion');

    const latest = isLoading ? undefined : this.#shown;
    const isMoreOfSame = latest?.isPartial && this.#announced?.isPartial;
    if (latest === this.#announced || isMoreOfSame) return;
    this.#announced = latest;
    const empty = status.rows.find(({ type }) => type === 'empty')?.wrapper;
    this.#announcer.say(
      latest ? `${empty?.innerText ?? ''} ${this.#summary.innerText}`.replace(/\s+/g, ' ').trim() : '',
    );
  }

  get #hasFocus(): boolean {
    return this.#host.contains(focusedNear(this.#host));
  }

  #giveRoles(list: HTMLElement, rows: readonly ItemContainer[]): void {
    const { label, markUpItems } = this.#host;
    const items: HTMLElement[] = [];
    for (const { wrapper, type } of rows) {
      if (type === 'separator') setAttribute(wrapper!, 'aria-hidden', 'true');
      else items.push(wrapper!);
    }
    setAttribute(list, 'aria-label', items.length > 0 && (label || false));
    if (markUpItems) return markUpItems(list, items);
    setAttribute(list, 'role', items.length > 0 && 'list');
    for (const item of items) setAttribute(item, 'role', 'listitem');
  }

  #read(response: SearchResponse | undefined): void {
    if (response === this.#shown) return;
    this.#shown = response;
    this.#notices.show(response, this.#host);
    this.#records = { status: [], suggestion: [] };
    if (!response) return;
    const { results, suggestions, pageIndex, pageSize } = response;
    const start = pageIndex * pageSize;
    const status: SearchStatus = { ...response, first: start + 1, last: start + results.length };
    if (results.length) this.#records.status = [status];
    this.#records.suggestion = suggestions.map((query) => ({
      query,
      url: this.#host.link.provider?.session.engine?.history.addressOf({ query, pageIndex: 0 }),
      // For `{{ $item }}`, which is the text in a list of `suggestions` too.
      toString: () => query,
    }));
  }

  #stamp(region: Region, type: 'status' | 'suggestion'): void {
    const list = this.#host.boundList;
    region.show(
      this.#records[type].map((record, index) => {
        const item = region.rows[index] ?? new ItemContainer(list, scopeOf(this.#host));
        list.stamp(item, type, type === 'status' ? -1 : index, record);
        return item;
      }),
    );
  }

  #onClick(event: MouseEvent): void {
    const target = event.target as Element;
    if (opensElsewhere(event)) {
      // As a command, the click would not reach the browser.
      if (target.closest('a[href][data-command=search i]')) event.stopPropagation();
    } else if (
      event.detail &&
      target.closest('x-pager .x-button') &&
      this.#host.getBoundingClientRect().top < 0
    ) {
      // A new page is read from its top. A key press has no `detail`, and keeps the focused pager in view.
      this.#host.scrollIntoView();
    }
  }
}
