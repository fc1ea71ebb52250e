import { onCleanUp } from './page.js';

/**
 * Answers the page's requests to `/fake/…` with `handle`, until the test ends. Unlike a server in another
 * process, it lets a test decide at which moment each request is carried out and each reply arrives.
 * `handle` gets `{ method, path, query, headers, text, body }`, and gives a `Response` or a value for its JSON.
 */
export function fakeServer(handle) {
  const { fetch: realFetch } = window;
  const log = [];
  window.fetch = async (address, options = {}) => {
    const url = new URL(address, location.href);
    if (!url.pathname.startsWith('/fake/')) return realFetch(address, options);
    const { method = 'GET', body: text, signal } = options;
    const path = url.pathname.slice('/fake'.length);
    const request = {
      method,
      path,
      query: url.searchParams,
      headers: new Headers(options.headers),
      text,
      origin: url.origin,
    };
    Object.assign(request, {
      body: text && JSON.parse(text),
      line: `${method} ${path}${decodeURIComponent(url.search)}`,
    });
    log.push(request);
    const aborted = new Promise((_, reject) =>
      signal?.addEventListener('abort', () => reject(signal.reason)),
    );
    signal?.throwIfAborted();
    const answer = await Promise.race([handle(request), aborted]);
    const response = answer instanceof Response ? answer : Response.json(answer);
    return Object.defineProperty(response, 'url', { value: url.href });
  };
  onCleanUp(() => (window.fetch = realFetch));
  return {
    log,
    lines: () => log.map(({ line }) => line),
    writes: () => log.filter(({ method }) => method !== 'GET'),
  };
}

export const reply = (status, body, headers) =>
  new Response(body === undefined || typeof body === 'string' ? body : JSON.stringify(body), {
    status,
    headers,
  });

/** Holds back whatever waits for `opened`, until `open()`. */
export function gate() {
  let open;
  return { opened: new Promise((resolve) => (open = resolve)), open };
}

/**
 * A REST table for `fakeServer`, over `rows`. With `guard: 'version'` or `'etag'` it refuses outdated writes.
 * `answer` shapes the reply to a write.
 */
export function restTable(rows, { guard, answer = (row) => row } = {}) {
  const versions = new Map();
  const etagOf = (row) => `"${row.id}-${versions.get(row.id) ?? 1}"`;
  const change = (row, values) => {
    Object.assign(row, values, guard === 'version' && { version: row.version + 1 });
    versions.set(row.id, (versions.get(row.id) ?? 1) + 1);
  };
  const respond = (row, body) => {
    const headers = guard === 'etag' ? { etag: etagOf(row) } : {};
    return body instanceof Response ? body : reply(body === undefined ? 204 : 200, body, headers);
  };

  function handle({ method, path, query, headers, body }) {
    const id = path.split('/')[2];
    if (!id && method === 'GET') {
      const start = Number(query.get('start'));
      const page = rows.slice(start, start + Number(query.get('count') ?? Infinity));
      return reply(200, page, { 'x-total-count': rows.length });
    }
    if (!id) {
      rows.push({ id: Math.max(0, ...rows.map((row) => row.id)) + 1, ...body });
      return respond(rows.at(-1), answer(rows.at(-1)));
    }
    const row = rows.find((other) => String(other.id) === id);
    if (!row) return reply(404);
    if (method === 'GET') return respond(row, row);
    if (guard === 'etag' && headers.get('if-match') !== etagOf(row)) return reply(412);
    if (guard === 'version' && body && body.version !== row.version) return reply(409);
    if (method === 'DELETE') return rows.splice(rows.indexOf(row), 1) && reply(204);
    if (method === 'PUT') for (const name of Object.keys(row)) if (!(name in body)) delete row[name];
    change(row, body);
    return respond(row, answer(row));
  }

  /** A second writer's change. */
  handle.colleague = (id, values) =>
    change(
      rows.find((row) => row.id === id),
      values,
    );
  return handle;
}
