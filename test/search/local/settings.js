/** The settings of an `<x-search-provider lang="en">` with no other attributes, over these records. */
export function settingsFor(records, { fields = '', attributes = {}, ...settings } = {}) {
  return {
    fields: (fields.match(/\S+/g) ?? []).map((field) => {
      const [name, boost = 1] = field.split('^');
      return { name, boost: Number(boost) };
    }),
    titleField: 'title',
    urlField: 'url',
    descriptionField: 'description',
    culture: 'en',
    languageMode: 'filter',
    match: 'all',
    attribute: (name) => attributes[name],
    loadRecords: async () => records,
    onProgress() {},
    ...settings,
  };
}

/** A request for the first page, with `tree` still to be added. */
export function requestFor(query, request = {}) {
  return {
    query,
    pageIndex: 0,
    pageSize: 10,
    isTyping: false,
    facets: {},
    signal: new AbortController().signal,
    ...request,
  };
}
