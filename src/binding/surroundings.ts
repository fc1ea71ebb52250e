// What a list takes from its own attributes and from the page and the lists around it.
import { inheritedAttribute } from '../core/lookup.js';
import type { Fields } from '../core/values.js';
import type { Environment, Scope } from '../expression/scope.js';
import type { CompileOptions } from '../template/compile.js';
import { holdsSvg } from '../template/content.js';
import { resolveDelimiters } from '../template/interpolation.js';
import type { DataBoundElement } from './binding-element.js';

/** Brings up to date what the list lends to its expressions. */
export function inheritEnvironment(
  host: DataBoundElement,
  outerScope: Scope | undefined,
  params: Fields,
): void {
  const { environment } = host.binder.list;
  const outer: Environment | undefined = outerScope?.list.environment;
  environment.params = { ...outer?.params, ...params };
  environment.values = [host.scope ?? [], outer?.values ?? []].flat();
  environment.culture = inheritedAttribute(host, 'lang');
  environment.currency = host.currency || inheritedAttribute(host, 'currency') || outer?.currency;
}

/** How to compile the list's templates, for output in `parent`. */
export function compileOptionsOf(
  host: DataBoundElement,
  parent: Element,
  outer?: CompileOptions,
): CompileOptions {
  const delimiters = host.delimiters || inheritedAttribute(host, 'delimiters') || outer?.delimiters;
  return { delimiters: resolveDelimiters(delimiters), isSvg: holdsSvg(parent) };
}
