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
  ) {
    // A node with the same properties as a row's keeps the engine's compiled code, as `Block.specimen` does.
    claimRange({ first: prepared as Element, last: prepared as Element }, undefined);
  }

  instantiate(scope: Scope): TemplateInstance {
    const root = document.importNode(this.prepared, true);
    const block = new Block(this.parts, root, root instanceof Element);
    claimRange(block, scope);
    block.update(scope, false);
    return block;
  }
}

const framed = new WeakMap<CompiledTemplate, { model: Element; node: Element }>();

/** Makes a template's nodes inside a copy of `model`, in one clone, which is quicker than moving them there. */
export function instantiateInside(
  template: CompiledTemplate,
  model: Element,
  scope: Scope,
): TemplateInstance {
  const { prepared, parts } = template;
  let frame = framed.get(template);
  if (frame?.model !== model) {
    frame = { model, node: prepared.ownerDocument.importNode(model) };
    frame.node.append(prepared.cloneNode(true));
    framed.set(template, frame);
  }
  const wrapper = document.importNode(frame.node, true);
  const isElement = prepared instanceof Element;
  const block = new Block(parts, isElement ? wrapper.firstChild! : wrapper, isElement);
  claimRange({ first: wrapper, last: wrapper }, scope);
  block.update(scope, false);
  return block;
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
  /** Keeps the engine's compiled code, as `ItemContainer.specimen` does. */
  static readonly specimen = new Block([], {} as Node, true);

  readonly first: ChildNode;
  readonly last: ChildNode;
  /** Each part's node and then its state. One array for both keeps a row small. */
  readonly #slots: unknown[];
  readonly #parts: readonly PlacedPart[];

  /** @param isContent `root` is the template's one element, and not something that holds its nodes. */
  constructor(parts: readonly PlacedPart[], root: Node, isContent: boolean) {
    this.#parts = parts;
    this.first = isContent ? (root as ChildNode) : root.firstChild!;
    this.last = isContent ? (root as ChildNode) : root.lastChild!;
    // oxlint-disable-next-line unicorn/no-new-array -- An array that grows by push keeps spare room.
    this.#slots = new Array(parts.length * 2);
    for (let at = 0; at < parts.length; at++) {
      this.#slots[at * 2] = follow(root, parts[at]!.path);
      this.#slots[at * 2 + 1] = UNSET;
    }
  }

  update(scope: Scope, rebind: boolean): void {
    const parts = this.#parts;
    const slots = this.#slots;
    for (let at = 0; at < parts.length; at++) {
      try {
        slots[at * 2 + 1] = parts[at]!.part(slots[at * 2] as never, scope, slots[at * 2 + 1], rebind);
      } catch (error) {
        scope.list.environment.fail(asDataboundError(error, 'binding-failed'));
      }
    }
  }
}
