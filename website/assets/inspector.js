import { getProperty, getTypeDescriptor, setProperty } from '../../dist/databound.js';

const [picker, stage, properties, methods, events, reference] = [
  'tag',
  'specimen',
  'properties',
  'methods',
  'events',
  'reference',
].map((id) => document.getElementById(id));

const elements = await (await fetch('elements.json')).json();
let element;

function show(value) {
  if (Array.isArray(value)) return `Array(${value.length})`;
  if (value instanceof Element) return `<${value.localName}>`;
  return typeof value === 'object' && value ? (value.constructor?.name ?? 'Object') : String(value);
}

function describeProperty({ name, type, readOnly }, descriptions) {
  const value = getProperty(element, name);
  const editor = !readOnly && { string: 'text', number: 'number', boolean: 'checkbox' }[typeof value];
  return {
    name,
    type,
    readOnly,
    editor,
    value: editor ? value : show(value),
    description: descriptions[name],
  };
}

async function inspect() {
  await element.updateComplete;
  const descriptor = getTypeDescriptor(element);
  const { descriptions } = elements.find(({ tag }) => tag === element.localName);
  properties.dataSource = descriptor.properties.map((property) => describeProperty(property, descriptions));
  methods.dataSource = descriptor.methods;
  events.dataSource = descriptor.events;
}

function choose(tag) {
  const specimen = [...document.querySelectorAll('#specimens > template')].find(({ content }) =>
    content.querySelector(tag),
  );
  stage.replaceChildren(specimen ? document.importNode(specimen.content, true) : document.createElement(tag));
  element = stage.querySelector(tag);
  reference.hash = picker.value = tag;
  return inspect();
}

picker.addEventListener('change', () => {
  history.replaceState(null, '', `?tag=${picker.value}`);
  void choose(picker.value);
});

properties.addEventListener('change', ({ target }) => {
  const { type, name, value, checked } = target;
  setProperty(element, name, type === 'checkbox' ? checked : type === 'number' ? Number(value) : value);
  void inspect();
});

for (const type of ['data-bound', 'selected-index-changed', 'search-complete', 'change'])
  stage.addEventListener(type, inspect);

const asked = new URLSearchParams(location.search).get('tag');
picker.dataSource = elements;
await choose(elements.some(({ tag }) => tag === asked) ? asked : 'x-datagrid');
