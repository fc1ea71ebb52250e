/**
 * A launcher for the test runner that gives each running file a browser of its own. Tabs would not do:
 * real keys and focus go to the tab in front. A browser starts when it is first needed.
 */
export class BrowserPool {
  /** Tells the runner's commands, such as `sendKeys`, how to drive a page. */
  type = 'puppeteer';
  #launchers;
  #launcherBySession = new Map();

  constructor(name, size, createLauncher) {
    this.name = name;
    this.concurrency = size;
    this.#launchers = Array.from({ length: size }, createLauncher);
  }

  async initialize(config, testFiles) {
    await Promise.all(this.#launchers.map((launcher) => launcher.initialize(config, testFiles)));
  }

  async stop() {
    await Promise.all(this.#launchers.map((launcher) => launcher.stop()));
  }

  startSession(id, url) {
    const busy = new Set(this.#launcherBySession.values());
    const idle = this.#launchers.find((launcher) => !busy.has(launcher));
    this.#launcherBySession.set(id, idle);
    return idle.startSession(id, url);
  }

  async stopSession(id) {
    try {
      return await this.#launcherOf(id).stopSession(id);
    } finally {
      this.#launcherBySession.delete(id);
    }
  }

  startDebugSession(id, url) {
    return this.#launcherOf(id).startDebugSession(id, url);
  }

  isActive(id) {
    return this.#launcherBySession.has(id);
  }

  getBrowserUrl(id) {
    return this.#launcherOf(id).getBrowserUrl(id);
  }

  getPage(id) {
    return this.#launcherOf(id).getPage(id);
  }

  /** A debugging session takes no place in the pool, and belongs to the first launcher. */
  #launcherOf(id) {
    return this.#launcherBySession.get(id) ?? this.#launchers[0];
  }
}
