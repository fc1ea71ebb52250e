import { once } from 'node:events';
import { endProcess, startProcess } from './processes.mjs';

/** A quarter of it is larger than any window that a test asks for. */
const SCREEN = { width: 3000, height: 2200 };

/**
 * With no window manager, the focus goes to the window under the display's own pointer, which rests in the
 * middle of the screen. A window in this place has it on its toolbar, whatever its size, and not on the page.
 */
export const FOCUSED_PLACE = { x: SCREEN.width / 2 - 1, y: SCREEN.height / 2 - 1 };

/** Starts an X server in memory. WebKit has no headless mode, and two windows on one screen would share the focus. */
export function startDisplay() {
  // Xvfb picks a free display, and writes its number once it is ready.
  const args = ['-displayfd', '1', '-screen', '0', `${SCREEN.width}x${SCREEN.height}x24`, '-nolisten', 'tcp'];
  const server = startProcess('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const ended = once(server, 'exit').then(([status]) => {
    throw new Error(`Xvfb ended with status ${status}.`);
  });
  const named = once(server.stdout, 'data').then(([number]) => `:${String(number).trim()}`);
  return {
    /** Gives the display's name. */
    ready: Promise.race([named, ended]),
    // Asked politely, it removes its socket.
    stop: () => endProcess(server, 'SIGTERM'),
  };
}
