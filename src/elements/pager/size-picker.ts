import { css } from '@lit/reactive-element';
import { adoptStyles } from '../../base/styles/adopt.js';
import { warn } from '../../core/diagnostics.js';
import { h, setText } from '../../core/dom.js';
import { defineMessages } from '../../core/messages.js';
import { parsePageSizes } from '../../features/query/page-sizes.js';
import type { Pageable } from './page-nav.js';

const text = defineMessages({ pageSize: 'Per page', pageSizeAll: 'All' });

const styles = css`
  @layer databound {
    x-pager[data-x]:not([hidden]):has(> .x-page-size) {
      display: flex;
      flex-wrap: wrap;
      gap: 0.5rem 1.5rem;
      align-items: center;
    }

    x-pager .x-page-size {
      display: flex;
      gap: 0.5rem;
      align-items: center;
      margin: 0;
      margin-inline-start: auto;
      white-space: nowrap;

      span {
        color: var(--_muted);
      }
    }
  }
`;

/** The drop-down with which a pager offers its list's `page-sizes`. */
export class SizePicker {
  readonly #select = h('select');
  readonly #name = h('span');
  readonly #label = h('label', { class: 'x-page-size' }, this.#name, this.#select);
  #offered = '';

  show(pager: Element, list: Pageable | undefined): void {
    if (!list?.pageSizes || !list.page.count) return this.#label.remove();
    const sizes = parsePageSizes(list.pageSizes);
    if (!sizes.length || /[^\d\s,]/.test(list.pageSizes))
      warn(list, 'bad-attribute', `page-sizes="${list.pageSizes}" must be whole numbers, as in "10 25 100".`);
    const current = list.pageSize || 0;
    this.#offer(
      pager,
      [...new Set([...sizes, current])].sort((a, b) => (a || Infinity) - (b || Infinity)),
    );
    this.#select.value = String(current);
    this.#select.onchange = (): void => resize(list, Number(this.#select.value));
    setText(this.#name, text(pager, 'pageSize'));
    adoptStyles(pager, styles);
    // It is never moved, which would take the focus from it.
    if (this.#label.parentNode !== pager) pager.append(this.#label);
  }

  #offer(pager: Element, sizes: number[]): void {
    const texts = sizes.map((size) => `${size || text(pager, 'pageSizeAll')}`);
    if (texts.join() === this.#offered) return;
    this.#offered = texts.join();
    this.#select.replaceChildren(...sizes.map((value, at) => h('option', { value }, texts[at]!)));
  }
}

/** The record at the top of the page stays on show. */
function resize(list: Pageable, size: number): void {
  const { start } = list.page;
  list.pageSize = size;
  list.pageIndex = size && Math.floor(start / size);
}
