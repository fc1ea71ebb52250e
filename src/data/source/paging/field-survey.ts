import { isEmpty } from '../../../core/values.js';
import { describeRecords } from '../../../descriptors/describe-records.js';
import { typeOfValue } from '../../../descriptors/infer.js';
import { findProperty, getProperty, looseFieldName } from '../../../descriptors/read.js';
import type { TypeDescriptor } from '../../../descriptors/types.js';
import type { ServerField } from '../dialects/types.js';

const MOST_RECORDS = 200;

/** What a server's records have shown of their fields, which a query must spell and type as the server does. */
export class FieldSurvey {
  #records: readonly unknown[] = [];

  constructor(readonly declared: TypeDescriptor | undefined) {}

  get isEmpty(): boolean {
    return !this.#records.length;
  }

  add(records: readonly unknown[]): void {
    const room = MOST_RECORDS - this.#records.length;
    if (room > 0) this.#records = [...this.#records, ...records.slice(0, room)];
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
    const shown = types.has('string') ? 'string' : [...types][0];
    return { name: this.spellingOf(name), type: declared ?? shown, isDeclared: Boolean(declared), samples };
  }
}
