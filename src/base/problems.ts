import type { ReactiveController, ReactiveElement } from 'lit';
import { isFirstMention, locate, warn } from '../core/diagnostics.js';
import { asDataboundError, type DataboundError } from '../core/errors.js';
import { UnknownIdError, watchForId } from '../core/lookup.js';
import { scopeOf } from '../template/ownership.js';
import { DataErrorEvent } from './events.js';

/** When every row fails in its own words, the first few tell the story. */
const MOST_ERRORS_AT_ONCE = 10;

function outermostList(element: Element): Element {
  const outer = scopeOf(element)?.list.environment.element;
  return outer ? outermostList(outer) : element;
}

/** The one way out for an element's errors and warnings: `data-error` and the console. */
export class ProblemsController implements ReactiveController {
  readonly #reported = new Map<string, DataboundError>();
  #stopWatching?: () => void;
  readonly #host: ReactiveElement;
  readonly #onMended: () => void;

  /** @param onMended Called when an element that an `unknown-id` error missed has arrived. */
  constructor(host: ReactiveElement, onMended: () => void) {
    this.#host = host;
    this.#onMended = onMended;
    host.addController(this);
  }

  hostDisconnected(): void {
    this.reset();
  }

  /** Starts a new attempt, after which the same error is reported again. */
  reset(): void {
    this.#reported.clear();
    this.#stopWatching?.();
  }

  warn(code: string, message: string): void {
    warn(this.#host, code, message, outermostList(this.#host));
  }

  /** Reports the failure of something that was just tried, even if the last try failed in the same way. */
  reportAnew(cause: unknown, fallbackCode?: string): DataboundError {
    this.reset();
    return this.report(cause, fallbackCode);
  }

  /** Reports an error once per attempt, and returns it with the element named. */
  report(cause: unknown, fallbackCode = 'failed'): DataboundError {
    const host = this.#host;
    const reported = this.#reported;
    const original = asDataboundError(cause, fallbackCode);
    const known = reported.get(original.message);
    const error = known ?? locate(original, host);
    if (known || reported.size >= MOST_ERRORS_AT_ONCE) return error;
    reported.set(original.message, error);
    if (cause instanceof UnknownIdError) {
      this.#stopWatching?.();
      this.#stopWatching = watchForId(host, cause.id, this.#onMended);
    }
    const outermost = outermostList(host);
    if (outermost === host || isFirstMention(outermost, error.message)) console.error(error.message);
    host.dispatchEvent(new DataErrorEvent(error));
    return error;
  }
}
