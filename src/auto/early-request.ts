import { DataRequestEvent } from '../base/events.js';
import { whenParsed } from '../core/lookup.js';
import { ACCEPT_DATA } from '../data/http.js';
import {
  LISTENER_GRACE_MS,
  STARTED_REQUEST,
  startRequest,
  type RequestHolder,
} from '../data/started-request.js';

/** With one of these, the element does not fetch its `src` as it stands. */
const OTHER_REQUEST =
  '[src*="{"], [source], [dialect], [page-url], [follow-next], [headers], x-search-provider';

/** Fetches the `src` of an element whose code is still on its way. The element takes the request over. */
export async function requestEarly(element: RequestHolder): Promise<void> {
  // The page's scripts, and then its `DOMContentLoaded` handlers, may add a listener or give other data.
  await whenParsed(document);
  await new Promise((resolve) => setTimeout(resolve, LISTENER_GRACE_MS));
  const url = element.getAttribute('src');
  // An element that has been defined meanwhile has such properties too.
  const isSetByScript = ['src', 'source', 'dataSource', 'records', 'headers'].some((name) => name in element);
  if (!url || !element.isConnected || isSetByScript || element.matches(OTHER_REQUEST)) return;
  element[STARTED_REQUEST] ??= startRequest(
    url,
    (request) => element.dispatchEvent(new DataRequestEvent(request)),
    element.hasAttribute('writable') ? { headers: { accept: ACCEPT_DATA }, cache: 'no-cache' } : {},
  );
}
