import { containerOf, showsRecord, type ItemContainer } from '../../base/item-container.js';
import { adoptStyles } from '../../base/styles/adopt.js';
import type { Feature } from '../../binding/feature.js';
import type { Scene } from '../../binding/list-renderer.js';
import { h, setAttributes, setText } from '../../core/dom.js';
import { defineMessages } from '../../core/messages.js';
import { iconStyles } from '../../features/toolbar/icons.js';
import { createDisclosure, disclosureStyles } from './disclosure.js';
import type { GridHost } from './grid-host.js';
import { bodyRowOf, LeadCells, nameOfRow } from './lead-cells.js';

const text = defineMessages({ details: 'Details', detailsOf: 'Details of {name}' });

/** The `detail` slot: a button in each row opens it underneath. */
export class Details implements Feature {
  readonly #host: GridHost;
  readonly #cells = new LeadCells('x-opener');
  /** The keys of the open records, for each list that the grid has shown. */
  readonly #openedByList = new Map<string, Set<unknown>>();

  constructor(host: GridHost) {
    this.#host = host;
  }

  get #opened(): Set<unknown> {
    const { origin } = this.#host.boundList.identity;
    if (!this.#openedByList.has(origin)) this.#openedByList.set(origin, new Set());
    return this.#openedByList.get(origin)!;
  }

  shapeScene(scene: Scene): void {
    scene.opened = this.#opened;
  }

  decorateItem(item: ItemContainer): void {
    const row = bodyRowOf(item);
    const cell = row && this.#cells.in(row);
    if (!cell || !showsRecord(item)) return;
    const button = cell.firstElementChild ?? cell.appendChild(this.#createButton());
    setAttributes(button, {
      'aria-expanded': String(this.#opened.has(item.key)),
      'aria-label': text(this.#host, 'detailsOf', { name: nameOfRow(row) }),
    });
  }

  afterRender(): void {
    for (const styles of [iconStyles, disclosureStyles]) adoptStyles(this.#host, styles);
    const header = this.#cells.inOuterRows(this.#host.table);
    if (header)
      setText(
        header.firstElementChild ?? header.appendChild(h('span', { class: 'x-hidden' })),
        text(this.#host, 'details'),
      );
  }

  dispose(): void {
    this.#cells.remove(this.#host.table);
  }

  #createButton(): HTMLElement {
    const button = createDisclosure();
    button.addEventListener('click', () => {
      const item = containerOf(button, this.#host)!;
      if (!this.#opened.delete(item.key)) this.#opened.add(item.key);
      this.decorateItem(item);
      this.#host.boundList.requestBind();
    });
    return button;
  }
}
