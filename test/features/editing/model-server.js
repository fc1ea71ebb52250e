// A server for the lines of two orders, in place of `fetch`. The test says when each request is
// carried out, whether it fails, and when its reply arrives.
import { onCleanUp } from '../../support/page.js';

export const ORDERS = ['A', 'B'];
export const TIME = 'T14:30:15';

const json = (body, status = 200) =>
  new Response(status === 204 ? null : JSON.stringify(body), {
    status,
    headers: { 'content-type': 'application/json' },
  });

function linesOf(order) {
  return [1, 2, 3, 4].map((id) => ({
    id,
    tag: `${order}${id}`,
    name: `name ${id}`,
    note: `note ${id}`,
    qty: id + 0.25,
    day: `2026-03-0${id}${TIME}`,
    version: 1,
  }));
}

export class ModelServer {
  orders = Object.fromEntries(ORDERS.map((order) => [order, linesOf(order)]));
  /** Requests that have not been carried out. */
  waiting = [];
  /** Replies that have not arrived. */
  replies = [];
  isPrompt = false;
  #nextId = 10;

  /** `onWrite` sees each write before it is made, and `onReply` each write's status as it arrives. */
  constructor({ isVersioned, onWrite, onReply }) {
    Object.assign(this, { isVersioned, onWrite, onReply });
    const { fetch } = window;
    onCleanUp(() => (window.fetch = fetch));
    window.fetch = (url, { method = 'GET', body, signal }) =>
      new Promise((resolve, reject) => {
        signal?.addEventListener('abort', () => reject(signal.reason));
        this.waiting.push({
          url: new URL(url, location.href),
          method,
          body: body && JSON.parse(body),
          resolve,
        });
        if (this.isPrompt) this.flush();
      });
  }

  recordOf(tag) {
    return this.orders[tag[0]].find((record) => record.tag === tag);
  }

  carryOut(index, fails) {
    const [request] = this.waiting.splice(index % (this.waiting.length || 1), 1);
    if (!request) return;
    const response = fails ? json({ message: 'Out of order' }, 500) : this.#answer(request);
    Object.defineProperty(response, 'url', { value: request.url.href });
    this.replies.push({ request, response });
  }

  deliver(index) {
    const [reply] = this.replies.splice(index % (this.replies.length || 1), 1);
    if (!reply) return;
    const { url, method, resolve } = reply.request;
    const [, , order, , id] = url.pathname.split('/');
    if (method !== 'GET')
      this.onReply({ method, tag: `${order}${id ?? '+'}`, status: reply.response.status });
    resolve(reply.response);
  }

  flush() {
    while (this.waiting.length) this.carryOut(0, false);
    while (this.replies.length) this.deliver(0);
  }

  #answer({ url, method, body }) {
    const [, , order, , id] = url.pathname.split('/');
    const lines = this.orders[order];
    if (method === 'POST') {
      this.onWrite({ tag: `${order}+`, body, record: {} });
      const newId = this.#nextId++;
      lines.push({ ...linesOf(order)[0], ...body, id: newId, tag: `${order}${newId}` });
      return json(lines.at(-1), 201);
    }
    if (!id) return json(this.#list(lines, url.searchParams));
    const record = lines.find((line) => line.id === Number(id));
    if (!record) return json({ message: 'No such line' }, 404);
    if (method === 'GET') return json(record);
    const { version, ...values } = body;
    if (this.isVersioned && version !== record.version) return json({ message: 'Outdated' }, 409);
    this.onWrite({ tag: record.tag, body: values, record });
    return json(Object.assign(record, values, { version: record.version + 1 }));
  }

  #list(lines, query) {
    if (!query.has('start')) return lines;
    const ordered = query.get('sort')?.includes('desc') ? lines.toReversed() : lines;
    const start = Number(query.get('start'));
    return { total: lines.length, items: ordered.slice(start, start + Number(query.get('count'))) };
  }
}
