// The text of docs/reference.md.
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from '../lib/project.mjs';
import { oneLine } from './source.mjs';

export const REFERENCE_FILE = join(root, 'docs/reference.md');

const code = (text) => (!text ? '' : text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);
const plain = (text) => text.replace(/[<>*_`[\]\\]/g, '\\$&');
const linkTo = (tag) => `[\`<${tag}>\`](#${tag})`;
const firstSentence = (text) => text.split(/(?<=\.) /)[0];

function table(headings, rows) {
  const line = (cells) => `| ${cells.map((cell) => oneLine(cell).replaceAll('|', '\\|')).join(' | ')} |`;
  return rows.length ? [headings, headings.map(() => '-'), ...rows].map(line).join('\n') : '';
}

function signature({ name, parameters = [] }) {
  const names = parameters.map((one) => one.name + (one.optional || one.default ? '?' : ''));
  return `${name}(${names.join(', ')})`;
}

const isBlank = (value) => [undefined, "''", 'false', 'undefined', 'null'].includes(value);

function settingRow({ attribute, property, type, description = '', default: value, readonly }) {
  const notes = [
    code(type?.text.replace(/ \| ''$/, '')),
    readonly && 'read-only',
    !isBlank(value) && `default ${code(value)}`,
  ];
  return [code(attribute), code(property), `${notes.filter(Boolean).join(', ')}. ${description}`];
}

/** An element's tables, as rows by heading. */
function rowsOf({ members, attributes, events = [], slots }) {
  const fields = members.filter(({ kind }) => kind === 'field');
  const attributeOf = (field) => attributes.find(({ fieldName }) => fieldName === field.name)?.name;
  return {
    'Attribute,Property,Description': [
      ...fields.map((field) => settingRow({ ...field, attribute: attributeOf(field), property: field.name })),
      ...attributes
        .filter(({ fieldName, name }) => !fieldName && !name.endsWith('-class'))
        .map((attribute) => settingRow({ ...attribute, attribute: attribute.name })),
    ],
    'Method,Description': members
      .filter(({ kind }) => kind === 'method')
      .map((method) => [code(signature(method)), method.description]),
    'Event,Class,Description': events.map((one) => [code(one.name), code(one.type?.text), one.description]),
    'Slot,Description': slots.map(({ name, description }) => [code(name), description]),
  };
}

const tables = (rows) => Object.entries(rows).map(([headings, list]) => table(headings.split(','), list));

const filterRows = (rows, test) =>
  Object.fromEntries(Object.entries(rows).map(([headings, list]) => [headings, list.filter(test)]));

const has = (rows, row) => Object.values(rows).some((list) => list.some((other) => `${other}` === `${row}`));

const isDataBound = ({ members }) =>
  members.some((member) => member.inheritedFrom?.name === 'DataBoundElement');

function describeElement(element, shared) {
  const isBound = isDataBound(element);
  const classes = element.attributes.filter(({ fieldName, name }) => !fieldName && name.endsWith('-class'));
  return [
    `## \`<${element.tagName}>\``,
    element.description,
    `Class ${code(element.name)}, from ${code(`databound-elements/${element.tagName.slice(2)}`)}.` +
      (isBound ? ' It also has the [shared members](#shared-members).' : ''),
    ...tables(filterRows(rowsOf(element), (row) => !isBound || !has(shared, row))),
    classes.length ? `Classes for its wrappers: ${classes.map(({ name }) => code(name)).join(', ')}.` : '',
  ];
}

export async function makeReference({ elements, messages, codes, entries }) {
  const bound = elements.filter(isDataBound);
  const boundRows = bound.map(rowsOf);
  const shared = filterRows(boundRows[0], (row) => boundRows.every((rows) => has(rows, row)));
  const css = new Map(
    elements.flatMap(({ cssProperties = [] }) => cssProperties).map((one) => [one.name, one]),
  );
  const [main, api, data] = ['', '/api', '/data'].map((path) =>
    entries.find(({ entry }) => entry === `databound-elements${path}`),
  );
  const namesBeyond = (entry, smaller) =>
    entry.names
      .filter((name) => !smaller.names.includes(name))
      .map(code)
      .join(', ');
  const blocks = [
    '<!-- Generated from the source by `npm run update:api`. Edit the doc comments, not this file. -->',
    '# Reference',
    'Every element, CSS property, built-in text, error code and export.',
    table(
      ['Element', 'What it does'],
      elements.map(({ tagName, description }) => [linkTo(tagName), firstSentence(description)]),
    ),
    '## Shared members',
    `These belong to ${bound.map(({ tagName }) => linkTo(tagName)).join(', ')}.`,
    ...tables(shared),
    ...elements.flatMap((element) => describeElement(element, shared)),
    '## CSS properties',
    'Set these on an element, or on anything around it.',
    table(
      ['Property', 'Description'],
      [...css.values()].map(({ name, description }) => [code(name), description]),
    ),
    '## Messages',
    '`configure({ messages })` replaces any of these by name, with a text or with a function of the values in braces.',
    table(
      ['Name', 'Default'],
      messages.map(({ name, text }) => [code(name), text.includes('=>') ? code(text) : plain(text)]),
    ),
    '## Error codes',
    'An error has one of these as its `code`, and a console message ends with it in brackets. Some codes have several messages, of which one is shown; where none is, the message depends on the cause.',
    table(
      ['Code', 'Message'],
      codes.map(({ name, text }) => [code(name), plain(text)]),
    ),
    '## Exports',
    `\`${data.entry}\` registers nothing. It exports these values and types: ${data.names.map(code).join(', ')}.`,
    `\`${api.entry}\` registers nothing either, and adds: ${namesBeyond(api, data)}.`,
    `\`${main.entry}\` registers every element, and adds: ${namesBeyond(main, api)}.`,
    '## Editor support',
    'The package ships a Custom Elements Manifest, `dist/custom-elements.json`, which its package.json points to. For completion and hover text in VS Code, add this to `.vscode/settings.json`:',
    '```json\n{ "html.customData": ["./node_modules/databound-elements/dist/vscode.html-custom-data.json"] }\n```',
  ];
  const options = await resolveConfig(REFERENCE_FILE);
  return format(blocks.filter(Boolean).join('\n\n'), { ...options, parser: 'markdown' });
}
