// A stand-in for PostgREST over one table, with a trigger that counts a row's versions.
import { columnNamed, COLUMNS, filterOf, refusal } from './postgrest-filters.mjs';
import { sorted, standIn } from './stand-in.mjs';

const OPTIONS = ['select', 'order', 'limit', 'offset'];
const MAX_ROWS = 4;
const EMPTY_ROW = Object.fromEntries(Object.keys(COLUMNS).map((name) => [name, null]));

function sortKey(text) {
  const [name, direction = 'asc'] = text.split('.');
  if (!/^(asc|desc)$/.test(direction)) throw refusal(400, 'PGRST100', `failed to parse order (${text})`);
  return [columnNamed(name), direction === 'desc'];
}

function read(found, query, prefers) {
  const offset = Number(query.get('offset'));
  const total = prefers.includes('count=exact') ? found.length : '*';
  if (offset > total)
    throw refusal(416, 'PGRST103', 'Requested range not satisfiable', { 'content-range': `*/${total}` });
  const count = Math.min(Number(query.get('limit') ?? MAX_ROWS), MAX_ROWS);
  const body = sorted(found, query.get('order')?.split(',').map(sortKey) ?? []).slice(offset, offset + count);
  const range = body.length ? `${offset}-${offset + body.length - 1}` : '*';
  return { status: body.length < total ? 206 : 200, body, headers: { 'content-range': `${range}/${total}` } };
}

export function startPostgrest(records) {
  let rows = records.map((record) => ({ ...record, version: 1 }));
  let lastId = rows.length;

  function check(values, changed) {
    const unknown = Object.keys(values).find((name) => !(name in COLUMNS));
    if (unknown) throw refusal(400, 'PGRST204', `Could not find the '${unknown}' column`);
    if (values.price < 0) throw refusal(400, '23514', 'price must be 0 or more');
    if (rows.some((row) => row.name === values.name && !changed.includes(row)))
      throw refusal(409, '23505', 'duplicate key value violates unique constraint "teas_name_key"');
  }

  /** As on the real server, a write with no filter changes every row, and one that finds none succeeds. */
  function write(method, found, body) {
    if (body) check(body, method === 'POST' ? [] : found);
    if (method === 'PATCH') return found.map((row) => Object.assign(row, body, { version: row.version + 1 }));
    if (method === 'POST') return [rows[rows.push({ ...EMPTY_ROW, id: ++lastId, ...body, version: 1 }) - 1]];
    if (method !== 'DELETE') throw refusal(405, 'PGRST117', 'Unsupported HTTP method');
    rows = rows.filter((row) => !found.includes(row));
    return found;
  }

  return standIn(({ method, url, headers, body }) => {
    if (url.pathname !== '/api/teas') throw refusal(404, 'PGRST125', 'Invalid path specified in request URL');
    const prefers = headers.prefer?.split(/,\s*/) ?? [];
    const tests = [...url.searchParams]
      .filter(([name]) => !OPTIONS.includes(name))
      .map((pair) => filterOf(...pair));
    const found = rows.filter((row) => tests.every((test) => test(row)));
    if (method === 'GET') return read(found, url.searchParams, prefers);
    const most = prefers.includes('handling=strict') && /max-affected=(\d+)/.exec(headers.prefer)?.[1];
    if (most && found.length > most)
      throw refusal(400, 'PGRST124', 'Query result exceeds max-affected preference constraint');
    const written = write(method, found, body);
    const wantsRows = prefers.includes('return=representation');
    return { status: method === 'POST' ? 201 : wantsRows ? 200 : 204, body: wantsRows ? written : undefined };
  });
}
