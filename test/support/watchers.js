// The guards of the output and the check for mistakes load after the first paint.
import { mount, settle } from './page.js';

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Waits until the elements that have rendered are guarded. */
export async function untilGuarded() {
  await new Promise(requestAnimationFrame);
  await nextTask();
  await import('../../src/base/watchers.ts');
  await nextTask();
  await settle();
}

/** Renders markup as `mount` does, and waits until it is guarded. */
export async function mountGuarded(markup, properties) {
  const element = await mount(markup, properties);
  await untilGuarded();
  return element;
}

/** Waits until the elements that have rendered are checked for mistakes. */
export async function untilChecked() {
  await untilGuarded();
  await new Promise((resolve) =>
    window.requestIdleCallback ? requestIdleCallback(resolve, { timeout: 2000 }) : setTimeout(resolve, 200),
  );
  await import('../../src/mistakes/check-page.ts');
  await nextTask();
}
