import { isPlainObject } from '../../core/values.js';
import { findEntry, splitAtEntry } from '../../data/source/entries.js';
import { getProperty } from '../../descriptors/read.js';
import type { Session } from './sessions.js';

/** For each session, the lists inside its record as they were when it last typed in or followed them. */
const seenLists = new WeakMap<Session, Map<string, readonly unknown[]>>();

/** Notes the lists that the draft's paths lead through. Call it after typing. */
export function noteEntries(session: Session, record: unknown): void {
  for (const path of session.draft?.keys() ?? []) {
    const { list } = splitAtEntry(path) ?? {};
    const entries = list && getProperty(record, list);
    if (!Array.isArray(entries)) continue;
    const lists = seenLists.get(session) ?? new Map();
    if (!lists.has(list)) lists.set(list, snapshotOf(entries));
    seenLists.set(session, lists);
  }
}

const snapshotOf = (entries: unknown[]): unknown[] =>
  entries.map((entry) => (isPlainObject(entry) ? { ...entry } : entry));

/**
 * Keeps what was typed in a `<template each>` with its entry when a refresh moves that entry.
 * Returns false if an entry cannot be found again, so that the typing now stands at another one.
 */
export function followEntries(session: Session, record: unknown): boolean {
  const lists = seenLists.get(session);
  if (!lists || !session.draft) return true;
  let hasFoundAll = true;
  const moved = (path: string): string => {
    const place = splitAtEntry(path);
    const now = place && getProperty(record, place.list);
    if (!place || !lists.has(place.list) || !Array.isArray(now)) return path;
    const index = findEntry(lists.get(place.list)!, place.index, now);
    if (index < 0) hasFoundAll = false;
    return index < 0 ? path : `${place.list}.${index}${place.rest}`;
  };
  const entries = Array.from(session.draft, ([path, typed]) => ({
    path,
    to: moved(path),
    typed,
    base: session.bases.get(path),
  }));
  if (entries.some(({ path, to }) => path !== to)) {
    // A new draft has the controls made again.
    session.draft = new Map(entries.map(({ to, typed }) => [to, typed]));
    session.bases.clear();
    for (const { to, base } of entries) session.bases.set(to, base);
  }
  seenLists.delete(session);
  noteEntries(session, record);
  return hasFoundAll;
}
