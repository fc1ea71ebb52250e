import { css } from '@lit/reactive-element';
import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { html, nothing, render } from 'lit/html.js';
import { LightElement } from '../../base/light-element.js';
import { ProblemsController } from '../../base/problems.js';
import { ReferencesController } from '../../base/references.js';
import { theme } from '../../base/styles/theme.js';
import { setAttribute } from '../../core/dom.js';
import { DataboundError } from '../../core/errors.js';
import { focusedNear, requireById } from '../../core/lookup.js';
import { defineMessages } from '../../core/messages.js';
import type { Page } from '../../expression/scope.js';
import { scopeOf } from '../../template/ownership.js';
import { opensElsewhere } from './links.js';
import { pageWindow } from './page-window.js';

/** What a pager drives. It renders again whenever that element raises `data-bound`. */
export interface Pageable extends Element {
  readonly page: Page;
  pageIndex: number;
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

const styles = css`
  @layer databound {
    x-pager nav {
      display: flex;
      flex-wrap: wrap;
      gap: 0.3rem;
      align-items: center;
      font-variant-numeric: tabular-nums;

      .x-button {
        min-width: 2.2em;
        text-align: center;
      }

      a.x-button:not([aria-current]) {
        color: inherit;
      }

      [aria-current] {
        font-weight: 600;

        @media (forced-colors: active) {
          text-decoration: underline;
        }
      }

      @media (width < 30rem) {
        [data-far] {
          display: none;
        }

        [data-far] + .x-button:not([data-far]) {
          position: relative;
          margin-inline-start: 1.1em;

          &::before {
            content: '…' / '';
            position: absolute;
            inset-inline-end: calc(100% + 0.35em);
          }
        }
      }
    }
  }
`;

/**
 * Previous, next and a window of page numbers, for any list.
 * @tag x-pager
 */
export class Pager extends LightElement {
  static override styles = [theme, styles];

  /** The id of the list. A pager inside one of a list's templates needs none. */
  @property() for = '';

  /** The list, for code that has it at hand. It wins over `for`. */
  @property({ attribute: false }) forElement: Element | undefined;

  /** How many page numbers to show on each side of the current one. */
  @property({ type: Number }) range = 2;

  /** The pager's name for assistive technology. */
  @property() label = '';

  readonly #refresh = (): void => this.requestUpdate();
  readonly #problems = new ProblemsController(this, this.#refresh);
  readonly #references = new ReferencesController(this, this.#refresh);
  #list?: Pageable;
  /** Only a change that the visitor made here is announced. */
  #wasUsed = false;

  override connectedCallback(): void {
    super.connectedCallback();
    setAttribute(this, 'data-x', true);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#follow(undefined);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    // Restored markup has the output of an earlier pager in it.
    if (!this.hasUpdated) this.replaceChildren();
    this.#problems.reset();
    try {
      this.#follow(this.isConnected ? this.#findList() : undefined);
    } catch (error) {
      this.#follow(undefined);
      this.#problems.report(error);
    }
    const focused = focusedNear(this);
    const wasOnNumber = this.contains(focused) && focused!.hasAttribute('aria-label');
    render(this.#list && this.#list.page.count > 1 ? this.#view(this.#list) : nothing, this);
    // The numbers slide along under the focus, or vanish.
    if (wasOnNumber) this.querySelector<HTMLElement>('[aria-current]')?.focus({ preventScroll: true });
  }

  #findList(): Pageable | undefined {
    // An embedded pager that came back as markup has only its parent to go by.
    const around = scopeOf(this)?.list.environment.element ?? this.parentElement;
    const list = this.forElement ?? (this.for ? requireById(this, 'for', this.for) : around);
    if (list && 'page' in list) return list as Pageable;
    if (!list || list.matches(':defined')) {
      throw new DataboundError(
        'not-a-list',
        `it has no list to page through. Give it for="id", with the id of a list.`,
      );
    }
    void customElements.whenDefined(list.localName).then(this.#refresh);
    return undefined;
  }

  #follow(list: Pageable | undefined): void {
    this.#list?.removeEventListener('data-bound', this.#refresh);
    this.#list = list;
    this.#references.follow(this.for && list);
    list?.addEventListener('data-bound', this.#refresh);
  }

  /** Landmarks need names that tell them apart. */
  #name({ label }: Pageable): string {
    const name = this.label || (label ? text('pagerOf', { label }) : text('pager'));
    const others = [...(this.getRootNode() as ParentNode).querySelectorAll('x-pager nav')].filter(
      (nav) => nav.parentNode !== this,
    );
    let unique = name;
    for (let count = 2; others.some((nav) => nav.ariaLabel === unique); count++) unique = `${name} ${count}`;
    return unique;
  }

  #view(list: Pageable): unknown {
    const { index, number, count, isCountExact } = list.page;
    const entry = (target: number, content: string | number): unknown => {
      const isNumber = typeof content === 'number';
      const isDisabled = target < 0 || target >= count;
      const label = isNumber ? text('pageNumber', { number: content }) : nothing;
      const current = isNumber && target === index ? 'page' : nothing;
      // A narrow screen has room for the ends and the nearest numbers only.
      const isFar = isNumber && target > 0 && target < count - 1 && Math.abs(target - index) > 1;
      const go = (event: MouseEvent): void => this.#go(event, isDisabled ? index : target);
      // Never `disabled`, which would drop the focus on reaching the last page.
      const disabled = isDisabled ? 'true' : nothing;
      const url = list.pageHref?.(isDisabled ? index : target);
      return url === undefined
        ? html`<button
            type="button"
            class="x-button"
            aria-label=${label}
            aria-current=${current}
            aria-disabled=${disabled}
            ?data-far=${isFar}
            @click=${go}
          >
            ${content}
          </button>`
        : html`<a
            href=${url}
            class="x-button"
            aria-label=${label}
            aria-current=${current}
            aria-disabled=${disabled}
            ?data-far=${isFar}
            @click=${go}
            >${content}</a
          >`;
    };
    const numbers = pageWindow(list.page, this.range ?? 2).map((target) =>
      target === undefined ? html`<span aria-hidden="true" data-far>…</span>` : entry(target, target + 1),
    );
    const isAnnounced = this.#wasUsed && !list.announcesPages;
    return html`<nav aria-label=${this.#name(list)}>
      ${entry(index - 1, text('previousPage'))}${numbers}${entry(index + 1, text('nextPage'))}
      <span class="x-hidden" aria-live="polite"
        >${isAnnounced ? text(isCountExact ? 'pageStatus' : 'pageNumber', { number, count }) : ''}</span
      >
    </nav>`;
  }

  #go(event: MouseEvent, index: number): void {
    if (event.currentTarget instanceof HTMLAnchorElement && opensElsewhere(event)) return;
    event.preventDefault();
    this.#wasUsed = true;
    if (this.#list && index !== this.#list.page.index) this.#list.pageIndex = index;
  }
}
