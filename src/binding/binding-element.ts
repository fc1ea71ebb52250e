import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { DECLARATIONS } from '../base/declarations.js';
import type { CommandDetail } from '../base/events.js';
import type { ItemContainer, ItemType } from '../base/item-container.js';
import { LightElement } from '../base/light-element.js';
import { sourceById } from '../base/source-by-id.js';
import { DEFAULT_MAX_BYTES, DEFAULT_TIMEOUT_SECONDS } from '../core/limits.js';
import type { Filters } from '../data/data-source.js';
import type { View } from '../data/view/view.js';
import { named } from '../descriptors/merge.js';
import type { DescriptorInit } from '../descriptors/types.js';
import type { Page } from '../expression/scope.js';
import { OUTER_ITEM_CHANGED, type Template } from '../template/template.js';
import { Binder } from './binder.js';
import type { BoundList } from './bound-list.js';
import type { Regions } from './outlet.js';
import type { TemplateSources } from './slots.js';
import { toggleSort } from './view.js';

/** Setting the same object again counts, because what is in it may have changed. */
const object = { attribute: false, hasChanged: () => true };

/**
 * An element that binds templates to records: its settings, and the methods by which a subclass shapes the output.
 * @slot item - One record. A template with no slot is the item.
 * @slot alternating-item - Every second record.
 * @slot header - Before the records, when there is data.
 * @slot footer - After the records, when there is data.
 * @slot separator - Between two records.
 * @slot group - Before the first record of each `group-by` group.
 * @slot empty - When the list has no records.
 * @slot loading - While data is on its way.
 * @slot error - When something failed. `$error` says what.
 * @slot layout - Around everything, with `<template items>` where the rest goes.
 * @fires {DataBindingEvent} data-binding - Before a bind.
 * @fires {DataBoundEvent} data-bound - After a bind.
 * @fires {ItemCreatedEvent} item-created - A container has new nodes. It does not bubble.
 * @fires {ItemDataBoundEvent} item-data-bound - A container shows its record. It does not bubble.
 * @fires {ItemCommandEvent} item-command - A `data-command` element was activated.
 * @fires {PageChangedEvent} page-changed - After the page changes.
 * @fires {SortChangedEvent} sort-changed - After the order changes.
 * @fires {QueryChangedEvent} query-changed - After `query` or `filters` changes.
 * @fires {DataRequestEvent} data-request - Before `src` is fetched.
 * @fires {DataErrorEvent} data-error - Loading, saving or a template failed.
 */
export abstract class BindingElement extends LightElement {
  static descriptor: DescriptorInit = {
    properties: named('items', 'dataItems', 'dataKeys', 'pageCount').map((member) => ({
      ...member,
      readOnly: true,
    })),
    methods: named('dataBind', 'reload', 'scrollToIndex'),
    events: named(
      'data-binding',
      'data-bound',
      'item-created',
      'item-data-bound',
      'item-command',
      'page-changed',
      'sort-changed',
      'query-changed',
      'data-request',
      'data-error',
    ),
  };

  /** @internal Tells the template compiler that `<template>` children are this element's own. */
  static takesTemplates = true;
  /** @internal */
  static slots: readonly string[] = [
    'item',
    'alternating-item',
    'header',
    'footer',
    'separator',
    'group',
    'empty',
    'loading',
    'error',
    'layout',
  ];

  /** The data: an array, an iterable, a `Map`, a promise of one of those, or a `DataSource`. */
  @property(object) dataSource: unknown;

  /** The URL of a data file. `{name}` in it is filled from an `<x-parameter>`. */
  @property() src = '';

  /** The id of a source element, such as `<x-data-source>`. */
  @property() source = '';

  /** The path to the list inside the data. */
  @property() member = '';

  /** The format of `src`, where it cannot be detected: `json`, `jsonl`, `csv`, `tsv` or `xml`. */
  @property({ attribute: 'file-type' }) fileType = '';

  /** For CSV: `none`, or the number of the line that names the columns, where it cannot be detected. */
  @property({ attribute: 'csv-header' }) csvHeader = '';

  /** For CSV: what stands between the cells, where it cannot be detected. It may be `tab`, `space` or `none`. */
  @property({ attribute: 'csv-separator' }) csvSeparator = '';

  /** The encoding of `src`, such as `windows-1250`, where it cannot be detected. */
  @property() encoding = '';

  /** The field that identifies a record, or several with commas between. */
  @property({ attribute: 'key-field' }) keyField = '';

  /** The name of a registered descriptor to apply to the records. */
  @property({ attribute: 'record-type' }) recordType = '';

  /** An expression that is true for the records to show. */
  @property() filter = '';

  /** The order, as in `country, name desc`. */
  @property() sort = '';

  /** The field or expression to group the records by. */
  @property({ attribute: 'group-by' }) groupBy = '';

  /** The row states to show, as in `added modified`. By default, all but `deleted`. */
  @property({ attribute: 'row-state' }) rowState = '';

  /** How many records make a page. 0 shows them all. */
  @property({ type: Number, attribute: 'page-size' }) pageSize = 0;

  /** The page's own values and functions, for expressions to use by name. */
  @property(object) scope: object | undefined;

  /** Templates from code, by slot name. They win over `<template>` children. */
  @property(object) templates: TemplateSources | undefined;

  /** The ISO 4217 code for `format('c')`. By default it is inherited, then configured, then USD. */
  @property() currency = '';

  /** The marks around expressions, as in `[[ ]]`. */
  @property() delimiters = '';

  /** How many seconds a request may take. */
  @property({ type: Number }) timeout = DEFAULT_TIMEOUT_SECONDS;

  /** The largest file that `src` may be. */
  @property({ type: Number, attribute: 'max-bytes' }) maxBytes = DEFAULT_MAX_BYTES;

  abstract query: string;
  abstract searchFields: string;
  abstract filters: Filters;

  readonly #binder: Binder = new Binder(this);

  /** @internal What features, and the classes that assemble them, see of the bind. */
  readonly boundList: BoundList = this.#binder.boundList;

  constructor() {
    super();
    this.boundList.join({
      commands: {
        page: ({ argument }) => (this.pageIndex = this.#binder.paging.resolve(argument)),
        sort: (detail) => this.sortBy(detail),
      },
    });
  }

  /** The page on show, from 0. It moves back when the data shrinks. */
  @property({ type: Number, attribute: 'page-index' })
  set pageIndex(index: number) {
    this.#binder.paging.index = index;
    this.boundList.source?.goToPage?.(this.pageIndex);
  }

  get pageIndex(): number {
    return this.#binder.paging.index;
  }

  /** The number of pages. With no total from a server, the number known so far. */
  get pageCount(): number {
    return this.page.count;
  }

  /** The page on show, as `$page` describes it. */
  get page(): Page {
    return this.boundList.page;
  }

  /** The containers of the records on show. */
  get items(): readonly ItemContainer[] {
    return this.boundList.containers;
  }

  /** The records that `$items` holds: those that pass `filter`, `query` and `filters`, in order, over all pages. */
  get dataItems(): readonly unknown[] {
    return this.boundList.items;
  }

  /** The keys of the page's records. */
  get dataKeys(): unknown[] {
    // A virtual list's page has holes where a server's records are not loaded.
    return this.page.items.flatMap((record) => [this.boundList.keyOf(record)]);
  }

  /** Reads the data again, and binds every row again. Call it after changing records in place. */
  dataBind(): void {
    this.#binder.rebind();
  }

  /** Fetches the data again from its URL or source. */
  reload(): void {
    this.boundList.source?.reload?.();
    this.#binder.rebind(true);
  }

  /** Scrolls the record at this position of the page into view. */
  abstract scrollToIndex(index: number, options?: ScrollIntoViewOptions): void;

  /** @internal The address of a page, if the source gives its pages addresses. */
  pageHref(index: number): string | undefined {
    return this.boundList.source?.pageHref?.(index);
  }

  /** @internal */
  [OUTER_ITEM_CHANGED](rebind: boolean): void {
    if (rebind) this.dataBind();
    else this.boundList.markStale();
  }

  /** @internal The data that the element was given, if it was given any other than by `src`. */
  findData(): unknown {
    const { dataSource, source, src } = this;
    if (dataSource !== undefined && dataSource !== null) return dataSource;
    if (source) return sourceById(this, source);
    return src ? undefined : this.#binder.inlineData;
  }

  /** @internal The element that holds the output. */
  findOutputParent(): Element {
    return this;
  }

  /** @internal */
  templateFor(type: ItemType): Template | undefined {
    return (
      this.boundList.slots.get(type) ?? (type === 'alternating-item' ? this.templateFor('item') : undefined)
    );
  }

  /** @internal The element to put around a container's nodes. */
  createWrapper(_item: ItemContainer): HTMLElement | undefined {
    return undefined;
  }

  /** @internal The element's own markup, with the end of every region somewhere in it. */
  createFrame({ header, status, items, footer }: Regions): Node[] {
    return [header.end, status.end, items.end, footer.end];
  }

  /** @internal Leaves out records that the features have kept. */
  narrowView(view: View): View {
    return view;
  }

  /** @internal Whether the lack of data is for want of a choice, as when a URL waits for its parameter. */
  awaitsChoice(): boolean {
    const { source } = this.boundList;
    return Boolean(source ? source.params : this.src);
  }

  /** @internal Runs when the page's records are known, and before any is rendered. */
  beforeRender(): void {}

  /** @internal Runs when a render has put its nodes in place, and before it raises any event. */
  afterRender(): void {}

  /** @internal Whether a child stays when the first render replaces the placeholder. */
  keepsChild(child: Element): boolean {
    return child.matches(DECLARATIONS);
  }

  /** Takes the output off the page. The next render starts afresh. */
  protected clearOutput(): void {
    this.#binder.clear();
  }

  /** Hears commands from rows that stand outside the element. */
  protected listenOn(parent: Element, options: AddEventListenerOptions): void {
    this.#binder.listenOn(parent, options);
  }

  /** Sorts as a click on a column's header does, or by a select's whole value, and goes back to the first page. */
  protected sortBy({ argument = '', source }: CommandDetail, add = false): void {
    const isWholeOrder = source.matches('select:not([data-argument])');
    this.sort = isWholeOrder ? argument : toggleSort(this.sort, argument, add);
    this.pageIndex = 0;
  }

  /** Other records are asked for. Before the first bind, `page-index` has the last word. */
  protected restartPaging(): void {
    if (this.hasUpdated) this.#binder.paging.restart();
  }

  protected override update(changed: PropertyValues): void {
    // Before `super.update`, so that what a `data-binding` listener sets is part of this bind.
    const shouldBind = this.#binder.begin(changed);
    super.update(changed);
    if (shouldBind) this.#binder.bind();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    do {
      await super.getUpdateComplete();
      await this.#binder.settled();
    } while (this.isUpdatePending || (this.boundList.isLoading && this.isConnected));
    return true;
  }
}
