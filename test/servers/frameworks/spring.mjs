// A stand-in for Spring Data REST with Querydsl's binding and an entity that has @Version.
import { Refusal, sorted, standIn } from './stand-in.mjs';

const FIELDS = ['id', 'name', 'origin', 'price', 'added'];
const DEFAULT_SIZE = 20;
const MOST_PER_PAGE = 4;

function sortKey(parameter) {
  const [field, direction = 'asc', ...rest] = parameter.split(',');
  if (!FIELDS.includes(field) || !/^(asc|desc)$/i.test(direction) || rest.length)
    throw new Refusal(400, { message: `No property '${parameter}' found for type 'Tea'` });
  return [field, direction.toLowerCase() === 'desc'];
}

function validate({ price }) {
  const error = { entity: 'Tea', property: 'price', invalidValue: price, message: 'must be 0 or more' };
  if (price < 0) throw new Refusal(400, { errors: [error] });
}

/** @param isPlainPage Lists come as a controller's `Page` does, with ids and with no links. */
export const startSpring =
  ({ isPlainPage = false } = {}) =>
  (records) => {
    const rows = records.map((record) => ({ ...record, version: 0 }));
    let lastId = rows.length;

    function resource({ id, version: _version, ...fields }, { origin }) {
      return isPlainPage
        ? { id, ...fields }
        : { ...fields, _links: { self: { href: `${origin}/api/teas/${id}` } } };
    }

    function list(url) {
      const query = url.searchParams;
      const matches = (row) =>
        FIELDS.every((field) => !query.has(field) || query.getAll(field).includes(String(row[field])));
      const found = sorted(rows.filter(matches), query.getAll('sort').map(sortKey));
      const size = Math.min(Number(query.get('size')) || DEFAULT_SIZE, MOST_PER_PAGE);
      const number = Number(query.get('page'));
      const teas = found.slice(number * size, (number + 1) * size).map((row) => resource(row, url));
      const page = { size, number, totalElements: found.length, totalPages: Math.ceil(found.length / size) };
      return {
        body: isPlainPage
          ? { content: teas, ...page }
          : { ...(teas.length > 0 && { _embedded: { teas } }), page },
      };
    }

    return standIn(({ method, url, headers, body }) => {
      // Spring 6 does not match a trailing slash.
      const [isKnown, id] = /^\/api\/teas(?:\/(\d+))?$/.exec(url.pathname) ?? [];
      if (!isKnown) throw new Refusal(404);
      const one = (row, status) =>
        headers.accept
          ? { status, body: resource(row, url), headers: { etag: `"${row.version}"` } }
          : { status: 204 };
      if (body) validate(body);
      if (!id && method === 'GET') return list(url);
      if (!id && method !== 'POST') throw new Refusal(405);
      if (!id) return one(rows[rows.push({ ...body, id: ++lastId, version: 0 }) - 1], 201);
      const row = rows.find((other) => other.id === Number(id));
      if (!row) throw new Refusal(404);
      if (method === 'GET') return one(row, 200);
      if ('if-match' in headers && headers['if-match'] !== `"${row.version}"`) throw new Refusal(412);
      if (method !== 'DELETE')
        return one(Object.assign(row, body, { id: row.id, version: row.version + 1 }), 200);
      rows.splice(rows.indexOf(row), 1);
      return { status: 204 };
    });
  };
