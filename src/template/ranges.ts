import type { NodeRange } from './template.js';

export function nodesOf({ first, last }: NodeRange): ChildNode[] {
  const nodes = [first];
  for (let node: ChildNode | null = first; node !== last && (node = node.nextSibling);) nodes.push(node);
  return nodes;
}

export function elementsOf(range: NodeRange): Element[] {
  return nodesOf(range).filter((node) => node instanceof Element);
}

/** Every element in the range that matches, the top-level ones included. */
export function findAllIn<Found extends Element = HTMLElement>(range: NodeRange, selector: string): Found[] {
  return elementsOf(range).flatMap((root) => [
    ...(root.matches(selector) ? [root] : []),
    ...root.querySelectorAll(selector),
  ]) as Found[];
}

/** A range that was just made, as one node: several nodes still share the fragment that they were cloned in. */
export function detachedNodeOf({ first, last }: NodeRange): Node {
  return first === last ? first : first.parentNode!;
}

export function insertRange(range: NodeRange, before: ChildNode): void {
  before.parentNode!.insertBefore(detachedNodeOf(range), before);
}

type Mover = ParentNode & { moveBefore?(node: Node, before: Node): void };

/** `moveBefore` keeps focus, scroll positions, frames and animations, which re-inserting resets. */
export function moveRange(range: NodeRange, before: ChildNode): void {
  const parent = before.parentNode as Mover;
  for (const node of nodesOf(range)) {
    if (parent.moveBefore && parent.isConnected && node.isConnected) parent.moveBefore(node, before);
    else parent.insertBefore(node, before);
  }
}

export function removeRange(range: NodeRange): void {
  if (range.first === range.last) range.first.remove();
  else for (const node of nodesOf(range)) node.remove();
}

const isInvisible = (node: Node): boolean =>
  node instanceof Comment || (node instanceof Text && !node.data.trim());

/** Removes a long range in one step, by emptying its parent. It does nothing where that would disturb another element. */
export function clearIfAlone({ first, last }: NodeRange): void {
  const around: Node[] = [];
  let before = first.previousSibling;
  let after = last.nextSibling;
  for (; before && isInvisible(before); before = before.previousSibling) around.unshift(before);
  for (; after && isInvisible(after); after = after.nextSibling) around.push(after);
  if (!before && !after) first.parentNode?.replaceChildren(...around);
}
