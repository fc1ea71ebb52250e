import type { DescriptorInit, FieldType, PropertyDescription, TypeDescriptor } from './types.js';

function withoutUndefined<Value extends object>(value: Value | undefined): Value {
  return Object.fromEntries(Object.entries(value ?? {}).filter(([, entry]) => entry !== undefined)) as Value;
}

function lastOfEachName<Member extends { name: string }>(members: Member[]): Member[] {
  return [...new Map(members.map((member) => [member.name, member])).values()];
}

/** Joins descriptors into one. Later ones win, setting by setting. */
export function mergeDescriptors(...sources: (DescriptorInit | undefined)[]): TypeDescriptor {
  const layers = sources.filter((source) => source !== undefined);
  const properties = new Map<string, PropertyDescription>();
  for (const { type, ...property } of layers.flatMap((layer) => layer.properties ?? [])) {
    const earlier = properties.get(property.name);
    properties.set(property.name, {
      readOnly: false,
      isDomElement: false,
      ...earlier,
      ...withoutUndefined(property),
      type: typeof type === 'string' ? type : ((type?.name.toLowerCase() as FieldType) ?? earlier?.type),
      attributes: { ...earlier?.attributes, ...withoutUndefined(property.attributes) },
    });
  }
  return {
    ...Object.assign({}, ...layers.map(withoutUndefined)),
    properties: [...properties.values()],
    methods: lastOfEachName(layers.flatMap((layer) => layer.methods ?? [])),
    events: lastOfEachName(layers.flatMap((layer) => layer.events ?? [])),
    attributes: Object.assign({}, ...layers.map((layer) => layer.attributes)),
  };
}

/** Members of a descriptor that have nothing but a name. */
export const named = (...names: string[]): { name: string }[] => names.map((name) => ({ name }));
