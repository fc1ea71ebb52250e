// The Custom Elements Manifest. The analyzer reads JSDoc and decorators; this adds what only the
// package's own conventions tell, and drops what is not public.
import { create } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { byName, findNodes, oneLine, ts } from './source.mjs';

/** Where the tags are, and the classes that they inherit from. */
const ELEMENT_FOLDERS = /^src\/(elements|list|features|binding|base)\//;

const libPath = (path) => path.replace(/^\/?src\/(.*)\.[jt]s$/, 'dist/lib/$1.js');

const ancestry = (name, classes) => {
  const node = classes.get(name);
  const parent = node?.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  // In `withRepeatLayout(ListControl)`, the mixin's own class is `WithRepeatLayout`.
  const parents = parent?.types[0].expression.getText().match(/\w+/g) ?? [];
  const classOf = (one) => one[0].toUpperCase() + one.slice(1);
  return node ? [node, ...parents.flatMap((one) => ancestry(classOf(one), classes))] : [];
};

const memberNodes = (chain, name) =>
  chain.flatMap(({ members }) => members.filter((member) => member.name?.getText() === name));

/** The value of `static slots`, which says what a subclass really takes. */
function slotNames(name, classes) {
  const [node] = memberNodes(ancestry(name, classes), 'slots');
  return node?.initializer.elements.flatMap((element) =>
    ts.isSpreadElement(element) ? slotNames(element.expression.expression.text, classes) : element.text,
  );
}

/** Spells out an alias of string literals, so that editors can offer the values. */
function spellOut(text, aliases) {
  const parts = oneLine(text).replace(/^\| /, '').split(' | ');
  return parts
    .map((part) => {
      const type = aliases.get(part)?.type;
      const isChoice = type && ts.isUnionTypeNode(type) && type.types.every(ts.isLiteralTypeNode);
      return isChoice ? spellOut(type.getText(), aliases) : part;
    })
    .join(' | ');
}

function completeMember(member, chain, { aliases, constants }) {
  const nodes = memberNodes(chain, member.name);
  const completed = { ...member, description: oneLine(member.description) };
  if (member.kind === 'method') return completed;
  const decorator = nodes.flatMap((node) => ts.getDecorators(node) ?? [])[0];
  const [given] = decorator?.expression.arguments ?? [];
  const options = (constants.get(given?.text) ?? given)?.getText() ?? '';
  if (/attribute: false/.test(options)) delete completed.attribute;
  const type = member.type?.text ?? /type: (\w+)/.exec(options)?.[1].toLowerCase() ?? 'unknown';
  completed.type = { text: spellOut(type, aliases) };
  if (constants.has(member.default)) completed.default = constants.get(member.default).getText();
  return completed;
}

function completeElement(element, context) {
  const chain = ancestry(element.name, context.classes);
  const isHidden = ({ name, privacy = 'public', static: isStatic }) =>
    isStatic ||
    privacy !== 'public' ||
    /^[#[]/.test(name) ||
    memberNodes(chain, name).some((node) =>
      ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal'),
    );
  const members = (element.members ?? [])
    .filter((member) => !isHidden(member))
    .map((member) => completeMember(member, chain, context));

  const taken = slotNames(element.name, context.classes);
  const slots = (element.slots ?? []).filter(({ name }) => taken?.includes(name) ?? true);
  const classed = chain.some(({ name }) => name.text === 'ListElement') ? slots : [];
  const attributes = [
    ...(element.attributes ?? []).flatMap((attribute) => {
      if (!attribute.fieldName) return attribute;
      const field = members.find(({ name }) => name === attribute.fieldName);
      if (!field?.attribute) return [];
      const { description, type } = field;
      return { ...attribute, name: attribute.name.toLowerCase(), description, type, default: field.default };
    }),
    // The layout slot has no wrapper.
    ...classed
      .filter(({ name }) => name !== 'layout')
      .map(({ name }) => ({
        name: `${name}-class`,
        type: { text: 'string' },
        description: `Classes for the wrapper of each \`${name}\`.`,
      })),
  ];
  return { ...element, description: oneLine(element.description), members, attributes, slots };
}

export function makeManifest(source) {
  const variables = findNodes(source, (node) => ts.isVariableStatement(node) && ts.isSourceFile(node.parent))
    .flatMap((statement) => statement.declarationList.declarations)
    .filter(({ initializer }) => initializer);
  const context = {
    classes: byName(findNodes(source, ts.isClassDeclaration)),
    aliases: byName(findNodes(source, ts.isTypeAliasDeclaration)),
    constants: new Map(variables.map(({ name, initializer }) => [name.getText(), initializer])),
  };
  const analyzed = create({
    modules: [...source.values()].filter(({ fileName }) => ELEMENT_FOLDERS.test(fileName)),
    plugins: litPlugin(),
  });
  const modules = analyzed.modules.flatMap(({ path, declarations }) =>
    declarations
      .filter(({ tagName }) => tagName)
      .flatMap((element) => {
        const declaration = { name: element.name, module: path };
        const exported = { kind: 'js', name: element.name, declaration };
        return [
          {
            kind: 'javascript-module',
            path,
            declarations: [completeElement(element, context)],
            exports: [exported],
          },
          {
            kind: 'javascript-module',
            path: `src/define/${element.tagName.replace(/^x-/, '')}.ts`,
            declarations: [],
            exports: [exported, { kind: 'custom-element-definition', name: element.tagName, declaration }],
          },
        ];
      }),
  );
  // Paths name the files that are shipped.
  return JSON.parse(JSON.stringify({ schemaVersion: analyzed.schemaVersion, modules }), (key, value) =>
    key === 'path' || key === 'module' ? libPath(value) : value,
  );
}

/** The elements of a manifest, in the order of their tags. */
export const elementsOf = ({ modules }) =>
  modules.flatMap(({ declarations }) => declarations).sort((a, b) => (a.tagName < b.tagName ? -1 : 1));
