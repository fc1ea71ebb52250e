// A path such as `lines.1.qty` names an entry by its position, which someone else may have changed.
import { exactText } from '../../core/text.js';
import { isEmpty, isObject } from '../../core/values.js';
import { getProperty } from '../../descriptors/read.js';

/** The list that a path leads through, the position in it, and the rest of the path. */
export function splitAtEntry(path: string): { list: string; index: number; rest: string } | undefined {
  const [, list, index, rest] = /^(.+?)\.(\d+)(\..+|)$/.exec(path) ?? [];
  return list === undefined ? undefined : { list, index: Number(index), rest: rest! };
}

/** Where the entry that stood at `index` of `before` stands in `now`, or -1 if that cannot be told. */
export function findEntry(before: readonly unknown[], index: number, now: readonly unknown[]): number {
  const seen = before[index];
  const id = isObject(seen) ? getProperty(seen, 'id') : undefined;
  if (!isEmpty(id)) return now.findIndex((entry) => getProperty(entry, 'id') === id);

  const [former, present] = [before, now].map((entries) => entries.map(exactText)) as [string[], string[]];
  const text = former[index];
  // It may itself have been changed, but if the others stand as they did, it has not moved.
  const othersStand =
    former.length === present.length && former.every((other, at) => at === index || other === present[at]);
  if (othersStand) return index;
  const isUnique = (texts: string[]): boolean => texts.indexOf(text!) === texts.lastIndexOf(text!);
  if (isUnique(former) && isUnique(present)) return present.indexOf(text!);
  return present[index] === text ? index : -1;
}
