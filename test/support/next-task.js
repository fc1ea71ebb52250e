const SIGNAL = 'next task';
const waiting = [];

addEventListener('message', ({ data }) => data === SIGNAL && waiting.shift()());

/**
 * Waits for one task, without a timer's delay. A `MessageChannel` would not do: WebKit sends its messages
 * through another process, which slows down with every channel.
 */
export function nextTask() {
  return new Promise((resolve) => {
    waiting.push(resolve);
    postMessage(SIGNAL);
  });
}
