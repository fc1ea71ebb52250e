import { sendRequest } from '../../../src/data/http.ts';
import { createBackend } from '../../../src/search/create-backend.ts';
import { parseQuery } from '../../../src/search/parse-query.ts';
import { onCleanUp } from '../../support/page.js';
import { harness } from './harness.js';

export { marked, titles } from './harness.js';

const openBackend = harness({ createBackend, parseQuery, sendRequest });

export async function open(type, settings) {
  const opened = await openBackend(type, settings);
  onCleanUp(() => opened.backend.dispose?.());
  return opened;
}

/** The address of a stand-in. test/servers/search.plugin.mjs lists the moods. */
export function standIn(service, mood = 'well') {
  return `/search-service/${service}/${mood}/${crypto.randomUUID()}`;
}

/** The reason why a promise rejects. */
export function failure(promise) {
  return promise.then(
    () => Promise.reject(new Error('Expected a failure')),
    (error) => error,
  );
}
