import type { CSSResultGroup } from '@lit/reactive-element';
import { property } from 'lit/decorators/property.js';
import type { ItemContainer, ItemType } from '../base/item-container.js';
import { theme } from '../base/styles/theme.js';
import type { Regions } from '../binding/outlet.js';
import { h, setAttribute } from '../core/dom.js';
import { whenTranslated } from '../core/languages.js';
import { GeneratedTemplates, type Recipe } from '../features/templates/generated-templates.js';
import { WrapperMarks } from '../features/templates/wrapper-marks.js';
import type { Template } from '../template/template.js';
import { DataBoundElement } from './data-bound-element.js';
import { listStyles } from './list.styles.js';

/**
 * A data-bound element with a look: it wraps each container, has its own empty, loading and error
 * states, and embeds a pager. `item-class`, `header-class` and so on give a slot's wrappers classes.
 * @cssprop --x-accent - The colour of links, focus rings and main buttons.
 * @cssprop --x-on-accent - Text on the accent colour.
 * @cssprop --x-surface - The background of controls and sticky headers.
 * @cssprop --x-muted - Secondary text.
 * @cssprop --x-border - Lines.
 * @cssprop --x-tint - The background of headers and alternating rows.
 * @cssprop --x-selected - The background of selected items.
 * @cssprop --x-danger - Errors.
 * @cssprop --x-radius - The rounding of corners.
 * @cssprop --x-gap - The space between cells.
 * @cssprop --x-padding - The space inside a cell.
 */
export abstract class ListElement extends DataBoundElement {
  static override styles: CSSResultGroup = [theme, listStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...this.slots.map((slot) => `${slot}-class`)];
  }

  /** The list's name for assistive technology. */
  @property() label = '';

  /** Leaves out the header. */
  @property({ type: Boolean, attribute: 'hide-header' }) hideHeader = false;

  /** Leaves out the footer. */
  @property({ type: Boolean, attribute: 'hide-footer' }) hideFooter = false;

  /** Leaves out the pager that the list embeds when it has several pages. */
  @property({ type: Boolean, attribute: 'hide-pager' }) hidePager = false;

  readonly #templates = new GeneratedTemplates(this.boundList, (type, own) => this.recipeFor(type, own));
  readonly #marks = new WrapperMarks();
  #pager?: HTMLElement;
  #pagerPlace?: Comment;

  constructor() {
    super();
    this.boundList.join(this.#marks);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    setAttribute(this, 'data-x', true);
  }

  override attributeChangedCallback(name: string, former: string | null, value: string | null): void {
    super.attributeChangedCallback(name, former, value);
    if (!name.endsWith('-class')) return;
    this.#marks.setClasses(name.slice(0, -'-class'.length), value);
    this.boundList.requestBind();
  }

  /** @internal A visitor must see no English first. */
  whenRenderable(): Promise<unknown> | undefined {
    return whenTranslated(this);
  }

  /** @internal */
  override templateFor(type: ItemType): Template | undefined {
    if ((type === 'header' && this.hideHeader) || (type === 'footer' && this.hideFooter)) return undefined;
    const { slots, containers } = this.boundList;
    // Rows that are about to be replaced fade, which disturbs less than a message would.
    if (type === 'loading' && containers.length && !slots.has(type)) return undefined;
    return this.#templates.get(type);
  }

  /** @internal */
  override createWrapper(item: ItemContainer): HTMLElement | undefined {
    return item.type === 'layout' ? undefined : document.createElement('div');
  }

  /** @internal */
  override createFrame(regions: Regions): Node[] {
    this.#pager = undefined;
    return [...this.createBody(regions), (this.#pagerPlace = new Comment())];
  }

  /** @internal */
  override afterRender(): void {
    setAttribute(this, 'aria-busy', this.boundList.isLoading && 'true');
    if (!this.showsPager()) return this.#pager?.remove();
    this.#pager ??= Object.assign(h('x-pager'), { forElement: this });
    if (!this.#pager.parentNode) this.#pagerPlace?.after(this.#pager);
  }

  protected showsPager(): boolean {
    // With one page, a pager still has its sizes to offer.
    return !this.hidePager && this.pageCount > (this.pageSizes ? 0 : 1);
  }

  /** How to generate a slot's template, if this element generates it. */
  protected recipeFor(_type: ItemType, _own: Template | undefined): Recipe | undefined {
    return undefined;
  }

  /** The markup in front of the pager, with the end of every region somewhere in it. */
  protected abstract createBody(regions: Regions): Node[];
}
