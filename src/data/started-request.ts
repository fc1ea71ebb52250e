// A read that is sent before the code that handles its answer has arrived, so that both travel at once.
import type { OutgoingRequest } from './http.js';

export interface StartedRequest {
  /** The address that was asked for, which a listener may have changed in `request`. */
  url: string;
  request: OutgoingRequest;
  /** There is none if a listener cancelled the request. */
  response?: Promise<Response>;
  controller: AbortController;
}

/** Time for a page to add its `data-request` listener in a `DOMContentLoaded` handler, or in jQuery's `ready`. */
export const LISTENER_GRACE_MS = 5;

/** `auto.js` leaves a request under this key, on an element that is not defined yet. */
export const STARTED_REQUEST = Symbol.for('databound.started-request');

export interface RequestHolder extends Element {
  [STARTED_REQUEST]?: StartedRequest;
}

/** @param offer Lets the page change the request. Returning false cancels it. */
export function startRequest(url: string, offer: (request: OutgoingRequest) => boolean): StartedRequest {
  const request: OutgoingRequest = { url, method: 'GET', headers: new Headers() };
  const controller = new AbortController();
  const response = offer(request) ? fetch(request.url, { ...request, signal: controller.signal }) : undefined;
  // A failure is reported by whoever takes the request over.
  response?.catch(() => {});
  return { url, request, response, controller };
}

/** Stops the request that was started for an element, unless it has been taken over. */
export function dropStartedRequest(holder: RequestHolder): void {
  holder[STARTED_REQUEST]?.controller.abort();
  holder[STARTED_REQUEST] = undefined;
}
