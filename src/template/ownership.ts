import type { Scope } from '../expression/scope.js';
import type { NodeRange } from './template.js';

/** A property on the node rather than a `WeakMap`, which is slower to fill and to collect. */
const SCOPE = Symbol.for('databound.scope');

type Owned = Node & { [SCOPE]?: Scope };

/** Records which item the range's top-level nodes belong to. */
export function claimRange({ first, last }: NodeRange, scope: Scope | undefined): void {
  for (let node: Owned | null = first; node; node = node === last ? null : node.nextSibling)
    node[SCOPE] ??= scope;
}

/** The innermost item that a node was rendered for. */
export function scopeOf(start: Node): Scope | undefined {
  let node: Owned | null = start;
  while (node && !node[SCOPE]) node = node.parentNode;
  return node?.[SCOPE];
}

/** Lets a node that outlives its item be claimed by another. */
export function releaseNode(node: Owned): void {
  delete node[SCOPE];
}
