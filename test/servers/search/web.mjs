import assert from 'node:assert/strict';
import { corrected, countKinds, escapeHtml, has, mark, PAGES, webSearch } from './site.mjs';

function requireOnly(parameters, known) {
  const names = [...parameters.keys()];
  for (const name of names) assert.ok(known.split(' ').includes(name), `unknown parameter ${name}`);
  assert.equal(new Set(names).size, names.length, 'a parameter is repeated');
}

export const brave = {
  error: (detail) => ({ type: 'ErrorResponse', error: { code: 'VALIDATION', status: 422, detail } }),

  answer({ method, parameters }) {
    assert.equal(method, 'GET');
    requireOnly(parameters, 'q count offset safesearch result_filter search_lang country');
    const original = parameters.get('q');
    const [count, offset] = ['count', 'offset'].map((name) => Number(parameters.get(name)));
    assert.ok(original && original.length <= 400 && original.split(' ').length <= 50, 'q is out of range');
    assert.ok(count >= 1 && count <= 20 && offset >= 0 && offset <= 9, 'the page is out of range');
    const altered = corrected(original);
    const found = webSearch(altered ?? original);
    const results = found.slice(offset * count, (offset + 1) * count).map((page) => ({
      url: page.url,
      title: escapeHtml(page.title),
      description: mark(page.description, altered ?? original, '<strong>', '</strong>', escapeHtml),
    }));
    return {
      query: { original, altered, more_results_available: found.length > (offset + 1) * count },
      web: results.length ? { results } : undefined,
    };
  },
};

export const searxng = {
  error: (error) => ({ error }),

  answer({ method, path, parameters, mood }) {
    assert.equal(`${method} ${path} ${parameters.get('format')}`, 'GET /search json');
    requireOnly(parameters, 'q format pageno language safesearch categories');
    const query = parameters.get('q');
    const pageno = Number(parameters.get('pageno'));
    assert.ok(pageno >= 1, 'pageno counts from 1');
    assert.match(parameters.get('language') ?? 'en', /^[a-z]{2,3}(-[A-Z]{2})?$/);
    assert.doesNotMatch(query, /(^|\s)[!:<?]/, 'the query has a command');
    // Pages have a size of their own, and overlap, as when several engines answer.
    const found = webSearch(query).slice((pageno - 1) * 7, pageno * 7 + 1);
    return {
      query,
      number_of_results: 0,
      results: found.map(({ url, title, description }) => ({ url, title, content: description })),
      suggestions: ['a related search'],
      corrections: corrected(query) ? [corrected(query)] : [],
      unresponsive_engines: mood === 'partial' ? [['slow engine', 'timeout']] : [],
    };
  },
};

/** A site's own endpoint, which knows no operators: to it, `-toy` is "toy". */
export const json = {
  error: (message) => ({ message }),

  answer({ method, parameters, mood }) {
    assert.equal(method, 'GET');
    const kinds = parameters.getAll('kind');
    parameters.delete('kind');
    requireOnly(parameters, 'q skip take');
    const query = parameters.get('q');
    const [skip, take] = ['skip', 'take'].map((name) => Number(parameters.get(name)));
    assert.ok(skip + take <= 1000, 'the page is too deep');
    const found = PAGES.filter((page) => query.split(' ').every((word) => has(page, word)));
    const chosen = found.filter((page) => !kinds.length || kinds.includes(page.kind));
    const marked = (text) => mark(text, query, '<em class="hit">', '</em>', escapeHtml);
    return {
      found: {
        count: mood === 'uncounted' ? undefined : chosen.length,
        pages: chosen.slice(skip, skip + take).map(({ url, title, description }) => ({
          link: url,
          name: marked(title),
          text: { short: marked(description) },
        })),
      },
      counts: { kind: Object.fromEntries(countKinds(found)) },
      didYouMean: corrected(query),
      incomplete: mood === 'partial',
    };
  },
};
