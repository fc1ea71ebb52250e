import { setTimeout as delay } from 'node:timers/promises';

/** `/reply?body=…&type=…&status=…&delay=…` answers with what it is told to. */
export default {
  name: 'reply',
  serverStart({ app }) {
    app.use(async (context, next) => {
      if (context.path !== '/reply') return next();
      const query = context.URL.searchParams;
      await delay(Number(query.get('delay')));
      context.respond = false;
      context.res.writeHead(Number(query.get('status') ?? 200), {
        'content-type': query.get('type') ?? 'application/json',
      });
      context.res.end(query.get('body') ?? '');
    });
  },
};
