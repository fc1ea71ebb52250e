// The committed list of public names, which lets a test notice when one goes.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../lib/project.mjs';

export const SURFACE_FILE = 'test/package/surface.txt';

export function listSurface({ elements, messages, codes, entries }) {
  const lines = (prefix, members = []) => members.map(({ name }) => `${prefix} ${name}`);
  return [
    ...elements.flatMap(({ tagName, attributes, members, events, slots, cssProperties }) => [
      `${tagName} tag`,
      ...lines(`${tagName} attribute`, attributes),
      ...members.map(({ kind, name }) => `${tagName} ${kind === 'method' ? kind : 'property'} ${name}`),
      ...lines(`${tagName} event`, events),
      ...lines(`${tagName} slot`, slots),
      ...lines(`${tagName} css`, cssProperties),
    ]),
    ...lines('message', messages),
    ...lines('code', codes),
    ...entries.flatMap(({ entry, names }) => names.map((name) => `${entry} export ${name}`)),
  ].sort();
}

export const readSurface = () =>
  readFileSync(join(root, SURFACE_FILE), 'utf8').split(/\r?\n/).filter(Boolean);

export const writeSurface = (lines) => writeFileSync(join(root, SURFACE_FILE), `${lines.join('\n')}\n`);

export function compareSurface(recorded, current) {
  const without = (lines, others) => lines.filter((line) => !others.has(line));
  return { removed: without(recorded, new Set(current)), added: without(current, new Set(recorded)) };
}
