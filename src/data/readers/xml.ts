import type { Fields } from '../../core/values.js';
import { mergeDescriptors } from '../../descriptors/merge.js';
import { findProperty } from '../../descriptors/read.js';
import { typeColumns } from './columns.js';
import type { DataFile, ReaderContext } from './types.js';
import { findRecords } from './xml-member.js';
import { parseXml } from './xml-parse.js';
import { isNil, Shape } from './xml-shape.js';

/** Where each value of a field goes, once the whole column has its type. */
type Slots = Map<Shape, { holder: Fields; key: string | number; text: string }[]>;

function ownValue(this: Fields): string {
  return String(this.value ?? '');
}

/** Puts the value of an element or attribute at `holder[key]`. Text waits in `slots` for its type. */
function convert(
  node: Element | Attr,
  shape: Shape,
  holder: Fields,
  key: string | number,
  slots: Slots,
): void {
  if (isNil(node)) holder[key] = null;
  else if (shape.fields.size) holder[key] = toObject(node as Element, shape, slots);
  else {
    if (!slots.has(shape)) slots.set(shape, []);
    slots.get(shape)!.push({ holder, key, text: node.textContent!.trim() });
  }
}

function toObject(element: Element, shape: Shape, slots: Slots): Fields {
  const fields = [...shape.fields.values()];
  const record: Fields = Object.fromEntries(fields.map((field) => [field.name, field.isList ? [] : null]));
  for (const [node, field] of shape.partsOf(element)) {
    const list = record[field.name];
    if (Array.isArray(list)) convert(node, field, list as unknown as Fields, list.push(null) - 1, slots);
    else convert(node, field, record, field.name, slots);
  }
  for (const field of fields) {
    if (record[field.name] !== null || !field.isWrapper) continue;
    // An order with no <lines> has no lines, as one with <lines/> has.
    record[field.name] = Object.fromEntries(field.children.map(({ name }) => [name, []]));
  }
  // So that `{{ price }}` shows 5 for <price currency="EUR">5</price>.
  if (shape.text && !Object.hasOwn(record, 'toString'))
    Object.defineProperty(record, 'toString', { value: ownValue });
  return record;
}

/** Reads XML as plain records: attributes and child elements are fields, and repeated children are lists. */
export function readXml(text: string, context: ReaderContext): DataFile {
  const root = parseXml(text, context.origin);
  const rootShape = Shape.of(root);
  return {
    list(member) {
      const shape = findRecords(rootShape, member, context);
      if (!shape) return { records: [] };
      for (const field of shape.fields.values())
        field.isList ||= field.isElement && findProperty(context.declared, field.name)?.type === 'array';

      const slots: Slots = new Map();
      const records: unknown[] = shape.nodes.map(() => null);
      shape.nodes.forEach((node, index) => convert(node, shape, records as unknown as Fields, index, slots));
      const declared = context.declared && {
        ...context.declared,
        properties: context.declared.properties.filter(({ type }) => type !== 'array' && type !== 'object'),
      };
      const columns = typeColumns(
        Array.from(slots, ([field, entries]) => ({
          name: field.pathFrom(shape),
          cells: entries.map((entry) => entry.text),
          placeOf: (index) => `<${field.name}> number ${index + 1}`,
        })),
        { ...context, declared },
      );
      [...slots.values()].forEach((entries, at) =>
        entries.forEach(({ holder, key }, index) => (holder[key] = columns[at]!.values[index])),
      );
      const typed = new Map([...slots.keys()].map((field, at) => [field, columns[at]!.property]));
      const properties = [...shape.fields.values()].map((field) =>
        field.isList
          ? { name: field.name, type: 'array' as const }
          : (typed.get(field) ?? { name: field.name }),
      );
      return { records, descriptor: mergeDescriptors({ properties }) };
    },
  };
}
