import type { ItemContainer } from '../../base/item-container.js';
import type { BoundList } from '../../binding/bound-list.js';
import type { Feature } from '../../binding/feature.js';
import { setAttribute, setAttributes, setStyle } from '../../core/dom.js';
import { DataboundError } from '../../core/errors.js';
import { oneOf } from '../../core/one-of.js';
import { arrange, type RepeatDirection } from './placement.js';

export type RepeatLayout = 'table' | 'flow';

type Placed = Pick<ItemContainer, 'wrapper' | 'type' | 'index' | 'group'>;

/** The `repeat-*` properties of an element. */
export interface RepeatSettings {
  repeatColumns: number;
  repeatDirection: RepeatDirection;
  repeatLayout: RepeatLayout;
}

type LayoutHost = RepeatSettings & { virtual: boolean };

/** The arrow keys, as steps in rows and in columns. */
const STEPS: Record<string, [number, number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Places wrappers in rows and columns with CSS grid, which leaves the DOM in data order. */
export class Layout implements Feature {
  #direction: RepeatDirection = 'vertical';
  #layout: RepeatLayout = 'table';
  #cells = new Map<number, [row: number, column: number]>();
  #box?: HTMLElement;
  readonly #host: LayoutHost;

  constructor(list: BoundList, host: LayoutHost) {
    list.join(this);
    this.#host = host;
  }

  /** One column needs no grid, and so has no limit on its rows. */
  get shape(): 'column' | 'row' | 'grid' {
    const columns = this.#host.repeatColumns;
    if (columns > 1) return 'grid';
    return this.#direction === 'horizontal' && !(columns > 0) ? 'row' : 'column';
  }

  /** Reads the host's settings, and throws if one makes no sense. */
  beforeRender(): void {
    this.#direction = oneOf('repeat-direction', this.#host.repeatDirection, ['vertical', 'horizontal']);
    this.#layout = oneOf('repeat-layout', this.#host.repeatLayout, ['table', 'flow']);
    if (this.#host.virtual && this.shape === 'row') {
      throw new DataboundError(
        'bad-virtual',
        'virtual scrolls downwards only. Give a horizontal list repeat-columns.',
      );
    }
  }

  /** Lays out `rows`, whose wrappers are the children of `box`. Each group starts a new line. */
  apply(box: HTMLElement, rows: readonly Placed[]): void {
    const { shape } = this;
    const wasGrid = this.#cells.size > 0;
    this.#box = box;
    this.#cells = new Map();
    box.classList.add('x-layout');
    setAttributes(box, { 'data-shape': shape, 'data-layout': this.#layout });
    const hasSeparators = rows.some(({ type }) => type === 'separator');
    const isBeside = hasSeparators && this.#direction === 'horizontal';
    const [rowStep, columnStep] = [hasSeparators && !isBeside ? 2 : 1, isBeside ? 2 : 1];
    const track = this.#layout === 'table' ? 'minmax(0, 1fr)' : 'auto';
    setStyle(
      box,
      '--_columns',
      shape === 'grid'
        ? `${track} repeat(${Math.ceil(this.#host.repeatColumns) - 1}, ${isBeside ? 'auto ' : ''}${track})`
        : '',
    );

    // A virtual list fills its lines in order, whichever records are rendered.
    if (shape !== 'grid' || this.#host.virtual) {
      if (wasGrid) for (const row of rows) place(row, '');
      return;
    }

    let [line, firstRow] = [1, 0];
    for (const run of Map.groupBy(rows, (row) => row.group).values()) {
      const items = run.filter(({ type }) => type !== 'group' && type !== 'separator');
      const start = items[0]?.index ?? 0;
      const { cellOf, rows: height } = arrange(items.length, this.#host.repeatColumns, this.#direction);
      for (const container of run) {
        if (container.type === 'group') {
          place(container, `${line++} / 1 / auto / -1`);
          continue;
        }
        const at = container.index - start;
        const [row, column] = cellOf(at);
        const isSeparator = container.type === 'separator';
        const [down, across] = isSeparator ? [rowStep - 1, columnStep - 1] : [0, 0];
        // A separator shows only between two items of one line.
        const isLineEnd = isSeparator && (at + 1 >= items.length || !cellOf(at + 1)[isBeside ? 1 : 0]);
        place(container, `${line + row * rowStep + down} / ${1 + column * columnStep + across}`, isLineEnd);
        if (!isSeparator) this.#cells.set(container.index, [firstRow + row, column]);
      }
      line += height * rowStep - rowStep + 1;
      firstRow += height;
    }
  }

  /** Lays out items as one run, whatever their own indexes and groups. */
  applyInOrder(box: HTMLElement, items: readonly ItemContainer[]): void {
    this.apply(
      box,
      items.map(({ wrapper, type }, index) => ({ wrapper, type, index, group: undefined })),
    );
  }

  /** The index of the item that an arrow key leads to, if there is one that way. */
  neighbour(index: number, key: string): number | undefined {
    const step = STEPS[key];
    if (!step) return undefined;
    const [down, across] = [step[0], this.#box?.matches(':dir(rtl)') ? -step[1] : step[1]];
    const cell = this.#cells.get(index);
    if (!cell && this.shape === 'grid') return index + down * this.#host.repeatColumns + across;
    if (!cell) return index + (this.shape === 'row' ? across : down);
    return [...this.#cells].find(
      ([, [row, column]]) => row === cell[0] + down && column === cell[1] + across,
    )?.[0];
  }
}

function place({ wrapper }: Placed, area: string, isLineEnd = false): void {
  // Through a property, so that a page rule for `grid-area` wins.
  setStyle(wrapper!, '--_area', area);
  setAttribute(wrapper!, 'data-line-end', isLineEnd);
}
