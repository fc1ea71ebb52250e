// Finds the records in a JSON file, in which an API may have wrapped them.
import { isObject, isPlainObject, type Fields } from '../../core/values.js';
import { toRecords } from '../../descriptors/records.js';
import type { ReaderContext } from './types.js';

/** As a `member`, the file's outermost object, as the only record. */
const WHOLE_FILE = '.';

/** What APIs call the part of a reply that holds the records. */
const PAYLOAD =
  /^(d|data|results?|response|payload|body|content|_embedded|hits|docs|feed|items|entries|records|rows|children|edges|nodes|values?|list|features)$/i;

/** What they call the parts that tell about the records, or about the request. */
const ASIDE =
  /^_?(meta(data)?|links|pag(ing|ination)|errors?|warnings?|messages?|facets|aggregations|included|schema|fields|columns|headers)$/i;

/** A field that a record has, and an envelope has not. */
const IDENTITY = /^(_?id|uuid|name|title)$/i;

/** What stands beside the records in an envelope. */
const PAGING =
  /total|count|pag|next|prev|after|before|cursor|offset|limit|size|more|status|success|^(ok|code|kind|took|msg|message)$|time|version|request/i;

const MOST_DEPTH = 6;

/** A list that holds this share of a file's values may be what the file is for. */
const BULK = 0.8;

/** Two parts of one form, such as `billing` and `shipping`, or a pair of coordinates, are no table. */
const FEWEST_RECORDS = 3;

interface List {
  path: string[];
  records: unknown[];
  /** Whether only envelopes lie around it, so that nothing of the file is lost by taking it. */
  isPayload: boolean;
}

const hasIdentity = (object: Fields): boolean => Object.keys(object).some((name) => IDENTITY.test(name));
const isRecords = (value: unknown): value is unknown[] =>
  Array.isArray(value) && (!value.length || value.some(isObject));
const memberOf = ({ path }: List): string => `member="${path.join('.')}"`;

/** Whether an object has values of its own, beyond facts about a page of records. */
const hasOwnValues = (object: Fields): boolean =>
  Object.entries(object).some(([name, value]) => !isObject(value) && !PAGING.test(name));

/** The lists of records in an object and in the objects below it. */
function listsIn(holder: Fields, above: string[] = [], isInEnvelope = true): List[] {
  return Object.entries(holder).flatMap(([name, value]) => {
    const path = [...above, name];
    const isWrapped = isInEnvelope && PAYLOAD.test(path[0]!);
    if (isRecords(value))
      return [
        { path, records: value, isPayload: isWrapped && (PAYLOAD.test(name) || !hasOwnValues(holder)) },
      ];
    if (!isPlainObject(value) || ASIDE.test(name) || path.length === MOST_DEPTH) return [];
    return listsIn(value, path, isWrapped && !hasIdentity(value));
  });
}

/** The lists below an object's own, without those about the records if there are others. */
function nestedListsIn(json: Fields): List[] {
  const lists = listsIn(json).filter(({ path }) => path.length > 1);
  const main = lists.filter(({ path }) => !ASIDE.test(path.at(-1)!));
  return main.length ? main : lists;
}

/** Whether a list is a field of something that has a name or an id. */
function isInRecord(holder: Fields, [step, ...rest]: readonly string[]): boolean {
  return hasIdentity(holder) || (rest.length > 0 && isInRecord(holder[step!] as Fields, rest));
}

/** How many plain values some JSON holds. */
const sizeOf = (value: unknown): number =>
  isObject(value) ? Object.values(value).reduce((size: number, part) => size + sizeOf(part), 0) : 1;

/** Says how an object holds a table, if it does so without a list of records. */
function describeTable(object: Fields): string | undefined {
  const parts = Object.values(object);
  const formOf = (part: unknown): string => (isObject(part) ? Object.keys(part).join() : '');
  const form = formOf(parts[0]);
  if (parts.length < 2 || !form.includes(',') || parts.some((part) => formOf(part) !== form))
    return undefined;
  const isColumns = form.startsWith('0,1');
  const count = isColumns ? Object.keys(parts[0]!).length : parts.length;
  if (count < FEWEST_RECORDS) return undefined;
  return isColumns ? 'a list for each column' : 'a record under each key';
}

/** Why the whole object may not be the only record. */
function doubtAboutOne(json: Fields, lists: readonly List[]): string | undefined {
  const confirm = `member="${WHOLE_FILE}" for the one`;
  // An ordinary object has lists too, but under other names, and they are a part of it and not the bulk.
  const isBulk = ({ path, records }: List): boolean =>
    !isInRecord(json, path) && records.length > 1 && sizeOf(records) >= sizeOf(json) * BULK;
  const list = lists.find(({ isPayload }) => isPayload) ?? lists.slice(0, 1).find(isBulk);
  if (list)
    return `was read as one record, but holds a list of ${list.records.length}. Set ${memberOf(list)} for that, or ${confirm}.`;
  const payloads = Object.keys(json).filter((name) => PAYLOAD.test(name));
  const table = [json, ...payloads.map((name) => json[name])]
    .filter(isPlainObject)
    .map(describeTable)
    .find(Boolean);
  return (
    table &&
    `was read as one record, but seems to hold ${table}. Save it as a list of objects, or set ${confirm}.`
  );
}

/** Why a list directly in the object may not be the records. */
function doubtAboutList(json: Fields, name: string, longest: List | undefined): string | undefined {
  const { length } = json[name] as unknown[];
  const taken = `was read as the ${length ? '' : 'empty '}list "${name}"`;
  const confirm = `or member="${name}"`;
  const isAside = ASIDE.test(name);
  const isOutdone = longest?.isPayload && longest.records.length > length && !PAYLOAD.test(name);
  if (longest && (!length || isAside || isOutdone))
    return `${taken}, but holds another list. Set ${memberOf(longest)} for that, ${confirm}.`;
  if (PAYLOAD.test(name) || (length && !isAside)) return undefined;
  // A search with no hits leaves its records empty or null, beside links and errors that are not.
  const isRival = (value: unknown): boolean =>
    isPlainObject(value) || (length > 0 && (value === null || isRecords(value)));
  const payload = Object.keys(json).find((key) => PAYLOAD.test(key) && isRival(json[key]));
  const member = payload ?? (hasIdentity(json) && WHOLE_FILE);
  return member
    ? `${taken}, but that may not be its records. Set member="${member}" for those, ${confirm}.`
    : undefined;
}

function findInObject(json: Fields): { records: unknown[]; doubt?: string } {
  const ownLists = Object.entries(json).filter(([, value]) => isRecords(value));
  const direct = ownLists.length ? toRecords(Object.fromEntries(ownLists))! : [json];
  const name = ownLists.find(([, list]) => list === direct)?.[0];
  const nested = nestedListsIn(json);
  const filled = nested
    .filter(({ records }) => records.length)
    .sort((a, b) => b.records.length - a.records.length);

  // Other values of its own would be lost, unless an empty list would be taken in their place.
  const isEnvelope = !hasIdentity(json) && (name !== undefined || !hasOwnValues(json));
  const mayGiveWay = name === undefined || (!direct.length && !PAYLOAD.test(name));
  const [only, other] = filled.length ? filled : nested.filter(({ isPayload }) => isPayload).slice(0, 1);
  if (mayGiveWay && only?.isPayload && !other && isEnvelope) return only;
  const doubt = name === undefined ? doubtAboutOne(json, filled) : doubtAboutList(json, name, filled[0]);
  return { records: direct, doubt };
}

const isFigure = (value: unknown): boolean => /^-?\d[\d.]*$/.test(String(value));

/** Some APIs send facts about the page and then its records, and some a table with its header. */
function doubtAboutArray([first, second, ...rest]: unknown[]): string | undefined {
  if (!Array.isArray(second)) return undefined;
  if (!rest.length && isPlainObject(first) && second.some(isPlainObject))
    return 'was read as two records, but the second is a list. Set member="1" for that.';
  const isNames = Array.isArray(first) && first.every((name) => typeof name === 'string' && !isFigure(name));
  return isNames && first.length === second.length && second.some(isFigure)
    ? `has a first record that seems to name the columns. Save it as a list of objects, or set member="${WHOLE_FILE}" to keep that record.`
    : undefined;
}

export function findJsonRecords(
  json: unknown,
  member: string | null | undefined,
  { origin, warn }: ReaderContext,
): unknown[] | null {
  if (member === WHOLE_FILE) return isPlainObject(json) ? [json] : toRecords(json);
  if (member || !isObject(json)) return toRecords(json, member);
  const { records, doubt } = Array.isArray(json)
    ? { records: json, doubt: doubtAboutArray(json.slice(0, 3)) }
    : findInObject(json);
  if (doubt) warn?.('ambiguous-member', `${origin} ${doubt}`);
  return records;
}
