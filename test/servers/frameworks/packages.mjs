// The real servers that run inside Node.
import { join } from 'node:path';
import mockServer from '@sap-ux/fe-mockserver-core';
import fortune from 'fortune';
import fortuneHttp from 'fortune-http';
import jsonApiSerializer from 'fortune-json-api';
import jsonServer from 'json-server';
import { createApp } from 'json-server-1/lib/app.js';

/** Mounts a server that expects to be at the root under /api. */
const underApi = (handle) => ({
  handle(request, response) {
    request.url = request.url.replace(/^\/api/, '');
    handle(request, response);
  },
});

export const startJsonServer = (records) => ({
  handle: jsonServer.create().use('/api', jsonServer.router({ teas: records })),
});

export function startJsonServer1(records) {
  const teas = records.map((record) => ({ ...record, id: String(record.id) }));
  return underApi(createApp({ data: { teas }, write: async () => {} }).attach);
}

export async function startFortune(records) {
  function refuseNegativePrice(context, record, update) {
    if ((update ? update.replace : record)?.price < 0) {
      const error = new fortune.errors.UnprocessableError('must be 0 or more');
      throw Object.assign(error, { source: { pointer: '/data/attributes/price' } });
    }
    return update ?? record;
  }
  const store = fortune(
    {
      tea: { name: String, origin: String, price: Number, added: String, grower: ['grower', 'teas'] },
      grower: { name: String, teas: [Array('tea'), 'grower'] },
    },
    { hooks: { tea: [refuseNegativePrice] } },
  );
  await store.create('grower', [
    { id: 1, name: 'Hill Estate' },
    { id: 2, name: 'Lake Estate' },
  ]);
  await store.create(
    'tea',
    records.map((record) => ({ ...record, grower: 1 })),
  );
  const listener = fortuneHttp(store, {
    serializers: [[jsonApiSerializer, { prefix: 'api', maxLimit: 10 }]],
  });
  // It rejects after it has answered with an error.
  return underApi((request, response) => listener(request, response).catch(() => {}));
}

export async function startOData() {
  const folder = join(import.meta.dirname, 'odata');
  const quiet = { info() {}, error() {} };
  const server = new mockServer.default({
    logger: quiet,
    services: [
      {
        urlPath: '/api',
        metadataPath: join(folder, 'metadata.xml'),
        mockdataPath: folder,
        validateETag: true,
        logger: quiet,
      },
    ],
  });
  await server.isReady;
  return {
    handle: (request, response) => server.getRouter()(request, response, () => response.writeHead(404).end()),
    stop: () => server.dispose(),
  };
}
