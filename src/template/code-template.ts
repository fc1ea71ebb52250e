import { asDataboundError } from '../core/errors.js';
import { USES_ALL, USES_DATA, type Scope } from '../expression/scope.js';
import { claimRange } from './ownership.js';
import { nodesOf } from './ranges.js';
import type { Template, TemplateInstance } from './template.js';

/** Fills the space in front of `end`. It is called again whenever the item may have changed. */
type Fill = (scope: Scope, end: Comment, rebind: boolean) => void;

/** A template whose nodes come from a function, between two fixed ends. */
export function templateFromCode(createFill: () => Fill, uses = USES_ALL): Template {
  return {
    uses,
    instantiate(scope) {
      const [first, last, fill] = [new Text(), new Comment(), createFill()];
      new DocumentFragment().append(first, last);
      const instance: TemplateInstance = {
        first,
        last,
        update(current, rebind) {
          try {
            fill(current, last, rebind);
          } catch (error) {
            current.list.environment.fail(asDataboundError(error, 'template-failed'));
          }
          claimRange(instance, current);
        },
      };
      instance.update(scope, true);
      return instance;
    },
  };
}

/** What `instantiateIn` fills: a fragment that also tells which item it is for. */
export type TemplateContainer = DocumentFragment &
  Pick<Scope, 'dataItem' | 'index' | 'key'> & { type?: string };

/** A template written as DOM code, after ASP.NET's `ITemplate`. */
export interface Instantiable {
  /** Appends the item's nodes to the container. It runs again when the item is bound again. */
  instantiateIn(container: TemplateContainer): void;
}

export function templateFromInstantiable(source: Instantiable): Template {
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
