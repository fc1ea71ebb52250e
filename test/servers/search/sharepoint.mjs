import assert from 'node:assert/strict';
import { corrected, countKinds, escapeHtml, has, mark, PAGES } from './site.mjs';

/** Parses KQL strictly: every operator must be written out, and every bracket and quote closed. */
function kqlSearch(text) {
  assert.ok(text.length <= 4096, 'the query is too long');
  const tokens = text.match(/[()]|(?:\w+:)?(?:"[^"]*"|[^\s()"]+)|"/g) ?? [];

  function operand() {
    const token = tokens.shift();
    if (token === 'NOT') {
      const inner = operand();
      return (page) => !inner(page);
    }
    if (token === '(') {
      const inner = expression();
      assert.equal(tokens.shift(), ')', 'a bracket is not closed');
      return inner;
    }
    const term = /^(?!(?:AND|OR|NEAR)$)(?:(\w+):)?("[^"]*"|[\p{L}\p{N}\p{M}]+\*?)$/u.exec(token ?? '');
    assert.ok(term, `syntax error at ${token}`);
    const [, field, value] = term;
    if (field === 'path') return (page) => page.url.startsWith(value.replaceAll('"', ''));
    return (page) => has(page, value, { isPrefix: /\*"?$/.test(value), fields: field && [field] });
  }

  function expression() {
    const operands = [operand()];
    const operator = tokens[0];
    while (/^(AND|OR)$/.test(operator) && tokens[0] === operator) {
      tokens.shift();
      operands.push(operand());
    }
    return (page) => operands[operator === 'OR' ? 'some' : 'every']((test) => test(page));
  }

  const test = expression();
  assert.deepEqual(tokens, [], 'text follows the query');
  return PAGES.filter(test);
}

function odataString(parameters, name) {
  const literal = parameters.get(name) ?? "''";
  assert.match(literal, /^'([^']|'')*'$/, `${name} is not a quoted string`);
  return literal.slice(1, -1).replaceAll("''", "'");
}

const estimate = (found) => (found.length > 10 ? found.length + 7 : found.length);

export const sharepoint = {
  error: (value) => ({
    'odata.error': { code: '-1, SearchServiceException', message: { lang: 'en-US', value } },
  }),

  answer({ method, path, parameters, headers, mood }) {
    assert.equal(`${method} ${path}`, 'GET /_api/search/query');
    assert.match(headers.accept, /^application\/json;odata=/);
    assert.equal(headers['odata-version'], undefined);
    const [start, limit] = ['startrow', 'rowlimit'].map((name) => Number(parameters.get(name)));
    assert.ok(start <= 50_000 && limit >= 1 && limit <= 500, 'the rows are out of range');
    const text = odataString(parameters, 'querytext');
    const kinds = [];
    const shape = odataString(parameters, 'refinementfilters').replace(
      /kind:equals\("((?:[^"\\]|\\.)*)"\)/g,
      (_, kind) => kinds.push(kind) && 'x',
    );
    assert.match(shape, /^(|x|or\(x(,x)+\))$/, 'the refinement is not FQL');
    const found = kqlSearch(text).filter((page) => !kinds.length || kinds.includes(page.kind));

    const isVerbose = mood !== 'light';
    const list = (results) => (isVerbose ? { results } : results);
    const cellsOf = (page) => {
      const summary = `${mark(page.description, text, '<c0>', '</c0>', escapeHtml)}${mood === 'light' ? '<ddd/>' : ''}`;
      const values = { Title: page.title, Path: page.url, HitHighlightedSummary: summary, Kind: page.kind };
      const selected = odataString(parameters, 'selectproperties').split(',').toReversed();
      return selected.map((Key) => ({ Key, Value: values[Key] ?? null, ValueType: 'Edm.String' }));
    };
    const entries = countKinds(found).map(([kind, count]) => ({
      RefinementName: kind,
      RefinementCount: `${count}`,
    }));
    const Rows = list(found.slice(start, start + limit).map((page) => ({ Cells: list(cellsOf(page)) })));
    const primary = {
      RelevantResults: { TotalRows: estimate(found), Table: { Rows } },
      RefinementResults: parameters.has('refiners')
        ? { Refiners: list([{ Name: 'Kind', Entries: list(entries) }]) }
        : null,
    };
    const query = {
      SpellingSuggestion: corrected(text) ?? '',
      PrimaryQueryResult: found.length ? primary : null,
    };
    return isVerbose ? { d: { query } } : query;
  },
};

function textOf(xml, name) {
  const escaped = new RegExp(`<${name}(?: [^>]*)?>([^<]*)</${name}>`).exec(xml)?.[1];
  assert.ok(escaped !== undefined, `<${name}> is missing, or holds markup`);
  assert.doesNotMatch(escaped, /&(?!(amp|lt|gt);)|\p{Cc}/u, `<${name}> is not well-formed`);
  return escaped.replace(/&(amp|lt|gt);/g, (_, entity) => ({ amp: '&', lt: '<', gt: '>' })[entity]);
}

const envelope = (body) =>
  `<?xml version="1.0"?><soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/"><soap:Body>${body}</soap:Body></soap:Envelope>`;

function respond(response) {
  const packet = `<ResponsePacket xmlns="urn:Microsoft.Search.Response"><Response>${response}</Response></ResponsePacket>`;
  return envelope(
    `<QueryResponse xmlns="urn:Microsoft.Search"><QueryResult>${escapeHtml(packet)}</QueryResult></QueryResponse>`,
  );
}

export const soap = {
  error: (reason) =>
    envelope(
      `<soap:Fault><faultcode>soap:Server</faultcode><faultstring>${escapeHtml(reason)}</faultstring></soap:Fault>`,
    ),

  answer({ method, path, headers, body, mood }) {
    assert.equal(`${method} ${path}`, 'POST /_vti_bin/search.asmx');
    assert.equal(headers.soapaction, '"urn:Microsoft.Search/Query"');
    assert.equal(headers['content-type'], 'text/xml; charset=utf-8');
    const packet = textOf(body, 'queryXml');
    const [start, count] = ['StartAt', 'Count'].map((name) => Number(textOf(packet, name)));
    assert.ok(start >= 1, 'StartAt counts from 1');
    const found = kqlSearch(textOf(packet, 'QueryText'));
    if (mood === 'refusing') {
      return respond('<Status>ERROR_BAD_SCOPE</Status><DebugErrorMessage>No such scope</DebugErrorMessage>');
    }
    if (!found.length) return respond('<Status>ERROR_NO_RESULTS_FOUND</Status>');
    const documents = found
      .slice(start - 1, start - 1 + count)
      .map(
        ({ title, url, description }) =>
          `<Document xmlns="urn:Microsoft.Search.Response.Document"><Title>${escapeHtml(title)}</Title>` +
          `<Action><LinkUrl>${url}</LinkUrl></Action><Description>${escapeHtml(description)}</Description></Document>`,
      );
    return respond(
      `<Range><StartAt>${start}</StartAt><Count>${documents.length}</Count><TotalAvailable>${estimate(found)}</TotalAvailable>` +
        `<Results>${documents.join('')}</Results></Range><Status>SUCCESS</Status>`,
    );
  },
};
