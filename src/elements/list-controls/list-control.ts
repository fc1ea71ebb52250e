import type { CSSResultGroup } from '@lit/reactive-element';
import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { ItemContainer, showsRecord, type ItemType } from '../../base/item-container.js';
import { giveClasses } from '../../base/styles/classes.js';
import { theme } from '../../base/styles/theme.js';
import type { Regions } from '../../binding/outlet.js';
import { h, setAttribute, setAttributes } from '../../core/dom.js';
import { whenTranslated } from '../../core/languages.js';
import { toText } from '../../core/text.js';
import type { View } from '../../data/view/view.js';
import { checkFieldExists } from '../../expression/names.js';
import { DEFAULT_TEMPLATES } from '../../features/templates/default-templates.js';
import { DataBoundElement } from '../../list/data-bound-element.js';
import { listStyles } from '../../list/list.styles.js';
import { claimRange, scopeOf } from '../../template/ownership.js';
import type { Template } from '../../template/template.js';
import { distinctItems, textOf, textTemplate, valueOf } from './item-fields.js';
import { listControlStyles } from './list-control.styles.js';

let textItem: Template | undefined;

/**
 * Shows each record as one native option, input, list item or button, after any `<option>` children.
 * @slot item - The content of one item, in place of its text.
 */
export abstract class ListControl extends DataBoundElement {
  static override styles: CSSResultGroup = [theme, listStyles, listControlStyles];

  /** @internal */
  static override slots = ['item', 'alternating-item', 'empty', 'loading', 'error'];

  /** The field that an item shows. By default a field named `text`, else the item's value. */
  @property({ attribute: 'text-field' }) textField = '';

  /** The field that an item stands for. By default the key field, else the text field. */
  @property({ attribute: 'value-field' }) valueField = '';

  /** A format for the text, such as `c` or `Size {0}`. */
  @property({ attribute: 'text-format' }) textFormat = '';

  /** Shows each value once, by the first record that has it. */
  @property({ type: Boolean }) distinct = false;

  /** The control's name for assistive technology, where no `<label>` gives it one. */
  @property() label = '';

  /** Classes for the `<select>` or `<ul>`, or for each input or button. */
  @property({ attribute: 'control-class' }) controlClass = '';

  /** The parent of the items. It outlasts every load, so that it keeps the focus and its place in a form. */
  protected readonly box: HTMLElement = this.createBox();
  /** The items made from `<option>` children. */
  protected staticItems: ItemContainer<HTMLOptionElement>[] = [];

  /** The empty, loading and error slots, which a `<select>` or `<ul>` could not hold. */
  readonly #status = h('div', { 'data-list-part': 'status' });
  readonly #observer = new MutationObserver(this.boundList.requestBind);
  #staticMarkup = '';

  constructor() {
    super();
    setAttribute(this.box, 'data-list-part', 'items');
    this.boundList.join({
      decorateItem: (item) => {
        if (showsRecord(item)) this.fillItem(item.wrapper!, toText(valueOf(item)), false);
      },
    });
  }

  /** @internal */
  override findOutputParent(): Element {
    this.startRender();
    return this.box;
  }

  /** @internal */
  override templateFor(type: ItemType): Template | undefined {
    const own = super.templateFor(type);
    if (own || type === 'item') return own ?? (textItem ??= textTemplate(textOf));
    return type === 'error' || this.looksEmpty() ? this.#defaultTemplate(type) : undefined;
  }

  /** @internal */
  override createWrapper(item: ItemContainer): HTMLElement | undefined {
    return showsRecord(item) ? this.createItem(item) : undefined;
  }

  /** @internal */
  override createFrame({ status, items }: Regions): Node[] {
    this.#status.replaceChildren(status.end);
    return [items.end];
  }

  /** @internal */
  override keepsChild(child: Element): boolean {
    return child.matches('option, [data-list-part]') || super.keepsChild(child);
  }

  /** @internal */
  override narrowView(view: View): View {
    if (!this.distinct) return view;
    const taken = this.staticItems.map(({ dataItem }) => dataItem.value);
    return { items: distinctItems(view.items, this.boundList, taken) };
  }

  /** @internal */
  override beforeRender(): void {
    if (this.textField) checkFieldExists(this.boundList, this.textField, 'text-field');
    if (this.valueField) checkFieldExists(this.boundList, this.valueField, 'value-field');
  }

  /** @internal */
  override afterRender(): void {
    if (!this.boundList.regions) this.#status.replaceChildren();
    for (const { wrapper, dataItem } of this.staticItems)
      this.fillItem(wrapper!, dataItem.value, dataItem.disabled);
    setAttribute(this, 'aria-busy', this.boundList.isLoading && 'true');
    setAttributes(this.box, this.boxAttributes());
    for (const control of this.controls()) giveClasses(control, this.controlClass);
    this.#observer.takeRecords();
  }

  protected override willUpdate(changed: PropertyValues): void {
    const readsOtherValues = changed.has('valueField') || changed.has('textField');
    if (changed.get('distinct') !== undefined || (this.distinct && readsOtherValues))
      this.boundList.markStale();
    this.mount();
  }

  /** Runs at the start of every render, with or without data. */
  protected startRender(): void {
    this.#copyOptions();
  }

  /** Puts the element's own markup in place of any that came back with a snapshot or a clone. */
  protected mount(): void {
    if (this.box.parentNode === this) return;
    for (const stale of this.querySelectorAll(':scope > [data-list-part]')) stale.remove();
    setAttribute(this, 'data-x', true);
    this.append(this.box, this.#status);
  }

  /** Every item on show, in order. */
  protected get allItems(): ItemContainer[] {
    return [...this.staticItems, ...this.items];
  }

  /** The elements that get `control-class`. */
  protected controls(): Iterable<Element> {
    return [this.box];
  }

  /** Whether there would be nothing to see without an empty or loading message. */
  protected looksEmpty(): boolean {
    return !this.staticItems.length && !this.page.items.length;
  }

  protected boxAttributes(): Parameters<typeof setAttributes>[1] {
    return { 'aria-label': this.label || this.ariaLabel };
  }

  /** It runs before a subclass has its fields. */
  protected abstract createBox(): HTMLElement;

  /** The native element of one item. The item's text is appended to it. */
  protected abstract createItem(item: ItemContainer): HTMLElement;

  /** Brings the native element of one item up to date. */
  protected fillItem(_element: HTMLElement, _value: string, _isDisabled: boolean): void {}

  /** The author's options stay where they are, hidden, because a framework may own them. */
  #copyOptions(): void {
    const options = [...this.querySelectorAll<HTMLOptionElement>(':scope > option')];
    this.#observer.observe(this, { childList: true });
    for (const option of options)
      this.#observer.observe(option, {
        childList: true,
        subtree: true,
        characterData: true,
        attributes: true,
      });

    const markup = options.map(({ outerHTML }) => outerHTML).join('');
    if (markup === this.#staticMarkup) return;
    this.#staticMarkup = markup;
    for (const { wrapper } of this.staticItems) wrapper!.remove();
    this.staticItems = options.map((option) => {
      const item = new ItemContainer<HTMLOptionElement>(this.boundList, scopeOf(this));
      item.dataItem = option;
      item.key = option.value;
      item.wrapper = this.createItem(item);
      item.wrapper.hidden = option.hidden;
      item.wrapper.append(option.label);
      claimRange(item, item);
      return item;
    });
    this.box.prepend(...this.staticItems.map(({ first }) => first));
  }

  /** Only these have built-in texts, so the items never wait for a language. */
  #defaultTemplate(type: ItemType): Template | undefined {
    const translated = DEFAULT_TEMPLATES[type] && whenTranslated(this);
    if (translated) this.boundList.waitFor(translated);
    return translated ? undefined : DEFAULT_TEMPLATES[type];
  }
}
