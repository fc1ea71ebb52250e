import type { BoundList } from '../../binding/bound-list.js';
import { latestResult } from '../../core/values.js';
import type { FieldFilter, ListSource } from '../../data/data-source.js';
import type { PropertyDescription } from '../../descriptors/types.js';
import type { Question, RemoteSource } from './dry-run.js';

type FilterKind = 'values' | 'range' | 'text';

interface Answer {
  isOffered: boolean;
  /** The server's version, if a reply had told it when the question was put. */
  version: unknown;
}

function exampleOf({ type }: PropertyDescription, kind: FilterKind): FieldFilter {
  if (kind === 'values') return { values: ['1'] };
  if (kind === 'text') return { contains: 'a' };
  return type?.startsWith('date') ? { min: '2000-01-01', max: '2000-01-02' } : { min: 1, max: 2 };
}

/** A source that gave more than a page does not page, and the list can search its records itself. */
function isOnePageOfMany({ hasData, isServerPaged, count, records, element }: BoundList): boolean {
  const keptToPage = isServerPaged && element.pageSize > 0 && records.length <= element.pageSize;
  return hasData && (keptToPage || count > records.length);
}

/** Tells which searches and filters a list's server can take, so that no other is offered. */
export class ServerOffers {
  readonly #list: BoundList;
  readonly #latestAnswers = latestResult<Map<string, Answer>>();

  constructor(list: BoundList) {
    this.#list = list;
  }

  canSearch(): boolean {
    return this.#canTake('takesQuery', { query: 'a' }, 'a search, so the grid has no search box');
  }

  canFilter(field: PropertyDescription, kind: FilterKind): boolean {
    const question = { field, filters: { [field.name]: exampleOf(field, kind) } };
    return this.#canTake(
      'takesFilters',
      question,
      `a ${kind} filter on "${field.name}", so its header has none`,
    );
  }

  /** It is false until the answer is known, and the list is then bound again. */
  #canTake(ability: keyof ListSource, question: Question, what: string): boolean {
    const list = this.#list;
    const source: RemoteSource | undefined = list.source;
    if (!source || source.holdsAllRecords) return true;
    const refuse = (reason: string): void =>
      list.environment.warn('unsupported-query', `its source cannot take ${what}: ${reason}`);
    if (!source[ability]) {
      const hasOtherPages = isOnePageOfMany(list);
      if (hasOtherPages)
        refuse(`it gives one page at a time. Use a dialect or page-url, or give your own source ${ability}.`);
      return !hasOtherPages;
    }
    if (!source.dialect && !source.pageUrl) return true;

    const answers = this.#latestAnswers([source, source.dialect, source.pageUrl], () => new Map());
    const known = answers.get(what);
    const version = source.notes?.version ?? known?.version;
    if (known && known.version === version) return known.isOffered;

    // The former answer stands meanwhile, so that a search box that stays keeps the focus.
    const answer = { isOffered: known?.isOffered ?? false, version };
    answers.set(what, answer);
    const ask = async (): Promise<void> => {
      const refusal = await (await import('./dry-run.js')).refusalOf(source, question);
      answer.isOffered = !refusal;
      if (refusal) refuse(refusal.message);
    };
    list.waitFor(ask());
    return answer.isOffered;
  }
}
