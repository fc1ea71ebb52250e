import type { Environment } from '../expression/scope.js';

/** Hands each record the row that showed its key last time. */
export class RowPool<Row> {
  #previous = new Map<unknown, Row>();
  #current = new Map<unknown, Row>();
  /** Rows whose key was taken already. Any of them serves any other such record. */
  #previousSpares: Row[] = [];
  #spares: Row[] = [];
  #hasBadKey = false;

  /** The row for a key, from the latest pass. */
  get(key: unknown): Row | undefined {
    return this.#current.get(key);
  }

  begin(): void {
    this.#previous = this.#current;
    this.#previousSpares = this.#spares.reverse();
    this.#current = new Map();
    this.#spares = [];
    this.#hasBadKey = false;
  }

  /** Reuses a row or creates one. A record with a missing or repeated key goes by its own identity. */
  take(key: unknown, record: unknown, create: () => Row): Row {
    const current = this.#current;
    let identity = key;
    if (key === undefined || key === null || current.has(key)) {
      this.#hasBadKey = true;
      identity = record;
      if (current.has(identity)) {
        const spare = this.#previousSpares.pop() ?? create();
        this.#spares.push(spare);
        return spare;
      }
    }
    const row = this.#previous.get(identity) ?? create();
    current.set(identity, row);
    return row;
  }

  /** Lets go of the rows that nobody took, and warns if `keyField` did not tell the records apart. */
  end(keyField: string | null | undefined, environment: Environment): void {
    this.#previous.clear();
    this.#previousSpares = [];
    if (!keyField || !this.#hasBadKey) return;
    environment.warn(
      'duplicate-key',
      `key-field="${keyField}" is missing from a record, or two records share its value. Choose a field that is unique.`,
    );
  }
}
