// What a list takes from its own attributes and from the page and the lists around it.
import type { ProblemsController } from '../base/problems.js';
import { inheritedAttribute } from '../core/lookup.js';
import { toText } from '../core/text.js';
import { isObject, type Fields } from '../core/values.js';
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

const serials = new WeakMap<object, number>();
let lastSerial = 0;

/** Stands in text for an object, which its content could not. Any other value stands for itself. */
export function serialOf(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (!serials.has(value)) serials.set(value, ++lastSerial);
  return `#${serials.get(value)}`;
}

/** Which record of which list a nested list stands in, as text. */
export function placeOf(outer: Scope | undefined): string {
  if (!outer) return '';
  const { environment } = outer.list;
  // A row of an inner loop has its list's origin, and so needs the item around it too.
  const around = outer.outer?.list.environment === environment ? placeOf(outer.outer) : environment.origin;
  return `${around} ${toText(serialOf(outer.key))}`;
}
