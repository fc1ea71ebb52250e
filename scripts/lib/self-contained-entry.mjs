// Lets one file hold all that loads at once, so that a page has its code after a single request.
//
// Lazy chunks cannot import that file. A page may have loaded it under another address, such as
// `databound.js?v=2`, and they would then get a second copy. So the file leaves what they need
// under a global key, and they take it from there. A page that loads the file under two addresses
// gets one copy in the same way.
import { createHash } from 'node:crypto';

/** `a, b as c` as pairs of the name before `as` and the name after it. */
function pairsOf(specifiers) {
  const names = specifiers.split(',').map((specifier) => specifier.trim().split(/\s+as\s+/));
  return names.filter(([first]) => first).map(([first, second = first]) => [first, second]);
}

const IMPORT = /^import (?:\{([^}]*)\} from )?"([^"]+)";$/gm;
const EXPORT = /^export \{([^}]*)\};$/m;

/** @param publicNames What the entry exports to pages. */
export function selfContainedEntry(fileName, publicNames) {
  let store;

  function shareFromEntry(code) {
    const [statement, specifiers] = EXPORT.exec(code);
    const pairs = pairsOf(specifiers);
    const shared = pairs.map(([local, name]) => `${name}: ${local}`);
    const body = code.replace(statement, () => `return { ${shared.join()} };`);
    return `export const { ${publicNames.join()} } = (${store} ??= (() => {\n${body}\n})());`;
  }

  function takeFromEntry(code) {
    return code.replace(IMPORT, (statement, specifiers = '', path) => {
      if (path !== `../${fileName}`) return statement;
      const names = pairsOf(specifiers).map((pair) => pair.join(': '));
      return `const { ${names.join()} } = ${store};`;
    });
  }

  return {
    name: 'self-contained-entry',

    buildEnd() {
      const modules = [...this.getModuleIds()].sort().map((id) => this.getModuleInfo(id));
      // Two releases on one page must not take each other's code.
      const hash = modules.reduce((sum, { code }) => sum.update(code ?? ''), createHash('sha256'));
      store = `globalThis[Symbol.for("databound.${hash.digest('hex').slice(0, 8)}")]`;
    },

    renderChunk: (code, { isEntry }) => (isEntry ? shareFromEntry(code) : takeFromEntry(code)),
  };
}
