import { property } from 'lit/decorators/property.js';
import { BindingElement } from '../binding/binding-element.js';
import { LazyFeature } from '../features/lazy/lazy-feature.js';
import { LookupLoader } from '../features/lookups/lookup-loader.js';
import type { VirtualRows } from '../features/virtual/virtual.js';

/** What every element that shows records has in common: a bind, and the features that any list can turn on. */
export abstract class DataBoundElement extends BindingElement {
  /** Renders only the rows near the viewport. */
  @property({ type: Boolean }) virtual = false;

  readonly #virtual: LazyFeature<VirtualRows> = new LazyFeature(
    this.boundList,
    () => this.virtual,
    async () => new (await import('../features/virtual/virtual.js')).VirtualRows(this.boundList),
  );

  constructor() {
    super();
    this.boundList.join(new LookupLoader(this.boundList));
  }

  /** Scrolls the record at this position of the page into view. */
  scrollToIndex(
    index: number,
    options: ScrollIntoViewOptions = { block: 'nearest', inline: 'nearest' },
  ): void {
    const virtual = this.#virtual.current;
    if (this.isUpdatePending || (this.boundList.isLoading && !this.page.count)) {
      void this.updateComplete.then(() => this.scrollToIndex(index, options));
    } else if (virtual) virtual.scrollToIndex(index, options);
    else this.items[index]?.find('*')?.scrollIntoView(options);
  }
}
