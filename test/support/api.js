import { executeServerCommand } from '@web/test-runner-commands';
import { onCleanUp, waitUntil } from './page.js';

/** Starts a real json-server (`version` 0 or 1) with this database, until the test ends. */
export async function startApi(data = {}, version = 0) {
  const url = await executeServerCommand('api-start', { data, version });
  const inspect = () => executeServerCommand('api-inspect', { url });
  onCleanUp(() => executeServerCommand('api-stop', { url }));
  return {
    url,
    /** Overrides the next requests, one step each: `{ status, body, headers }`, `{ delay }`, `{ hang }`, `{ drop }`, or `{}`. */
    script: (...steps) => executeServerCommand('api-script', { url, steps }),
    data: async () => (await inspect()).data,
    log: async () => (await inspect()).log,
    /** Each request so far, as `GET /people`. */
    requests: async () => (await inspect()).log.map(({ method, url: path }) => `${method} ${path}`),

    /**
     * Stops the clock of the coming requests, and lets the time of one run out once the server has `count`
     * in all. A short limit would not do: on a busy machine it runs out before the request arrives.
     */
    async timeOutAt(count) {
      const { timeout } = AbortSignal;
      let latest;
      AbortSignal.timeout = () => (latest = new AbortController()).signal;
      try {
        await waitUntil(async () => (await inspect()).log.length >= count);
      } finally {
        AbortSignal.timeout = timeout;
      }
      latest.abort(new DOMException('The time is up.', 'TimeoutError'));
    },
  };
}
