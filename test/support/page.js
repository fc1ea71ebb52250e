// Helpers for tests that drive elements through markup, real input and events.
import { waitUntil as poll } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';

export { expect } from '@open-wc/testing';

const cleanUps = [];

afterEach(() => {
  for (const cleanUp of cleanUps.splice(0).toReversed()) cleanUp();
});

/** Runs after the current test. */
export function onCleanUp(cleanUp) {
  cleanUps.push(cleanUp);
}

/** Waits for a condition. It looks often, so as not to idle, and for long, since the machine may be busy. */
export function waitUntil(condition, message, options) {
  return poll(condition, message, { interval: 10, timeout: 30_000, ...options });
}

/** Puts markup on the page until the test ends, and returns the element around it. It does not wait. */
export function place(markup) {
  const stage = document.createElement('div');
  stage.innerHTML = markup;
  document.body.append(stage);
  onCleanUp(() => stage.remove());
  return stage;
}

/** Waits until every element in `root` has rendered, also those that others' renders woke. */
export async function settle(root = document.body) {
  const elements = () =>
    [root, ...root.querySelectorAll('*')].filter((element) => 'isUpdatePending' in element);
  do {
    await Promise.all(elements().map((element) => element.updateComplete));
    await new Promise((resolve) => setTimeout(resolve));
  } while (elements().some((element) => element.isUpdatePending));
  // A menu is put in its place for the frame that first shows it. A click aimed before that would miss.
  if (document.querySelector(':popover-open')) await new Promise(requestAnimationFrame);
}

/** Renders markup and returns its first `x-` element, after giving that element `properties`. */
export async function mount(markup, properties = {}) {
  const stage = place(markup);
  const element = [...stage.querySelectorAll('*')].find(({ localName }) => localName.startsWith('x-'));
  Object.assign(element, properties);
  await settle(stage);
  return element;
}

/** The text that a reader sees, with white space folded. */
export function text(element) {
  const copy = document.createElement('template').content.ownerDocument.importNode(element, true);
  for (const hidden of copy.querySelectorAll('script, template')) hidden.remove();
  return copy.textContent.replace(/\s+/g, ' ').trim();
}

export function texts(root, selector) {
  return [...root.querySelectorAll(selector)].map(text);
}

/** Collects the events of these types until the test ends. */
export function record(target, ...types) {
  const events = [];
  const controller = new AbortController();
  for (const type of types) target.addEventListener(type, (event) => events.push(event), controller);
  onCleanUp(() => controller.abort());
  return events;
}

/** Collects console output in place of printing it, until the test ends. */
export function captureConsole() {
  const { warn, error } = console;
  const output = { warnings: [], errors: [] };
  console.warn = (message) => output.warnings.push(String(message));
  console.error = (message) => output.errors.push(String(message));
  onCleanUp(() => Object.assign(console, { warn, error }));
  return output;
}

/** A URL that answers with `body`. The options are `type`, `status` and `delay`. */
export function replyUrl(body, options = {}) {
  return `/reply?${new URLSearchParams({ body: typeof body === 'string' ? body : JSON.stringify(body), ...options })}`;
}

/** Clicks with the real mouse, while holding a key if one is given. It does not wait for renders. */
export async function clickOnly(element, { holding } = {}) {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const { left, top, width, height } = element.getBoundingClientRect();
  if (holding) await sendKeys({ down: holding });
  await sendMouse({ type: 'click', position: [Math.round(left + width / 2), Math.round(top + height / 2)] });
  if (holding) await sendKeys({ up: holding });
}

export async function click(element, options) {
  await clickOnly(element, options);
  await settle();
}

/** Presses real keys, one after another. A key may have modifiers: `Shift+ArrowDown`. */
export async function press(...keys) {
  for (const combination of keys) {
    const modifiers = combination.split('+');
    const key = modifiers.pop();
    for (const down of modifiers) await sendKeys({ down });
    await sendKeys({ press: key });
    for (const up of modifiers) await sendKeys({ up });
    await settle();
  }
}

/** Types into the focused control. */
export async function type(characters) {
  await sendKeys({ type: characters });
  await settle();
}

/** Replaces the text of a control by typing. */
export async function fill(control, characters) {
  control.focus();
  await press('Control+a', 'Backspace');
  if (characters) await type(characters);
}

// Now and then WebKit reports this loop, though our observers only ask for a frame and change no size.
// The other browsers still fail a test on it.
if (navigator.vendor.startsWith('Apple')) {
  addEventListener('error', (event) => {
    if (event.message?.startsWith('ResizeObserver loop')) event.stopImmediatePropagation();
  });
}
