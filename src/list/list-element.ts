import type { CSSResultGroup } from '@lit/reactive-element';
import { property } from 'lit/decorators/property.js';
import type { ItemContainer, ItemType } from '../base/item-container.js';
import { theme } from '../base/styles/theme.js';
import { DataBoundElement } from '../binding/binding-element.js';
import type { Regions } from '../binding/outlet.js';
import { h, setAttribute } from '../core/dom.js';
import type { Pager } from '../elements/pager/pager.js';
import { DEFAULT_TEMPLATES } from '../features/templates/default-templates.js';
import type { Template } from '../template/template.js';
import { listStyles } from './list.styles.js';

const RECORD_TYPES = ['item', 'alternating-item', 'selected-item', 'edit-item'];

export const showsRecord = (item: ItemContainer): boolean => RECORD_TYPES.includes(item.type);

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

  #classes?: Partial<Record<string, string | null>>;
  #hasRowStates = false;
  #pager?: Pager;
  #pagerPlace?: Comment;

  constructor() {
    super();
    this.binder.renderer.stamper.hooks.push({ decorate: (item) => this.#decorate(item) });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    setAttribute(this, 'data-x', true);
  }

  override attributeChangedCallback(name: string, former: string | null, value: string | null): void {
    super.attributeChangedCallback(name, former, value);
    if (!name.endsWith('-class')) return;
    (this.#classes ??= {})[name.slice(0, -'-class'.length)] = value;
    this.binder.request();
  }

  /** @internal */
  override templateFor(type: ItemType): Template | undefined {
    if ((type === 'header' && this.hideHeader) || (type === 'footer' && this.hideFooter)) return undefined;
    const own = this.slotTemplate(type);
    if (own) return own;
    if (type === 'selected-item' || type === 'alternating-item') return this.templateFor('item');
    // Rows that are about to be replaced fade, which disturbs less than a message would.
    return type === 'loading' && this.binder.data.result.records?.length
      ? undefined
      : this.defaultTemplate(type);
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
    setAttribute(this, 'aria-busy', this.binder.isLoading && 'true');
    if (!this.showsPager()) return this.#pager?.remove();
    this.#pager ??= Object.assign(h('x-pager'), { forElement: this });
    if (!this.#pager.parentNode) this.#pagerPlace?.after(this.#pager);
  }

  protected showsPager(): boolean {
    return !this.hidePager && this.pageCount > 1;
  }

  /** The author's template for a slot. */
  protected slotTemplate(type: ItemType): Template | undefined {
    return this.binder.slots.get(type);
  }

  /** The template for a slot that the author left out. */
  protected defaultTemplate(type: ItemType): Template | undefined {
    return DEFAULT_TEMPLATES[type];
  }

  /** The markup in front of the pager, with the end of every region somewhere in it. */
  protected abstract createBody(regions: Regions): Node[];

  #decorate(item: ItemContainer): void {
    const { wrapper, type } = item;
    if (!wrapper) return;
    setAttribute(wrapper, 'data-item-type', type);
    // Styled by an attribute of its own: a rule on the type would restyle every row whose parity changes.
    if (type === 'error' || type === 'group') setAttribute(wrapper, `data-${type}`, true);
    const { rowStateOf } = item.list.environment;
    if ((this.#hasRowStates ||= Boolean(rowStateOf)) && showsRecord(item)) {
      const state = rowStateOf?.(item.dataItem);
      setAttribute(wrapper, 'data-row-state', state !== 'unchanged' && state);
    }
    const classes = this.#classes;
    if (!classes) return;
    // As in ASP.NET, the classes of a row's states add up.
    const names = showsRecord(item)
      ? [
          classes.item,
          item.index % 2 && classes['alternating-item'],
          item.selected && classes['selected-item'],
          item.editing && classes['edit-item'],
        ]
      : [classes[type]];
    const given = names.filter(Boolean).join(' ');
    if (given === (item.classes ?? '')) return;
    // The page may have added classes of its own.
    wrapper.classList.remove(...(item.classes?.match(/\S+/g) ?? []));
    wrapper.classList.add(...(given.match(/\S+/g) ?? []));
    item.classes = given;
  }
}
