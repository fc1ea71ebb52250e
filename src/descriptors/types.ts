export type FieldType =
  'string' | 'number' | 'integer' | 'boolean' | 'date' | 'datetime' | 'array' | 'object';

export interface PropertyAttributes {
  label?: string;
  /** A pattern for `format()`. */
  format?: string;
  required?: boolean;
  hidden?: boolean;
  /** The least and the greatest number or ISO date, and the step between values, as in HTML. */
  min?: number | string;
  max?: number | string;
  step?: number | string;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  /** An expression over the record as edited, which must be true. An empty field skips it. */
  rule?: string;
  /** What to say when the rule is false. With no rule, it is said when a limit is not kept. */
  message?: string;
  /** Gives `false` or a message for a value that is not valid, or a promise of that. */
  validate?(value: never, record: never): unknown;
  /** The id of the source whose keys are this field's values. */
  lookup?: string;
  /** The field of the looked-up record that is shown for its key. */
  textField?: string;
  /** The values that the field may have: a list, or text with commas between them. */
  options?: string | readonly unknown[];
  /** `textarea`, or an input type such as `email`. */
  editor?: string;
  /** A new record's value. */
  default?: unknown;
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
