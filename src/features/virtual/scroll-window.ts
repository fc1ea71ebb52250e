import type { ItemContainer } from '../../base/item-container.js';
import type { Region } from '../../binding/outlet.js';
import { setStyle } from '../../core/dom.js';
import type { NodeRange } from '../../template/template.js';
import { Scale } from './scale.js';
import { Spacer } from './spacer.js';
import { columnsOf, spanOf, viewportOf, zoomOf, type Span, type Viewport } from './viewport.js';

/** Lines to render beyond each edge of the viewport. */
const OVERSCAN = 6;
const FIRST_GUESS_PITCH = 40;
/** Keeps rows with next to no height from being rendered by the thousand. */
const LEAST_PITCH = 10;
const MOST_PASSES = 4;

/** A point of a record that is to be at `y`. `edge` is 0 for its top and 1 for its bottom. */
export interface Anchor {
  index: number;
  edge: number;
  y: number;
}

/** What the window shows, and how it has that rendered. */
export interface Rows {
  readonly count: number;
  /** Renders the records from `first` up to `end`, as far as they are loaded, and returns their containers. */
  show(first: number, end: number): readonly ItemContainer[];
}

/**
 * Keeps the rows near the viewport rendered, between two spacers.
 *
 * No height is stored. Each step picks an anchor, which is a row in view or else the one that the
 * scroll offset maps to, renders around it, and sizes the upper spacer so that the anchor stays
 * where it is. That absorbs wrong estimates. The scroll offset is corrected only once the spacer
 * has drifted far from the scale, because setting it would interrupt a smooth scroll.
 */
export class ScrollWindow {
  first = 0;
  end = 2 * OVERSCAN;
  columns = 1;
  readonly #above: Spacer;
  readonly #below: Spacer;
  #shown: readonly ItemContainer[] = [];
  /** It stays the same once measured, so that the scroll bar does too. */
  #scalePitch?: number;
  #pitch = FIRST_GUESS_PITCH;
  #zoom = 1;
  /** An anchor whose record is still on its way from the server, or is about to be rendered at another index. */
  #awaited?: Anchor;
  readonly #rows: Rows;

  constructor(
    readonly region: Region,
    readonly box: HTMLElement,
    rows: Rows,
  ) {
    this.#rows = rows;
    const { end } = region;
    this.#above = new Spacer(end.parentElement!);
    this.#below = new Spacer(end.parentElement!);
    (region.rows[0]?.first ?? end).before(this.#above.element);
    end.after(this.#below.element);
  }

  remove(): void {
    this.#above.element.remove();
    this.#below.element.remove();
    this.box.style.overflowAnchor = '';
  }

  /** The rows from the first in view on. There are none at the very top, where new records are to be seen. */
  rowsFromView(): readonly ItemContainer[] {
    if (!this.box.checkVisibility() || !this.#shown[0]?.first.isConnected) return [];
    const { top, bottom } = viewportOf(this.box, this.#zoom);
    const at = this.#shown.findIndex((item) => this.#spanOf(item).bottom > top + 1);
    const item = this.#shown[at];
    const y = item && this.#spanOf(item).top;
    return !item || y! > bottom || (item.index === 0 && y! >= top - 1) ? [] : this.#shown.slice(at);
  }

  /** Has the coming render leave a row where it is on the screen, although its record is now at `index`. */
  hold(item: ItemContainer, index: number): void {
    const shift = index - item.index;
    this.#awaited = { index, edge: 0, y: this.#spanOf(item).top };
    [this.first, this.end] = [Math.max(this.first + shift, 0), this.end + shift];
  }

  /** Takes over after a bind, which has rendered the same range from other data. */
  resume(): void {
    const { count } = this.#rows;
    if (this.first >= count) [this.first, this.end] = [Math.max(count - (this.end - this.first), 0), count];
    const wasBlank = !this.#shown.length;
    this.#shown = this.#rows.show(this.first, this.end);
    if (wasBlank || !this.first || this.#above.height > this.#scale.height)
      this.#above.height = this.#offsetOf(this.first);
    this.#sizeBelow();
    this.update(this.#awaited);
  }

  /** Fills the viewport. */
  update(given?: Anchor): void {
    if (!this.box.checkVisibility() || !this.#rows.count) return;
    // The browser's own anchoring would correct the same shifts a second time. A morph may have turned it on again.
    setStyle(this.box, 'overflow-anchor', 'none');
    this.#zoom = zoomOf(this.box);
    this.columns = columnsOf(this.box);
    if (this.#scalePitch === undefined && this.#measure()) this.#sizeBelow();
    const viewport = viewportOf(this.box, this.#zoom);
    const anchor = given ?? this.#findAnchor(viewport);
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const { first, end } = this.#rangeAround(anchor, viewport);
      const isEnough =
        this.first <= first + this.#slack(first) && this.end >= end - this.#slack(this.#rows.count - end);
      if (
        isEnough &&
        this.end - this.first <= end - first + OVERSCAN * this.columns &&
        (pass || !given) &&
        this.#shown.length
      )
        break;
      [this.first, this.end] = [first, end];
      this.#shown = this.#rows.show(first, end);
      this.#place(anchor, viewport);
      if (this.#awaited || !this.#measure()) break;
    }
  }

  /** Renders a record just outside the viewport, on the side where it lies, unless it is in range already. */
  approach(index: number): void {
    if (this.#shown.some((item) => item.index === index)) return;
    const { top, bottom } = viewportOf(this.box, this.#zoom);
    this.update(index < this.first ? { index, edge: 1, y: top } : { index, edge: 0, y: bottom });
  }

  get #scale(): Scale {
    return new Scale(Math.ceil(this.#rows.count / this.columns), this.#scalePitch ?? FIRST_GUESS_PITCH);
  }

  #spanOf(range: NodeRange): Span {
    return spanOf(range, this.#zoom);
  }

  #offsetOf(index: number): number {
    return Math.round(this.#scale.offsetOf(Math.ceil(index / this.columns)));
  }

  /** Half of the overscan may run out before rows are added, unless the list's end is in it. */
  #slack(beyond: number): number {
    return beyond > 0 ? (OVERSCAN / 2) * this.columns : 0;
  }

  #sizeBelow(): void {
    const end = (this.#shown.at(-1)?.index ?? this.first - 1) + 1;
    this.#below.height = this.#offsetOf(this.#rows.count) - this.#offsetOf(end);
  }

  /** Learns the height of a line from those that are rendered. */
  #measure(): boolean {
    const shown = this.#shown;
    if (!shown.length) return false;
    const height = this.#spanOf(shown.at(-1)!).bottom - this.#spanOf(shown[0]!).top;
    this.#pitch = Math.max(height / Math.ceil(shown.length / this.columns), LEAST_PITCH);
    if (shown.length >= OVERSCAN) this.#scalePitch ??= this.#pitch;
    return true;
  }

  #extent(): Span {
    const edgeOf = (spacer: Spacer, item: ItemContainer | undefined, other: Spacer): Span =>
      this.#spanOf(spacer.height ? spacer : (item ?? other));
    return {
      top: edgeOf(this.#above, this.#shown[0], this.#below).top,
      bottom: edgeOf(this.#below, this.#shown.at(-1), this.#above).bottom,
    };
  }

  #findAnchor(viewport: Viewport): Anchor {
    const { top, bottom } = this.#extent();
    const lastIndex = this.#rows.count - 1;
    if (top >= viewport.top - 1) return { index: 0, edge: 0, y: top };
    if (bottom <= viewport.bottom + 1) return { index: lastIndex, edge: 1, y: bottom };
    const inView = this.#shown.find((item) => this.#spanOf(item).bottom > viewport.top);
    if (inView && this.#spanOf(inView).top < viewport.bottom)
      return { index: inView.index, edge: 0, y: this.#spanOf(inView).top };
    const line = this.#scale.lineAt(viewport.top - top);
    return { index: Math.min(Math.floor(line) * this.columns, lastIndex), edge: line % 1, y: viewport.top };
  }

  #rangeAround({ index, y }: Anchor, { top, bottom }: Viewport): { first: number; end: number } {
    const line = Math.floor(index / this.columns);
    const linesIn = (pixels: number): number =>
      Math.ceil(Math.min(Math.max(pixels, 0), bottom - top) / this.#pitch) + OVERSCAN;
    // An even first line keeps a page's `:nth-child` stripes on the same records.
    const firstLine = Math.max(line - linesIn(y - top), 0);
    return {
      first: (firstLine - (firstLine % 2)) * this.columns,
      end: Math.min((line + 1 + linesIn(bottom - y)) * this.columns, this.#rows.count),
    };
  }

  #place(anchor: Anchor, { scroller, ratio }: Viewport): void {
    const ideal = this.#offsetOf(this.#shown[0]?.index ?? this.first);
    this.#above.height = ideal;
    this.#sizeBelow();
    const item = this.#shown.find(({ index }) => index === anchor.index);
    this.#awaited = item ? undefined : anchor;
    if (!item) return;

    const { top, bottom } = this.#spanOf(item);
    const shift = anchor.y - (top + anchor.edge * (bottom - top));
    const { height } = this.#scale;
    const tolerance = Math.min(ideal / 4, (height - ideal) / 4, height / 100);
    if (Math.abs(shift) <= tolerance) this.#above.height = ideal + shift;
    else if (Math.abs(shift) >= 0.5) scroller.scrollBy({ top: -shift * ratio, behavior: 'instant' });
  }
}
