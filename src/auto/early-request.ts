import type { ReactiveElement } from 'lit';
import { DataRequestEvent } from '../base/events.js';
import { whenParsed } from '../core/lookup.js';
import { ACCEPT_DATA, type OutgoingRequest } from '../data/http.js';
import {
  dropStartedRequest,
  LISTENER_GRACE_MS,
  STARTED_REQUEST,
  startRequest,
  type RequestHolder,
} from '../data/started-request.js';

/** With one of these, the element does not fetch its `src` as it stands. */
const OTHER_REQUEST =
  '[src*="{"], [source], [dialect], [page-url], [follow-next], [headers], x-search-provider';

/** Properties that change the request. An element that has been defined meanwhile has them too. */
const SETTINGS = 'src source dataSource records headers writable dialect pageUrl followNext'.split(' ');

/** Prepares the request as the element would. */
function offer(element: Element, request: OutgoingRequest): boolean {
  const isWritable = element.hasAttribute('writable');
  if (isWritable) request.headers.set('accept', ACCEPT_DATA);
  const isWanted = element.dispatchEvent(new DataRequestEvent(request));
  // The browser's copy may be from before a write.
  if (isWritable) Object.assign(request, { cache: 'no-cache' });
  return isWanted;
}

/** Fetches the `src` of an element whose code is still on its way. The element takes the request over. */
export async function requestEarly(element: RequestHolder & Partial<ReactiveElement>): Promise<void> {
  // The page's scripts, and then its `DOMContentLoaded` handlers, may add a listener or give other data.
  await whenParsed(document);
  await new Promise((resolve) => setTimeout(resolve, LISTENER_GRACE_MS));
  const url = element.getAttribute('src');
  const isSetByScript = SETTINGS.some((name) => name in element);
  if (!url || !element.isConnected || isSetByScript || element.matches(OTHER_REQUEST)) return;
  const started = (element[STARTED_REQUEST] ??= startRequest(url, (request) => offer(element, request)));

  // If the first load has no use for the answer, a later one must not take it for new.
  await customElements.whenDefined(element.localName);
  await element.updateComplete?.catch(() => {});
  if (element[STARTED_REQUEST] === started) dropStartedRequest(element);
}
