import { DataboundError } from '../../core/errors.js';
import { looseName } from '../../descriptors/read.js';
import type { ReaderContext } from './types.js';
import type { Shape } from './xml-shape.js';

/** What an Atom feed may repeat besides its entries. */
const FEED_DETAIL = /^(\w+:)?(link|category|author|contributor)$/;

/** Names that mark a record, or a list of them, even where there is only one or none. */
const RECORD_NAME = /^(item|entry|record|row)$/i;
const LIST_NAME = /^(items|entries|records|rows|results)$/i;

/** Names of the parts that tell about the records. */
const ASIDE = /^(meta(data)?|head(er)?|info|properties|links|fields|columns)$/i;

const EXCEL_2003 = 'urn:schemas-microsoft-com:office:spreadsheet';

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

/** Where a feed keeps its records, beside lists of links and categories. */
function feedMemberOf({ name, children }: Shape): string | undefined {
  const has = (wanted: string): boolean => children.some((child) => child.name === wanted);
  if (name === 'rss') return has('item') ? 'item' : 'channel.item';
  if (name === 'RDF') return has('channel') ? 'item' : undefined;
  // Shops call their lists of products feeds too.
  const hasOtherList = children.some(
    (child) => (child.isList || child.isWrapper) && hasFields(child) && !FEED_DETAIL.test(child.name),
  );
  return name === 'feed' && (has('entry') || !hasOtherList) ? 'entry' : undefined;
}

/** Every list of two or more elements with fields, below a shape but not inside another list. */
function listsBelow(shape: Shape): Shape[] {
  return shape.children
    .filter(hasFields)
    .flatMap((child) => (child.nodes.length > 1 ? [child] : listsBelow(child)));
}

/** For a root that holds no list: its only record, none, or the root itself. */
function recordInside(root: Shape): Shape | undefined {
  const record = root.children.find((child) => RECORD_NAME.test(child.name) && child.children.length);
  const isEmptyList = (child: Shape): boolean =>
    LIST_NAME.test(child.name) && !child.children.length && !child.nodes[0]!.textContent!.trim();
  return record ?? (root.children.some(isEmptyList) ? undefined : root);
}

/** A lone element that may be a record as well as what was found: one like it, or one beside a mere aside. */
function findRival(found: Shape): Shape | undefined {
  const isLone = (shape: Shape): boolean =>
    hasFields(shape) && !shape.text && !shape.isList && !ASIDE.test(shape.name);
  if (!found.isList) {
    const { children } = found;
    const isEnvelope = children.length === 2 && children.some(({ name }) => ASIDE.test(name));
    return isEnvelope && !found.parent ? children.find(isLone) : undefined;
  }
  const holder = found.parent!.isWrapper ? found.parent! : found;
  const isAlike = ({ fields }: Shape): boolean =>
    [...fields.keys()].join() === [...found.fields.keys()].join();
  return holder.parent?.children.find(
    (other) => other !== holder && isLone(other) && (ASIDE.test(holder.name) || isAlike(other)),
  );
}

/** Why the elements that were found may not be the records. */
function doubtAbout(found: Shape, longest: Shape | undefined): string | undefined {
  const confirm = `member="${found.pathFrom()}"`;
  if (found.nodes[0]!.namespaceURI === EXCEL_2003)
    return `is an Excel 2003 workbook, whose cells have no names. Save the sheet as CSV, or set ${confirm} to read it as it is.`;
  if (longest && !RECORD_NAME.test(found.name)) {
    const others = longest.parent!.children.filter((other) => other !== longest && other.children.length);
    const beside = others.length
      ? ` Beside them are: ${others.map((other) => other.pathFrom()).join(', ')}.`
      : '';
    return `was read as one record, <${found.name}>, but holds ${longest.nodes.length} of <${longest.name}>. Set member="${longest.pathFrom()}" for those, or ${confirm} for the one.${beside}`;
  }
  const rival = findRival(found);
  return (
    rival &&
    `was read as <${found.name}>, but <${rival.name}> may be a record. Set member="${rival.pathFrom()}" for that, or ${confirm}.`
  );
}

/** The elements that are the records, or `undefined` if the list is empty. */
export function findRecords(
  root: Shape,
  member: string | null | undefined,
  { origin, warn }: ReaderContext,
): Shape | undefined {
  const path = member || feedMemberOf(root);
  if (path) return follow(root, path, !member);
  if (!root.children.length) return undefined;
  const inside = listInside(root);
  const [longest] = inside.isList ? [] : listsBelow(inside).sort((a, b) => b.nodes.length - a.nodes.length);
  const found = inside === root && !longest ? recordInside(root) : inside;
  const doubt = found && doubtAbout(found, longest);
  if (doubt) warn?.('ambiguous-member', `${origin} ${doubt}`);
  return found;
}
