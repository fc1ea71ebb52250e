export type FieldType =
  'string' | 'number' | 'integer' | 'boolean' | 'date' | 'datetime' | 'array' | 'object';

export interface PropertyAttributes {
  label?: string;
  /** A pattern for `format()`. */
  format?: string;
  required?: boolean;
  hidden?: boolean;
  [name: string]: unknown;
}

export interface PropertyDescription {
  name: string;
  /** Drives sorting and the parsing of edits. */
  type?: FieldType;
  readOnly?: boolean;
  /** The value is an element. Writing an id to it stores the element with that id. */
  isDomElement?: boolean;
  attributes?: PropertyAttributes;
}

export interface MethodDescription {
  name: string;
  parameters?: readonly { name: string; type?: FieldType }[];
}

export interface EventDescription {
  name: string;
}

/** What is known about a type of record. */
export interface TypeDescriptor {
  properties: readonly PropertyDescription[];
  methods: readonly MethodDescription[];
  events: readonly EventDescription[];
  attributes: Readonly<Record<string, unknown>>;
  /** Takes over reading. `undefined` means that the instance has no such property. */
  getProperty?(instance: never, name: string): unknown;
  /** Takes over writing. */
  setProperty?(instance: never, name: string, value: unknown): void;
}

/** A descriptor as an author writes it: every part is optional, and a type may be a constructor. */
export interface DescriptorInit extends Partial<Omit<TypeDescriptor, 'properties'>> {
  properties?: readonly (Omit<PropertyDescription, 'type'> & { type?: FieldType | { name: string } })[];
}

/** What an instance may offer in order to describe, read or write itself. */
export interface SelfDescribing {
  getDescriptor?(): DescriptorInit;
  getProperty?(name: string): unknown;
  setProperty?(name: string, value: unknown): void;
}
