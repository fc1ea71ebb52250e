import type { DataBoundElement } from '../../binding/binding-element.js';
import { latestResult, sameEntries } from '../../core/values.js';
import { describeRecords, sampleOf } from '../../descriptors/describe-records.js';
import type { PropertyDescription, TypeDescriptor } from '../../descriptors/types.js';

type Properties = readonly PropertyDescription[];

/** The fields that were known, in their order, and then any new ones. */
function join(known: Properties, found: Properties): Properties {
  const byName = new Map(known.map((field) => [field.name, field]));
  for (const field of found)
    byName.set(field.name, { ...field, type: field.type ?? byName.get(field.name)?.type });
  return [...byName.values()];
}

/**
 * The fields of a list's records. One page of a server's list may lack a field or have only nulls
 * in it, and an emptied list has none at all, so what is known stays until other data takes over.
 */
export class KnownFields {
  readonly #host: DataBoundElement;
  readonly #latest = latestResult<TypeDescriptor>();
  #known: Properties = [];
  #origin: unknown[] = [];
  #last?: { declared: TypeDescriptor | undefined; described: TypeDescriptor };

  constructor(host: DataBoundElement) {
    this.#host = host;
  }

  describe(): TypeDescriptor {
    const { list, data } = this.#host.binder;
    const { records, descriptor } = list;
    return this.#latest([data.result, records.length, descriptor], () => {
      if (this.#last && this.#last.declared === descriptor && this.#showsThemAlready())
        return this.#last.described;
      const found = describeRecords(records, descriptor);
      const continues = !records.length || this.#continues(found.properties);
      this.#known = continues ? join(this.#known, found.properties) : found.properties;
      this.#last = { declared: descriptor, described: { ...found, properties: this.#known } };
      return this.#last.described;
    });
  }

  /** Records that were only moved or removed have nothing new to tell. */
  #showsThemAlready(): boolean {
    const { hasOnlyNewData, list, renderer, keyOf } = this.#host.binder;
    return (
      hasOnlyNewData &&
      sampleOf(list.records).every((record) => renderer.itemByKey(keyOf(record))?.dataItem === record)
    );
  }

  /** Whether records with these fields are more of the same kind. */
  #continues(found: Properties): boolean {
    const { binder, dataSource, src, member } = this.#host;
    const { source } = binder.data;
    const origin = [dataSource, src, member, source, (source as { src?: string } | undefined)?.src];
    const isSameOrigin = sameEntries(origin, this.#origin);
    this.#origin = origin;
    const names = new Set(this.#known.map(({ name }) => name));
    const shared = found.filter(({ name }) => names.has(name)).length;
    return isSameOrigin
      ? shared * 2 > Math.min(names.size, found.length)
      : shared === found.length && shared * 2 > names.size;
  }
}
