import { createServer } from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';
import jsonServer from 'json-server';
import { createApp } from 'json-server-1/lib/app.js';

/** The real json-server, in either version, over a database in memory. */
function realServer(version, data) {
  if (version === 1) return createApp({ data, write: async () => {} }).attach;
  return jsonServer
    .create()
    .use(jsonServer.defaults({ logger: false }))
    .use(jsonServer.router(data));
}

async function textOf(request) {
  let text = '';
  for await (const chunk of request) text += chunk;
  return text;
}

/** Answers as a step of a script says. Returns false to leave the request to the real server. */
async function perform(step, request, response, entry) {
  await delay(step.delay ?? 0);
  if (step.drop)
    response
      .writeHead(200, { 'content-length': 100, 'access-control-allow-origin': '*' })
      .write('[', () => request.socket.destroy());
  else if (step.status || 'body' in step) {
    entry.body = await textOf(request);
    const cors = { 'access-control-allow-origin': '*', 'access-control-expose-headers': '*' };
    response.writeHead(step.status ?? 200, { ...cors, 'cache-control': 'no-store', ...step.headers });
    response.end(typeof step.body === 'string' ? step.body : JSON.stringify(step.body));
  } else return Boolean(step.hang);
  return true;
}

async function start({ version, data = {} }) {
  const api = { data, log: [], script: [] };
  const handle = realServer(version, data);
  api.server = createServer(async (request, response) => {
    if (request.method === 'OPTIONS') return handle(request, response);
    const entry = { method: request.method, url: request.url, headers: request.headers };
    api.log.push(entry);
    response.on('close', () => (entry.wasAborted = !response.writableEnded));
    if (await perform(api.script.shift() ?? {}, request, response, entry)) return;
    response.on('finish', () => (entry.json = request.body));
    handle(request, response);
  });
  await new Promise((resolve) => api.server.listen(0, '127.0.0.1', resolve));
  return api;
}

const running = new Map();

function stop(url) {
  running.get(url).server.close().closeAllConnections();
  running.delete(url);
}

/** Starts json-server on loopback for a test, behind a script of faults and canned replies. */
export default {
  name: 'api',
  serverStop: () => [...running.keys()].forEach(stop),
  async executeCommand({ command, payload }) {
    if (command === 'api-start') {
      const api = await start(payload);
      const url = `http://127.0.0.1:${api.server.address().port}`;
      running.set(url, api);
      return url;
    }
    if (!command.startsWith('api-')) return undefined;
    const { data, log, script } = running.get(payload.url);
    if (command === 'api-script') script.push(...payload.steps);
    if (command === 'api-stop') stop(payload.url);
    return { data, log };
  },
};
