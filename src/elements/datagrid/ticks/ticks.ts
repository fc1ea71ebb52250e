import { showsRecord, type ItemContainer } from '../../../base/item-container.js';
import { adoptStyles } from '../../../base/styles/adopt.js';
import type { Feature } from '../../../binding/feature.js';
import { h, setAttribute } from '../../../core/dom.js';
import { defineMessages } from '../../../core/messages.js';
import { deleteDisplays } from '../../../features/editing/delete-selected.js';
import { keysOnShow, type SelectionSurface } from '../../../features/selection/selection-input.js';
import type { GridHost } from '../grid-host.js';
import { bodyRowOf, LeadCells, nameOfRow } from '../lead-cells.js';
import { BulkBar } from './bulk-bar.js';
import { TickedRecords } from './ticked-records.js';
import { ticksStyles } from './ticks.styles.js';

const text = defineMessages({ selectRow: 'Select {name}', selectPage: 'Select all on this page' });

/** `checkboxes`: a tick in each row and one for the page, which are the grid's selection. */
export class Ticks implements Feature {
  readonly bar: BulkBar;
  readonly #host: GridHost;
  readonly #surface: SelectionSurface;
  readonly #ticked: TickedRecords;
  readonly #cells = new LeadCells('x-tick', true);
  readonly #listening = new AbortController();
  readonly #pageTick = h('input', { type: 'checkbox' });

  constructor(host: GridHost, surface: SelectionSurface) {
    this.#host = host;
    this.#surface = surface;
    this.#ticked = new TickedRecords(host);
    this.bar = new BulkBar(host, this.#ticked, () => this.#pageTick.focus());
    const { signal } = this.#listening;
    host.addEventListener(
      'data-changed',
      ({ target, detail }) => target === host && this.#ticked.forget(detail.key),
      { signal },
    );
    deleteDisplays.set(host, this.bar);
    this.#pageTick.addEventListener('change', () => this.#tickPage(this.#pageTick.checked));
  }

  get #isOn(): boolean {
    return this.#host.selection === 'multiple';
  }

  beforeRender(): void {
    this.#surface.hasTicks = this.#isOn;
    if (this.#isOn) return;
    this.#cells.remove(this.#host.table);
    this.#host.boundList.environment.warn('bad-attribute', 'checkboxes needs selection="multiple".');
  }

  decorateItem(item: ItemContainer): void {
    const row = this.#isOn ? bodyRowOf(item) : undefined;
    const cell = row && this.#cells.in(row);
    if (!cell || !showsRecord(item)) return;
    // The row has the tab stop, and Space ticks it. The label makes the whole cell a target.
    if (!cell.firstChild)
      cell.append(h('label', {}, h('input', { type: 'checkbox', 'data-command': 'select', tabindex: -1 })));
    const tick = cell.querySelector('input')!;
    tick.checked = item.selected;
    // An editor's cells say what their controls are for, and not which record this is.
    if (!item.editing || !tick.ariaLabel)
      setAttribute(tick, 'aria-label', text(this.#host, 'selectRow', { name: nameOfRow(row) }));
  }

  afterRender(): void {
    const header = this.#isOn ? this.#cells.inOuterRows(this.#host.table) : undefined;
    if (header && !header.contains(this.#pageTick)) header.replaceChildren(h('label', {}, this.#pageTick));
  }

  afterUpdate(): void {
    if (!this.#isOn) return;
    const host = this.#host;
    adoptStyles(host, ticksStyles);
    this.#ticked.follow();
    const chosen = new Set(host.selectedKeys);
    const onPage = chosen.size ? keysOnShow(host.boundList, this.#surface) : [];
    const count = onPage.filter((key) => chosen.has(key)).length;
    const isWholePage = count > 0 && count === onPage.length;
    Object.assign(this.#pageTick, { checked: isWholePage, indeterminate: count > 0 && !isWholePage });
    setAttribute(this.#pageTick, 'aria-label', text(this.#host, 'selectPage'));
    this.bar.show(isWholePage);
  }

  dispose(): void {
    this.#surface.hasTicks = false;
    this.#listening.abort();
    deleteDisplays.delete(this.#host);
    this.#cells.remove(this.#host.table);
  }

  #tickPage(isTicked: boolean): void {
    const host = this.#host;
    // Such a list is one page, of which only a part is loaded.
    if (host.virtual && !host.pageSize && host.boundList.isServerPaged)
      return isTicked ? void this.bar.takeAll() : this.#ticked.clear();
    const onPage = new Set(keysOnShow(host.boundList, this.#surface));
    const others = host.selectedKeys.filter((key) => !onPage.has(key));
    host.chooseKeys(isTicked ? [...others, ...onPage] : others);
  }
}
