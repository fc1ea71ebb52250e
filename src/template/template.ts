import type { Scope } from '../expression/scope.js';

/** A run of sibling nodes. Its two ends stay the same while what lies between them changes. */
export interface NodeRange {
  readonly first: ChildNode;
  readonly last: ChildNode;
}

export interface TemplateInstance extends NodeRange {
  /** Writes the values that changed. `rebind` says that objects may have changed in place. */
  update(scope: Scope, rebind: boolean): void;
}

/** A template that is ready to stamp, whether it came from markup or from code. */
export interface Template {
  /** `USES_*` bits. */
  readonly uses: number;
  /** Makes filled-in nodes that are not on the page yet. */
  instantiate(scope: Scope): TemplateInstance;
}

/**
 * One binding, shared by every copy of its template. It gets back the state that it returned last
 * time for the same node, and `UNSET` the first time.
 */
export type Part<Target = never, State = unknown> = {
  // A method, because its parameters are checked loosely enough for one list to hold every kind of part.
  run(target: Target, scope: Scope, state: State | typeof UNSET, rebind: boolean): State;
}['run'];

export const UNSET = Symbol('unset');

/** A method that an element inside a template may have, to hear that the item around it changed. */
export const OUTER_ITEM_CHANGED = Symbol.for('databound.outer-item-changed');
