// Short ways to put a repeater on the page.
import '../../src/define/repeater.ts';
import { captureConsole, mount, record, settle } from './page.js';

/** A repeater with one item template. */
export function repeat(template, dataSource, attributes = '', properties = {}) {
  return mount(`<x-repeater ${attributes}><template>${template}</template></x-repeater>`, {
    dataSource,
    ...properties,
  });
}

/** Sets properties, and waits until the page shows them. */
export async function change(element, properties) {
  Object.assign(element, properties);
  await settle();
}

/** Collects `data-error` errors and console output until the test ends. */
export function watchProblems() {
  const { warnings, errors: logged } = captureConsole();
  const events = record(document, 'data-error');
  return {
    warnings,
    logged,
    get codes() {
      return events.map(({ detail }) => detail.error.code);
    },
    get message() {
      return events[0]?.detail.error.message;
    },
  };
}

/** Records with the ids 1 to `count`. */
export const numbered = (count) => Array.from({ length: count }, (_, at) => ({ id: at + 1 }));
