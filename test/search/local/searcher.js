import { parseQuery } from '../../../src/search/parse-query.ts';
import { createLocalBackend } from '../../../src/search/providers/local.ts';
import { requestFor, settingsFor } from './settings.js';

/** A local backend to ask by text. A record that is a string becomes a title. */
export function searcher(records, settings) {
  const asRecord = (record) => (typeof record === 'string' ? { title: record } : record);
  const backend = createLocalBackend(settingsFor(records.map(asRecord), settings));
  const search = (query, request) =>
    backend.search({ ...requestFor(query, request), tree: parseQuery(query) });
  const ranked = async (query, request) => (await search(query, request)).results.map((hit) => hit.title);
  return { backend, search, ranked, found: async (query, request) => (await ranked(query, request)).sort() };
}

/** A text with its ranges in square brackets. */
export function bracketed(text, ranges) {
  return ranges.reduceRight(
    (marked, [start, end]) => `${marked.slice(0, start)}[${marked.slice(start, end)}]${marked.slice(end)}`,
    text,
  );
}

export function failureOf(promise) {
  return promise.then(
    () => Promise.reject(new Error('It did not fail.')),
    (error) => error,
  );
}
