import { json } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';

/**
 * A PUT to `/made-up-site/NAME/` gives that folder its files, as `{ path: { body, status, headers,
 * encoding } }`. Later requests get them, zipped if the path ends in `.gz`.
 */
export default {
  name: 'made-up-site',
  serverStart({ app }) {
    const sites = new Map();
    app.use(async (context, next) => {
      const [, name, path] = /^\/made-up-site\/([^/]+)\/(.*)/.exec(context.url) ?? [];
      if (!name) return next();
      context.respond = false;
      if (context.method === 'PUT') {
        sites.set(name, await json(context.req));
        return context.res.writeHead(204).end();
      }
      const { body = '', status = 200, headers, encoding } = sites.get(name)?.[path] ?? { status: 404 };
      const bytes = Buffer.from(body, encoding);
      context.res.writeHead(status, { 'content-type': 'text/html', ...headers });
      context.res.end(path.endsWith('.gz') ? gzipSync(bytes) : bytes);
    });
  },
};
