import { warn } from '../core/diagnostics.js';
import { scopeOf } from '../template/ownership.js';
import { nearestName } from './nearest.js';

const PARAMETER = /\$params\s*(?:\??\.\s*([\p{L}\p{N}_$]+)|\[\s*(['"])(.*?)\2\s*\])/gu;

/** The names of the parameters that an expression on or in this element can read, beside `outer`. */
export function parametersAround(start: Element | null, outer: readonly string[]): string[] {
  const names = [...outer, ...Object.keys((start && scopeOf(start)?.list.environment.params) ?? {})];
  for (let element = start; element; element = element.parentElement) {
    if (!element.localName.includes('-')) continue;
    for (const child of element.children as Iterable<Element & { name?: string }>)
      if (child.localName === 'x-parameter') names.push(child.name ?? child.getAttribute('name') ?? '');
  }
  return [...new Set(names)];
}

/** Where a text stands. */
export interface Place {
  /** The list to name in a warning. */
  list: Element;
  /** The parameters of the lists around its template. */
  outer: readonly string[];
  /** Its template may serve other lists, which may have parameters that this one lacks. */
  isShared: boolean;
}

/** Warns of each `$params.name` in a text that no `<x-parameter>` gives. */
export function checkParameters(text: string, element: Element | null, place: Place): void {
  for (const [, dotted, , quoted] of text.matchAll(PARAMETER)) {
    const name = dotted ?? quoted!;
    const known = parametersAround(element, place.outer);
    // A name that is itself an expression could be any.
    if (known.includes(name) || known.some((other) => /^$|[{[<%]/.test(other))) continue;
    const meant = nearestName(name, known);
    if (!meant && place.isShared) continue;
    const mend = meant ? `Did you mean $params.${meant}?` : `Add <x-parameter name="${name}">.`;
    warn(place.list, 'unknown-parameter', `there is no $params.${name}. ${mend}`);
  }
}
