import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { ListLink } from '../../base/list-link.js';
import { ProblemsController } from '../../base/problems.js';
import { theme } from '../../base/styles/theme.js';
import { TranslatedElement } from '../../base/translated-element.js';
import { setAttribute } from '../../core/dom.js';
import { focusedNear } from '../../core/lookup.js';
import { scopeOf } from '../../template/ownership.js';
import { PageNav, type Pageable } from './page-nav.js';
import { pagerStyles } from './pager.styles.js';
import type { SizePicker } from './size-picker.js';

/**
 * Previous, next and a window of page numbers, for any list, and a choice of its `page-sizes`.
 * @tag x-pager
 */
export class Pager extends TranslatedElement {
  static override styles = [theme, pagerStyles];

  /** The id of the list. A pager inside one of a list's templates needs none. */
  @property() for = '';

  /** The list, for code that has it at hand. It wins over `for`. */
  @property({ attribute: false }) forElement: Element | undefined;

  /** How many page numbers to show on each side of the current one. */
  @property({ type: Number }) range = 2;

  /** The pager's name for assistive technology. */
  @property() label = '';

  readonly #problems = new ProblemsController(this, () => this.requestUpdate());
  readonly #link = new ListLink<Pageable>(this, 'page', 'page through');
  readonly #nav = new PageNav((index) => this.#go(index));
  #sizes?: SizePicker;
  #loading?: Promise<unknown>;
  /** The list's query when the visitor last chose a page here. Only then are pages announced. */
  #usedWith?: { query: unknown };

  override connectedCallback(): void {
    super.connectedCallback();
    setAttribute(this, 'data-x', true);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    // Restored markup has the output of an earlier pager in it.
    if (!this.hasUpdated) this.replaceChildren();
    this.#problems.reset();
    try {
      // An embedded pager that came back as markup has only its parent to go by.
      this.#link.find(scopeOf(this)?.list.environment.element ?? this.parentElement);
    } catch (error) {
      this.#problems.report(error);
    }
    const focused = focusedNear(this);
    const wasOnNumber = this.contains(focused) && focused!.hasAttribute('aria-label');
    const { list } = this.#link;
    // A search box announces the count, which the pager would only repeat.
    if (list?.query !== this.#usedWith?.query) this.#usedWith = undefined;
    if (list && list.page.count > 1)
      this.#nav.show(this, list, Boolean(this.#usedWith) && !list.announcesPages);
    else this.#nav.element.remove();
    this.#showSizes(list);
    // The numbers slide along under the focus, or vanish.
    if (wasOnNumber) this.querySelector<HTMLElement>('[aria-current]')?.focus({ preventScroll: true });
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isComplete = await super.getUpdateComplete();
    await this.#loading;
    return isComplete;
  }

  #showSizes(list: Pageable | undefined): void {
    this.#sizes?.show(this, list);
    if (!list?.pageSizes) return;
    this.#loading ??= import('./size-picker.js').then(
      ({ SizePicker }) => {
        this.#sizes = new SizePicker();
        this.#sizes.show(this, this.#link.list);
      },
      (error) => this.#problems.report(error),
    );
  }

  #go(index: number): void {
    const { list } = this.#link;
    this.#usedWith = { query: list?.query };
    if (list && index !== list.pageIndex) list.pageIndex = index;
  }
}
