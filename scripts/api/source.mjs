// The source as syntax trees. TypeScript 7 has no compiler API, so this uses the analyzer's own copy.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ts } from '@custom-elements-manifest/analyzer';
import { root } from '../lib/project.mjs';

export { ts };

/** Every module of src/, by its path from the project's folder. */
export function readSource() {
  const paths = readdirSync(join(root, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.d.ts'))
    .map((file) => `src/${file.replaceAll('\\', '/')}`)
    .sort();
  const parse = (path) =>
    ts.createSourceFile(path, readFileSync(join(root, path), 'utf8'), ts.ScriptTarget.ES2022, true);
  return new Map(paths.map((path) => [path, parse(path)]));
}

/** The nodes of all modules that pass a test, in source order. */
export function findNodes(source, test) {
  const found = [];
  const visit = (node) => {
    if (test(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  source.forEach(visit);
  return found;
}

export const byName = (nodes) => new Map(nodes.map((node) => [node.name?.text, node]));

export const oneLine = (text = '') => text.replace(/\s+/g, ' ').trim();
