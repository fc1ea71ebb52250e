import { keyboardOf, mouseOf } from './input.mjs';
import { Session } from './session.mjs';

/** As in the other browsers. */
const VIEWPORT = { width: 800, height: 600 };

/** Waits for a frame, by which the page has learnt of a new size. */
const MEASURE = `requestAnimationFrame(() => arguments[0]({ width: innerWidth, height: innerHeight }))`;
const RESIZE_TRIES = 20;

/** The driver sizes the window, so this corrects that by what the page is off. */
async function setViewport(session, wanted) {
  const measure = () => session.send('/execute/async', { script: MEASURE, args: [] });
  for (let tries = 0; tries < RESIZE_TRIES; tries++) {
    const page = await measure();
    if (page.width === wanted.width && page.height === wanted.height) return;
    const outer = await session.send('/window/rect');
    await session.send('/window/rect', {
      width: outer.width + wanted.width - page.width,
      height: outer.height + wanted.height - page.height,
    });
  }
  throw new Error(`WebKit's window does not take a page of ${wanted.width} × ${wanted.height}.`);
}

/** Runs one test file after another in WebKit. A browser that has crashed or hangs is replaced. */
export class WebKitLauncher {
  #session;
  #url;

  async initialize() {}

  async stop() {
    this.#session?.close();
  }

  async startSession(_, url) {
    this.#url = url;
    if (!this.#session?.isOpen) {
      this.#session = new Session();
      await this.#closeOnFailure(() => this.#session.start());
    }
    await setViewport(this.#session, VIEWPORT);
    await this.#session.send('/url', { url });
  }

  /** Lets go of the keys and leaves the page. If that fails, the file's results still stand. */
  async stopSession() {
    await this.#closeOnFailure(async () => {
      await mouseOf(this.#session).reset();
      await this.#session.send('/url', { url: 'about:blank' });
    }).catch(() => {});
    return {};
  }

  startDebugSession() {
    throw new Error('WebKit runs on a display that nobody sees. Debug in another browser.');
  }

  getBrowserUrl() {
    return this.#session.send('/url').catch(() => this.#url);
  }

  /** As much of a Puppeteer page as the runner's commands use. */
  getPage() {
    const session = this.#session;
    return {
      keyboard: keyboardOf(session),
      mouse: mouseOf(session),
      setViewport: (size) => setViewport(session, size),
      emulateMediaFeatures: () => Promise.reject(new Error("WebKit's driver cannot emulate media features.")),
    };
  }

  async #closeOnFailure(step) {
    try {
      await step();
    } catch (error) {
      this.#session.close();
      throw error;
    }
  }
}
