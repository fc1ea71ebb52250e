import type { ReactiveElement } from 'lit';

/** The elements that rendered before the watchers' code was here. Any of them may leave the page meanwhile. */
const early: WeakRef<ReactiveElement>[] = [];
const firstChildren = new WeakMap<ReactiveElement, Element[]>();
let watchers: typeof import('./watchers.js') | undefined;

async function loadWatchers(): Promise<void> {
  // A page works without them, so a failure is nothing to report.
  watchers = await import('./watchers.js').catch(() => undefined);
  watchers?.adopt(early, firstChildren);
}

/** Runs a change that an element makes to its output. Any other change to it is taken for another script's. */
export function asOwnChange(host: ReactiveElement, change: () => void): void {
  if (watchers) return watchers.runOwnChange(host, change);
  // The timer runs once the frame is painted.
  if (!early.length) requestAnimationFrame(() => setTimeout(loadWatchers));
  if (!firstChildren.has(host)) {
    early.push(new WeakRef(host));
    firstChildren.set(host, [...host.children]);
  }
  change();
}
