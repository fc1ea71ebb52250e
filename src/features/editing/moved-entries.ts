// Keeps what was typed in a `<template each>` with its entry when a refresh moves that entry.
import { followTrail, trailOf, type Trail } from '../../data/source/entries.js';
import type { Session } from './sessions.js';

/** For each session, where its draft's paths led when it last typed in or followed them. */
const trails = new WeakMap<Session, Map<string, Trail>>();

/** Notes the entries that the draft's paths lead through. Call it after typing. */
export function noteEntries(session: Session, record: unknown): void {
  const known = trails.get(session);
  const paths = [...(session.draft?.keys() ?? [])];
  trails.set(session, new Map(paths.map((path) => [path, known?.get(path) ?? trailOf(record, path)])));
}

/** Moves the typing along, and sets aside any whose entry has gone. Returns whether it did either. */
export function followEntries(session: Session, record: unknown): boolean {
  const known = trails.get(session);
  const { draft, bases, faults, unfinished } = session;
  if (!known || !draft) return false;
  const pathNow = (path: string): string | undefined =>
    known.has(path) ? followTrail(known.get(path)!, record) : path;
  const moved = <Value>(entries: Iterable<[string, Value]>): [string, Value][] =>
    [...entries].flatMap(([path, value]) => {
      const now = pathNow(path);
      return now === undefined ? [] : [[now, value]];
    });

  const hasMoved = [...draft.keys()].some((path) => pathNow(path) !== path);
  if (hasMoved) {
    const gone = [...draft].filter(([path]) => pathNow(path) === undefined);
    session.adrift = [...(session.adrift ?? []), ...gone];
    // A new draft has the controls made again.
    session.draft = new Map(moved(draft));
    session.bases = new Map(moved(bases));
    session.faults = faults && Object.fromEntries(moved(Object.entries(faults)));
    session.unfinished = unfinished && new Map(moved(unfinished));
  }
  trails.delete(session);
  noteEntries(session, record);
  return hasMoved;
}
