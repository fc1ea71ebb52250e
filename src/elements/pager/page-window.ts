import type { Page } from '../../expression/scope.js';

/**
 * The page indexes to offer: the first, the last, and `range` on each side of the current one, with
 * `undefined` for a gap. Near an end the window slides, so that the pager keeps its width.
 */
export function pageWindow({ index, count, isCountExact }: Page, range: number): (number | undefined)[] {
  const width = Math.min(count, 2 * Math.max(range, 0) + 1);
  const start = Math.max(0, Math.min(index - range, count - width));
  const after = count - start - width;
  // A gap of one page would take as much room as its number.
  const before = [[], [0], [0, 1]][start] ?? [0, undefined];
  const rest = [[], [count - 1], [count - 2, count - 1]][after] ?? [undefined, count - 1];
  return [
    ...before,
    ...Array.from({ length: width }, (_, at) => start + at),
    ...rest,
    ...(isCountExact ? [] : [undefined]),
  ];
}
