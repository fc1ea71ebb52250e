import type { BoundList, ListHost } from '../../binding/bound-list.js';
import { DataboundError } from '../../core/errors.js';
import { isThenable, type Fields } from '../../core/values.js';
import type { ListSource } from '../../data/data-source.js';
import { keyReader } from '../../descriptors/records.js';
import type { WriteAction } from './editing.js';
import { writeInPlace } from './write-in-place.js';

export interface Change {
  action: WriteAction;
  /** The list that the change is for. */
  origin: string;
  key: unknown;
  record: unknown;
  /** For an update, only those that changed. */
  values: Fields;
  /** How many records there were when the command was raised. */
  countBefore: number;
  /** Set if a listener did the saving, with what its promise gave. */
  savedByPage?: { answer: unknown };
}

function writeToSource(host: ListHost, source: ListSource, { action, key, record, values }: Change): unknown {
  const method = `${action}Record` as const;
  if (!source[method])
    throw new DataboundError('read-only-source', `the source has no ${method}(), so it cannot save this.`);
  // The list may tell records apart by another field than the source does, or the source by none.
  const goesByRecord = source.holdsAllRecords || source instanceof Element;
  const byKey = source.keyField ? keyReader(source.keyField)(record) : key;
  // The source may hold a later copy than the visitor saw, whose version would overrule a colleague unasked.
  const isByRecord = source.guardsVersionOf?.(record) || (goesByRecord && !source.keyField);
  const identity = isByRecord ? record : byKey;
  const args = { insert: [values], update: [identity, values], delete: [identity] }[action];
  const outcome: unknown = Reflect.apply(source[method], source, host.member ? [...args, host.member] : args);
  const reread = (saved: unknown): unknown => {
    if (!source.subscribe) host.dataBind();
    return saved;
  };
  return isThenable(outcome) ? outcome.then(reread) : reread(outcome);
}

/** Whether the list, or its source, has moved on to other records, where the same key is another record's. */
function hasMovedOn({ identity, isSwitching, source }: BoundList, { origin }: Change): boolean {
  return (
    origin !== identity.origin || isSwitching || Boolean(source?.hasOtherParams?.(identity.sourceParams))
  );
}

/** Whether a change is done without a write: it changes nothing, or the page has saved it and its list has gone. */
export function needsNoWrite(list: BoundList, change: Change): boolean {
  if (change.savedByPage) return hasMovedOn(list, change);
  return change.action === 'update' && list.source !== undefined && !Object.keys(change.values).length;
}

/** Saves a change wherever the list's records live. Returns the record, or a promise of it. */
export function write(list: BoundList, change: Change): unknown {
  const { source, element } = list;
  if (hasMovedOn(list, change)) {
    throw new DataboundError(
      'missing-record',
      'the list has changed to other records. Go back to it, and try again.',
    );
  }
  if (!source) {
    if (list.hasData) return writeInPlace(list, change);
    throw new DataboundError(
      'no-data',
      'there is no list to add the record to. Give the element data, even an empty list.',
    );
  }
  const isInMemory = source.holdsAllRecords && !source.writable;
  // What the page has saved must not be sent to the server a second time.
  return change.savedByPage && !isInMemory ? element.reload() : writeToSource(element, source, change);
}
