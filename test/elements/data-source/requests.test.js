// What a write sends, and what it makes of the reply.
import { startApi } from '../../support/api.js';
import { fakeServer, reply, restTable } from '../../support/fake-server.js';
import { captureConsole, expect, onCleanUp, place, record } from '../../support/page.js';
import { failureOf, mountSource, people } from './support.js';

describe('the reply to a write', () => {
  const stamped = (row) => ({ ...row, age: 99 });

  for (const [kind, answer] of [
    ['an envelope', (row) => ({ data: stamped(row) })],
    ['an envelope with an id of its own', (row) => ({ id: 'request-1', person: stamped(row) })],
    ['a list of one', (row) => [stamped(row)]],
  ]) {
    it(`gives the record from ${kind}`, async () => {
      const server = fakeServer(restTable(people(), { answer }));
      const { source } = await mountSource('src="/fake/t" writable');
      expect(await source.updateRecord(3, { name: 'Cyd' })).to.eql({
        id: 3,
        name: 'Cyd',
        age: 99,
        address: null,
      });
      expect(await source.insertRecord({ name: 'Di' })).to.eql({ id: 4, name: 'Di', age: 99 });
      expect(server.log).to.have.length(3);
    });
  }

  for (const receipt of [
    { id: 1, status: 'updated', ok: true },
    { id: 'request-1', name: 'update' },
    [],
    1,
    { error: null, errors: [] },
  ]) {
    it(`leaves the record alone for the receipt ${JSON.stringify(receipt)}`, async () => {
      fakeServer(restTable([{ id: 1, name: 'Ada', status: 'new' }], { answer: () => receipt }));
      const { source } = await mountSource('src="/fake/t" writable');
      expect(await source.updateRecord(1, { name: 'Adele' })).to.eql({ id: 1, name: 'Adele', status: 'new' });
    });
  }

  for (const [kind, answer, code] of [
    ['says that it failed', () => ({ success: false, errors: { name: ['Taken.'] } }), 'http-error'],
    ['has only an error', () => ({ error: 'Not allowed.' }), 'http-error'],
    [
      'is a login form',
      () => reply(200, '<form method="post">', { 'content-type': 'text/html' }),
      'html-instead-of-data',
    ],
  ]) {
    it(`is no success if it ${kind}, though with 200`, async () => {
      fakeServer(restTable(people(), { answer }));
      const { source } = await mountSource('src="/fake/t" writable');
      const events = record(source, 'data-changed');
      expect((await failureOf(source.updateRecord(1, { name: 'X' }))).code).to.equal(code);
      expect([source.records, events]).to.eql([people(), []]);
    });
  }

  it('is a success if it is a deleted record with a field named error', async () => {
    const job = { id: 1, name: 'Import', error: 'Disk full.' };
    fakeServer(({ method }) => (method === 'GET' ? [job] : job));
    const { source } = await mountSource('src="/fake/t" writable');
    await source.deleteRecord(1);
    expect(source.records).to.eql([]);
  });

  for (const [kind, fail] of [
    ['a dropped line', () => Promise.reject(new TypeError('Failed to fetch'))],
    ['a gateway that gave up', () => reply(504)],
    ['a time-out', () => new Promise(() => {})],
  ]) {
    it(`leaves the outcome unknown after ${kind}, and a delete can be tried again`, async () => {
      const table = restTable(people());
      const server = fakeServer((request) => {
        const response = table(request);
        return server.log.length === 2 ? fail() : response;
      });
      const { source, shown } = await mountSource('src="/fake/t" writable');
      source.timeout = 0.05;
      expect((await failureOf(source.deleteRecord(1))).message).to.contain('not known whether');
      expect(await shown()).to.eql(['Ada', 'Bo', 'Cy']);
      source.timeout = 30;
      await source.deleteRecord(1);
      expect(await shown()).to.eql(['Bo', 'Cy']);
    });
  }
});

describe('a redirected write', () => {
  const redirect = (status, location) => ({ status, headers: { location } });

  async function connect(...steps) {
    const api = await startApi({ people: [people()[0]], session: { id: 1, name: 'Guest' } });
    const page = await mountSource(`src="${api.url}/people" writable`);
    await api.script(...steps);
    return { api, ...page };
  }

  for (const [status, location] of [
    [301, '/people/'],
    [302, '/session'],
  ]) {
    it(`is an error when ${status} turns an insert into a GET of ${location}`, async () => {
      const { source, shown } = await connect(redirect(status, location));
      const error = await failureOf(source.insertRecord({ name: 'Di' }));
      expect(error.code).to.equal('redirected-write');
      expect(error.message).to.match(new RegExp(`redirected to \\S+${location},`));
      expect(await shown()).to.eql(['Ada']);
    });
  }

  it('is an error when an update or a delete ends at a login', async () => {
    const { source } = await connect(redirect(303, '/session'), {}, redirect(303, '/session'));
    for (const write of [source.updateRecord(1, { name: 'X' }), source.deleteRecord(1)].map(failureOf))
      expect((await write).code).to.equal('redirected-write');
  });

  it('is saved when the redirect keeps the method, or leads to the new record', async () => {
    const { source, shown } = await connect(redirect(307, '/people/'), {}, redirect(303, '/people/9'), {
      body: { id: 9, name: 'Eve' },
    });
    await source.insertRecord({ name: 'Di' });
    await source.insertRecord({ name: 'Eve' });
    expect(await shown()).to.eql(['Ada', 'Di', 'Eve']);
  });

  it('is avoided when the load has shown that the address wants a slash', async () => {
    const api = await startApi({ people: people() });
    await api.script(redirect(301, '/people/'));
    const { source } = await mountSource(`src="${api.url}/people" writable`);
    await source.insertRecord({ name: 'Di' });
    await source.deleteRecord(1);
    expect((await api.requests()).slice(2)).to.eql(['POST /people/', 'DELETE /people/1/']);
  });
});

describe('the headers of a request', () => {
  const OTHER = location.origin.replace('127.0.0.1', 'localhost');

  function setCookie(pair) {
    document.cookie = `${pair}; path=/`;
    onCleanUp(() => (document.cookie = `${pair}; path=/; max-age=0`));
  }

  async function headersSent(attributes, listener) {
    const server = fakeServer(restTable(people()));
    const { source } = await mountSource(`${attributes} writable`);
    source.addEventListener('data-request', ({ detail }) => listener?.(detail));
    await source.updateRecord(1, { name: 'X' });
    return server.log.map(({ headers }) => headers);
  }

  for (const [framework, give, header] of [
    ['Django', () => setCookie('csrftoken=t='), 'x-csrftoken'],
    ['Django with no cookie', () => place('<input name="csrfmiddlewaretoken" value="t=">'), 'x-csrftoken'],
    ['Rails', () => place('<meta name="csrf-token" content="t=">'), 'x-csrf-token'],
    ['Laravel', () => setCookie('XSRF-TOKEN=t%3D'), 'x-xsrf-token'],
    [
      'ASP.NET',
      () => place('<input name="__RequestVerificationToken" value="t=">'),
      'requestverificationtoken',
    ],
    [
      'Spring',
      () => place('<meta name="_csrf" content="t="><meta name="_csrf_header" content="X-Own">'),
      'x-own',
    ],
  ]) {
    it(`have the CSRF token of ${framework}, in a write`, async () => {
      give();
      expect((await headersSent('src="/fake/t"')).map((headers) => headers.get(header))).to.eql([null, 't=']);
    });
  }

  it("keep the token on the page's origin", async () => {
    setCookie('csrftoken=t');
    expect((await headersSent(`src="${OTHER}/fake/t"`))[1].has('x-csrftoken')).to.equal(false);
  });

  it("let the page's own header win", async () => {
    setCookie('csrftoken=t');
    const [read, write] = await headersSent(`src="/fake/t" headers='{"X-CSRFToken":"own"}'`);
    expect([read.get('x-csrftoken'), write.get('x-csrftoken')]).to.eql(['own', 'own']);
  });

  it('lose both when a listener sends the request to another origin', async () => {
    setCookie('csrftoken=t');
    const [, write] = await headersSent(
      `src="/fake/t" headers='{"X-Key":"k"}'`,
      (request) => (request.url = OTHER + request.url),
    );
    expect([write.get('x-key'), write.get('x-csrftoken')]).to.eql([null, null]);
  });

  for (const [attribute, code] of [
    [`headers='["a"]'`, 'bad-headers'],
    [`headers='{"a b":"c"}'`, 'bad-headers'],
    [`headers="a: b"`, 'bad-json'],
    ['update-method="post"', 'bad-update-method'],
  ]) {
    it(`are not sent at all with ${attribute}`, async () => {
      captureConsole();
      const server = fakeServer(() => []);
      const { shown } = await mountSource(`src="/fake/t" writable ${attribute}`);
      expect([await shown(), server.log]).to.eql([[code], []]);
    });
  }
});

describe('long numbers', () => {
  const LONG = '1234567890123456789';

  async function sent(row, attributes, values, children) {
    const server = fakeServer(({ method, path }) =>
      method === 'GET' ? reply(200, path === '/t' ? `[${row}]` : row) : reply(204),
    );
    const { source } = await mountSource(`src="/fake/t" writable ${attributes}`, { children });
    await source.updateRecord(source.records[0], values);
    const [{ line, text }] = server.writes();
    return `${line} ${text}`;
  }

  it('go back in a PUT as the numbers or the text that they came as', async () => {
    const row = `{"id":${LONG},"name":"Ada","ref":"${LONG}","ids":[${LONG}],"box":{"n":-${LONG},"rate":0.${LONG}}}`;
    expect(await sent(row, 'update-method="put"', { name: 'Bo' })).to.equal(
      `PUT /t/${LONG} ${row.replace('Ada', 'Bo')}`,
    );
  });

  it('are numbers in a field that has numbers or is declared as one', async () => {
    const values = { a: `0.${LONG}`, b: LONG, c: BigInt(LONG), name: LONG, price: `0.${LONG}` };
    const fields = ['b', 'price'].map((name) => `<x-field name="${name}" type="number"></x-field>`).join('');
    expect(
      await sent('{"id":1,"a":1,"b":null,"c":2,"name":"Ada","price":"1.50"}', '', values, fields),
    ).to.equal(`PATCH /t/1 {"a":0.${LONG},"b":${LONG},"c":${LONG},"name":"${LONG}","price":"0.${LONG}"}`);
  });
});
