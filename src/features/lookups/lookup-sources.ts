import { sourceById } from '../../base/source-by-id.js';
import type { BoundList } from '../../binding/bound-list.js';
import type { DataboundError } from '../../core/errors.js';
import type { PropertyDescription } from '../../descriptors/types.js';
import type { FieldChoice } from '../../expression/scope.js';
import { tableFor, type LookupTable } from './lookup-table.js';
import type { LookupTexts } from './lookup-texts.js';

const NO_CHOICES: readonly FieldChoice[] = [];

/** The sources that one list looks its keys up in. */
export class LookupSources {
  readonly #list: BoundList;
  readonly #followed = new Map<string, { element: Element; table: LookupTable }>();

  constructor(list: BoundList) {
    this.#list = list;
    this.#lend();
  }

  /** Starts to load these sources. Returns whether all of them have answered. */
  prepare(ids: readonly string[]): boolean {
    return ids.map((id) => this.#tableOf(id)).every((table) => table?.hasAnswered);
  }

  retry(): void {
    for (const { table } of this.#followed.values()) table.retry();
  }

  recordOf(key: unknown, id: string): unknown {
    return this.#tableOf(id)?.recordOf(key);
  }

  /** Stops following. What changes while the list is off the page shows when it comes back. */
  release(): void {
    for (const { table } of this.#followed.values()) table.listeners.delete(this.#onChange);
    this.#followed.clear();
    this.#onChange();
  }

  readonly #onChange = (): void => {
    this.#lend();
    this.#list.markStale();
  };

  #lend(): void {
    const { environment } = this.#list;
    const textsOf = ({ name, attributes = {} }: PropertyDescription): LookupTexts | undefined => {
      const texts = this.#tableOf(attributes.lookup!)?.texts(attributes.textField, environment.culture);
      if (texts?.fault) environment.warn('unknown-field', `<x-field name="${name}">: ${texts.fault}`);
      return texts;
    };
    environment.lookups = {
      textReaderOf: (field) => textsOf(field)?.textOf ?? ((key): unknown => key),
      choicesOf: (field) => textsOf(field)?.choices ?? NO_CHOICES,
    };
  }

  #tableOf(id: string): LookupTable | undefined {
    const known = this.#followed.get(id);
    const table = known?.element.isConnected ? known.table : this.#follow(id);
    const loading = table?.update();
    if (loading) this.#list.waitFor(loading);
    else if (table?.error) this.#list.environment.fail(table.error);
    return table;
  }

  #follow(id: string): LookupTable | undefined {
    const list = this.#list;
    // Off the page no id can be found, and that is no mistake of the page's.
    if (!list.element.isConnected) return undefined;
    try {
      const source = sourceById(list.element, id, 'lookup');
      if (source instanceof Promise) {
        list.waitFor(source);
        return undefined;
      }
      const table = tableFor(source);
      this.#followed.get(id)?.table.listeners.delete(this.#onChange);
      this.#followed.set(id, { element: source, table });
      table.listeners.add(this.#onChange);
      this.#lend();
      return table;
    } catch (error) {
      list.environment.fail(error as DataboundError);
      return undefined;
    }
  }
}
