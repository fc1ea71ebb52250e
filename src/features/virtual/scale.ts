/** Well under what any browser lets an element be, and under where scroll offsets lose precision. */
const MAX_HEIGHT = 8_000_000;

/** This many lines at each end keep their true height, so that the ends scroll evenly. */
const TRUE_SIZE_LINES = 200;

/**
 * Maps lines to scroll offsets by arithmetic, so that its cost does not depend on their number.
 * A list that would be too tall is squeezed in the middle.
 */
export class Scale {
  readonly height: number;
  readonly #edge: number;

  /** @param pitch The estimated height of a line. */
  constructor(
    readonly lines: number,
    readonly pitch: number,
  ) {
    this.height = Math.min(lines * pitch, MAX_HEIGHT);
    this.#edge = Math.min(TRUE_SIZE_LINES, this.height / pitch / 4);
  }

  offsetOf(line: number): number {
    return stretch(line, this.#edge, this.lines, this.#edge * this.pitch, this.height);
  }

  /** The line at an offset, with the share of it that lies above. */
  lineAt(offset: number): number {
    return stretch(offset, this.#edge * this.pitch, this.height, this.#edge, this.lines);
  }
}

/** Maps one span onto another, edge to edge and middle to middle. */
function stretch(value: number, fromEdge: number, from: number, toEdge: number, to: number): number {
  if (value <= 0 || value >= from) return value <= 0 ? 0 : to;
  if (value <= fromEdge) return (value / fromEdge) * toEdge;
  if (value >= from - fromEdge) return to - ((from - value) / fromEdge) * toEdge;
  return toEdge + ((value - fromEdge) / (from - 2 * fromEdge)) * (to - 2 * toEdge);
}
