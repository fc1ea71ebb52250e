import type { BoundList } from '../../binding/bound-list.js';
import type { Feature } from '../../binding/feature.js';
import type { Scene } from '../../binding/list-renderer.js';
import { NEW_RECORDS } from '../../binding/staleness.js';
import { sameEntries } from '../../core/values.js';
import { describeRecords, sampleOf } from '../../descriptors/describe-records.js';
import type { PropertyDescription, TypeDescriptor } from '../../descriptors/types.js';
import { USES_STATE } from '../../expression/scope.js';

type Properties = readonly PropertyDescription[];

/** Two kinds of record often share an `id` or a `name`, but seldom more than this part of their fields. */
const SAME_KIND_SHARE = 0.5;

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
export class KnownFields implements Feature {
  readonly #list: BoundList;
  #described?: TypeDescriptor;
  /** What `#described` was worked out from, or nothing once the records have been read again. */
  #inputs: unknown[] = [];
  #declared?: TypeDescriptor;
  #hasOnlyNewData = false;
  #origin: unknown[] = [];

  constructor(list: BoundList) {
    this.#list = list;
    list.join(this);
  }

  shapeScene({ stale }: Scene): void {
    if (stale.changes & NEW_RECORDS) this.#inputs = [];
    this.#hasOnlyNewData = !(stale.changes & USES_STATE);
  }

  /** The fields that are found in the records, and those declared. It is the same object until the records change. */
  describe(): TypeDescriptor {
    const { records, descriptor } = this.#list;
    const inputs = [records.length, descriptor];
    const isCurrent = sameEntries(inputs, this.#inputs);
    this.#inputs = inputs;
    if (this.#described && (isCurrent || this.#hasNothingNew())) return this.#described;

    const found = describeRecords(records, descriptor);
    const known = this.#described?.properties ?? [];
    const continues = !records.length || this.#continues(known, found.properties);
    this.#declared = descriptor;
    this.#described = continues ? { ...found, properties: join(known, found.properties) } : found;
    return this.#described;
  }

  /** Records that were only moved or removed have nothing new to tell. */
  #hasNothingNew(): boolean {
    const list = this.#list;
    const isOnShow = (record: unknown): boolean => list.containerFor(list.keyOf(record))?.dataItem === record;
    return (
      this.#hasOnlyNewData && this.#declared === list.descriptor && sampleOf(list.records).every(isOnShow)
    );
  }

  /** Whether records with the `found` fields are more of the kind that is known. */
  #continues(known: Properties, found: Properties): boolean {
    const { element, source } = this.#list;
    const origin = [element.dataSource, element.src, element.member, source, source?.src];
    const isSameOrigin = sameEntries(origin, this.#origin);
    this.#origin = origin;
    const names = new Set(known.map(({ name }) => name));
    const shared = found.filter(({ name }) => names.has(name)).length;
    // Another page may lack fields or bring new ones. Other data may only lack some.
    if (isSameOrigin) return shared > SAME_KIND_SHARE * Math.min(names.size, found.length);
    return shared === found.length && shared > SAME_KIND_SHARE * names.size;
  }
}
