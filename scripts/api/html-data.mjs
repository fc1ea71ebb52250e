// Completion and hover text for HTML files, in the format of VS Code's `html.customData` setting.
import { elementsOf } from './manifest.mjs';

const markdown = (value) => ({ kind: 'markdown', value });

function describeAttribute({ name, description = '', type }) {
  const values = [...(type?.text ?? '').matchAll(/'([^']+)'/g)].map(([, value]) => ({ name: value }));
  return {
    name,
    description: markdown(description),
    // The set "v" is that of attributes which take no value.
    ...(type?.text === 'boolean' && { valueSet: 'v' }),
    ...(values.length > 0 && { values }),
  };
}

function describeTag({ tagName, description, attributes, slots, events = [] }) {
  const list = (title, entries) =>
    entries.length ? `\n\n**${title}:** ${entries.map(({ name }) => `\`${name}\``).join(', ')}` : '';
  return {
    name: tagName,
    description: markdown(description + list('Slots', slots) + list('Events', events)),
    attributes: attributes.map(describeAttribute),
  };
}

export const makeHtmlData = (manifest) => ({ version: 1.1, tags: elementsOf(manifest).map(describeTag) });
