import { h, opensElsewhere, setAttribute, setAttributes, setText } from '../../core/dom.js';
import { defineMessages } from '../../core/messages.js';
import type { Page } from '../../expression/scope.js';
import { pageWindow } from './page-window.js';

/** What a pager drives. It renders again whenever that element raises `data-bound`. */
export interface Pageable extends Element {
  readonly page: Page;
  pageIndex: number;
  pageSize?: number;
  pageSizes?: string;
  query?: string;
  label?: string;
  /** It has a live status line of its own, so the pager keeps quiet. */
  announcesPages?: boolean;
  /** The address of a page, where pages have addresses. */
  pageHref?(index: number): string | undefined;
}

const text = defineMessages({
  pager: 'Pages',
  pagerOf: 'Pages of {label}',
  previousPage: 'Previous',
  nextPage: 'Next',
  pageNumber: 'Page {number}',
  pageStatus: 'Page {number} of {count}',
});

/** One place in the row: a way to a page, or with no `index`, a gap between two numbers. */
interface Entry {
  index?: number;
  text: string;
  /** For assistive technology, where the text says too little. */
  name?: string;
  isNumber?: boolean;
  /** Previous and Next count from the page that is on its way, so that no click on a slow list is lost. */
  step?: number;
}

/** The pager's markup. An entry keeps its element while it can, so that it keeps the focus. */
export class PageNav {
  readonly #status = h('span', { class: 'x-hidden', 'aria-live': 'polite' });
  readonly element = h('nav', {}, this.#status);
  readonly #go: (index: number) => void;
  #previous?: HTMLElement;
  #next?: HTMLElement;
  #numbers: HTMLElement[] = [];

  constructor(go: (index: number) => void) {
    this.#go = go;
  }

  show(pager: Element & { label: string; range: number }, list: Pageable, isAnnounced: boolean): void {
    const { index, number, count, isCountExact } = list.page;
    const numbers = pageWindow(list.page, pager.range ?? 2).map((target): Entry =>
      target === undefined
        ? { text: '…' }
        : {
            index: target,
            text: `${target + 1}`,
            name: text(pager, 'pageNumber', { number: target + 1 }),
            isNumber: true,
          },
    );
    for (const surplus of this.#numbers.splice(numbers.length)) surplus.remove();
    this.#previous = this.#fill(
      this.#previous,
      { index: index - 1, step: -1, text: text(pager, 'previousPage') },
      list,
    );
    this.#next = this.#fill(this.#next, { index: index + 1, step: 1, text: text(pager, 'nextPage') }, list);
    this.#numbers = numbers.map((entry, at) => this.#fill(this.#numbers[at], entry, list, this.#next));
    setText(
      this.#status,
      isAnnounced ? text(pager, isCountExact ? 'pageStatus' : 'pageNumber', { number, count }) : '',
    );
    setAttribute(this.element, 'aria-label', this.#name(pager, list));
    if (this.element.parentNode !== pager) pager.prepend(this.element);
  }

  #fill(
    former: HTMLElement | undefined,
    entry: Entry,
    list: Pageable,
    before: Element = this.#status,
  ): HTMLElement {
    const { tag, attributes, target } = describe(entry, list);
    const element = former?.localName === tag ? former : h(tag);
    if (!former) before.before(element);
    else if (former !== element) former.replaceWith(element);
    setAttributes(element, attributes);
    setText(element, entry.text);
    element.onclick = (event): void => {
      if (target === undefined || (tag === 'a' && opensElsewhere(event))) return;
      event.preventDefault();
      const wanted = entry.step ? list.pageIndex + entry.step : target;
      if (wanted >= 0 && wanted < list.page.count) this.#go(wanted);
    };
    return element;
  }

  /** Landmarks need names that tell them apart. */
  #name(pager: Element & { label: string }, { label }: Pageable): string {
    const name = pager.label || (label ? text(pager, 'pagerOf', { label }) : text(pager, 'pager'));
    const others = [...(pager.getRootNode() as ParentNode).querySelectorAll('x-pager nav')].filter(
      (nav) => nav !== this.element,
    );
    let unique = name;
    for (let count = 2; others.some((nav) => nav.ariaLabel === unique); count++) unique = `${name} ${count}`;
    return unique;
  }
}

function describe(
  entry: Entry,
  list: Pageable,
): { tag: 'span' | 'a' | 'button'; attributes: Parameters<typeof setAttributes>[1]; target?: number } {
  if (entry.index === undefined)
    return { tag: 'span', attributes: { 'aria-hidden': 'true', 'data-far': true } };
  const { index, count } = list.page;
  const isDisabled = entry.index < 0 || entry.index >= count;
  const target = isDisabled ? index : entry.index;
  const href = list.pageHref?.(target);
  const attributes = {
    href,
    type: href === undefined && 'button',
    class: 'x-button',
    'aria-label': entry.name,
    'aria-current': entry.isNumber && target === index && 'page',
    // Never `disabled`, which would drop the focus on reaching the last page.
    'aria-disabled': isDisabled && 'true',
    // A narrow screen has room for the ends and the nearest numbers only.
    'data-far': entry.isNumber && target > 0 && target < count - 1 && Math.abs(target - index) > 1,
  };
  return { tag: href === undefined ? 'button' : 'a', attributes, target };
}
