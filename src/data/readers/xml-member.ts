import { DataboundError } from '../../core/errors.js';
import { looseName } from '../../descriptors/read.js';
import type { Shape } from './xml-shape.js';

/** Where feeds keep their records, beside lists of links and categories. */
const FEED_MEMBERS = new Map([
  ['rss', 'channel.item'],
  ['feed', 'entry'],
]);

const hasFields = (shape: Shape): boolean => shape.fields.size > 0;
const namesOf = (shapes: Shape[]): string => shapes.map(({ name }) => name).join(', ');

/** The list of records inside a shape, else the shape itself as the only record. */
function listInside(shape: Shape): Shape {
  const { children } = shape;
  const [only] = children;
  if (only && children.length === 1) {
    if (only.isList) return only;
    if (!hasFields(only)) return shape;
    // A lone child with values of its own is the only record, whatever lists it holds.
    const isEnvelope = [...only.fields.values()].every(
      (field) => field.isElement && hasFields(field) && !field.text,
    );
    return isEnvelope ? listInside(only) : only;
  }
  const lists = children.filter((child) =>
    child.isList ? hasFields(child) : child.isWrapper && hasFields(child.children[0]!),
  );
  if (lists.length > 1)
    throw new DataboundError(
      'ambiguous-member',
      `<${shape.name}> holds several lists: ${namesOf(lists)}. Choose one, as in member="${lists[0]!.pathFrom()}".`,
    );
  const [list] = lists;
  return !list ? shape : list.isList ? list : list.children[0]!;
}

function follow(root: Shape, member: string, isFeed: boolean): Shape | undefined {
  const childOf = (shape: Shape, step: string): Shape | undefined =>
    shape.children.find(({ name }) => looseName(name) === looseName(step));
  const steps = member.split(/[./]/).filter(Boolean);
  if (steps[0] === root.name && !childOf(root, root.name)) steps.shift();
  let shape = root;
  for (const step of steps) {
    const child = childOf(shape, step);
    // XML has no way to write an empty list but to leave its entries out.
    if (!child && (isFeed || !shape.children.length)) return undefined;
    if (!child)
      throw new DataboundError(
        'unknown-member',
        `the data has no member "${member}". <${shape.name}> has: ${namesOf(shape.children)}.`,
      );
    shape = child;
  }
  if (shape.isList) return shape;
  if (!hasFields(shape) && !shape.nodes.some((node) => node.textContent!.trim())) return undefined;
  return shape.isWrapper || shape === root ? listInside(shape) : shape;
}

/** The elements that are the records, or `undefined` if the list is empty. */
export function findRecords(root: Shape, member?: string | null): Shape | undefined {
  const path = member || FEED_MEMBERS.get(root.name);
  if (path) return follow(root, path, !member);
  return root.children.length ? listInside(root) : undefined;
}
