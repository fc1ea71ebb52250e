import { defineMessages } from '../../core/messages.js';
import type { SearchRequest, SearchSettings } from '../types.js';
import { unlessAborted } from '../unless-aborted.js';
import { answer, type Searchable } from './answer.js';

/** Early results come quickly. Later they change less often, so that the visitor can read and choose one. */
const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 1500;

const message = defineMessages({
  searchStillReading: 'These results are partial: the site is still being read.',
});

type Build = () => Promise<Searchable>;

/** Answers searches from the pages read so far, while the rest are on their way. */
export class Drafts {
  /** That of the latest search to wait for drafts. */
  query = '';
  #latest?: { build: Build; isWhole: boolean; built?: Promise<Searchable> };
  readonly #changes = new EventTarget();

  /** Says that there is more to search. Nothing is built unless a search is waiting. */
  offer(build: Build, isWhole = false): void {
    this.#latest = { build, isWhole };
    this.#changes.dispatchEvent(new Event('change'));
  }

  clear(): void {
    this.#latest = undefined;
  }

  /** Sends partial replies until the request's signal aborts, and then rejects. */
  async follow(request: SearchRequest, settings: SearchSettings): Promise<void> {
    const { signal } = request;
    this.query = request.query;
    let shown: unknown;
    for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
      while (!this.#latest || this.#latest === shown) await this.#nextChange(signal);
      const draft = (shown = this.#latest);
      const reply = await answer(await (draft.built ??= draft.build()), request, settings);
      signal.throwIfAborted();
      // Until there is a copy of every page, it cannot be said that nothing is found, or that a word is misspelled.
      if (reply.results.length || draft.isWhole) {
        const { results, total, facets } = reply;
        request.onPartial?.({
          results,
          total,
          facets,
          suggestions: draft.isWhole ? reply.suggestions : [],
          totalIsExact: false,
          notices: [message(settings.lang, 'searchStillReading')],
        });
      }
      await new Promise((resolve) => setTimeout(resolve, pause));
      signal.throwIfAborted();
    }
  }

  #nextChange(signal: AbortSignal): Promise<unknown> {
    const change = new Promise((resolve) =>
      this.#changes.addEventListener('change', resolve, { once: true, signal }),
    );
    return unlessAborted(change, signal);
  }
}
