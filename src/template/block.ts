import { asDataboundError } from '../core/errors.js';
import type { Scope } from '../expression/scope.js';
import { claimRange } from './ownership.js';
import { UNSET, type Part, type Template, type TemplateInstance } from './template.js';

/** A part, and the child indexes that lead to its node. */
export interface PlacedPart {
  part: Part;
  path: readonly number[];
}

/** A template from markup: a node to clone and the parts to run on each clone. */
export class CompiledTemplate implements Template {
  constructor(
    readonly prepared: Element | DocumentFragment,
    readonly parts: readonly PlacedPart[],
    readonly uses: number,
  ) {}

  instantiate(scope: Scope): TemplateInstance {
    const block = new Block(this.parts, document.importNode(this.prepared, true));
    claimRange(block, scope);
    block.update(scope, false);
    return block;
  }
}

function follow(root: Node, path: readonly number[]): Node {
  let node = root;
  for (const index of path) {
    node = node.firstChild!;
    for (let step = 0; step < index; step++) node = node.nextSibling!;
  }
  return node;
}

/** One stamped copy of a compiled template. */
class Block implements TemplateInstance {
  readonly first: ChildNode;
  readonly last: ChildNode;
  /** Each part's node and then its state. One array for both keeps a row small. */
  private readonly slots: unknown[];

  constructor(
    private readonly parts: readonly PlacedPart[],
    root: Element | DocumentFragment,
  ) {
    const isElement = root instanceof Element;
    this.first = isElement ? root : root.firstChild!;
    this.last = isElement ? root : root.lastChild!;
    // oxlint-disable-next-line unicorn/no-new-array -- An array that grows by push keeps spare room.
    this.slots = new Array(parts.length * 2);
    for (let at = 0; at < parts.length; at++) {
      this.slots[at * 2] = follow(root, parts[at]!.path);
      this.slots[at * 2 + 1] = UNSET;
    }
  }

  update(scope: Scope, rebind: boolean): void {
    const { parts, slots } = this;
    for (let at = 0; at < parts.length; at++) {
      try {
        slots[at * 2 + 1] = parts[at]!.part(slots[at * 2] as never, scope, slots[at * 2 + 1], rebind);
      } catch (error) {
        scope.list.environment.fail(asDataboundError(error, 'binding-failed'));
      }
    }
  }
}
