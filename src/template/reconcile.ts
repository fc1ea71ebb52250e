import { focusedNear } from '../core/lookup.js';
import { clearRange, insertRange, moveRange, removeRange } from './ranges.js';
import type { NodeRange } from './template.js';

export interface Row extends NodeRange {
  /** Where the row stood after the last `reconcile`, or -1 if it is new. */
  position: number;
}

/** Marks the longest run of rows that are already in order. Those need not move. */
function stationaryRows(rows: readonly Row[]): Uint8Array {
  const runEnds: number[] = [];
  const previous = new Int32Array(rows.length);
  rows.forEach(({ position, first }, at) => {
    // No row can be put in front of one that the page has removed.
    if (position < 0 || !first.parentNode) return;
    let high = runEnds.length;
    // Most rows simply extend the longest run.
    let low = high && rows[runEnds[high - 1]!]!.position < position ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (rows[runEnds[middle]!]!.position < position) low = middle + 1;
      else high = middle;
    }
    previous[at] = low ? runEnds[low - 1]! : -1;
    runEnds[low] = at;
  });
  const isStationary = new Uint8Array(rows.length);
  for (let at = runEnds.at(-1) ?? -1; at >= 0; at = previous[at]!) isStationary[at] = 1;
  return isStationary;
}

function removeDeparted(before: readonly Row[], after: readonly Row[], parent: Node | null): void {
  const isKept = new Uint8Array(before.length);
  for (const { position } of after) if (position >= 0) isKept[position] = 1;
  const [first, last] = [before[0]?.first, before.at(-1)?.last];
  const isInPlace = first?.parentNode === parent && last?.parentNode === parent;
  if (before.length > 1 && isInPlace && !isKept.includes(1)) clearRange({ first: first!, last: last! });
  before.forEach((row, at) => {
    if (isKept[at]) return;
    // The page may have dragged a row out of the range.
    if (row.first.parentNode) removeRange(row);
    row.position = -1;
  });
}

/** Turns the rows `before` into the rows `after`, in front of `end`, with the fewest moves. */
export function reconcile(before: readonly Row[], after: readonly Row[], end: ChildNode): void {
  if (before.length === after.length && after.every((row, at) => row.position === at)) return;
  const focused = before.length ? focusedNear(end) : null;
  let control = focused;
  while (control?.shadowRoot?.activeElement) control = control.shadowRoot.activeElement as HTMLElement;
  removeDeparted(before, after, end.parentNode);
  const isStationary = stationaryRows(after);
  let nextStationary = -1;
  let hasMoved = false;
  // Front to back, so that custom elements start and options are chosen in reading order.
  after.forEach((row, at) => {
    if (!isStationary[at]) {
      if (nextStationary < at) nextStationary = isStationary.indexOf(1, at);
      if (nextStationary < 0) nextStationary = after.length;
      hasMoved ||= row.position >= 0;
      (row.position < 0 ? insertRange : moveRange)(row, after[nextStationary]?.first ?? end);
    }
    row.position = at;
  });
  // Without `moveBefore`, a moved row loses focus. A text box keeps its caret by itself.
  if (focused?.isConnected && focusedNear(end) !== focused) control?.focus({ preventScroll: true });
  // Firefox drops keys that arrive before a moved control is laid out again, so that is done now.
  else if (hasMoved && end.parentNode?.contains(focused)) focused?.getClientRects();
}
