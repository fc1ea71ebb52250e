// What an editor has changed, and what others have changed under it.
import type { ItemContainer } from '../../base/item-container.js';
import { toText } from '../../core/text.js';
import { isEmpty, isPlainObject, type Fields } from '../../core/values.js';
import { isSameValue } from '../../data/source/values.js';
import { getProperty, orUndefined, readPath } from '../../descriptors/read.js';
import { boundControls } from '../../template/extract.js';
import { NEW_RECORD, type Session } from './sessions.js';

/** A control cannot show that a field has no value, so it has an empty text or no choice for that. */
const isBlank = (value: unknown): boolean => isEmpty(value) || (Array.isArray(value) && !value.length);

function isSame(value: unknown, stored: unknown): boolean {
  if (stored === undefined || stored === null) return isBlank(value);
  const areData = isPlainObject(value) && isPlainObject(stored);
  return isSameValue(value, stored) || (areData && toText(value) === toText(stored));
}

/** An editor at the moment of a save. */
export interface Submission {
  /** What the editors hold. The page's listeners may change it. */
  values: Fields;
  oldValues: Fields;
  /** What the visitor saw at each path before any typing. */
  seen: ReadonlyMap<string, unknown>;
  /** The paths of hidden inputs, in which a page carries such things as a version. */
  hidden: ReadonlySet<string>;
  draft: ReadonlyMap<string, unknown>;
}

export function submissionOf(
  item: ItemContainer,
  session: Session,
  typed: Fields,
  isInsert: boolean,
): Submission {
  const { dataItem, key, list } = item;
  const stored = Object.keys(typed).map(
    (path) => [path, orUndefined(readPath(dataItem, path, list.descriptor))] as const,
  );
  const controls = boundControls(item);
  const typeOf = (path: string): string | undefined => controls.get(path)?.[0]?.type;
  const asSeen = (path: string, value: unknown): unknown => {
    // A list is copied, because a listener may add to it in `values`, where it is the record's own while untouched.
    if (Array.isArray(value)) return [...value];
    // A box with no tick is all that a missing flag can look like.
    return value === undefined && typeOf(path) === 'checkbox' && typed[path] === false ? false : value;
  };
  const values = key === NEW_RECORD ? { ...(dataItem as Fields), ...typed } : typed;
  return {
    values,
    oldValues: isInsert ? {} : Object.fromEntries(stored),
    seen: new Map([...stored, ...session.bases].map(([path, value]) => [path, asSeen(path, value)])),
    hidden: new Set([...controls.keys()].filter((path) => typeOf(path) === 'hidden')),
    draft: new Map(session.draft),
  };
}

/** What an update sends: the fields that differ from what the visitor saw, and with those, the hidden inputs. */
export function changesIn({ values, oldValues, seen, hidden }: Submission): Fields {
  const isChanged = (path: string): boolean => {
    // A value that a listener added was seen by nobody, and always goes.
    if (!seen.has(path)) return true;
    // A control that was typed in and put back gives the record's value, which a refresh may have changed.
    const isRecordsOwn = Object.is(values[path], oldValues[path]) && !Array.isArray(values[path]);
    return !isRecordsOwn && !isSame(values[path], seen.get(path));
  };
  const paths = Object.keys(values);
  const sent = paths.some(isChanged) ? paths.filter((path) => isChanged(path) || hidden.has(path)) : [];
  return Object.fromEntries(sent.map((path) => [path, values[path]]));
}

/** The changed fields that someone else has given another value since the visitor began on them, with that value. */
export function clashesIn(
  changes: Fields,
  session: Session,
  record: unknown,
): [path: string, value: unknown][] {
  return [...session.bases]
    .filter(([path]) => Object.hasOwn(changes, path))
    .map(([path, base]) => ({ path, base, now: getProperty(record, path) }))
    .filter(({ path, base, now }) => !isSame(now, base) && !isSame(changes[path], now))
    .map(({ path, now }) => [path, now]);
}

/** The visitor has been shown the record as it is now, so that is what their changes replace. */
export function rebase(session: Session, submission: Submission, record: unknown): void {
  const changes = changesIn(submission);
  for (const path of session.bases.keys()) {
    const isTakenBack =
      !Object.hasOwn(changes, path) && isSameValue(session.draft?.get(path), submission.draft.get(path));
    if (isTakenBack) forget(session, path);
    else session.bases.set(path, getProperty(record, path));
  }
}

/** Forgets what has just been saved. Returns whether more was typed meanwhile. */
export function keepLaterTyping(session: Session, { draft, values }: Submission, saved: unknown): boolean {
  for (const [path, typed] of session.draft ?? []) {
    if (!draft.has(path)) continue;
    if (toText([typed]) === toText([draft.get(path)])) forget(session, path);
    else session.bases.set(path, getProperty(saved, path) ?? values[path]);
  }
  return Boolean(session.draft?.size);
}

function forget({ draft, bases }: Session, path: string): void {
  draft?.delete(path);
  bases.delete(path);
}
