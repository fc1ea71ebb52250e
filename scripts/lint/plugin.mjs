// The project's own rules for oxlint.
import { faultOfImport, readFolderGraph } from './floors.mjs';

const graphs = new Map();

const floors = {
  create(context) {
    const [, src, path] = /^(.*\/src)\/(.*)$/.exec(context.filename.replaceAll('\\', '/'));
    if (!graphs.has(src)) graphs.set(src, readFolderGraph(src));
    const check = ({ source }) => {
      const message = typeof source?.value === 'string' && faultOfImport(path, source.value, graphs.get(src));
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      TSImportType: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

const oneKindOfPrivate = {
  create: (context) => ({
    '[accessibility="private"]': (node) =>
      context.report({ node, message: 'Write a private member as #name.' }),
  }),
};

export default { meta: { name: 'databound' }, rules: { floors, 'one-kind-of-private': oneKindOfPrivate } };
