// Finds the records in a JSON file, in which an API may have wrapped them.
import { isObject, isPlainObject, type Fields } from '../../core/values.js';
import { toRecords } from '../../descriptors/records.js';
import type { ReaderContext } from './types.js';

/** As a `member`, the file's outermost object, as the only record. */
const WHOLE_FILE = '.';

/** What APIs call the part of a reply that holds the records. */
const PAYLOAD =
  /^(d|data|results?|response|payload|body|content|_embedded|hits|docs|feed|items|entries|records|rows|children|edges|nodes|values?|list)$/i;

/** What they call the parts that tell about the records, or about the request. */
const ASIDE =
  /^_?(meta(data)?|links|pag(ing|ination)|errors?|warnings?|messages?|facets|aggregations|included|schema|fields|columns|headers)$/i;

/** A field that a record has, and an envelope has not. */
const IDENTITY = /^(_?id|uuid|name|title)$/i;

/** What stands beside the records in an envelope. */
const PAGING = /total|count|pag|next|prev|after|before|cursor|offset|limit|size|more|status|success/i;

const MOST_DEPTH = 6;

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

/** Says how an object holds a table, if it does so without a list of records. */
function describeTable(object: Fields): string | undefined {
  const values = Object.values(object);
  const formOf = (value: unknown): string => (isObject(value) ? Object.keys(value).join() : '');
  const [first] = values;
  if (values.length < 2 || !formOf(first).includes(',')) return undefined;
  if (!values.every((value) => formOf(value) === formOf(first))) return undefined;
  return Array.isArray(first) ? 'a list for each column' : 'a record under each key';
}

/** Why the whole object may not be the only record. */
function doubtAboutOne(json: Fields, longest: List | undefined): string | undefined {
  const confirm = `member="${WHOLE_FILE}" for the one`;
  const isOwnList = hasIdentity(json) && !longest?.path.some((name) => PAYLOAD.test(name));
  if (longest && !isOwnList)
    return `was read as one record, but holds a list of ${longest.records.length}. Set ${memberOf(longest)} for that, or ${confirm}.`;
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
  if (PAYLOAD.test(name)) return undefined;
  const taken = `was read as the ${length ? '' : 'empty '}list "${name}"`;
  const confirm = `or member="${name}"`;
  if (longest && longest.records.length > length && (!length || longest.isPayload || ASIDE.test(name)))
    return `${taken}, but holds a longer list. Set ${memberOf(longest)} for that, ${confirm}.`;
  if (length && !(ASIDE.test(name) && hasIdentity(json))) return undefined;
  const payload = Object.keys(json).find((key) => PAYLOAD.test(key) && isPlainObject(json[key]));
  const record = payload ?? (hasIdentity(json) && WHOLE_FILE);
  return record
    ? `${taken}, but may hold one record. Set member="${record}" for that, ${confirm}.`
    : undefined;
}

function findInObject(json: Fields): { records: unknown[]; doubt?: string } {
  const direct = toRecords(json)!;
  const name = Object.keys(json).find((key) => json[key] === direct);
  const nested = nestedListsIn(json);
  const filled = nested
    .filter(({ records }) => records.length)
    .sort((a, b) => b.records.length - a.records.length);

  const mayGiveWay = name === undefined || (!direct.length && !PAYLOAD.test(name));
  const [only, other] = filled.length ? filled : nested.filter(({ isPayload }) => isPayload).slice(0, 1);
  if (mayGiveWay && only?.isPayload && !other && !hasIdentity(json)) return only;
  const doubt = name === undefined ? doubtAboutOne(json, filled[0]) : doubtAboutList(json, name, filled[0]);
  return { records: direct, doubt };
}

/** Some APIs send a pair: facts about the page, and then its records. */
function doubtAboutPair([facts, list, ...rest]: unknown[]): string | undefined {
  const isPair = !rest.length && isPlainObject(facts) && Array.isArray(list) && list.some(isPlainObject);
  return isPair ? 'was read as two records, but the second is a list. Set member="1" for that.' : undefined;
}

export function findJsonRecords(
  json: unknown,
  member: string | null | undefined,
  { origin, warn }: ReaderContext,
): unknown[] | null {
  if (member === WHOLE_FILE) return isPlainObject(json) ? [json] : toRecords(json);
  if (member || !isObject(json)) return toRecords(json, member);
  const { records, doubt } = Array.isArray(json)
    ? { records: json, doubt: doubtAboutPair(json.slice(0, 3)) }
    : findInObject(json);
  if (doubt) warn?.('ambiguous-member', `${origin} ${doubt}`);
  return records;
}
