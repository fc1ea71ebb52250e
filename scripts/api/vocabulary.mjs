// The public names that no element's JSDoc lists: messages, error codes and exports.
import { posix } from 'node:path';
import { findNodes, oneLine, ts } from './source.mjs';

const alphabetical = (a, b) => (a.name < b.name ? -1 : 1);

/** Every built-in text. A default that is a function is given as its source. */
export function findMessages(source) {
  return findNodes(source, (node) => ts.isCallExpression(node) && node.expression.text === 'defineMessages')
    .flatMap((call) => call.arguments[0].properties)
    .map(({ name, initializer }) => ({
      name: name.text,
      text: ts.isStringLiteralLike(initializer) ? initializer.text : oneLine(initializer.getText()),
    }))
    .sort(alphabetical);
}

/** A message with "…" for each part that is only known when it is raised. */
function outline(node) {
  if (!node) return '';
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isTemplateExpression(node))
    return node.head.text + node.templateSpans.map(({ literal }) => `…${literal.text}`).join('');
  if (ts.isBinaryExpression(node)) return outline(node.left) + outline(node.right);
  return ts.isConditionalExpression(node) ? outline(node.whenFalse) : '…';
}

function literalsOf(node) {
  if (!node) return [];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(literalsOf);
  return ts.isStringLiteral(node) && /^[a-z]+(-[a-z]+)*$/.test(node.text) ? [node.text] : [];
}

/** The arguments of a call that raises a problem, from the code on. */
function argumentsFromCode(node) {
  if (ts.isParameter(node))
    return /^(code|fallbackCode)$/.test(node.name.getText()) ? [node.initializer] : [];
  const callee = node.expression.getText().split('.').at(-1);
  const given = [...(node.arguments ?? [])];
  if (callee === 'super')
    return ts.findAncestor(node, ts.isClassDeclaration).name.text.endsWith('Error') ? given : [];
  if (!/^(\w+Error|warn|report|reportAnew)$/.test(callee)) return [];
  const start = given.findIndex((argument) => literalsOf(argument).length);
  return start < 0 ? [] : given.slice(start);
}

/** Every code of an error or a warning, with the fullest of the messages that come with it. */
export function findCodes(source) {
  const codes = new Map();
  const words = (text) => text.replace(/[^a-z]/gi, '').length;
  const raises = (node) => ts.isCallExpression(node) || ts.isNewExpression(node) || ts.isParameter(node);
  for (const node of findNodes(source, raises)) {
    const [code, message] = argumentsFromCode(node);
    const text = outline(message).replace(/…+/g, '…');
    for (const name of literalsOf(code)) {
      const known = codes.get(name) ?? '';
      codes.set(name, words(text) > words(known) ? text : known);
    }
  }
  return [...codes].map(([name, text]) => ({ name, text })).sort(alphabetical);
}

function exportsOf(source, path) {
  return source.get(path).statements.flatMap((statement) => {
    if (ts.isExportDeclaration(statement)) {
      if (statement.exportClause) return statement.exportClause.elements.map(({ name }) => name.text);
      const from = posix.join(path, '..', statement.moduleSpecifier.text).replace(/\.js$/, '.ts');
      return exportsOf(source, from);
    }
    if (!statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) return [];
    return (statement.declarationList?.declarations ?? [statement]).map(({ name }) => name.text);
  });
}

/** The values and types that each entry of the package exports. */
export function findExports(source) {
  const subpaths = [...source.keys()].filter((path) =>
    /^src\/(api|data|define\/(?!register).*)\.ts$/.test(path),
  );
  return ['src/index.ts', ...subpaths].map((path) => ({
    entry: `databound-elements/${posix.basename(path, '.ts')}`.replace(/\/index$/, ''),
    names: [...new Set(exportsOf(source, path))].sort(),
  }));
}
