import { forEachInSlices } from './slices.js';

/** Many lists of numbers in two flat arrays, which are usable as they come out of storage. */
export interface NumberLists {
  /** By key: where its list starts in `values`. One more start marks the end. */
  starts: Uint32Array;
  values: Uint32Array;
}

/** Empty for a key past the last. */
export function listAt({ starts, values }: NumberLists, key: number): Uint32Array {
  return values.subarray(starts[key] ?? 0, starts[key + 1] ?? 0);
}

/** Groups values by their keys, with a counting sort. Each batch has keys and values by turns. */
export async function groupPairs(
  batches: readonly Uint32Array[],
  keyCount: number,
  signal: AbortSignal,
): Promise<NumberLists> {
  const starts = new Uint32Array(keyCount + 1);
  const count = (pairs: Uint32Array): void => {
    for (let at = 0; at < pairs.length; at += 2) starts[pairs[at]! + 1]!++;
  };
  await forEachInSlices(batches, count, signal);
  for (let key = 1; key <= keyCount; key++) starts[key]! += starts[key - 1]!;

  const values = new Uint32Array(starts[keyCount]!);
  const next = starts.slice();
  const place = (pairs: Uint32Array): void => {
    for (let at = 0; at < pairs.length; at += 2) values[next[pairs[at]!]!++] = pairs[at + 1]!;
  };
  await forEachInSlices(batches, place, signal);
  return { starts, values };
}
