import { isEmpty } from '../../../core/values.js';
import { describeRecords } from '../../../descriptors/describe-records.js';
import { typeOfValue } from '../../../descriptors/infer.js';
import { findProperty, getProperty, looseFieldName } from '../../../descriptors/read.js';
import type { TypeDescriptor } from '../../../descriptors/types.js';
import type { ServerField } from '../dialects/types.js';

/** After these, only a record that is the first to have a value in some field is kept. */
const MOST_RECORDS = 200;

/** What a server's records have shown of their fields, which a query must spell and type as the server does. */
export class FieldSurvey {
  readonly #records: unknown[] = [];
  /** The fields in which some record has had a value. */
  readonly #filled = new Set<string>();

  constructor(readonly declared: TypeDescriptor | undefined) {}

  get isEmpty(): boolean {
    return !this.#records.length;
  }

  add(records: readonly unknown[]): void {
    const filled = this.#filled;
    for (const record of records) {
      const { size } = filled;
      for (const [name, value] of Object.entries(record ?? {})) if (!isEmpty(value)) filled.add(name);
      if (filled.size > size || this.#records.length < MOST_RECORDS) this.#records.push(record);
    }
  }

  /** A declared date does not tell whether the server keeps a time with it, or a zone. */
  knows(name: string): boolean {
    const { type, isDeclared, samples } = this.fieldOf(name);
    return samples.length > 0 || (isDeclared && !type!.startsWith('date'));
  }

  /** A list may spell a name loosely, which a server does not allow. */
  spellingOf(name: string): string {
    const [example] = this.#records;
    return Object.hasOwn(Object(example), name) ? name : (looseFieldName(example, name) ?? name);
  }

  /** The names of the fields that are not hidden. */
  names(): string[] {
    const { properties } = describeRecords(this.#records, this.declared);
    return properties.flatMap(({ name, attributes }) =>
      attributes?.hidden || name.includes('@') ? [] : name,
    );
  }

  fieldOf(name: string): ServerField {
    const samples = this.#records
      .map((record) => getProperty(record, name))
      .filter((value) => !isEmpty(value));
    const declared = findProperty(this.declared, name)?.type;
    const types = new Set(samples.map(typeOfValue));
    // Text that happens to look like a date in one record is still text.
    const shown = (['string', 'datetime'] as const).find((type) => types.has(type)) ?? [...types][0];
    const hasTimes = declared === 'date' && shown === 'datetime';
    const type = hasTimes ? shown : (declared ?? shown);
    return { name: this.spellingOf(name), type, isDeclared: Boolean(declared), samples };
  }
}
