import { text } from 'node:stream/consumers';
import { opensearch } from './search/opensearch.mjs';
import { pagefindFile } from './search/pagefind.mjs';
import { sharepoint, soap } from './search/sharepoint.mjs';
import { brave, json, searxng } from './search/web.mjs';

const SERVICES = { opensearch, sharepoint, soap, brave, searxng, json };
const visited = new Set();

function send(response, status, body, headers = {}) {
  const isText = typeof body === 'string';
  response.writeHead(status, { 'content-type': isText ? 'text/xml' : 'application/json', ...headers });
  response.end(isText ? body : JSON.stringify(body));
}

async function sendPagefind(context, path, mood, isFirst) {
  const isMissing = mood === 'missing-once' && isFirst;
  const file = isMissing ? undefined : await pagefindFile(path, mood === 'manual' ? 'manual' : 'shop');
  if (!file) return;
  context.type = path.endsWith('.js') ? 'text/javascript' : 'application/octet-stream';
  context.body = file;
}

/**
 * `/search-service/{service}/{mood}/{id}/…` is a stand-in that refuses a malformed request with 400, and
 * answers in its service's documented shape. Every one has the moods `well`, `failing`, `busy`, `busy-once`,
 * `silent` and `signed-out`. `pagefind` serves the real thing's files, and can be `missing-once`, or a `manual` with sections.
 */
export default {
  name: 'search',
  serverStart({ app }) {
    app.use(async (context, next) => {
      const route = /^\/search-service\/([\w-]+)\/([\w-]+)\/([\w-]+)(.*)/.exec(context.path);
      if (!route) return next();
      const [, name, mood, id, path] = route;
      const { res, method, headers } = context;
      const service = SERVICES[name];
      const isFirst = !visited.has(id);
      visited.add(id);
      if (name === 'pagefind') return sendPagefind(context, path, mood, isFirst);
      context.respond = false;
      const body = await text(context.req);
      if (mood === 'silent') return res.writeHead(200);
      if (mood === 'failing') return send(res, 500, service.error('The index is closed'));
      if (mood === 'signed-out') return send(res, 200, { signIn: 'Please sign in' });
      if (mood === 'busy' || (mood === 'busy-once' && isFirst)) {
        return send(res, 429, service.error('Slow down'), { 'retry-after': '0' });
      }
      try {
        const parameters = new URLSearchParams(context.querystring);
        return send(res, 200, service.answer({ method, path, parameters, headers, body, mood }));
      } catch (error) {
        return send(res, 400, service.error(error.message));
      }
    });
  },
};
