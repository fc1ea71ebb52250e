import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { LightElement } from '../../base/light-element.js';
import { ProblemsController } from '../../base/problems.js';
import { ReferencesController } from '../../base/references.js';
import { theme } from '../../base/styles/theme.js';
import { setAttribute } from '../../core/dom.js';
import { DataboundError } from '../../core/errors.js';
import { focusedNear, requireById } from '../../core/lookup.js';
import { scopeOf } from '../../template/ownership.js';
import { PageNav, type Pageable } from './page-nav.js';
import { pagerStyles } from './pager.styles.js';

/**
 * Previous, next and a window of page numbers, for any list.
 * @tag x-pager
 */
export class Pager extends LightElement {
  static override styles = [theme, pagerStyles];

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
  readonly #nav = new PageNav((index) => this.#go(index));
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
    const list = this.#list;
    if (list && list.page.count > 1) this.#nav.show(this, list, this.#wasUsed && !list.announcesPages);
    else this.#nav.element.remove();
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

  #go(index: number): void {
    this.#wasUsed = true;
    if (this.#list && index !== this.#list.page.index) this.#list.pageIndex = index;
  }
}
