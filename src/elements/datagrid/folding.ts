import { containerOf, showsRecord, type ItemContainer } from '../../base/item-container.js';
import { adoptStyles } from '../../base/styles/adopt.js';
import type { Feature } from '../../binding/feature.js';
import type { Scene } from '../../binding/list-renderer.js';
import { FOCUSABLE, setAttribute, setAttributes } from '../../core/dom.js';
import type { View } from '../../data/view/view.js';
import type { Group } from '../../expression/scope.js';
import type { SelectionSurface } from '../../features/selection/selection-input.js';
import { iconStyles } from '../../features/toolbar/icons.js';
import { createDisclosure, disclosureStyles } from './disclosure.js';
import type { GridHost } from './grid-host.js';
import { bodyRowOf, columnCellsOf, nameOfRow } from './lead-cells.js';

/** `collapsible`: a click on a group's heading folds its rows away. */
export class Folding implements Feature {
  readonly #host: GridHost;
  readonly #surface: SelectionSurface;
  readonly #listening = new AbortController();
  /** Groups are made anew with each view, so they are known by their text. */
  readonly #folded = new Set<string>();
  #groupBy = '';
  #groups: Scene['groups'];

  constructor(host: GridHost, surface: SelectionSurface) {
    this.#host = host;
    this.#surface = surface;
    surface.skips = (index) => this.#isFolded(this.#groups?.[index]);
    host.addEventListener('click', (event) => this.#onClick(event), { signal: this.#listening.signal });
  }

  /** A virtual list finds a server's records by their positions, so it cannot leave any out. */
  get #canFold(): boolean {
    return !(this.#host.virtual && this.#host.boundList.isServerPaged);
  }

  /** A folded group keeps one record, which stays hidden and gives the heading its place on a page. */
  foldView(view: View): View {
    const { items, groups } = view;
    if (this.#groupBy !== this.#host.groupBy) this.#folded.clear();
    this.#groupBy = this.#host.groupBy;
    if (!groups || !this.#folded.size) return view;
    const folded = new Set([...new Set(groups)].filter((group) => this.#isFolded(group)));
    const stays = (_: unknown, at: number): boolean =>
      groups[at] !== groups[at - 1] || !folded.has(groups[at]!);
    return { items: items.filter(stays), groups: groups.filter(stays) };
  }

  shapeScene({ groups }: Scene): void {
    this.#groups = groups;
  }

  decorateItem(item: ItemContainer): void {
    const row = bodyRowOf(item);
    if (!row) return;
    const isFolded = this.#isFolded(item.group);
    if (showsRecord(item) || item.type === 'detail') setAttribute(row, 'hidden', isFolded);
    if (item.type !== 'group' || !this.#canFold) return;
    const title = row.querySelector('.x-group-title') ?? columnCellsOf(row)[0];
    if (!title) return;
    if (!title.querySelector('.x-disclosure')) title.prepend(createDisclosure());
    setAttribute(row, 'data-foldable', true);
    setAttributes(title.querySelector('.x-disclosure')!, {
      'aria-expanded': String(!isFolded),
      'aria-label': nameOfRow(row),
    });
  }

  afterRender(): void {
    for (const styles of [iconStyles, disclosureStyles]) adoptStyles(this.#host, styles);
  }

  unfoldAll(): void {
    this.#folded.clear();
    this.#host.boundList.markStale();
  }

  dispose(): void {
    this.#listening.abort();
    this.#surface.skips = undefined;
    for (const { wrapper } of this.#host.boundList.regions?.items.rows ?? [])
      setAttributes(wrapper!, { hidden: false, 'data-foldable': false });
  }

  #isFolded(group: Group | undefined): boolean {
    return group !== undefined && this.#folded.has(String(group));
  }

  #onClick(event: Event): void {
    const target = event.target as Element;
    const item = containerOf(target, this.#host);
    if (item?.type !== 'group' || !this.#canFold) return;
    const control = target.closest(`${FOCUSABLE}, label, [data-command]`);
    if (control && item.wrapper!.contains(control) && !control.matches('.x-disclosure')) return;
    const name = String(item.group);
    if (!this.#folded.delete(name)) this.#folded.add(name);
    this.#host.boundList.markStale();
  }
}
