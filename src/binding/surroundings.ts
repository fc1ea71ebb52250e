// What a list takes from its own attributes and from the page and the lists around it.
import type { ProblemsController } from '../base/problems.js';
import { inheritedAttribute } from '../core/lookup.js';
import type { Fields } from '../core/values.js';
import type { Environment, List, Scope } from '../expression/scope.js';
import { resolveDelimiters, type Delimiters } from '../template/interpolation.js';

/** The properties by which an element overrides what it would inherit. */
export interface Surrounded extends HTMLElement {
  scope: object | undefined;
  currency: string;
  delimiters: string;
}

/** An empty list, whose expressions report to `problems`. */
export function createList(element: Element, problems: ProblemsController): List {
  const environment: Environment = {
    element,
    values: [],
    params: {},
    warn: (code, message) => problems.warn(code, message),
    fail: (error) => {
      const reported = problems.report(error);
      environment.error ??= reported;
    },
  };
  return { environment, records: [], items: [], count: 0 };
}

/** Brings up to date what the list lends to its expressions. */
export function inheritEnvironment(
  host: Surrounded,
  environment: Environment,
  outerScope: Scope | undefined,
  params: Fields,
): void {
  const outer = outerScope?.list.environment;
  environment.params = { ...outer?.params, ...params };
  environment.values = [host.scope ?? [], outer?.values ?? []].flat();
  environment.culture = inheritedAttribute(host, 'lang');
  environment.currency = host.currency || inheritedAttribute(host, 'currency') || outer?.currency;
}

export function delimitersOf(host: Surrounded, outerScope: Scope | undefined): Delimiters {
  return resolveDelimiters(
    host.delimiters || inheritedAttribute(host, 'delimiters') || outerScope?.list.environment.delimiters,
  );
}
