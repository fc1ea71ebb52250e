import { setAttributes, uniqueId } from '../../../core/dom.js';
import { defineMessages } from '../../../core/messages.js';
import type { QueryHost } from '../../../features/query/query-host.js';
import { format } from '../../../format/format.js';
import { Announcer } from '../announcer.js';
import { GENERATED } from './form.js';

const text = defineMessages({
  matchCount: ({ count, number }) => (count === 1 ? '1 match' : `${count ? number : 'No'} matches`),
  matchCountAtLeast: 'At least {number} matches',
});

/** How many records a list's query matches, in words. */
export function matchCountOf({ boundList: { count, page, environment } }: QueryHost): string {
  const number = format(count, 'n0', environment);
  return text(environment.culture, page.isCountExact ? 'matchCount' : 'matchCountAtLeast', { count, number });
}

const announcers = new WeakMap<QueryHost, MatchAnnouncer>();

/** Tells a screen reader how many records are left, after each change of a list's words or filters. */
export class MatchAnnouncer {
  readonly #list: QueryHost;
  readonly #announcer = new Announcer();
  /** The box or facet that has the live region. */
  #home?: Element;

  /** A list has one for all of its boxes and facets, so that the count is said once. */
  static of(list: QueryHost): MatchAnnouncer {
    if (!announcers.has(list)) announcers.set(list, new MatchAnnouncer(list));
    return announcers.get(list)!;
  }

  constructor(list: QueryHost) {
    this.#list = list;
    // It goes in front of the author's markup. With an id, a morph does not take it for a part of that.
    setAttributes(this.#announcer.region, { ...GENERATED, id: uniqueId() });
    list.addEventListener('query-changed', ({ target }) => {
      if (target === list) void this.announce();
    });
  }

  /** Speaks from this control, which the visitor is at and which is therefore not hidden. */
  moveTo(control: Element): void {
    const { region } = this.#announcer;
    this.#home = control;
    // What a facet renders takes the place of all that follows it.
    if (region.parentNode !== control) control.prepend(region);
  }

  /** Says the count once the list has it, unless a newer search has begun by then. */
  async announce(): Promise<void> {
    const list = this.#list;
    const { query, filters, boundList } = list;
    if (this.#home) this.moveTo(this.#home);
    this.#announcer.say('');
    await list.updateComplete;
    const isCurrent = list.query === query && list.filters === filters;
    if (isCurrent && boundList.hasData && !boundList.environment.error)
      this.#announcer.say(matchCountOf(list));
  }
}
