const SLICE_MS = 10;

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

/** Visits every item, and lets the page paint and answer input between short slices of the work. */
export async function forEachInSlices<Item>(
  items: readonly Item[],
  visit: (item: Item, at: number) => void,
  signal: AbortSignal,
  onProgress?: (done: number, total: number) => void,
): Promise<void> {
  for (let at = 0; at < items.length;) {
    await nextTask();
    signal.throwIfAborted();
    const end = performance.now() + SLICE_MS;
    do visit(items[at]!, at);
    while (++at < items.length && performance.now() < end);
    onProgress?.(at, items.length);
  }
}
