// What looks after the elements once the page is painted: the guards of their output, and the check for mistakes.
import type { ReactiveElement } from 'lit';
import { checkWhenIdle } from '../mistakes/schedule.js';
import { OutputGuard } from '../recovery/guard.js';
import { startAfreshIfHarmed } from '../recovery/start-afresh.js';

const guards = new WeakMap<Element, OutputGuard>();

function watch(host: ReactiveElement, firstChildren: Element[]): OutputGuard {
  const guard = new OutputGuard(host);
  guards.set(host, guard);
  checkWhenIdle(host, firstChildren);
  return guard;
}

/** Takes on the elements that have rendered unwatched. */
export function adopt(early: WeakRef<ReactiveElement>[], firstChildren: WeakMap<Element, Element[]>): void {
  for (const host of early.splice(0).flatMap((reference) => reference.deref() ?? [])) {
    const hasTheme = (host.constructor as typeof ReactiveElement).elementStyles.some(
      (styles) => 'isTheme' in styles,
    );
    watch(host, firstChildren.get(host)!).during(() => startAfreshIfHarmed(host, hasTheme));
    firstChildren.delete(host);
  }
}

export function runOwnChange(host: ReactiveElement, change: () => void): void {
  (guards.get(host) ?? watch(host, [...host.children])).during(change);
}
