import { text } from 'node:stream/consumers';

/** Thrown to answer with an error. */
export class Refusal {
  constructor(status, body, headers) {
    Object.assign(this, { status, body, headers });
  }
}

/** Makes a server of a function from `{ method, url, headers, body }` to `{ status, body, headers }`. */
export function standIn(answer) {
  return {
    async handle(request, response) {
      const { method, headers } = request;
      const sent = await text(request);
      let reply;
      try {
        if (sent && headers['content-type'] !== 'application/json') throw new Refusal(415);
        const url = new URL(request.url, `http://${headers.host}`);
        reply = answer({ method, url, headers, body: sent ? JSON.parse(sent) : undefined });
      } catch (error) {
        reply = error instanceof Refusal ? error : { status: 500, body: { message: error.stack } };
      }
      response.writeHead(reply.status ?? 200, { 'content-type': 'application/json', ...reply.headers });
      response.end(JSON.stringify(reply.body));
    },
  };
}

/** @param keys Pairs of a field and whether it descends. */
export function sorted(rows, keys) {
  const compare = (a, b, [field, descending]) =>
    (Number(a[field] > b[field]) - Number(a[field] < b[field])) * (descending ? -1 : 1);
  return rows.toSorted((a, b) => keys.map((key) => compare(a, b, key)).find(Boolean) ?? 0);
}
