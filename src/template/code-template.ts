import { asDataboundError } from '../core/errors.js';
import { USES_ALL, type Scope } from '../expression/scope.js';
import { claimRange } from './ownership.js';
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
