// Stands in for <x-search-provider>: makes the settings and the requests that it would.

/** Takes the package's functions, since the browser tests load the source and the Node tests the build. */
export function harness({ createBackend, parseQuery, sendRequest }) {
  return async function open(type, { attributes = {}, records, ...overrides } = {}) {
    const sent = [];
    const backend = await createBackend(type, {
      fields: [],
      titleField: 'title',
      urlField: 'url',
      descriptionField: 'description',
      languageMode: 'filter',
      match: 'all',
      attribute: (name) => attributes[name],
      send(url, options) {
        const parameters = Object.fromEntries(new URL(url, 'http://127.0.0.1').searchParams);
        sent.push({ url, parameters, ...options });
        return sendRequest(url, options);
      },
      loadRecords: async () => records,
      onProgress() {},
      ...overrides,
    });
    const search = async (query, request) =>
      backend.search({
        query,
        tree: parseQuery(query),
        pageIndex: 0,
        pageSize: 10,
        isTyping: false,
        facets: {},
        signal: new AbortController().signal,
        ...request,
      });
    return { backend, search, sent };
  };
}

export function titles(reply) {
  return reply.results.map((hit) => hit.title).sort();
}

/** The highlighted parts of a hit's `title` or `description`. */
export function marked(hit, part) {
  return hit[`${part}Ranges`].map((range) => hit[part].slice(...range));
}
