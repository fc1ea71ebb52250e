// A path such as `lines.1.qty` names an entry by its position, which someone else may have changed.
import { exactText } from '../../core/text.js';
import { isEmpty, isObject, isPlainObject, type Fields } from '../../core/values.js';
import { getProperty } from '../../descriptors/read.js';

/** The list that a path leads through, the position in it, and the rest of the path. */
function splitAtEntry(path: string): { list: string; index: number; rest: string } | undefined {
  const [, list, index, rest] = /^(.+?)\.(\d+)(\..+|)$/.exec(path) ?? [];
  return list === undefined ? undefined : { list, index: Number(index), rest: rest! };
}

/** Where the entry that stood at `index` of `before` stands in `now`, or -1 if that cannot be told. */
function findEntry(before: readonly unknown[], index: number, now: readonly unknown[]): number {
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

/** The lists that a path leads through, as they were when it was noted. */
export interface Trail {
  steps: { list: string; index: number; entries: readonly unknown[] }[];
  /** The path from the last entry on. */
  rest: string;
}

export function trailOf(record: unknown, path: string): Trail {
  const place = splitAtEntry(path);
  const list = place && getProperty(record, place.list);
  // A path past the end adds an entry, which nobody can have moved.
  if (!place || !Array.isArray(list) || place.index >= list.length) return { steps: [], rest: path };
  const entries = list.map((entry: unknown) => (isPlainObject(entry) ? { ...entry } : entry));
  const { steps, rest } = trailOf(list[place.index], place.rest.slice(1));
  return { steps: [{ list: place.list, index: place.index, entries }, ...steps], rest };
}

/** The path to the same place in a later copy of the record, or nothing if an entry cannot be found there. */
export function followTrail({ steps, rest }: Trail, record: unknown): string | undefined {
  const parts: (string | number)[] = [];
  let holder = record;
  for (const { list, index, entries } of steps) {
    const now = getProperty(holder, list);
    const at = Array.isArray(now) ? findEntry(entries, index, now) : -1;
    if (at < 0) return undefined;
    parts.push(list, at);
    holder = (now as unknown[])[at];
  }
  return (rest ? [...parts, rest] : parts).join('.');
}

export function trailsOf(record: unknown, paths: Iterable<string>): Map<string, Trail> {
  return new Map(Array.from(paths, (path) => [path, trailOf(record, path)]));
}

/** Values by the paths that they have in another copy of their record. Those whose entry it lacks are left out. */
export function movedValues(
  { values, trails }: { values: Fields; trails?: ReadonlyMap<string, Trail> },
  record: unknown,
): { values: Fields; hasAll: boolean } {
  const moved = Object.entries(values).map(([path, value]) => {
    const trail = trails?.get(path);
    return [trail ? followTrail(trail, record) : path, value] as const;
  });
  const found = moved.filter(([path]) => path !== undefined);
  return { values: Object.fromEntries(found), hasAll: found.length === moved.length };
}
