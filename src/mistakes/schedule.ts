import { scopeOf } from '../template/ownership.js';

/** A page that is never idle gets its warnings after this long. */
const LONGEST_WAIT_MS = 2000;
/** For Safari, which cannot say when it is idle. */
const GUESSED_IDLE_MS = 200;

/** The new elements. Any of them may leave the page before it is idle. */
const due: WeakRef<Element>[] = [];
/** A first render removes the children that it takes for a placeholder. */
const childrenAtFirst = new WeakMap<Element, Element[]>();

async function checkDue(): Promise<void> {
  // The page works without its warnings, so a failure is nothing to report.
  const checker = await import('./check-page.js').catch(() => undefined);
  const hosts = due
    .splice(0)
    .flatMap((reference) => reference.deref() ?? [])
    .filter(({ isConnected }) => isConnected);
  const removed = hosts.flatMap((host) => childrenAtFirst.get(host)!).filter(({ parentNode }) => !parentNode);
  for (const host of hosts) childrenAtFirst.delete(host);
  for (const root of new Set(hosts.map((host) => host.getRootNode() as ParentNode)))
    checker?.checkPage(root, removed);
}

/** Has the page around a new element checked. The copies in a list's rows were checked with its template. */
export function checkWhenIdle(host: Element, firstChildren: Element[]): void {
  if (scopeOf(host)) return;
  childrenAtFirst.set(host, firstChildren);
  due.push(new WeakRef(host));
  if (due.length > 1) return;
  if (typeof requestIdleCallback === 'function') requestIdleCallback(checkDue, { timeout: LONGEST_WAIT_MS });
  else setTimeout(checkDue, GUESSED_IDLE_MS);
}
