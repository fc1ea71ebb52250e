import { DataboundError } from '../core/errors.js';
import { USES_DATA, type Scope } from '../expression/scope.js';
import { templateFromCode } from './code-template.js';
import { nodesOf } from './ranges.js';
import type { Template } from './template.js';

/** What `instantiateIn` fills: a fragment that also tells which item it is for. */
export type TemplateContainer = DocumentFragment &
  Pick<Scope, 'dataItem' | 'index' | 'key'> & { type?: string };

/** A template written as DOM code, after ASP.NET's `ITemplate`. */
export interface Instantiable {
  /** Appends the item's nodes to the container. It runs again when the item is bound again. */
  instantiateIn(container: TemplateContainer): void;
}

function adapt(source: Instantiable): Template {
  return templateFromCode(() => {
    let shown: unknown;
    let start: ChildNode | undefined;
    return (scope, end, rebind) => {
      const { dataItem, index, key, type } = scope as Scope & { type?: string };
      if (!rebind && dataItem === shown) return;
      shown = dataItem;
      start ??= end.previousSibling!;
      const container = Object.assign(new DocumentFragment(), { dataItem, index, key, type });
      source.instantiateIn(container);
      for (const node of nodesOf({ first: start, last: end }).slice(1, -1)) node.remove();
      end.before(container);
    };
  }, USES_DATA);
}

const adapted = new WeakMap<Instantiable, Template>();

/** The same template for the same object, so that its rows are kept from one bind to the next. */
export function templateFromInstantiable(source: Instantiable, slot: string): Template {
  if (!source.instantiateIn) {
    throw new DataboundError(
      'bad-template',
      `templates.${slot} must be a <template>, a litTemplate() or an object with instantiateIn().`,
    );
  }
  if (!adapted.has(source)) adapted.set(source, adapt(source));
  return adapted.get(source)!;
}
