import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { ensureBrowser } from '../browsers.mjs';
import { FOCUSED_PLACE, startDisplay } from './display.mjs';
import { prepareHome } from './desktop.mjs';
import { endProcess, startProcess } from './processes.mjs';

/** A command takes milliseconds. After this long the browser hangs, however busy the machine is. */
const COMMAND_TIMEOUT = 45_000;
const POLL_INTERVAL = 50;

/** Answers of the driver after which the page is gone. */
const FATAL_ERRORS = ['invalid session id', 'no such window'];

const openSessions = new Set();

process.on('exit', () => openSessions.forEach((session) => session.close()));
// Left to itself, a signal would end this process without that event. The runner handles SIGINT.
for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1));

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** One MiniBrowser on a display of its own, and the WebDriver session that drives it. */
export class Session {
  #home = mkdtempSync(join(tmpdir(), 'webkit-'));
  #display;
  #driver;
  #url;

  get isOpen() {
    return openSessions.has(this);
  }

  async start() {
    openSessions.add(this);
    this.#display = startDisplay();
    await this.#startDriver(await this.#display.ready);
    const browserOptions = { binary: ensureBrowser('webkit'), args: ['--automation'] };
    const { sessionId } = await this.send('/session', {
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': browserOptions } },
    });
    this.#url += `/session/${sessionId}`;
    await this.send('/window/rect', FOCUSED_PLACE);
  }

  /** Sends a command, by POST if it has a body. A browser that has crashed or hangs is closed. */
  async send(path, body, method = body ? 'POST' : 'GET') {
    const signal = AbortSignal.timeout(COMMAND_TIMEOUT);
    const { ok, value } = await fetch(this.#url + path, { method, body: JSON.stringify(body), signal })
      .then(async (response) => ({ ok: response.ok, ...(await response.json()) }))
      .catch((cause) => {
        this.close();
        throw new Error(`WebKit did not answer ${method} ${path}: ${cause.message}`, { cause });
      });
    if (ok) return value;
    if (FATAL_ERRORS.includes(value.error)) this.close();
    throw new Error(`WebKit refused ${method} ${path}: ${value.error}. ${value.message}`);
  }

  close() {
    if (!openSessions.delete(this)) return;
    if (this.#driver) endProcess(this.#driver);
    this.#display?.stop();
    rmSync(this.#home, { recursive: true, force: true, maxRetries: 5 });
  }

  async #startDriver(displayName) {
    const port = await freePort();
    const env = { ...process.env, ...prepareHome(this.#home), DISPLAY: displayName };
    this.#driver = startProcess('WebKitWebDriver', [`--port=${port}`], { env });
    this.#url = `http://127.0.0.1:${port}`;
    const signal = AbortSignal.timeout(COMMAND_TIMEOUT);
    while (!(await fetch(`${this.#url}/status`, { signal }).catch(() => false))) {
      if (this.#driver.exitCode !== null || signal.aborted) throw new Error('WebKitWebDriver did not start.');
      await delay(POLL_INTERVAL);
    }
  }
}
