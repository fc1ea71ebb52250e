import { focusedNear } from '../core/lookup.js';
import { clearIfAlone, insertRange, moveRange, removeRange } from './ranges.js';
import type { NodeRange } from './template.js';

export interface Row extends NodeRange {
  /** Where the row stood after the last `reconcile`, or -1 if it is new. */
  position: number;
}

// These functions run once for a render, so the engine has rarely compiled them. Plain loops are then far quicker.

/** Marks the longest run of rows that are already in order. Those need not move. */
function stationaryRows(rows: readonly Row[], positions: Int32Array): Uint8Array {
  const runEnds: number[] = [];
  const previous = new Int32Array(positions.length);
  for (let at = 0; at < positions.length; at++) {
    const position = positions[at]!;
    // No row can be put in front of one that the page has removed.
    if (position < 0 || !rows[at]!.first.parentNode) continue;
    let high = runEnds.length;
    // Most rows simply extend the longest run.
    let low = high && positions[runEnds[high - 1]!]! < position ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (positions[runEnds[middle]!]! < position) low = middle + 1;
      else high = middle;
    }
    previous[at] = low ? runEnds[low - 1]! : -1;
    runEnds[low] = at;
  }
  const isStationary = new Uint8Array(positions.length);
  for (let at = runEnds.at(-1) ?? -1; at >= 0; at = previous[at]!) isStationary[at] = 1;
  return isStationary;
}

function removeDeparted(before: readonly Row[], isKept: Uint8Array, parent: Node | null): void {
  const [first, last] = [before[0]?.first, before.at(-1)?.last];
  const isInPlace = first?.parentNode === parent && last?.parentNode === parent;
  if (before.length > 1 && isInPlace && !isKept.includes(1)) clearIfAlone({ first: first!, last: last! });
  for (let at = isKept.indexOf(0); at >= 0; at = isKept.indexOf(0, at + 1)) {
    const row = before[at]!;
    // Unless it was cleared with all the others, or the page has removed it.
    if (row.first.parentNode) removeRange(row);
    row.position = -1;
  }
}

/** Front to back, so that custom elements start and options are chosen in reading order. Returns whether any row moved. */
function placeRows(rows: readonly Row[], positions: Int32Array, end: ChildNode): boolean {
  const isStationary = stationaryRows(rows, positions);
  let anchor = 0;
  let hasMoved = false;
  for (let at = isStationary.indexOf(0); at >= 0; at = isStationary.indexOf(0, at + 1)) {
    if (anchor >= 0 && anchor <= at) anchor = isStationary.indexOf(1, at);
    const isNew = positions[at]! < 0;
    hasMoved ||= !isNew;
    (isNew ? insertRange : moveRange)(rows[at]!, rows[anchor]?.first ?? end);
  }
  return hasMoved;
}

/** Turns the rows `before` into the rows `after`, in front of `end`, with the fewest moves. */
export function reconcile(before: readonly Row[], after: readonly Row[], end: ChildNode): void {
  if (before.length === after.length && after.every((row, at) => row.position === at)) return;
  const focused = before.length ? focusedNear(end) : null;
  let control = focused;
  while (control?.shadowRoot?.activeElement) control = control.shadowRoot.activeElement as HTMLElement;
  const positions = new Int32Array(after.length);
  const isKept = new Uint8Array(before.length);
  for (let at = 0; at < after.length; at++) {
    const position = (positions[at] = after[at]!.position);
    if (position >= 0) isKept[position] = 1;
    after[at]!.position = at;
  }
  removeDeparted(before, isKept, end.parentNode);
  const hasMoved = placeRows(after, positions, end);
  // Without `moveBefore`, a moved row loses focus. A text box keeps its caret by itself.
  if (focused?.isConnected && focusedNear(end) !== focused) control?.focus({ preventScroll: true });
  // Firefox drops keys that arrive before a moved control is laid out again, so that is done now.
  else if (hasMoved && end.parentNode?.contains(focused)) focused?.getClientRects();
}
