const SLICE_MS = 10;

/** One deadline for all work, since all of it shares the page's thread. */
let sliceEnd = 0;

/** A message, unlike a timer, is not held back in a background tab. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

export function isSliceOver(): boolean {
  return performance.now() >= sliceEnd;
}

/** Lets the page paint and answer input, and then starts a slice of work. */
export async function nextSlice(signal: AbortSignal): Promise<void> {
  await nextTask();
  signal.throwIfAborted();
  sliceEnd = performance.now() + SLICE_MS;
}

/** Goes between two steps that may each take a while. */
export async function pauseIfDue(signal: AbortSignal): Promise<void> {
  if (isSliceOver()) await nextSlice(signal);
}

/** Visits every item, in slices. */
export async function forEachInSlices<Item>(
  items: readonly Item[],
  visit: (item: Item, at: number) => void,
  signal: AbortSignal,
  onProgress?: (done: number, total: number) => void,
): Promise<void> {
  for (let at = 0; at < items.length;) {
    if (isSliceOver()) await nextSlice(signal);
    signal.throwIfAborted();
    do visit(items[at]!, at);
    while (++at < items.length && !isSliceOver());
    onProgress?.(at, items.length);
  }
}
