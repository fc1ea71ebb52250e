// The order of the folders in src/, and what an import may therefore reach.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

/** From the top down. The empty name is the package's entries, which lie in src/ itself. */
const FLOORS = [
  '',
  'auto',
  'define',
  'elements',
  'list',
  'features',
  'binding',
  'base',
  'recovery',
  'mistakes',
  'search',
  'data',
  'template',
  'expression',
  'format',
  'descriptors',
  'core',
  'languages',
];

/** Floors whose folders each stand alone. Elsewhere a subfolder is only a part of its floor. */
const DIVIDED = ['elements', 'features'];

const RELATIVE_IMPORT = /\b(?:from|import)\s*\(?\s*['"](\.[^'"]*)['"]/g;

/** The folder of a module, from its path below src/: `binding`, or `features/editing`. */
function folderOf(path) {
  const parts = path.split('/').slice(0, -1);
  return parts.slice(0, DIVIDED.includes(parts[0]) ? 2 : 1).join('/');
}

const targetOf = (path, specifier) => folderOf(posix.join(posix.dirname(path), specifier));

/** For each folder below `src`, the other folders that it imports. */
export function readFolderGraph(src) {
  const graph = new Map();
  const modules = readdirSync(src, { recursive: true }).filter((file) => file.endsWith('.ts'));
  for (const path of modules.map((file) => file.replaceAll('\\', '/'))) {
    const folder = folderOf(path);
    const targets = graph.get(folder) ?? new Set();
    for (const [, specifier] of readFileSync(join(src, path), 'utf8').matchAll(RELATIVE_IMPORT))
      targets.add(targetOf(path, specifier));
    targets.delete(folder);
    graph.set(folder, targets);
  }
  return graph;
}

/** The folders that lead from one to another, if any do. */
function findRoute(graph, from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of graph.get(from) ?? []) {
    const rest = findRoute(graph, next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/** Why the module at `path` may not import `specifier`, or nothing if it may. */
export function faultOfImport(path, specifier, graph) {
  if (!specifier.startsWith('.')) return undefined;
  const [from, to] = [folderOf(path), targetOf(path, specifier)];
  if (from === to) return undefined;
  const [fromFloor, toFloor] = [from, to].map((folder) => FLOORS.indexOf(folder.split('/')[0]));
  if (fromFloor < 0 || toFloor < 0)
    return `${fromFloor < 0 ? from : to}/ is on no floor. Add it to scripts/lint/floors.mjs.`;
  if (toFloor < fromFloor)
    return `Imports point down the floors: ${from}/ may not use ${to || 'an entry of src'}/.`;
  const route = toFloor === fromFloor && findRoute(graph, to, from);
  return route ? `This import closes a cycle between folders: ${[from, ...route].join(' → ')}.` : undefined;
}
