import { css } from '@lit/reactive-element';
import { property } from 'lit/decorators/property.js';
import { requireById } from '../../core/lookup.js';
import { DataBoundElement } from '../../list/data-bound-element.js';
import { CODE_ELEMENTS, refuseBinding } from '../../template/safety.js';

/** Elements that mean nothing outside the parent that the HTML parser ejects a custom element from. */
const TABLE_PARTS = 'tr, td, th, tbody';

/**
 * Stamps a template for each record, and adds no markup of its own.
 * @tag x-repeater
 */
export class Repeater extends DataBoundElement {
  static override styles = css`
    @layer databound {
      x-repeater:not([hidden]) {
        display: contents;
      }
    }
  `;

  /** The id of an element to render into, such as a `tbody`, `select`, `ul` or SVG element. Its own children stay. */
  @property() for = '';

  /** The element to render into, for code that has it at hand. It wins over `for`. */
  @property({ attribute: false }) forElement: Element | undefined;

  #listening?: { parent: Element; controller: AbortController };

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // Rows in another element do not leave with this one. A move connects it again at once.
    queueMicrotask(() => {
      if (this.isConnected || !this.#listening) return;
      this.clearOutput();
      this.#followParent(this);
    });
  }

  /** @internal */
  override findOutputParent(): Element {
    const parent = this.forElement ?? (this.for ? requireById(this, 'for', this.for) : this);
    if (parent.matches(CODE_ELEMENTS)) refuseBinding(`<${parent.localName}>`);
    this.#followParent(parent);
    return parent;
  }

  /** @internal */
  override afterRender(): void {
    const row = this.items[0]?.nodes.find((node) => node instanceof Element);
    if (
      row?.parentNode === this &&
      row.matches(TABLE_PARTS) &&
      !this.parentElement?.matches('table, thead, tbody, tfoot, tr')
    ) {
      this.boundList.environment.warn(
        'ejected-from-table',
        `its <${row.localName}> rows are outside any table, because the HTML parser moves custom elements out of tables. Give the <tbody> an id and use for="id", or put the table in a layout slot.`,
      );
    }
  }

  /** @internal */
  override keepsChild(child: Element): boolean {
    return super.keepsChild(child) || child.contains(this.#listening?.parent ?? null);
  }

  #followParent(parent: Element): void {
    if (parent === this.#listening?.parent) return;
    this.#listening?.controller.abort();
    this.#listening = parent === this ? undefined : { parent, controller: new AbortController() };
    if (this.#listening) this.listenOn(parent, this.#listening.controller);
  }
}
